"""A centreline from its pieces. Directions come from coordinates, since exporters disagree on how to write them."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

from engineering.errors import InputError
from engineering.geometry.plan import CHORD_ERROR, bearing_of, travel, turn_between
from engineering.proposal.alignment import MOST_TURNS
from engineering.wording import number

SPECK = 0.002
"""An element shorter than this many metres has no length."""
SEAM = 0.02
"""Metres of rounding allowed where elements meet."""
MISCLOSE = 0.25
"""Metres by which a curve's stated figures may disagree with its coordinates."""


@dataclass(frozen=True, slots=True)
class Piece:
    """An element placed by its own coordinates. Curvature is positive to the right."""

    start: complex
    end: complex
    length: float
    first: float = 0.0
    last: float = 0.0

    def chord(self, bearing: float) -> complex:
        return travel(bearing, self.first, (self.last - self.first) / self.length, self.length)

    @property
    def closes(self) -> bool:
        """Whether its length and radii reach from its start to its end."""
        turn = self.length * max(abs(self.first), abs(self.last))
        return turn <= MOST_TURNS * math.tau and abs(abs(self.chord(0.0)) - abs(self.end - self.start)) <= MISCLOSE

    def reversed(self) -> "Piece":
        return Piece(self.end, self.start, self.length, -self.last, -self.first)

    def points(self) -> list[complex]:
        """Those after its start, close enough together to stand for it."""
        count = min(360, math.ceil(self.length * math.sqrt(max(abs(self.first), abs(self.last)) / (8 * CHORD_ERROR))))
        bearing, rate = _bearing(self, self.start), (self.last - self.first) / self.length
        return [
            *(self.start + travel(bearing, self.first, rate, self.length * n / count) for n in range(1, count)),
            self.end,
        ]

    def as_element(self) -> dict[str, Any]:
        length, turn = round(self.length, 6), "right" if self.first + self.last > 0 else "left"
        radii = [round(1 / abs(curvature), 6) if curvature else None for curvature in (self.first, self.last)]
        if radii[0] != radii[1]:
            return {"spiral": length, "radii": radii, "turn": turn}
        return {"arc": length, "radius": radii[0], "turn": turn} if radii[0] else {"straight": length}


def plan_of(pieces: list[Piece]) -> dict[str, Any]:
    """Walk the pieces, giving an element its own bearing or start only where the walk would otherwise stray."""
    elements: list[dict[str, Any]] = []
    point, bearing = pieces[0].start, 0.0
    for piece in pieces:
        element = piece.as_element()
        if abs(piece.start - point) > SEAM:
            point, element["start"] = piece.start, [round(piece.start.real, 6), round(piece.start.imag, 6)]
        if not elements or abs(point + piece.chord(bearing) - piece.end) > SEAM / 2:
            bearing = _bearing(piece, point if abs(piece.end - piece.start) > 100 * SEAM else piece.start)
            element["bearing"] = round(math.degrees(bearing) % 360, 8)
        elements.append(element)
        point, bearing = point + piece.chord(bearing), bearing + (piece.first + piece.last) * piece.length / 2
    start = pieces[0].start
    return {
        "start": [round(start.real, 6), round(start.imag, 6)],
        "bearing": elements[0].pop("bearing"),
        "elements": elements,
    }


def _bearing(piece: Piece, start: complex) -> float:
    return turn_between(bearing_of(piece.chord(0.0)), bearing_of(piece.end - start))


def straights(points: Sequence[complex]) -> list[Piece]:
    return [Piece(a, b, abs(b - a)) for a, b in pairwise(points) if abs(b - a) >= SPECK]


def arcs(start: complex, end: complex, centre: complex, sweep: float, radius: float) -> list[Piece]:
    """The sweep is positive clockwise. A whole circle has no chord to give its direction, so it is read in halves."""
    if abs(sweep) * radius < SPECK:
        return []
    curvature = math.copysign(1 / radius, sweep)
    stops = [start, centre + (start - centre) * cmath.exp(-0.5j * sweep), end] if abs(sweep) > 6 else [start, end]
    return [Piece(a, b, abs(sweep) * radius / (len(stops) - 1), curvature, curvature) for a, b in pairwise(stops)]


class Corner(NamedTuple):
    """An intersection point, with the radius of its curve and the lengths of the spirals into and out of it."""

    point: complex
    radius: float = 0.0
    leading: float = 0.0
    trailing: float = 0.0


def through_corners(corners: Sequence[Corner], name: str) -> list[Piece]:
    """Straights between intersection points, with each curve fitted tangent to the two that it joins."""
    if len(corners) < 2 or any(abs(a.point - b.point) < SPECK for a, b in pairwise(corners)):
        raise InputError(f"{name} needs two or more intersection points, each apart from the last.")
    pieces, reached = [], corners[0].point
    for position, (before, corner, after) in enumerate(zip(corners, corners[1:], corners[2:], strict=False), 2):
        inward, outward = ((b - a) / abs(b - a) for a, b in pairwise((before.point, corner.point, after.point)))
        curve = _fitted(corner, inward, outward, f"intersection point {position} of {name}")
        start, end = (curve[0].start, curve[-1].end) if curve else (corner.point, corner.point)
        pieces += [*_tangent(reached, start, inward, f"before intersection point {position} of {name}"), *curve]
        reached = end
    last = corners[-1].point - corners[-2].point
    return pieces + _tangent(reached, corners[-1].point, last / abs(last), f"at the end of {name}")


def _tangent(start: complex, end: complex, direction: complex, place: str) -> list[Piece]:
    length = ((end - start) / direction).real
    if length < -MISCLOSE:
        raise InputError(f"The curves overlap by {number(-length)} m {place}. Export it with its lines and curves.")
    return straights((start, end)) if length > 0 else []


def _fitted(corner: Corner, inward: complex, outward: complex, place: str) -> list[Piece]:
    turn = -cmath.phase(outward / inward)
    if not corner.radius or abs(turn) * corner.radius < SPECK:
        return []
    curvature, arc = (
        math.copysign(1 / corner.radius, turn),
        abs(turn) * corner.radius - (corner.leading + corner.trailing) / 2,
    )
    if arc < -SEAM or abs(turn) > math.pi - 0.001 or min(corner.leading, corner.trailing) < 0:
        raise InputError(f"The curve and its spirals do not fit the turn at {place}.")
    parts = [(corner.leading, 0.0, curvature), (arc, curvature, curvature), (corner.trailing, curvature, 0.0)]
    pieces, point, bearing = [], 0j, bearing_of(inward)
    for length, first, last in (part for part in parts if part[0] >= SPECK):
        pieces.append(Piece(point, point + Piece(0j, 0j, length, first, last).chord(bearing), length, first, last))
        point, bearing = pieces[-1].end, bearing + (first + last) * length / 2
    shift = corner.point - inward * (point / outward).imag / (inward / outward).imag
    return [Piece(p.start + shift, p.end + shift, p.length, p.first, p.last) for p in pieces]
