"""Trying one clause on the sample proposals, as it is edited."""

from functools import cache
from pathlib import Path

from django.conf import settings

from engineering.assess import assess, check_rulebook
from engineering.assess.comparison import Comparison
from engineering.errors import InputError
from engineering.findings import Finding, worst_first
from engineering.proposal import Proposal
from engineering.readers import read_path
from engineering.rulebook import Rulebook, parse_rulebook
from standards.services import edition_named


@cache
def _sample(path: Path) -> Proposal:
    return read_path(path).proposal.model_copy(update={"claims": {}})


def tried(rulebook: Rulebook, key: str) -> list[Finding]:
    """A sample's classes are matched to the draft's by their level."""
    check_rulebook(rulebook)
    alone = parse_rulebook(rulebook.as_data() | {"clauses": [c.as_data() for c in rulebook.clauses if c.key == key]})
    findings = []
    for sample in map(_sample, settings.KERBLINE_SAMPLES):
        if sample.streets and alone.classes():
            column = Comparison(sample, [edition_named(sample.standards[0]).rulebook, alone]).columns[1]
            if column.refusal:
                raise InputError(f"The sample subdivision cannot be tried. {column.refusal}")
            findings += column.findings
        else:
            findings += assess(sample, [alone]).findings
    return worst_first(findings)
