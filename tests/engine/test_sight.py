import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engineering.geometry.bends import bends
from engineering.geometry.profile import Profile
from engineering.geometry.sight import (
    CompoundBend,
    SimpleBend,
    crest_constant,
    crest_length,
    crest_sight,
    profile_sight,
)
from tests.designs import bend
from tests.engine.test_plan import line


@pytest.mark.parametrize(("sight", "radius"), [(20, 44), (40, 174), (60, 392), (80, 695), (110, 1315)])
def test_the_formula_gives_table_2_10_c(sight, radius):
    assert 100 * crest_length(sight, 50, crest_constant(1.15, 1.15)) / 50 == pytest.approx(radius, abs=1)


def test_a_parabola_passes_its_middle_ordinate_below_the_point():
    levels = Profile(((0, 0), (100, 5, 40), (200, 0))).levels(np.array([80.0, 100, 120]))
    assert levels == pytest.approx([4, 5 - 10 * 40 / 800, 4])


def test_an_unsymmetrical_curve_is_as_sharp_as_its_shorter_half():
    profile = Profile(((0, 0), (100, 5, 40, 10), (200, 0)))
    before, middle, after = profile.levels(np.array([94.0, 95, 96]))
    assert profile.changes[0].radius == pytest.approx(-1 / (before - 2 * middle + after))


@given(st.floats(2, 12), st.floats(0, 150), st.sampled_from([0.2, 1.15]))
def test_sight_along_the_profile_agrees_with_the_formula_and_never_exceeds_it(grade, length, target):
    profile = Profile(((0, 0), (500, 5 * grade, length), (1000, 0)))
    formula = crest_sight(length, 2 * grade, 200 * (1.15**0.5 + target**0.5) ** 2)
    measured, _ = profile_sight(profile, *profile.changes[0].span, (1.15, target), 1.5 * formula)
    assert formula * 0.99 <= measured <= formula * 1.002


def test_the_clearance_inside_a_long_arc_is_its_middle_ordinate():
    assert SimpleBend(40, 100, 500).offset(60) == pytest.approx(40 * (1 - math.cos(60 / 80)))


@given(st.floats(20, 200), st.floats(20, 150), st.floats(3, 10), st.sampled_from([-1, 1]))
def test_sight_across_a_bend_is_the_same_by_formula_and_by_chords(radius, degrees, clearance, side):
    alignment = line(300, bend(radius, side * degrees), 300)
    formula = SimpleBend(radius, radius * math.radians(degrees), 200).sight(clearance)
    assert CompoundBend(alignment, bends(alignment)[0], 200).sight(clearance) == pytest.approx(formula, abs=0.7)
