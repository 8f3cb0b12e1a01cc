import re

import pytest

from assessments.forms.grid import Draft
from assessments.forms.topics import topic_for
from engineering.assess import assess
from engineering.proposal import parse_proposal
from tests.designs import rulebook
from tests.standards.rule_cases import TRIALS

NOT_YET_BY_FORM = re.compile(
    r"streets\.(plan|profile|length)|intersections\.(chainage|side|angle)|paths\..*|lots\.area"
)
ONE_OF_EACH = {(trial.edition, trial.rule): trial for trial in TRIALS}


@pytest.mark.parametrize("edition", sorted({edition for edition, _ in ONE_OF_EACH}))
def test_whatever_a_finding_asks_for_has_a_box_on_some_page(edition):
    unasked = set()
    for trial in (trial for trial in ONE_OF_EACH.values() if trial.edition == edition):
        proposal = parse_proposal(trial.proposal)
        draft = Draft(proposal.as_data(), [rulebook(edition)])
        for field in {
            re.sub(r"\[.*\]", "", f.missing) for f in assess(proposal, [rulebook(edition)]).findings if f.missing
        }:
            topic = topic_for(field)
            asked = topic and field in (topic.owner, *(f"{topic.owner}.{c.name}" for c in draft.columns(topic)))
            if not (asked or field == "intersections" or NOT_YET_BY_FORM.fullmatch(field)):
                unasked.add(field)
    assert not unasked
