import json

import pytest

from engineering.findings import Finding
from engineering.grouping import grouped
from tests.designs import FIRST, finding, findings, off_main_road, street


def test_a_finding_carries_its_value_limits_place_working_source_and_remedy():
    data = finding(off_main_road(street(profile=[[0, 10], [100, 28]])), check="max_grade").as_data()
    wanted = {
        "standard": "queensland-streets",
        "edition": "1993-commentary",
        "clause": "2.10",
        "subject": "A",
        "chainage": [0, 100],
    }
    wanted |= {"outcome": "departure", "value": 18, "unit": "%", "limit": 12, "absolute": 20, "within_tolerance": False}
    assert wanted.items() <= data.items()
    assert "a rise of 18.000 m in 100 m is 18%" in data["working"]
    assert "only short lengths are allowed" in data["working"]
    assert data["remedy"] == "Regrade to 12%: lower the level at chainage 100 from 28.000 m to 22.000 m."
    assert data["sources"] == [{"table": "Grades (2.10 and 2.14)", "row": "access street", "provenance": "printed"}]


@pytest.mark.parametrize(("width", "near"), [(2.7, True), (2.69, False)])
def test_the_grey_band_is_ten_per_cent(width, near):
    assert finding(off_main_road(street(verge_width=width)), check="verge_width").within_tolerance is near


def test_no_grey_band_softens_an_absolute_limit():
    assert not finding(off_main_road(street(profile=[[0, 0], [100, 20.1]])), check="max_grade").within_tolerance
    rural = off_main_road(street(verge_width=4.9), setting="rural_residential")
    assert not finding(rural, check="verge_width").within_tolerance


def test_float_noise_decides_nothing():
    assert (
        finding(off_main_road(street(length=30, profile=[[0, 100.1], [30, 103.7]])), check="max_grade").outcome
        == "complies"
    )


def test_a_design_speed_that_was_not_given_is_said_to_be_the_class_s_own():
    sag = finding(off_main_road(street(profile=[[0, 1], [50, 0, 30], [100, 1]])), check="sag_radius")
    assert "its class's 30 km/h is used" in sag.working


def test_a_slow_point_is_placed_by_chainage():
    data = off_main_road(street(plan={"elements": [{"straight": 135}]}, profile=[[0, 0], [135, 2]]))
    assert finding(data, FIRST, check="leg_length").remedy == "Add a 20 km/h slow point between chainage 60 and 75."


def test_a_qualitative_criterion_is_one_item_however_many_streets_it_concerns():
    data = off_main_road(street(), street("B"), street("C"))
    assert finding(data, check="parking_convenience").outcome == "needs_judgement"


def test_findings_that_lack_one_field_are_one_group():
    groups = [
        g for g in grouped(findings(off_main_road(street(), street("B")))) if g.field == "streets.carriageway_width"
    ]
    assert [(group.title, group.subjects) for group in groups] == [("Carriageway width", ["A", "B"])]


def test_a_stored_finding_reads_back_the_same():
    for found in findings(off_main_road(street(verge_width=2, kerb="barrier", profile=[[0, 0], [100, 15]]))):
        assert Finding.from_data(json.loads(json.dumps(found.as_data()))) == found
