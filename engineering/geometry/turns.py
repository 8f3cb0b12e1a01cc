"""Standard turns that need no drawing: round a kerb return, and about in a turning circle."""

import cmath
import math
from functools import lru_cache

import numpy as np
import shapely

from engineering.geometry.swept import Sweep
from engineering.geometry.vehicles import Vehicle
from engineering.proposal.manoeuvres import Manoeuvre, Move

MOST_MOVES = 15
FAR = 1000.0


@lru_cache(maxsize=256)
def _left_turn(vehicle: Vehicle, radius: float, degrees: float) -> Sweep:
    """From the origin, heading along the real axis."""
    front, _ = vehicle.axle_radii(radius)
    moves = Move(length=front * math.radians(degrees), radius=front, turn="left"), Move(length=2 * vehicle.length)
    return Sweep(vehicle, Manoeuvre(name="turn", start=(0, 0), bearing=90, moves=moves))


@lru_cache(maxsize=4096)
def kerb_return_clearance(
    vehicle: Vehicle, radius: float, degrees: float, widths: tuple[float, float], kerb: float
) -> float:
    """The gap from the wheels to the kerb on a left turn, which is negative where they mount it.

    The outer wheels keep to the far edge of the width that may be used, in the street left and in the one entered.
    """
    wheels, leaving = _left_turn(vehicle, radius, degrees).wheels.ravel(), cmath.rect(1, math.radians(degrees))
    # The return's centre lies a width and a kerb radius to the left of the outermost track, in each street.
    first, second = (
        float((wheels / way).imag.min()) + width + kerb for way, width in zip((1, leaving), widths, strict=True)
    )
    centre = complex((first * leaving.real - second) / leaving.imag, first)
    block = [centre, centre + FAR * leaving, centre + FAR * (leaving - 1), centre - FAR]
    corner = shapely.Polygon([(point.real, point.imag) for point in block])
    return float(shapely.distance(shapely.points(wheels.real, wheels.imag), corner).min()) - kerb


@lru_cache(maxsize=256)
def moves_to_turn(vehicle: Vehicle, kerb: float) -> int | None:
    """The fewest moves at full lock, of those tried, that turn a rigid vehicle about with its wheels in a circle."""
    if kerb >= vehicle.turning_radius:
        return 1
    spots = np.linspace(-kerb, kerb, 15)
    counts = (_shuffle(vehicle, kerb, complex(along, across)) for along in spots for across in spots[7:])
    return min(filter(None, counts), default=None)


def _shuffle(vehicle: Vehicle, kerb: float, rear: complex) -> int | None:
    """Forward on right lock and back on left, each until a wheel reaches the kerb."""
    _, radius = vehicle.axle_radii()
    half = 1j * vehicle.width / 2
    wheels = np.array([half, -half, vehicle.wheelbase + half, vehicle.wheelbase - half])
    angles, turned = np.radians(np.arange(0, 180.1, 0.25)), 0.0
    for move in range(1, MOST_MOVES + 1):
        facing = cmath.rect(1, -turned)
        pivot = rear + facing * radius * (-1j if move % 2 else 1j)
        tracks = pivot + (rear + facing * wheels - pivot) * np.exp(-1j * angles)[:, None]
        outside = (np.abs(tracks) > kerb + 1e-9).any(axis=1)
        if outside[0]:
            return None
        swing = float(angles[outside.argmax() - 1]) if outside.any() else math.pi
        rear, turned = pivot + (rear - pivot) * cmath.rect(1, -swing), turned + swing
        if turned >= math.pi - 1e-9:
            return move + 1 - move % 2
    return None
