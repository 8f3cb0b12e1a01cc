"""A street cut into two alignments is judged as it would be whole."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.designs import bend, finding, findings, placed, rectangle

MAIN = placed("M", (0, 0), 90, 600, existing=True, **{"class": "collector"})
WIDTHS = {"class": "access_street", "carriageway_width": 5.5, "verge_width": 3}


def side_street(name, start, bearing, *elements, **fields):
    return placed(name, start, bearing, *elements, **(WIDTHS | fields))


def design(*streets, **fields):
    return {"streets": [MAIN, *streets], **fields}


def two_straights(first, second, backwards=False):
    start = ((100, 80), 180) if backwards else ((100, 40), 0)
    return design(side_street("A", (100, 0), 0, 40, **first), side_street("B", *start, 40, **second))


@pytest.mark.parametrize(("backwards", "profile"), [(False, [[0, 14], [40, 10]]), (True, [[0, 10], [40, 14]])])
def test_a_crest_at_a_join_is_a_crest(backwards, profile):
    crest = finding(
        two_straights({"profile": [[0, 10], [40, 14]]}, {"profile": profile}, backwards), rule="crest_sight_distance"
    )
    assert (crest.outcome, crest.value) == ("fails", 920 / 20 / 2)


@pytest.mark.parametrize(("level", "faults"), [(14.04, 0), (14.06, 1)])
def test_a_step_at_a_join_is_a_fault(level, faults):
    data = two_straights({"profile": [[0, 10], [40, 14]]}, {"profile": [[0, level], [40, level + 4]]})
    assert len(findings(data, rule="profile_extent")) == faults
    assert not findings(data, rule="crest_sight_distance")


@pytest.mark.parametrize(("lanes", "length"), [(1, 80), (2, 40)])
def test_a_join_is_a_passing_place_only_if_the_street_beyond_is_wide(lanes, length):
    data = two_straights({"lanes": 1, "passing_places": [], "uses": {"house": 50}}, {"lanes": lanes, "uses": {}})
    assert finding(data, check="passing_place_spacing", subject="A").value == length


@given(st.integers(10, 80), st.booleans())
def test_a_bend_cut_anywhere_gives_the_same_sight_and_legs(degrees, backwards):
    level = {"profile": [[0, 0], [200, 0]]}
    whole = design(side_street("A", (100, 0), 0, 60, bend(15, 90), 50, **level))
    cut = (115 - 15 * math.cos(math.radians(degrees)), 60 + 15 * math.sin(math.radians(degrees)))
    second = ((165, 75), 270, 50, bend(15, degrees - 90)) if backwards else (cut, degrees, bend(15, 90 - degrees), 50)
    parts = design(side_street("A", (100, 0), 0, 60, bend(15, degrees), **level), side_street("B", *second, **level))
    for check in ("horizontal_sight_distance", "leg_length"):
        expected, got = ([f.value for f in findings(data, check=check)] for data in (whole, parts))
        assert (min(got), max(got)) == pytest.approx((min(expected), max(expected)), abs=0.3)


def test_a_curve_just_beyond_a_join_is_on_the_approach():
    data = design(side_street("A", (100, 0), 0, 5), side_street("B", (100, 5), 0, bend(15, 70), 40))
    assert finding(data, check="approach_straight").value == 5


@pytest.mark.parametrize(("street_class", "count"), [("access_street", 0), ("access_place", 1)])
def test_a_jump_in_class_at_a_join_goes_to_the_engineer(street_class, count):
    data = design(side_street("A", (600, 0), 90, 60, **{"class": street_class}))
    assert len(findings(data, rule="joined_levels", outcome="needs_judgement")) == count


def test_a_roundabout_serves_both_side_streets():
    data = design(
        side_street("A", (100, 0), 0, 90),
        side_street("B", (100, 0), 180, 90),
        intersections=[{"major": "M", "minor": "A", "control": "roundabout"}],
    )
    assert {f.outcome for f in findings(data, check="intersection_control")} == {"complies"}


def test_a_street_s_own_reserve_is_no_house_and_hides_no_frontage():
    lots = [rectangle("reserve", 92, 10, 16, 80), rectangle("1", 108, 20, 30, 16.8), rectangle("2", 62, 20, 30, 16.8)]
    data = design(side_street("A", (100, 0), 0, 90), lots=lots)
    assert finding(data, check="catchment").value == 2


def test_a_street_that_nothing_reaches_is_asked_for_its_uses():
    streets = side_street("A", (100, 0), 0, 90), side_street("B", (300, 0), 0, 90)
    data = design(*streets, lots=[{"name": "1", "street": "B", "chainage": 20}])
    assert finding(data, check="catchment", subject="A").missing == "streets[A].uses"


@pytest.mark.parametrize(("chainage", "outcome"), [(22, "complies"), (23, "fails")])
def test_only_a_sag_beside_the_intersection_is_driven_at_its_speed(chainage, outcome):
    profile = [[0, 10 + chainage * 0.12], [chainage, 10, 14], [150, 10 + (150 - chainage) * 0.12]]
    data = design(side_street("A", (100, 0), 0, 150, profile=profile, **{"class": "trunk_collector"}))
    assert finding(data, check="sag_radius").outcome == outcome


def test_a_typed_radius_that_the_drawing_contradicts_is_not_a_pass():
    data = design(side_street("A", (100, 0), 0, 60, bend(4, 286), turning_radius=9))
    assert finding(data, check="turning_radius").outcome == "needs_judgement"
