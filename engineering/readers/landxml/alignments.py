"""An Alignment as a street."""

import cmath
import math
from typing import Any

from engineering.proposal.alignment import MOST_TURNS
from engineering.readers.fitting import fitted
from engineering.readers.landxml.document import Document, Node, fault, name_of, numbers
from engineering.readers.landxml.equations import read_equations, unbreak
from engineering.readers.landxml.profiles import read_ground, read_profile
from engineering.readers.limits import MOST_ELEMENTS, MOST_POINTS, at_most
from engineering.readers.pieces import MISCLOSE, SEAM, SPECK, Corner, Piece, arcs, plan_of, straights, through_corners
from engineering.wording import number


def read_street(document: Document, alignment: Node) -> dict[str, Any] | None:
    name = name_of(alignment, "Alignment")
    elements = alignment.findall("CoordGeom/*")
    at_most(len(elements), MOST_ELEMENTS, "elements in one centreline")
    pieces = [piece for element in elements for piece in _pieces(document, element, name)]
    if not pieces and (points := alignment.findall("AlignPIs/AlignPI")):
        pieces = through_corners([_corner(document, point) for point in points], name)
    if not pieces:
        document.note(f"The alignment {name} has no lines or curves, so it was skipped.")
        return None
    start, length = _start_chainage(document, alignment), sum(piece.length for piece in pieces)
    stated = document.length(alignment, "length")
    if stated and abs(stated - length) > MISCLOSE + stated / 1000:
        document.note(
            f"{name} is said to be {number(stated)} m long, but its lines and curves make {number(length)} m."
        )
    equations = read_equations(document, alignment, start, start + length)
    profile, ground = read_profile(document, alignment, name), read_ground(document, alignment)
    for kind, levels in (("profile", profile), ("ground line", ground)):
        if levels and unbreak(levels, equations, start, start + length):
            document.note(f"The {kind} of {name} ends at an equated station, so its stations were read as equated.")
    return {
        "name": name,
        "start_chainage": round(start, 6),
        "station_equations": equations,
        "plan": plan_of(pieces),
        "profile": profile,
        "ground": ground,
    }


def _start_chainage(document: Document, alignment: Node) -> float:
    nodes = (alignment, *alignment.findall("CoordGeom/*")[:1])
    return next((start for node in nodes if (start := document.length(node, "staStart")) is not None), 0.0)


def _corner(document: Document, node: Node) -> Corner:
    point, curves = document.point(node, "PI"), node.findall(".//Curve")
    if point is None or len(curves) > 1:
        raise fault(node, "has no PI" if point is None else "has a compound curve. Export it with its lines and curves")
    radius = document.length(curves[0], "radius") if curves else 0.0
    spirals = [node.find(f"{tag}/Spiral") for tag in ("InSpiral", "OutSpiral")]
    lengths = [0.0 if spiral is None else document.length(spiral, "length") for spiral in spirals]
    if radius is None or None in lengths or (any(lengths) and not radius):
        raise fault(node, "needs its curve's radius and its spirals' lengths")
    return Corner(point, abs(radius), *(length or 0.0 for length in lengths))


def _pieces(document: Document, element: Node, name: str) -> list[Piece]:
    if element.tag == "Feature":
        return []
    if element.tag == "Line":
        return straights(list(document.ends(element)))
    if element.tag == "IrregularLine":
        document.note(f"Part of {name} is given only as points. Any arcs were fitted to them, so check their radii.")
        return fitted(polyline(document, element))
    if element.tag == "Chain":
        return straights(document.chain(element))
    if element.tag == "Curve":
        return _arcs(document, element)
    if element.tag == "Spiral":
        return _spirals(document, element, name)
    raise fault(element, "is a kind of geometry that Kerbline does not read. Export lines, curves and spirals")


def polyline(document: Document, element: Node) -> list[complex]:
    points = []
    for tag, width in (("PntList2D", 2), ("PntList3D", 3)):
        if (listing := element.find(tag)) is not None:
            values = numbers(listing)
            at_most(len(values) // width, MOST_POINTS, "points in one line")
            if len(values) % width:
                raise fault(listing, f"does not have {width} numbers for every point")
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


def _radius_from_corner(document: Document, element: Node, start: complex, end: complex) -> float:
    corner = document.point(element, "PI")
    sine = (
        abs(math.sin(cmath.phase((end - start) / (corner - start))))
        if corner not in (None, start) and corner is not None
        else 0.0
    )
    return abs(end - start) / 2 / sine if sine else 0.0


def arc_of(document: Document, element: Node) -> tuple[complex, complex, complex, float]:
    """A Curve's start, end, centre and sweep, which is positive clockwise."""
    (start, end), sign = document.ends(element), _rotation(element)
    centre, stated, length = (
        document.point(element, "Center"),
        document.length(element, "radius"),
        abs(document.length(element, "length") or 0.0),
    )
    chord = end - start
    if abs(chord) < SPECK and not length:
        return start, start, start + 1, 0.0
    if centre is None:
        radius = abs(stated or _radius_from_corner(document, element, start, end))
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
    return arcs(start, end, centre, sweep, radius)


def _spiral_length(document: Document, element: Node) -> float:
    """Found from its ends and radii, which fix it."""
    (start, end), radii = (
        document.ends(element),
        [document.length(element, key) for key in ("radiusStart", "radiusEnd")],
    )
    first, last = (1 / abs(radius) if radius else 0.0 for radius in radii)
    chord = length = abs(end - start)
    for _ in range(30 if chord >= SPECK else 0):
        if length < SPECK or length * max(first, last) > math.pi:
            raise fault(element, "has no length, and turns too far for that to be found from its ends")
        length += chord - abs(Piece(start, end, length, first, last).chord(0.0))
    return length


def _spirals(document: Document, element: Node, name: str) -> list[Piece]:
    length = document.length(element, "length")
    if length is None:
        length = _spiral_length(document, element)
    if (length := abs(length)) < SPECK:
        return []
    if not (element.get("radiusStart") or element.get("radiusEnd")):
        raise fault(element, "has no radiusStart and no radiusEnd")
    sign, radii = (
        _rotation(element),
        [abs(document.length(element, key) or 0.0) for key in ("radiusStart", "radiusEnd")],
    )
    if any(radius and length / radius > MOST_TURNS * math.tau for radius in radii):
        raise fault(element, "turns through more than two full circles")
    piece = Piece(*document.ends(element), length, *(sign / radius if radius else 0.0 for radius in radii))
    if not piece.closes:
        raise fault(element, "has a length and radii that do not reach from its Start to its End")
    if (kind := element.get("spiType", "clothoid").strip().lower()) != "clothoid":
        document.note(f"{name} has {kind} spirals, which were read as clothoids with the same lengths, radii and ends.")
    return [piece]
