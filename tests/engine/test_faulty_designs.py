"""A fault in the design's data gives a finding that names its place, and the rest is still assessed."""

import pytest

from engineering.errors import InputError
from tests.designs import FIRST, finding, findings, off_main_road, placed, street


def outcomes(data, check):
    return sorted((found.chainage, found.outcome) for found in findings(data, check=check))


def test_a_disconnected_street():
    data = off_main_road(street(uses={"house": 5}), street("Island", uses={"house": 5}, verge_width=2))
    assert "Island meets no other street" in finding(data, check="street_connection").working
    assert finding(data, check="travel_time", subject="Island").outcome == "needs_information"
    assert finding(data, check="verge_width", subject="Island").outcome == "fails"
    assert finding(data, check="catchment", subject="A").outcome == "complies"


def test_a_profile_that_stops_short_passes_only_the_part_it_covers():
    data = off_main_road(street(profile=[[10, 0], [60, 1]]))
    assert outcomes(data, "profile_extent") == [((0, 10), "needs_information"), ((60, 100), "needs_information")]
    assert outcomes(data, "max_grade") == [
        ((0, 10), "needs_information"),
        ((10, 60), "complies"),
        ((60, 100), "needs_information"),
    ]


def test_a_profile_that_runs_backwards():
    data = off_main_road(street(profile=[[0, 0], [60, 15], [40, 15], [100, 16]]))
    assert "runs backwards from chainage 60 to 40" in finding(data, check="profile_extent").working
    assert outcomes(data, "max_grade") == [((0, 60), "fails"), ((40, 60), "needs_information"), ((40, 100), "complies")]


def test_a_step_is_a_fault_but_a_repeated_point_is_not():
    assert (
        "steps from level 1.000 m to 2.000 m"
        in finding(off_main_road(street(profile=[[0, 0], [50, 1], [50, 2], [100, 3]])), check="profile_extent").working
    )
    assert findings(off_main_road(street(profile=[[0, 0], [50, 1], [50, 1], [100, 2]])), check="profile_extent") == []


def test_a_curve_passes_on_no_length_that_it_has_no_room_for():
    data = off_main_road(street(length=200, profile=[[0, 5], [100, 0, 60], [110, 0.5, 20], [200, 1.4]]))
    overlap = finding(data, check="vertical_curve_overlap")
    assert (overlap.value, overlap.chainage, overlap.outcome) == (30, (100, 130), "fails")
    assert finding(data, check="sag_radius").outcome == "needs_judgement"


def test_a_gap_in_an_alignment():
    data = {"streets": [placed("A", (0, 0), 0, 50, {"straight": 50, "start": [3, 54]}, **{"class": "collector"})]}
    gap = finding(data, check="alignment_gap")
    assert gap.chainage == (50, 50)
    assert "jumps 5 m" in gap.working


def test_widths_that_do_not_add_up():
    data = off_main_road(street(carriageway_width=5.5, verge_width=4, reserve_width=12))
    assert "take 13.5 m" in finding(data, check="cross_section_fit").working


def test_a_street_with_only_a_name_passes_nothing():
    assert [f.check for f in findings({"streets": [{"name": "A"}]}, outcome="complies")] == []


@pytest.mark.parametrize("setting", ["rural_residential", "industrial", "multi_unit"])
def test_the_first_edition_says_that_it_does_not_cover_the_later_settings(setting):
    with pytest.raises(InputError, match=f"does not cover the {setting} setting"):
        findings(off_main_road(street(setting=setting)), FIRST)


def test_a_class_from_another_setting_is_refused_with_the_classes_that_would_do():
    with pytest.raises(InputError, match=r"access_place is not a class .* in the industrial setting.*access_street"):
        findings(off_main_road(street(street_class="access_place"), setting="industrial"))


def test_an_unknown_use_is_refused():
    with pytest.raises(InputError, match=r"houses is not a use.*Did you mean house"):
        findings(off_main_road(street(uses={"houses": 3})))
