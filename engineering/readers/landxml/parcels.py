"""Parcels as lots. Site boundaries, parks, roads, easements and neighbours' land are not lots."""

import re
from collections import Counter, defaultdict
from typing import Any

import shapely

from engineering.geometry.plan import arc_points
from engineering.readers.landxml.alignments import SEAM, arc_of, polyline
from engineering.readers.landxml.document import Document, Node, name_of
from engineering.wording import listed

_NOT_LOTS = {
    "easements": r"easements?|esmt|covenant|restriction",
    "roads": r"roads?|right of way|r ?o ?w|laneway|pathway",
    "parks or reserves": r"open space|parks?|parkland|reserves?|drainage|basin|pos|common property",
    "site boundaries": r"boundary|bdy",
}
_LOT_NAME = re.compile(r"(lot|allotment) ?\d")
_GONE = ("adjoining", "extinguished", "affected", "abandoned", "destroyed")


def read_lots(document: Document) -> list[dict[str, Any]]:
    lots: list[tuple[str, list[complex]]] = []
    skipped: dict[str, list[str]] = defaultdict(list)
    for position, parcel in enumerate(document.root.iterfind("Parcels/Parcel"), 1):
        name = name_of(parcel, f"Parcel {position}")
        if reason := _not_a_lot(parcel):
            skipped[reason].append(name)
        elif boundary := _boundary(document, parcel):
            lots.append((name, boundary))
        else:
            skipped["parcels with no closed boundary"].append(name)
    enclosing = _enclosing([boundary for _, boundary in lots])
    skipped["site boundaries"] += [lots[position][0] for position in sorted(enclosing)]
    document.notes += [
        f"Not counted as lots, being {reason}: {listed(names, most=6)}." for reason, names in skipped.items() if names
    ]
    return [
        {"name": name, "boundary": [[round(point.real, 3), round(point.imag, 3)] for point in boundary]}
        for position, (name, boundary) in enumerate(lots)
        if position not in enclosing
    ]


def _not_a_lot(parcel: Node) -> str | None:
    """A class or use settles it. Otherwise the name does, unless it is plainly a lot's; then the description."""
    if parcel.get("state", "").lower() in _GONE:
        return "adjoining or former parcels"
    stated, name, description = (_words(parcel, *keys) for keys in (("class", "useOfParcel"), ("name",), ("desc",)))
    plain_lot = "lot" in stated.split() or _LOT_NAME.search(name)
    for reason, pattern in _NOT_LOTS.items():
        anywhere, alone = rf"\b({pattern})\b", rf"(lot \d+ )?(public |drainage )?({pattern})"
        # "Lot 12 Park Road" is an address, so a lot's name and any description count only if they say nothing else.
        named = re.fullmatch(alone, name) if plain_lot else re.search(anywhere, name)
        if re.search(anywhere, stated) or named or re.fullmatch(alone, description):
            return reason
    return None


def _words(parcel: Node, *attributes: str) -> str:
    return " ".join(re.findall(r"[a-z]+|\d+", " ".join(parcel.get(name, "") for name in attributes).lower()))


def _boundary(document: Document, parcel: Node) -> list[complex] | None:
    """The parcel's own outline, or that of its largest part."""
    parts = [parcel] if parcel.find("CoordGeom") is not None else list(parcel.iterfind("Parcels/Parcel"))
    references = {part.get("pclRef") for part in parts} - {None}
    parts += (
        [other for other in document.root.iterfind("Parcels/Parcel") if other.get("name") in references]
        if references
        else []
    )
    outlines = [outline for part in parts if len(outline := _outline(document, part)) >= 3]
    return max(outlines, key=lambda outline: _polygon(outline).area, default=None)


def _outline(document: Document, parcel: Node) -> list[complex]:
    points: list[complex] = []
    for element in parcel.iterfind("CoordGeom/*"):
        if element.tag == "Curve":
            start, _, centre, sweep = arc_of(document, element)
            run = [start, *arc_points(start, centre, sweep)]
        else:
            run = polyline(document, element)
        if points and run and abs(run[-1] - points[-1]) <= SEAM < abs(run[0] - points[-1]):
            run.reverse()
        for point in run:
            if not points or abs(point - points[-1]) > SEAM:
                points.append(point)
    return points[:-1] if len(points) > 1 and abs(points[0] - points[-1]) <= SEAM else points


def _polygon(outline: list[complex]) -> shapely.Polygon:
    return shapely.Polygon([(point.real, point.imag) for point in (*outline, outline[0])])


def _enclosing(outlines: list[list[complex]]) -> set[int]:
    """The parcels that hold two or more others, whatever they are called."""
    if not outlines:
        return set()
    polygons = [_polygon(outline) for outline in outlines]
    inside = shapely.point_on_surface(shapely.make_valid(polygons))
    outer, inner = shapely.STRtree(inside).query(polygons, "contains").tolist()
    held = Counter(a for a, b in zip(outer, inner, strict=True) if polygons[a].area > 1.5 * polygons[b].area)
    return {position for position, count in held.items() if count >= 2}
