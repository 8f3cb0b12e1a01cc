"""The findings that a drawing points at."""

from collections.abc import Iterable
from dataclasses import dataclass

from engineering.drawings.svg import badge, tag
from engineering.findings import Finding, Outcome
from engineering.grouping import Group

TINTS = {Outcome.FAILS: "#f1b3ad", Outcome.DEPARTURE: "#f8dfae", Outcome.NEEDS_JUDGEMENT: "#ddd2f0"}
FAULTY_DATA = "#b9d2ee"


@dataclass(frozen=True)
class Mark:
    number: int
    """Its group's, which the marker shows."""
    finding: Finding

    @property
    def tint(self) -> str:
        return TINTS.get(self.finding.outcome, FAULTY_DATA)

    def badge(self, links: bool) -> str:
        """With `links` it leads to the element #finding-NUMBER."""
        finding, shape = self.finding, badge(self.finding.outcome, str(self.number))
        if not links:
            return shape
        label = f"{self.number}. {finding.outcome.label}: {finding.title}, {finding.subject} {finding.place}".strip()
        return tag("a", shape, href=f"#finding-{self.number}", aria_label=label, data_marks=finding.key)


def marks_of(groups: Iterable[Group]) -> list[Mark]:
    """Worst first: whatever falls short or needs judgement on a street, and faults in its data."""
    marks = []
    for group in groups:
        shown = group.findings if group.outcome in TINTS else [f for f in group.data_faults if f.missing]
        marks += [Mark(group.number, finding) for finding in shown if finding.street]
    return marks
