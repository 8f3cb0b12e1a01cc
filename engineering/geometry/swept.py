"""Driving a vehicle along a manoeuvre, and the ground that it sweeps."""

import cmath
import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np
import shapely

from engineering.geometry.plan import heading
from engineering.geometry.vehicles import Points, Vehicle
from engineering.proposal.manoeuvres import LONGEST, Manoeuvre, Move

STEP = 0.1
"""Metres between positions. Each step is an exact tractrix, so the error is far below a centimetre."""
DRAWN_EVERY = 5
Arc = tuple[float, float]
"""A length, and a curvature that is positive anticlockwise."""


class TooLong(Exception):
    """Turning to its points takes a manoeuvre far beyond the length that they suggest."""


def trailing(facing: complex, step: complex, wheelbase: float) -> complex:
    """The way a body faces after its leading point moves in a straight line."""
    if not step:
        return facing
    direction = step / abs(step)
    angle = 2 * math.atan(math.tan(cmath.phase(facing / direction) / 2) * math.exp(-abs(step) / wheelbase))
    return direction * cmath.rect(1, angle)


def towards(offset: complex, radius: float) -> list[Arc]:
    """Turn, then run straight, to a point given from a traveller at the origin who faces along the real axis.

    A point inside the turning circle is reached by one tighter arc, which the check on steering then reports.
    """
    side = 1 if offset.imag >= 0 else -1
    target = complex(offset.real, abs(offset.imag))
    from_centre = target - 1j * radius
    if abs(from_centre) < radius:
        tighter = abs(target) ** 2 / (2 * target.imag)
        return [(2 * cmath.phase(target) * tighter, side / tighter)]
    straight = math.sqrt(abs(from_centre) ** 2 - radius**2)
    turned = (cmath.phase(from_centre) + math.atan2(radius, straight) + 1e-9) % math.tau
    return [(turned * radius, side / radius), (straight, 0.0)]


