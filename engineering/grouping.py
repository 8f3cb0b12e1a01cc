"""Findings with one cause, gathered so that a reader meets the cause once."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from engineering.findings import Finding, Outcome, worst_first
from engineering.proposal import Intersection, Lot, Path, Site, Street
from engineering.proposal.quantities import field_label
from engineering.wording import sentence_case, words

_MODELS = {"streets": Street, "intersections": Intersection, "lots": Lot, "paths": Path, "site": Site}


@dataclass(frozen=True)
class Group:
    number: int
    findings: list[Finding]

    @property
    def outcome(self) -> Outcome:
        return self.findings[0].outcome

    @property
    def checklist(self) -> bool:
        return self.findings[0].on_checklist

    @property
    def field(self) -> str:
        """For missing information, the field without the name of whatever lacks it, such as streets.verge_width."""
        return _general(self.findings[0].missing)

    @property
    def title(self) -> str:
        if not self.field:
            return self.findings[0].title
        owner, _, name = self.field.partition(".")
        return field_label(_MODELS[owner], name)[0] if name and owner in _MODELS else sentence_case(words(self.field))

    @cached_property
    def subjects(self) -> list[str]:
        """Whatever lacks the field; or else whatever the findings are about."""
        owners = (re.search(r"\[(.*)\]", finding.missing or "") for finding in self.findings)
        return list(dict.fromkeys(o[1] if o else f.about for o, f in zip(owners, self.findings, strict=True)))

    @property
    def waiting(self) -> list[str]:
        """The checks that wait on a missing field."""
        return list(dict.fromkeys(f"{finding.title.lower()} ({finding.clause})" for finding in self.findings))

    @property
    def data_faults(self) -> list[Finding]:
        """Findings that describe something wrong with what was given, and not merely its absence."""
        return [f for f in self.findings if f.test == "information" and not f.working.startswith("This check needs")]

    @cached_property
    def worst(self) -> Finding:
        """The finding farthest beyond its limit, or nearest to it."""
        return min(self.findings, key=_margin)


def _general(missing: str | None) -> str:
    return re.sub(r"\[.*\]", "", missing or "")


def _margin(finding: Finding) -> float:
    if not isinstance(finding.value, int | float) or not isinstance(finding.limit, int | float):
        return 0.0
    return (finding.value - finding.limit) / (abs(finding.limit) or 1) * (1 if finding.test == "min" else -1)


def grouped(findings: Iterable[Finding]) -> list[Group]:
    """Numbered from 1, worst first, with the checklist after the other judgements."""
    causes: dict[tuple[object, ...], list[Finding]] = {}
    for finding in worst_first(sorted(findings, key=lambda finding: finding.on_checklist)):
        cause = _general(finding.missing) or (finding.standard, finding.edition, finding.clause, finding.title)
        causes.setdefault((finding.outcome, cause), []).append(finding)
    return [Group(number, members) for number, members in enumerate(causes.values(), 1)]
