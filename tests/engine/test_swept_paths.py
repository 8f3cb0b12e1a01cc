import cmath
import math

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from engineering.geometry.swept import Sweep
from engineering.geometry.turns import kerb_return_clearance, moves_to_turn
from engineering.geometry.vehicles import Vehicle
from engineering.proposal.manoeuvres import Manoeuvre
from tests.designs import finding, findings

SITES = "site-access-parking@2026"
CAR, TRUCK = Vehicle(5.2, 1.94, 3.05, 0.95, 6.3), Vehicle(12.5, 2.5, 6.85, 2.2, 12.5)
SEMI = Vehicle(19, 2.5, 5.3, 1.6, 12.5, 9.5)
CENTIMETRE = 0.01
vehicles = st.sampled_from([CAR, TRUCK, SEMI])


def drive(vehicle, *moves):
    """From the origin, heading east."""
    return Sweep(vehicle, Manoeuvre(name="M", start=(0, 0), bearing=90, moves=moves))


def arc(radius, degrees, turn="left", **more):
    return {"length": radius * math.radians(degrees), "radius": radius, "turn": turn, **more}


def on_site(*moves, vehicle="B99", **site):
    manoeuvre = {"name": "M", "vehicle": vehicle, "start": [0, 0], "bearing": 90, "moves": moves}
    return {"site": site | {"manoeuvres": [manoeuvre, *site.get("manoeuvres", ())]}}


@given(vehicles, st.floats(15, 40))
def test_each_axle_settles_inside_the_one_before(vehicle, radius):
    sweep, centre = drive(vehicle, arc(radius, 1080)), 1j * radius
    rear = math.sqrt(radius**2 - vehicle.wheelbase**2)
    assert abs(sweep.rear[-1] - centre) == pytest.approx(rear, abs=CENTIMETRE)
    last = math.sqrt(rear**2 - vehicle.trailer_wheelbase**2)
    assert abs(sweep.last_axle[-1] - centre) == pytest.approx(last, abs=CENTIMETRE)


@given(vehicles)
def test_after_a_right_angle_the_rear_axle_follows_the_tractrix(vehicle):
    sweep, wheelbase = drive(vehicle, {"length": 40, "bearing": 0}), vehicle.wheelbase
    along = sweep.distances / wheelbase
    assert np.abs(sweep.rear - wheelbase * (-1 / np.cosh(along) + 1j * (along - np.tanh(along)))).max() < CENTIMETRE


@given(st.floats(7, 30), st.floats(10, 180))
def test_entering_a_circle_agrees_with_the_closed_form(radius, degrees):
    """The angle between path and body obeys φ' = 1/R − sin φ / L, which is a Riccati equation in tan(φ/2)."""
    sweep, ratio = drive(CAR, arc(radius, degrees)), radius / CAR.wheelbase
    root = math.sqrt(ratio**2 - 1)
    decay = math.exp(-root * math.radians(degrees))
    angle = 2 * math.atan((ratio - root) * (1 - decay) / (1 - decay * (ratio - root) / (ratio + root)))
    front = radius * 1j * (1 - cmath.rect(1, math.radians(degrees)))
    assert abs(sweep.rear[-1] - (front - cmath.rect(CAR.wheelbase, math.radians(degrees) - angle))) < CENTIMETRE


def test_reversing_on_left_lock_swings_the_tail_to_the_left():
    sweep = drive(CAR, arc(6, 90, reverse=True))
    assert (sweep.rear[-1], sweep.facing[-1]) == pytest.approx((-3.05 - 6 + 6j, -1j), abs=1e-6)


@given(st.floats(-40, 40), st.floats(-40, 40), st.booleans())
def test_a_move_to_a_point_ends_there(east, north, reverse):
    sweep = drive(CAR, {"to": (east, north), "reverse": reverse})
    assert abs((sweep.rear if reverse else sweep.front)[-1] - complex(east, north)) < CENTIMETRE


@given(vehicles, st.floats(12, 30), st.floats(20, 200))
def test_the_envelope_holds_every_position_with_its_clearance(vehicle, radius, degrees):
    sweep = drive(vehicle, arc(radius, degrees), arc(radius, 40, "right"), arc(radius, 10, reverse=True))
    envelope = sweep.envelope(0.3)
    outlines = shapely.union_all(list(sweep.outlines()))
    assert envelope.contains(outlines.buffer(0.3 - 2 * CENTIMETRE))
    assert outlines.buffer(0.3 + 0.06).contains(envelope)