class Sweep:
    def __init__(self, vehicle: Vehicle, manoeuvre: Manoeuvre) -> None:
        self.vehicle, start, first = vehicle, complex(*manoeuvre.start), manoeuvre.moves[0]
        if manoeuvre.bearing is None:
            aim = (complex(*first.to or ()) - start) * (-1 if first.reverse else 1)
            facing = aim / abs(aim)
        else:
            facing = heading(math.radians(manoeuvre.bearing))
        # Each is the distance driven, the rear axle, the way that it and any trailer face, and the steering angle.
        self._states = [(0.0, start - facing * vehicle.wheelbase, facing, facing, 0.0)]
        self._direction: complex | None = None
        self.stops = [0]
        """The positions at which it starts, changes direction and ends."""
        for before, move in zip((first, *manoeuvre.moves), manoeuvre.moves, strict=False):
            if move.reverse != before.reverse:
                self._direction = None
                self.stops.append(len(self._states) - 1)
            self._drive(move)
        self.stops.append(len(self._states) - 1)
        self.distances, self.rear, self.facing, self.trailer_facing, self.steer = map(
            np.array, zip(*self._states, strict=True)
        )

    def _drive(self, move: Move) -> None:
        wheelbase, trailer_wheelbase = self.vehicle.wheelbase, self.vehicle.trailer_wheelbase
        distance, rear, facing, trailer, _ = self._states[-1]
        guide = rear if move.reverse else rear + facing * wheelbase
        direction = self._direction or (-facing if move.reverse else facing)
        if move.bearing is not None:
            direction = heading(math.radians(move.bearing))
            self._states.append((distance, rear, facing, trailer, cmath.phase(direction / facing)))
        for length, curvature in self._arcs(move, guide, direction):
            if distance + length > 2 * LONGEST:
                raise TooLong
            count = math.ceil(length / STEP)
            half = curvature * length / count / 2
            chord, turn = (
                cmath.rect(length / count * (math.sin(half) / half if half else 1), half),
                cmath.rect(1, 2 * half),
            )
            for _ in range(count):
                step, was = direction * chord, rear
                guide, direction, distance = guide + step, direction * turn, distance + length / count
                if move.reverse:
                    rear, facing, steer = guide, -direction, math.atan(-wheelbase * curvature)
                else:
                    facing = trailing(facing, step, wheelbase)
                    rear, steer = guide - facing * wheelbase, cmath.phase(direction / facing)
                trailer = trailing(trailer, rear - was, trailer_wheelbase) if trailer_wheelbase else facing
                self._states.append((distance, rear, facing, trailer, steer))
        self._direction = direction

    def _arcs(self, move: Move, guide: complex, direction: complex) -> list[Arc]:
        if move.to:
            radius = move.radius or self.vehicle.axle_radii()[move.reverse]
            target = complex(*move.to)
            if move.front:
                # The rear axle leads, a wheelbase farther along the line from the front axle to the point.
                front = guide - direction * self.vehicle.wheelbase
                target += cmath.rect(self.vehicle.wheelbase, cmath.phase(target - front))
            arcs = towards((target - guide) / direction, radius)
        else:
            sign = 1 if (move.turn == "left") != move.reverse else -1
            arcs = [(move.length or 0.0, sign / move.radius if move.radius else 0.0)]
        return [arc for arc in arcs if arc[0] > 1e-4]

    @property
    def front(self) -> Points:
        return np.asarray(self.rear + self.facing * self.vehicle.wheelbase)

    @property
    def last_axle(self) -> Points:
        return np.asarray(self.rear - self.trailer_facing * self.vehicle.trailer_wheelbase)

    @cached_property
    def bodies(self) -> list[Points]:
        """The corners of each unit at each position."""
        v = self.vehicle
        own = v.corners(
            self.rear, self.facing, v.wheelbase + v.front_overhang, 0 if v.trailer_wheelbase else v.rear_overhang
        )
        towed = v.corners(self.last_axle, self.trailer_facing, v.trailer_wheelbase, v.rear_overhang)
        return [own, towed] if v.trailer_wheelbase else [own]

    @cached_property
    def wheels(self) -> Points:
        """The track of each wheel: the front two, then those behind."""
        axles = [(self.front, self.facing), (self.rear, self.facing)]
        axles += [(self.last_axle, self.trailer_facing)] * bool(self.vehicle.trailer_wheelbase)
        return np.array([axle + side * facing * self.vehicle.width / 2 for axle, facing in axles for side in (1j, -1j)])

    def outlines(self, every: int = 1) -> Iterator[shapely.Polygon]:
        chosen = sorted({*range(0, len(self.rear), every), *self.stops})
        for body in self.bodies:
            yield from shapely.polygons(_coordinates(body[chosen]))

    def _corner_tracks(self) -> list[shapely.LineString]:
        """What the corners pass over between one outline and the next."""
        padded = (np.concatenate((body, body[-1:])) for body in self.bodies)
        return [
            track for body in padded for track in shapely.simplify(shapely.linestrings(_coordinates(body.T)), 0.002)
        ]

    @cached_property
    def swept(self) -> shapely.GeometryCollection:
        return shapely.GeometryCollection([shapely.union_all(list(self.outlines(DRAWN_EVERY))), *self._corner_tracks()])

    def envelope(self, clearance: float) -> shapely.Geometry:
        return shapely.buffer(self.swept, clearance, quad_segs=4)

    def nearest(self, things: shapely.Geometry) -> tuple[float, float, complex]:
        """The least gap between the body and other things, the distance driven by then, and the point on them."""
        shapely.prepare(things)
        outlines = np.array(list(self.outlines()))
        gaps = shapely.distance(outlines, things)
        closest = int(np.round(gaps, 6).argmin())
        nearby = shapely.GeometryCollection([outlines[closest], *([] if gaps[closest] == 0 else self._corner_tracks())])
        link = shapely.shortest_line(things, nearby)
        return float(link.length), float(self.distances[closest % len(self.rear)]), complex(*link.coords[0])


def _coordinates(points: Points) -> np.ndarray:
    return np.stack((points.real, points.imag), axis=-1)
