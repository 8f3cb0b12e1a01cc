"""What must be settled before an edition is published: its worked examples, and the sense of its tables."""

from typing import Any

from engineering.assess.engine import assess
from engineering.assess.sense import crossed_limits
from engineering.errors import InputError
from engineering.findings import worst_first
from engineering.proposal import parse_proposal
from engineering.rulebook import Rulebook
from engineering.rulebook.edition import Example
from engineering.wording import words


def outcomes(proposal: dict[str, Any], rulebook: Rulebook) -> dict[str, str]:
    """The worst outcome of each check of each subject."""
    found: dict[str, str] = {}
    for finding in worst_first(assess(parse_proposal(proposal), [rulebook]).findings):
        if not finding.on_checklist:
            found.setdefault(f"{finding.check} of {finding.subject}", finding.outcome.value)
    return dict(sorted(found.items()))


def broken(example: Example, rulebook: Rulebook) -> list[str]:
    try:
        now = outcomes(example.proposal, rulebook)
    except InputError as error:
        return list(error.problems)
    return [
        f"{words(check)} was {words(was)}, and is now {words(now.get(check, 'not checked'))}."
        for check, was in example.expect.items()
        if now.get(check) != was
    ]


def obstacles(rulebook: Rulebook) -> list[str]:
    failing = (
        f"Worked example {example.name}: {problem}"
        for example in rulebook.examples
        for problem in broken(example, rulebook)
    )
    return list(dict.fromkeys((*crossed_limits(rulebook), *failing)))
