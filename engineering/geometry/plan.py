"""A centreline in plan. Points are complex numbers, easting + i northing; bearings are radians from north."""

import cmath
import math
from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import NDArray

from engineering.proposal import Element, Plan

CHORD_ERROR = 0.02
"""Metres by which a polyline may stray from the curve that it stands for."""

_GAUSS = [((node + 1) / 2, weight / 2) for node, weight in np.column_stack(np.polynomial.legendre.leggauss(5)).tolist()]


def heading(bearing: float) -> complex:
    return complex(math.sin(bearing), math.cos(bearing))


def bearing_of(vector: complex) -> float:
    return math.atan2(vector.real, vector.imag)


def turn_between(first: float, second: float) -> float:
    """The smaller turn from one bearing to another, positive to the right."""
    return math.remainder(second - first, math.tau)


def travel(bearing: float, curvature: float, rate: float, distance: float) -> complex:
    """The displacement along a path whose curvature changes at a steady rate."""
    if not rate:
        half = curvature * distance / 2
        return heading(bearing + half) * (distance * math.sin(half) / half if half else distance)
    pieces = 1 + int((abs(curvature) + abs(rate) * distance) * distance / 0.5)
    step, total = distance / pieces, 0j
    for piece in range(pieces):
        for node, weight in _GAUSS:
            along = (piece + node) * step
            total += heading(bearing + along * (curvature + rate * along / 2)) * weight * step
    return total


@dataclass(frozen=True, slots=True)
class Segment:
    """An element of a plan, with its place along the street and on the map."""

    index: int
    element: Element
    start: float
    end: float
    origin: complex
    bearing: float
    curvature: float
    rate: float
    kink: float
    gap: float

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def deflection(self) -> float:
        return self.length * (self.curvature + self.rate * self.length / 2)

    @property
    def radius(self) -> float:
        """The tightest."""
        return self.element.radius or min(filter(None, self.element.radii or ()), default=math.inf)

    def point_at(self, chainage: float) -> complex:
        return self.origin + travel(self.bearing, self.curvature, self.rate, chainage - self.start)

    def bearing_at(self, chainage: float) -> float:
        along = chainage - self.start
        return self.bearing + along * (self.curvature + self.rate * along / 2)


class Alignment:
    def __init__(self, plan: Plan, start_chainage: float = 0.0) -> None:
        self.placed = plan.start is not None
        self.segments: list[Segment] = []
        point, bearing, chainage = complex(*plan.start or (0, 0)), math.radians(plan.bearing or 0), start_chainage
        for index, element in enumerate(plan.elements):
            # A plan with no bearing of its own takes its first element's, which is then no kink.
            kink = 0.0 if element.bearing is None else turn_between(bearing, math.radians(element.bearing))
            origin = point if element.start is None else complex(*element.start)
            first, last = element.curvatures
            end, rate = chainage + element.length, (last - first) / element.length
            joint = (kink, abs(origin - point)) if index else (0.0, 0.0)
            segment = Segment(index, element, chainage, end, origin, bearing + kink, first, rate, *joint)
            self.segments.append(segment)
            point, bearing, chainage = segment.point_at(end), segment.bearing_at(end), end
        self.start, self.end = start_chainage, chainage
        self._starts = [segment.start for segment in self.segments]

    @property
    def length(self) -> float:
        return self.end - self.start

    def segment_at(self, chainage: float) -> Segment:
        return self.segments[max(bisect_right(self._starts, chainage) - 1, 0)]

    def point_at(self, chainage: float) -> complex:
        chainage = min(max(chainage, self.start), self.end)
        return self.segment_at(chainage).point_at(chainage)

    def bearing_at(self, chainage: float) -> float:
        chainage = min(max(chainage, self.start), self.end)
        return self.segment_at(chainage).bearing_at(chainage)

    @cached_property
    def polyline(self) -> tuple[NDArray[np.float64], NDArray[np.complex128]]:
        """Chainages and points, close enough together to stand for the centreline."""
        chainages, points = [self.start], [self.segments[0].origin]
        for segment in self.segments:
            pieces = max(1, math.ceil(segment.length / math.sqrt(8 * CHORD_ERROR * segment.radius)))
            for piece in range(0 if segment.gap else 1, pieces + 1):
                chainages.append(segment.start + segment.length * piece / pieces)
                points.append(segment.point_at(chainages[-1]))
        return np.array(chainages), np.array(points)

    @cached_property
    def line(self) -> shapely.LineString:
        return shapely.linestrings(self.polyline[1].real, self.polyline[1].imag)

    def points_between(self, start: float, end: float) -> list[complex]:
        chainages, points = self.polyline
        return [self.point_at(start), *points[(chainages > start) & (chainages < end)].tolist(), self.point_at(end)]

    def nearest(self, point: complex, before: float = math.inf, after: float = -math.inf) -> float:
        """The chainage closest to a point, looking only between two chainages."""
        chainages, points = self.polyline
        chords = np.diff(points)
        shares = np.clip(((point - points[:-1]) * chords.conj()).real / np.maximum(np.abs(chords) ** 2, 1e-12), 0, 1)
        candidates = chainages[:-1] + shares * np.diff(chainages)
        distances = np.abs(points[:-1] + shares * chords - point)
        distances[(candidates > before) | (candidates < after)] = np.inf
        chainage = float(candidates[distances.argmin()])
        if distances.min() < 1:
            chainage += ((point - self.point_at(chainage)) / heading(self.bearing_at(chainage))).real
        return min(max(chainage, self.start), self.end)


def arc_points(start: complex, centre: complex, sweep: float) -> list[complex]:
    """The points of an arc after its start. The sweep is positive clockwise."""
    pieces = min(360, max(1, math.ceil(abs(sweep) * math.sqrt(abs(start - centre) / (8 * CHORD_ERROR)))))
    return [centre + (start - centre) * cmath.exp(-1j * sweep * piece / pieces) for piece in range(1, pieces + 1)]
