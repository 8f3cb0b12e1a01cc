import json
from datetime import date

import pytest

from assessments import services, tasks
from engineering.assess.comparison import Comparison
from engineering.proposal import parse_proposal
from standards.models import Adoption
from standards.services import edition_named
from tests.designs import LATEST, off_main_road, rulebook, street
from tests.web.conftest import lodge, signed_in, upload
from tests.web.test_forms import post

STREET_STANDARDS = [rulebook(name) for name in (LATEST, "coffs-harbour-0041@2009", "swan-d1@2008")]


def adopt(council, name, **fields):
    Adoption.objects.create(council=council, edition=edition_named(name), starts_on=date(2020, 1, 1), **fields)


def test_classes_are_matched_by_level():
    comparison = Comparison(parse_proposal(off_main_road(street(carriageway_width=5.5))), STREET_STANDARDS)
    assert comparison.classes == [(2, ["Access street", "Local street", "Access way"])]
    widths = dict(comparison.rows)["Least carriageway width"]
    assert [(g.outcome, g.worst.limit) for g in widths] == [("complies", 5.5), ("fails", 7), ("complies", 5.5)]


def test_a_standard_with_no_matching_class_does_not_cover_the_design():
    comparison = Comparison(parse_proposal(off_main_road(street(), setting="industrial")), STREET_STANDARDS)
    assert [bool(column.refusal) for column in comparison.columns] == [False, True, False]


def test_the_comparison_page_names_each_standard(checked, draft, applicant):
    page = signed_in(applicant).get(f"/applications/{draft.pk}/revisions/1/compare/").text
    assert all(standard.name in page for standard in STREET_STANDARDS)


def test_an_applicant_adds_the_state_road_standard_and_answers_it_by_form(council, draft, applicant):
    adopt(council, "tmr-part-4a", optional=True)
    assert "State road" not in signed_in(applicant).get(f"/applications/{draft.pk}/describe/streets/").text
    post(applicant, draft, standards="tmr-part-4a@2025-09")
    answers = {"major_lanes": "2", "splitter_island": "False", "right_turn": "BAR"}
    answers |= {
        "flows.through_approach": "190",
        "flows.through_opposing": "200",
        "flows.left": "50",
        "flows.right": "60",
    }
    post(applicant, draft, "state-road", **{f"{name}-0": value for name, value in answers.items()})
    post(applicant, draft, "state-road")
    assessment = lodge(applicant, draft)
    tasks.check_revision(assessment.pk)
    assert [f.value for f in assessment.results() if f.check == "major_road_flow_right"] == [190 + 200 + 50]
    page = signed_in(applicant).get(draft.get_absolute_url()).text
    assert "Queensland Streets, 2." in page
    assert "TMR Supplement to Austroads Part 4A, " in page


@pytest.fixture
def at_swan(council, applicant):
    council.adoptions.all().delete()
    adopt(council, "swan-d1")
    design = off_main_road(street("A", "access_way", devices=[{"chainage": 50, "speed": 20}]))
    return services.start_application(applicant, council, "Swan", "", upload("a.json", json.dumps(design).encode()))


def test_the_applicant_sees_the_lodgement_checklist(at_swan, applicant):
    assert "Drawing scales" in signed_in(applicant).get(f"/applications/{at_swan.pk}/lodge/").text


def test_retyping_the_slow_points_keeps_their_dimensions(at_swan, applicant):
    post(applicant, at_swan, "slow-points", **{"height-0": "100"})
    post(applicant, at_swan, "speed", **{"devices-1": "50 at 25", "uses-1": "20 houses"})
    at_swan.refresh_from_db()
    assert at_swan.draft["streets"][1]["devices"] == [{"chainage": 50, "speed": 25, "height": 100}]
    assert at_swan.draft["streets"][1]["uses"] == {"house": 20}