@pytest.mark.parametrize(("gap", "outcome"), [(0.3, "complies"), (0.29, "fails"), (-0.5, "fails")])
def test_clearance_is_found_with_its_place(gap, outcome):
    edge = 0.97 + gap
    found = finding(
        on_site({"length": 30}, obstacles=[[[20, edge], [21, edge], [21, 5]]]), SITES, check="swept_clearance"
    )
    assert (found.outcome, found.value) == (outcome, max(gap, 0))
    assert found.chainage[0] == pytest.approx(20 - 0.95, abs=0.11)


def test_the_front_corner_is_what_meets_a_wall_outside_a_turn():
    reach = math.hypot(math.sqrt(10**2 - 3.05**2) + 0.97, 3.05 + 0.95)
    wall = [[-20, 10 + reach + 0.5], [20, 10 + reach + 0.5]]
    assert finding(on_site(arc(10, 300), kerbs=[wall]), SITES, check="swept_clearance").value == pytest.approx(
        0.5, abs=0.011
    )


@pytest.mark.parametrize(("radius", "outcome"), [(4.55, "complies"), (4.52, "fails")])
def test_a_turn_tighter_than_the_lock_is_reported_at_its_place(radius, outcome):
    """At full lock the rear axle is on √(6.3² − 3.05²) − 0.97 = 4.54 m."""
    found = finding(on_site({"length": 10}, arc(radius, 45, reverse=True)), SITES, check="steering_radius")
    assert found.outcome == outcome
    assert found.chainage[0] == pytest.approx(10, abs=0.11)


def test_a_point_inside_the_turning_circle_cannot_be_reached():
    assert finding(on_site({"to": [0, 6]}), SITES, check="steering_radius").outcome == "fails"
    assert finding(on_site({"to": [0, 12]}), SITES, check="steering_radius").outcome == "complies"


@pytest.mark.parametrize(("degrees", "outcome"), [(10, "complies"), (90, "fails")])
def test_a_trailer_reversed_too_far_on_one_lock_folds(degrees, outcome):
    assert (
        finding(on_site(arc(12, degrees, reverse=True), vehicle="semi_trailer"), SITES, check="articulation").outcome
        == outcome
    )


@pytest.mark.parametrize(("gap", "outcome"), [(0.6, "complies"), (0.59, "fails")])
def test_two_cars_passing_each_keep_their_clearance(gap, outcome):
    other = {
        "name": "N",
        "vehicle": "B85",
        "start": [30, 0.97 + 0.935 + gap],
        "bearing": 270,
        "moves": [{"length": 30}],
        "passes": "M",
    }
    assert finding(on_site({"length": 30}, manoeuvres=[other]), SITES, check="passing_clearance").outcome == outcome


def test_a_path_with_nothing_round_it_is_not_passed():
    assert [f.missing for f in findings(on_site({"length": 10}), SITES, check="swept_clearance")] == ["site.kerbs"]


def test_the_industrial_kerb_return_that_queensland_streets_prints_takes_a_semi_trailer():
    """A 12 m return, and half of a 12 m carriageway in each street."""
    assert kerb_return_clearance(SEMI, 15, 90, (6, 6), 12) > 0 > kerb_return_clearance(SEMI, 15, 90, (6, 6), 6)


def test_a_very_short_vehicle_clears_a_kerb_return_as_plain_geometry_says():
    """Its inner track is a 9 m arc, whose centre is 3 m beyond the 2 m kerb's each way."""
    clearance = kerb_return_clearance(Vehicle(0.1, 2, 0.01, 0, 5), 11, 90, (6, 6), 2)
    assert clearance == pytest.approx(9 - 3 * math.sqrt(2) - 2, abs=CENTIMETRE)


def test_a_smaller_circle_never_takes_fewer_moves():
    moves = [moves_to_turn(TRUCK, radius) or 99 for radius in (12.5, 12.4, 11, 10, 9, 8, 7, 6, 3)]
    assert moves == sorted(moves)
    assert (moves[0], moves[1], moves[-1]) == (1, 3, 99)
