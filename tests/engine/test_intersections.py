import cmath
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engineering.geometry.layout import laid_out
from engineering.proposal import parse_proposal
from tests.designs import bend, finding, findings, placed

ROAD = placed("Road", (0, 0), 90, 400, existing=True)
LEVEL = [[0, 0], [500, 5]]


def found(*streets, **more):
    return laid_out(parse_proposal({"streets": list(streets), **more}))


def summary(layout):
    return [
        (i.major, i.minor, round(i.chainage, 1), i.side, i.minor_end, round(i.angle))
        for i in layout.proposal.intersections
    ]


@given(
    st.floats(0, 360),
    st.floats(20, 380),
    st.floats(20, 160),
    st.sampled_from(["left", "right"]),
    st.booleans(),
    st.floats(-4, 4),
)
def test_a_side_street_is_found_however_the_map_is_turned_and_wherever_it_stops(
    bearing, chainage, angle, side, reverse, gap
):
    def towards(degrees):
        return cmath.rect(1, math.radians(90 - degrees))

    origin, outward = complex(502_000, 6_960_000), bearing + (angle if side == "right" else -angle)
    first = origin + chainage * towards(bearing) + (gap + 80 * reverse) * towards(outward)
    major = placed("Road", (origin.real, origin.imag), bearing, 400)
    (only,) = found(
        major, placed("Side", (first.real, first.imag), (outward + 180 * reverse) % 360, 80)
    ).proposal.intersections
    assert (only.major, only.side, only.minor_end) == ("Road", side, "end" if reverse else "start")
    assert (only.chainage, only.angle) == pytest.approx((chainage, angle), abs=0.02)


def test_the_angle_on_a_curve_is_to_its_tangent():
    start = (100 - 100 * math.cos(0.5), 100 * math.sin(0.5))
    layout = found(placed("Road", (0, 0), 0, bend(100, 90)), placed("Side", start, 270, 50))
    assert summary(layout) == [("Road", "Side", 50, "left", "start", round(90 + math.degrees(0.5)))]


def test_streets_that_pass_or_run_alongside_do_not_meet():
    assert summary(found(ROAD, placed("Short", (100, 7), 0, 50), placed("Beside", (50, -4), 90, 200))) == []


def test_a_crossing_is_one_crossroads_whose_major_is_the_existing_street():
    layout = found(placed("Cross", (100, -300), 0, 900), ROAD)
    assert summary(layout) == [("Road", "Cross", 100, "both", "start", 90)]
    assert layout.proposal.intersections[0].minor_chainage == 300


def test_a_street_may_loop_back_into_itself():
    loop = placed("Loop", (100, 0), 0, 100, bend(40, 270), 40)
    assert summary(found(ROAD, loop))[1] == ("Loop", "Loop", 60, "right", "end", 90)


def test_a_street_cut_in_two_at_a_side_street_is_joined_and_has_one_intersection():
    layout = found(
        placed("West", (0, 0), 90, 150), placed("East", (250, 0), 270, 100), placed("Side", (150, 0), 180, 60)
    )
    assert summary(layout) == [("West", "Side", 150, "right", "start", 90)]
    assert [(join.streets, join.ends) for join in layout.proposal.joins] == [(("West", "East"), ("end", "end"))]


def test_a_leg_runs_on_through_a_join():
    parts = [
        placed(name, (200, north), 0, 70, profile=LEVEL, **{"class": "collector"})
        for name, north in (("One", 0), ("Two", 70))
    ]
    legs = findings({"streets": [ROAD, *parts]}, check="leg_length")
    assert [(leg.subject, leg.value, leg.outcome) for leg in legs] == [("One", 140, "fails"), ("Two", 140, "fails")]


def test_spacing_is_measured_across_a_join_with_its_sides_kept():
    through = [placed("One", (200, 0), 0, 100), placed("Two", (200, 200), 180, 100)]
    sides = [placed("A", (200, 80), 270, 50), placed("B", (200, 130), 270, 50)]
    streets = [ROAD, *(street | {"class": "access_street"} for street in (*through, *sides))]
    spacing = finding({"streets": streets}, check="intersection_spacing")
    assert (spacing.value, spacing.limit, spacing.outcome) == (50, 60, "departure")


def test_a_small_ring_is_a_roundabout_for_the_streets_that_end_on_it():
    ring = placed("Ring", (-12, 0), 0, bend(12, 360))
    arms = [
        placed(name, (12 * east, 12 * north), bearing, length)
        for name, east, north, bearing, length in (
            ("N", 0, 1, 0, 90),
            ("E", 1, 0, 90, 50),
            ("S", 0, -1, 180, 80),
            ("W", -1, 0, 270, 40),
        )
    ]
    layout = found(ring, *arms)
    assert [street.name for street in layout.proposal.streets] == ["N", "E", "S", "W"]
    assert [(i.minor, i.side, i.control) for i in layout.proposal.intersections] == [
        ("E", "right", "roundabout"),
        ("W", "left", "roundabout"),
    ]


def test_a_typed_angle_cannot_hide_a_drawn_skew():
    declared = [{"major": "Road", "minor": "Side", "angle": 90, "kerb_radius": 6}]
    layout = found(ROAD, placed("Side", (100, 0), 30, 50), intersections=declared)
    (only,) = layout.proposal.intersections
    assert (only.angle, only.kerb_radius) == (60, 6)
    assert "The drawing governs" in layout.notes[0]


def test_laying_out_twice_changes_nothing():
    once = found(
        ROAD, placed("Cross", (100, -50), 0, 100), placed("On", (100, 50), 0, 30), placed("Side", (300, 0), 0, 50)
    ).proposal
    assert laid_out(parse_proposal(once.as_data())).proposal == once


def test_a_turning_head_is_judged_as_one_and_not_as_sharp_curves():
    head = placed(
        "Close",
        (200, 0),
        0,
        60,
        bend(9, 45),
        bend(6, -270),
        bend(9, 45),
        carriageway_width=5.5,
        **{"class": "access_place"},
    )
    data = {"streets": [ROAD, head]}
    assert findings(data, check="curve_radius") == []
    assert finding(data, check="turning_radius").value == 8.75
    assert finding(data, check="turning_entry_radius").value == 6.25
