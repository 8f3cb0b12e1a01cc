import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engineering.geometry.bends import bends, turning_heads
from engineering.geometry.plan import Alignment
from engineering.proposal import Plan
from tests.designs import bend, placed

lengths, radii, turns = st.floats(1, 120), st.floats(20, 2000), st.sampled_from(["left", "right"])
elements = st.lists(
    st.one_of(
        st.fixed_dictionaries({"straight": lengths}),
        st.fixed_dictionaries({"arc": lengths, "radius": radii, "turn": turns}),
        st.fixed_dictionaries({"spiral": lengths, "radii": st.tuples(st.none() | radii, radii), "turn": turns}),
    ),
    min_size=1,
    max_size=5,
)


def line(*items, start=(0, 0), bearing=0):
    return Alignment(Plan.model_validate(placed("A", start, bearing, *items)["plan"]))


def walked(items, bearing):
    """The end point by small steps, with none of the code under test."""
    east, north, bearing = 0.0, 0.0, math.radians(bearing)
    for item in items:
        length = item.get("straight") or item.get("arc") or item["spiral"]
        ends = [
            (1 if item.get("turn") == "right" else -1) / r if r else 0
            for r in item.get("radii") or [item.get("radius")] * 2
        ]
        turned = np.interp((np.arange(4000) + 0.5) / 4000, [0, 1], ends) * length / 4000
        bearings = bearing + np.cumsum(turned) - turned / 2
        east, north = east + np.sin(bearings).sum() * length / 4000, north + np.cos(bearings).sum() * length / 4000
        bearing += turned.sum()
    return complex(east, north)


def test_bearings_run_clockwise_from_north_and_a_right_turn_goes_clockwise():
    quarter = line(10, bend(20, 90), start=(100, 200))
    assert quarter.point_at(quarter.end) == pytest.approx(120 + 230j)
    assert math.degrees(quarter.bearing_at(quarter.end)) == pytest.approx(90)


def test_a_clothoid_ends_where_its_series_says():
    # For L = 60 and R = 100, the angle is 0.3: x = L (1 - a²/10 + a⁴/216) and y = L (a/3 - a³/42 + a⁵/1320).
    spiral = line({"spiral": 60, "radii": [None, 100], "turn": "right"})
    assert spiral.point_at(60) == pytest.approx(complex(5.96154, 59.46225), abs=1e-4)


@given(elements, st.floats(0, 360))
def test_any_plan_ends_where_small_steps_end(items, bearing):
    alignment = line(*items, bearing=bearing)
    assert abs(alignment.point_at(alignment.end) - walked(items, bearing)) < 0.001


@given(elements, st.floats(0, 1))
def test_the_nearest_chainage_to_a_point_on_the_line_gives_that_point(items, share):
    alignment = line(*items)
    point = alignment.point_at(alignment.length * share)
    assert abs(alignment.point_at(alignment.nearest(point)) - point) < 0.05


def test_a_compound_bend_holds_only_the_radius_it_keeps_for_long_enough():
    (compound,) = bends(line(20, bend(10, 30), bend(50, 70), 20))
    assert (compound.radius_through(30), compound.radius_through(90), compound.radius_through(101)) == (10, 50, None)


@pytest.mark.parametrize(("degrees", "expected"), [(180, []), (181, ["end"]), (270, ["end"])])
def test_a_turning_head_is_an_arc_of_over_180_degrees(degrees, expected):
    assert [head.at for head in turning_heads(line(60, bend(15, 45), bend(8, -degrees), bend(15, 45)))] == expected


def test_a_head_may_come_first_and_a_hairpin_in_the_middle_is_none():
    assert [head.at for head in turning_heads(line(bend(8, 270), bend(15, -45), 60))] == ["start"]
    assert turning_heads(line(60, bend(8, 200), 60)) == []
