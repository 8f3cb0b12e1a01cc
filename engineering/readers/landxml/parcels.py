"""Parcels as lots."""

from collections import defaultdict
from typing import Any

from engineering.geometry.plan import arc_points
from engineering.readers.landxml.alignments import arc_of, polyline
from engineering.readers.landxml.document import Document, Node, name_of
from engineering.readers.lots import as_lots, not_a_lot, polygon
from engineering.readers.pieces import SEAM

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
    return as_lots(document, lots, skipped)


def _not_a_lot(parcel: Node) -> str | None:
    if parcel.get("state", "").lower() in _GONE:
        return "adjoining or former parcels"
    return not_a_lot(
        parcel.get("name", ""), f"{parcel.get('class', '')} {parcel.get('useOfParcel', '')}", parcel.get("desc", "")
    )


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
    return max(outlines, key=lambda outline: polygon(outline).area, default=None)


def _outline(document: Document, parcel: Node) -> list[complex]:
    points: list[complex] = []
    for element in parcel.iterfind("CoordGeom/*"):
        if element.tag == "Curve":
            start, _, centre, sweep = arc_of(document, element)
            run = [start, *arc_points(start, centre, sweep)]
        elif element.tag == "Chain":
            run = document.chain(element)
        else:
            run = polyline(document, element)
        if points and run and abs(run[-1] - points[-1]) <= SEAM < abs(run[0] - points[-1]):
            run.reverse()
        for point in run:
            if not points or abs(point - points[-1]) > SEAM:
                points.append(point)
    return points[:-1] if len(points) > 1 and abs(points[0] - points[-1]) <= SEAM else points
