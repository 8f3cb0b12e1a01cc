"""The short table that `kerbline check` prints."""

import shutil
import textwrap
from collections.abc import Sequence

from engineering.findings import Finding, Outcome, tally
from engineering.grouping import Group, grouped
from engineering.rulebook import Rulebook
from engineering.wording import listed

HEADINGS = ("Outcome", "Clause", "Check", "Where", "Result")


def short_table(file: str, rulebooks: Sequence[Rulebook], findings: Sequence[Finding], notes: Sequence[str]) -> str:
    width = min(shutil.get_terminal_size((120, 24)).columns, 120)
    lines = [f"{file}, against {listed(map(str, rulebooks))}", ""]
    for note in notes:
        lines += textwrap.wrap(note, width, initial_indent="  * ", subsequent_indent="    ")
    lines += [""] * bool(notes)
    if rows := [
        _row(group, len(rulebooks) > 1)
        for group in grouped(findings)
        if group.outcome.is_exception and not group.checklist
    ]:
        widths = [max(map(len, column)) for column in zip(HEADINGS, *rows, strict=True)]
        lines += ["  ".join(map(str.ljust, row, widths)).rstrip() for row in (HEADINGS, *rows)]
        lines.append("")
    counts = [f"{outcome.label}: {count}" for outcome, count in tally(findings).items() if count]
    lines.append(". ".join(counts or ["No clause applies to this proposal"]) + ".")
    if items := sum(finding.on_checklist for finding in findings):
        lines.append(f"{items} of the judgements are the engineer's checklist. --json and --pdf give every finding.")
    return "\n".join([*lines, ""])


def _row(group: Group, several: bool) -> tuple[str, ...]:
    first, others = group.subjects[0][:32], len(group.subjects) - 1
    where = f"{first} and {others} more" if others else first
    if group.outcome is Outcome.NEEDS_INFORMATION:
        return group.outcome.label, "", group.title, where, f"give {group.field}"
    more = f" (worst of {len(group.findings)})" if len(group.findings) > 1 and group.worst.limit is not None else ""
    clause = f"{group.worst.standard} {group.worst.clause}" if several else group.worst.clause
    return group.outcome.label, clause, group.title, where, group.worst.result.replace("\u00a0", " ") + more
