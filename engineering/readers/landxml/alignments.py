"""An Alignment as a street. Directions come from coordinates, since exporters disagree on how to write them."""

import cmath
import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from engineering.geometry.plan import bearing_of, travel, turn_between
from engineering.readers.landxml.document import Document, Node, fault, name_of, numbers
from engineering.readers.landxml.profiles import read_profile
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

    def as_element(self) -> dict[str, Any]:
        length, turn = round(self.length, 6), "right" if self.first + self.last > 0 else "left"
        radii = [round(1 / abs(curvature), 6) if curvature else None for curvature in (self.first, self.last)]
        if radii[0] != radii[1]:
            return {"spiral": length, "radii": radii, "turn": turn}
        return {"arc": length, "radius": radii[0], "turn": turn} if radii[0] else {"straight": length}


def read_street(document: Document, alignment: Node) -> dict[str, Any]:
    name = name_of(alignment, "Alignment")
    pieces = [piece for element in alignment.iterfind("CoordGeom/*") for piece in _pieces(document, element, name)]
    if not pieces:
        only_points = alignment.find("AlignPIs") is not None
        raise fault(
            alignment,
            f"({name}) has "
            + (
                "only intersection points. Export it with its lines and curves" if only_points else "no lines or curves"
            ),
        )
    street = {
        "name": name,
        "start_chainage": round(document.length(alignment, "staStart") or 0.0, 6),
        "plan": _plan(pieces),
    }
    if alignment.find("StaEquation") is not None:
        document.notes.append(f"{name} has station equations. Its chainages here run on unbroken from its start.")
    return street | {"profile": read_profile(document, alignment, name)}


def _plan(pieces: list[Piece]) -> dict[str, Any]:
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


def _pieces(document: Document, element: Node, name: str) -> list[Piece]:
    if element.tag == "Feature":
        return []
    if element.tag == "Line":
        return _straights(list(document.ends(element)))
    if element.tag == "IrregularLine":
        return _straights(polyline(document, element))
    if element.tag == "Curve":
        return _arcs(document, element)
    if element.tag == "Spiral":
        return _spirals(document, element, name)
    raise fault(element, "is a kind of geometry that Kerbline does not read. Export lines, curves and spirals")


def _straights(points: list[complex]) -> list[Piece]:
    return [Piece(a, b, abs(b - a)) for a, b in pairwise(points) if abs(b - a) >= SPECK]


def polyline(document: Document, element: Node) -> list[complex]:
    points = []
    for tag, width in (("PntList2D", 2), ("PntList3D", 3)):
        if (listing := element.find(tag)) is not None:
            values = numbers(listing)
            points = [complex(e, n) * document.metre for n, e in zip(values[::width], values[1::width], strict=False)]
    return [
        point
        for point in (document.point(element, "Start"), *points, document.point(element, "End"))
        if point is not None
    ]


def _rotation(element: Node) -> int:
    """1 for clockwise."""
    rot = element.get("rot", "").strip().lower()
    if rot not in ("cw", "ccw"):
        raise fault(element, "does not say whether it turns cw or ccw")
    return 1 if rot == "cw" else -1


def arc_of(document: Document, element: Node) -> tuple[complex, complex, complex, float]:
    """A Curve's start, end, centre and sweep, which is positive clockwise."""
    (start, end), sign = document.ends(element), _rotation(element)
    centre, stated, length = (
        document.point(element, "Center"),
        document.length(element, "radius"),
        document.length(element, "length"),
    )
    chord = end - start
    if centre is None:
        radius = abs(stated or 0.0)
        if abs(chord) < SPECK or radius < abs(chord) / 2 - SEAM:
            raise fault(element, "has no Center, and no radius that spans its ends")
        side = -sign if length and length > math.pi * radius else sign
        centre = start + chord / 2 - 1j * side * chord / abs(chord) * math.sqrt(max(radius**2 - abs(chord) ** 2 / 4, 0))
    radius = abs(start - centre)
    if (
        radius < 0.01
        or abs(abs(end - centre) - radius) > MISCLOSE
        or (stated and abs(abs(stated) - radius) > MISCLOSE + radius / 1000)
    ):
        raise fault(element, "has a radius, Center and ends that disagree")
    sweep = (sign * cmath.phase((start - centre) / (end - centre))) % math.tau
    if abs(chord) < SPECK:
        sweep = math.tau if length and length > radius else 0.0
    if length and abs(sweep * radius - length) > MISCLOSE + length / 50:
        raise fault(
            element, f"is {number(length)} m long, but its coordinates and rot make it {number(sweep * radius)} m"
        )
    return start, end, centre, sign * sweep


def _arcs(document: Document, element: Node) -> list[Piece]:
    start, end, centre, sweep = arc_of(document, element)
    measured, stated = abs(start - centre), abs(document.length(element, "radius") or 0.0)
    radius = stated if abs(stated - measured) < SEAM else measured
    if abs(sweep) * radius < SPECK:
        return []
    curvature = math.copysign(1 / radius, sweep)
    # A whole circle has no chord to take its direction from, so anything near one is read in halves.
    stops = [start, centre + (start - centre) * cmath.exp(-0.5j * sweep), end] if abs(sweep) > 6 else [start, end]
    return [Piece(a, b, abs(sweep) * radius / (len(stops) - 1), curvature, curvature) for a, b in pairwise(stops)]


def _spirals(document: Document, element: Node, name: str) -> list[Piece]:
    length = document.length(element, "length")
    if length is None:
        raise fault(element, "has no length")
    if length < SPECK:
        return []
    sign, radii = (
        _rotation(element),
        [abs(document.length(element, key) or 0.0) for key in ("radiusStart", "radiusEnd")],
    )
    if any(radius and length / radius > 2 * math.tau for radius in radii):
        raise fault(element, "turns through more than two full circles")
    piece = Piece(*document.ends(element), length, *(sign / radius if radius else 0.0 for radius in radii))
    if abs(abs(piece.chord(0.0)) - abs(piece.end - piece.start)) > MISCLOSE:
        raise fault(element, "has a length and radii that do not reach from its Start to its End")
    if (kind := element.get("spiType", "clothoid").strip().lower()) != "clothoid":
        note = f"{name} has {kind} spirals, which were read as clothoids with the same lengths, radii and ends."
        document.notes += [note] * (note not in document.notes)
    return [piece]
