"""One design under several street standards, with its classes matched by their level in the hierarchy."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from engineering.assess.engine import assess
from engineering.errors import InputError
from engineering.findings import Finding, Outcome, tally
from engineering.grouping import Group, grouped
from engineering.proposal import Proposal, Street
from engineering.rulebook import Rulebook
from engineering.study import Study
from engineering.study.tracing import Tracer
from engineering.wording import number, sentence_case, words


@dataclass
class Column:
    rulebook: Rulebook
    classes: dict[float, dict[str, None]] = field(default_factory=dict)
    """The names of the classes that the new streets take, by level."""
    findings: list[Finding] = field(default_factory=list)
    refusal: str = ""
    """Why the standard does not cover the design."""

    @property
    def counts(self) -> dict[Outcome, int]:
        return tally(self.findings)


class Comparison:
    """The proposal's classes are those of the first rulebook."""

    def __init__(self, proposal: Proposal, rulebooks: Sequence[Rulebook]) -> None:
        self.proposal, self._study = proposal, Study(proposal, rulebooks[0])
        self.columns = [Column(rulebook) for rulebook in rulebooks]
        for column in self.columns:
            try:
                streets = tuple(self._reclassed(street, column) for street in proposal.streets)
                column.findings = assess(proposal.model_copy(update={"streets": streets}), [column.rulebook]).findings
            except InputError as error:
                column.refusal, column.classes = error.problems[0], {}

    def _reclassed(self, street: Street, column: Column) -> Street:
        if street.street_class is None:
            return street
        subject, tables, setting = (
            self._study.streets[street.name],
            Tracer(column.rulebook),
            street.setting or self.proposal.setting,
        )
        level = subject.of_class("level")
        rows = {name: {"setting": setting, "class": name} for name in column.rulebook.classes(setting)}
        peers = [name for name, keys in rows.items() if tables.find("classes", "level", **keys) == level]
        name = street.street_class if street.street_class in peers else next(iter(peers), None)
        if name and not street.existing:
            title = tables.find("classes", "name", **rows[name]) or sentence_case(words(name))
            column.classes.setdefault(level, {})[title] = None
        elif not street.existing:
            raise InputError(f"It has no {words(setting)} class at level {number(level)}, for {street.name}.")
        return street if column is self.columns[0] else street.model_copy(update={"street_class": name})

    @property
    def classes(self) -> list[tuple[float, list[str]]]:
        return [
            (level, [", ".join(column.classes.get(level, ())) for column in self.columns])
            for level in sorted(self.columns[0].classes)
        ]

    @cached_property
    def rows(self) -> list[tuple[str, list[Group | None]]]:
        """Each check with a limit or a judgement, worst first, and its worst group under each standard."""
        titles: dict[str, str] = {}
        cells: dict[str, list[Group | None]] = {}
        for position, column in enumerate(self.columns):
            by_check: dict[str, list[Finding]] = {}
            for finding in column.findings:
                if not finding.on_checklist and finding.outcome is not Outcome.INFORMATION:
                    by_check.setdefault(finding.check, []).append(finding)
            for check, findings in by_check.items():
                titles.setdefault(check, findings[0].title)
                cells.setdefault(check, [None] * len(self.columns))[position] = grouped(findings)[0]

        def standing(check: str) -> tuple[int, int]:
            groups = [group for group in cells[check] if group]
            return min(group.outcome.rank for group in groups), -len(groups)

        return [(titles[check], cells[check]) for check in sorted(cells, key=standing)]
