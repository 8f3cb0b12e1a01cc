"""Whether design vehicles fit: along drawn manoeuvres, round kerb returns and in turning circles."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from engineering.geometry.turns import MOST_MOVES, kerb_return_clearance, moves_to_turn
from engineering.measures.measure import Measurement, Remedy, measure
from engineering.measures.turning import turning_radius
from engineering.study import IntersectionSubject, Lacking, ManoeuvreSubject, Missing, StreetSubject
from engineering.study.site import VEHICLE, vehicle_named
from engineering.wording import number, quantity, round_up, words

STRAIGHT = 0.005
"""Radians of steering below which a vehicle is not turning."""


def _at(point: complex) -> str:
    return f"at ({point.real:.1f}, {point.imag:.1f})"


@measure(ManoeuvreSubject, "Turning radius", "m", tables=VEHICLE)
def steering_radius(manoeuvre: ManoeuvreSubject) -> Iterator[Measurement]:
    """The tightest radius that the path asks of the outer front wheel."""
    sweep = manoeuvre.sweep
    worst = int(np.abs(sweep.steer).round(4).argmax())
    if abs(sweep.steer[worst]) < STRAIGHT:
        return
    radius, distance = sweep.vehicle.outer_radius(sweep.steer[worst]), float(sweep.distances[worst])
    front, rear = sweep.vehicle.axle_radii()
    working = (
        f"The {words(manoeuvre.require('vehicle'))} turns tightest {_at(sweep.front[worst])}, with its outer front "
        f"wheel on a radius of {number(radius)} m."
    )
    cure = (
        f"Ease the path there to a radius of {number(round_up(front))} m going forward, or {number(round_up(rear))} "
        "m in reverse."
    )
    yield Measurement(radius, working, (distance, distance), lambda _: Remedy(cure))


@measure(ManoeuvreSubject, "Angle of the trailer", "°", tables=VEHICLE)
def articulation(manoeuvre: ManoeuvreSubject) -> Iterator[Measurement]:
    """The greatest angle between a prime mover and its trailer."""
    sweep = manoeuvre.sweep
    angles = np.abs(np.angle(sweep.facing / sweep.trailer_facing, deg=True))
    worst, angle = int(angles.argmax()), float(angles.max())
    distance = float(sweep.distances[worst])
    working = f"The trailer is at {number(angle)}° to the prime mover {_at(sweep.rear[worst])}."
    yield Measurement(
        angle,
        working,
        (distance, distance),
        lambda limit: Remedy(f"Straighten up before the trailer passes {number(limit)}°."),
    )


def _clearance(manoeuvre: ManoeuvreSubject, nearest: tuple[float, float, complex], other: str) -> Measurement:
    gap, distance, point = nearest
    working = (
        f"The {words(manoeuvre.require('vehicle'))} {f'comes within {number(gap)} m of' if gap else 'strikes'} "
        f"{other} {_at(point)}."
    )

    def remedy(limit: float) -> Remedy:
        return Remedy(
            f"Move the path, or {other}, {'' if gap else 'more than '}{number(round_up(limit - gap, 0.01))} m there."
        )

    apart = gap > manoeuvre.sweep.vehicle.length
    doubt = "That is more than its own length, so confirm that the two are drawn in their true places." * apart
    return Measurement(gap, working, (distance, distance), remedy, doubt=doubt)


@measure(ManoeuvreSubject, "Swept path clearance", "m", tables=VEHICLE)
def swept_clearance(manoeuvre: ManoeuvreSubject) -> Iterator[Measurement]:
    """The least gap from the body to any kerb or obstacle."""
    if not manoeuvre.surroundings:
        raise Lacking(Missing("site.kerbs", "the kerbs or obstacles that the vehicle must clear"))
    yield _clearance(
        manoeuvre,
        *min(
            ((manoeuvre.sweep.nearest(things), name) for name, things in manoeuvre.surroundings.items()),
            key=lambda found: found[0][0],
        ),
    )


@measure(ManoeuvreSubject, "Clearance between passing vehicles", "m", tables=VEHICLE)
def passing_clearance(manoeuvre: ManoeuvreSubject) -> Iterator[Measurement]:
    """The least gap between the ground swept by two manoeuvres that are made at the same time."""
    for other in manoeuvre.study.manoeuvres:
        if other.name == manoeuvre.data.passes:
            yield _clearance(manoeuvre, manoeuvre.sweep.nearest(other.sweep.swept), f"the path of {other.name}")


@measure(
    IntersectionSubject,
    "Design vehicle at the kerb return",
    "m",
    tables=("design_vehicles.vehicle", "design_vehicles.turning_radius", *VEHICLE),
    reads=("kerb_radius",),
)
def kerb_return_path(at: IntersectionSubject) -> Iterator[Measurement]:
    """The gap from the design vehicle's wheels to the kerb on a left turn, using the whole of both carriageways.

    A vehicle that fits only by crossing a centreline is left to the engineer.
    """
    name = at.look_up("design_vehicles", "vehicle")
    vehicle, kerb, angle = vehicle_named(at.study, name), at.require("kerb_radius"), at.need("angle")
    radius = max(at.look_up("design_vehicles", "turning_radius"), vehicle.turning_radius)
    major, minor = at.major.require("carriageway_width"), at.minor.require("carriageway_width")

    def gap(share: float, kerb: float = kerb) -> float:
        orders = ((major * share, minor * share), (minor * share, major * share))
        turns = {max(angle, 5), min(180 - angle, 175)}
        return min(kerb_return_clearance(vehicle, radius, turn, widths, kerb) for turn in turns for widths in orders)

    def remedy(limit: float) -> Remedy:
        enough = next((r for r in range(int(kerb) + 1, 41) if gap(1, r) >= limit), None)
        if enough is None:
            return Remedy("Widen the carriageways at the intersection, since no kerb radius up to 40 m will do.")
        return Remedy(
            f"Increase the kerb return radius from {number(kerb)} m to {enough} m.", (at.edit(enough, "kerb_radius"),)
        )

    whole, own_side = gap(1), gap(0.5)
    working = (
        f"A {words(name)} turning left on {number(radius)} m, with the whole of both carriageways, "
        f"{'clears' if whole >= 0 else 'mounts'} the {number(kerb)} m kerb return by {number(abs(whole))} m."
    )
    yield Measurement(whole, working, remedy=remedy, at_worst=own_side, doubt="It must cross a centreline to do so.")


@measure(
    StreetSubject,
    "Moves to turn in the head",
    "moves",
    tables=("turning_vehicles.vehicle", *VEHICLE),
    reads=("turning_area", "turning_radius"),
)
def turning_moves(street: StreetSubject) -> Iterator[Measurement]:
    """The moves that the design vehicle takes to turn about in a paved circle, with its wheels inside the kerb."""
    for found in turning_radius(street):
        if isinstance(found.value, Missing):
            yield found
            continue
        name, kerb = street.look_up("turning_vehicles", "vehicle"), float(found.value or 0)
        vehicle = vehicle_named(street.study, name)
        moves = (
            moves_to_turn(vehicle, kerb) if kerb >= vehicle.turning_radius or not vehicle.trailer_wheelbase else None
        )
        takes = f"turns in {quantity(moves, 'moves')}" if moves else f"cannot turn in {MOST_MOVES} moves"
        working = (
            f"In a circle of radius {number(kerb)} m, a {words(name)} {takes}, with its body overhanging the kerb."
        )
        cure = (
            f"Enlarge the circle; a radius of {number(vehicle.turning_radius)} m takes it in one move. Or show a "
            "turn that uses driveways."
        )
        yield Measurement(moves or MOST_MOVES + 1, working, found.span, partial(lambda text, _: Remedy(text), cure))
