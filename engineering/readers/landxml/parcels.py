"""Parcels as lots."""

from collections import defaultdict
from typing import Any

from engineering.geometry.plan import arc_points
from engineering.readers.landxml.alignments import arc_of, polyline
from engineering.readers.landxml.document import Document, Node, name_of
from engineering.readers.limits import MOST_LOTS, at_most
from engineering.readers.lots import as_lots, not_a_lot, polygon
from engineering.readers.pieces import MISCLOSE, SEAM

_GONE = ("adjoining", "extinguished", "affected", "abandoned", "destroyed")


def read_lots(document: Document) -> list[dict[str, Any]]:
    lots: list[tuple[str, list[complex]]] = []
    skipped: dict[str, list[str]] = defaultdict(list)
    parcels = [parcel for parcel in document.root.iter("Parcel") if len(parcel) or not parcel.get("pclRef")]
    at_most(len(parcels), MOST_LOTS, "lots")
    by_name = {parcel.get("name"): parcel for parcel in parcels}
    parts = {parcel: _parts(parcel, by_name) for parcel in parcels}
    within = {part for whole, each in parts.items() for part in each if part is not whole}
    for position, parcel in enumerate((parcel for parcel in parcels if parcel not in within), 1):
        name = name_of(parcel, f"Parcel {position}")
        if reason := _not_a_lot(parcel):
            skipped[reason].append(name)
        elif boundary := _boundary(document, parts[parcel]):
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


def _parts(parcel: Node, by_name: dict[str | None, Node]) -> list[Node]:
    """A lot in several parts has no outline of its own. Other parcels within a parcel are lots themselves."""
    members = [by_name.get(member.get("pclRef") or "", member) for member in parcel.iterfind("Parcels/Parcel")]
    kinds = {node.get("parcelType", "").lower() for node in (parcel, *members)}
    in_parts = kinds & {"multipart", "part"} or parcel.get("class", "").lower() == "lot" or _not_a_lot(parcel)
    return members if in_parts and parcel.find("CoordGeom") is None else [parcel]


def _boundary(document: Document, parts: list[Node]) -> list[complex] | None:
    """The largest outline among a parcel's parts."""
    outlines = (_outline(document, geometry) for part in parts for geometry in part.iterfind("CoordGeom"))
    return max((each for each in outlines if len(each) >= 3), key=lambda each: polygon(each).area, default=None)


def _outline(document: Document, geometry: Node) -> list[complex]:
    """Empty if its sides do not close. A lone list of points closes itself."""
    runs = []
    for element in geometry:
        if element.tag == "Curve":
            start, _, centre, sweep = arc_of(document, element)
            run = [start, *arc_points(start, centre, sweep)]
        elif element.tag == "Chain":
            run = document.chain(element)
        else:
            run = polyline(document, element)
        runs += [run] if run else []
    if len(runs) > 1 and _gap(runs[0][0], runs[1]) <= SEAM < _gap(runs[0][-1], runs[1]):
        runs[0].reverse()
    points: list[complex] = []
    for run in runs:
        if points and abs(run[-1] - points[-1]) <= SEAM < abs(run[0] - points[-1]):
            run.reverse()
        for point in run:
            if not points or abs(point - points[-1]) > SEAM:
                points.append(point)
    if len(runs) > 1 and abs(points[0] - points[-1]) > MISCLOSE:
        return []
    return points[:-1] if len(points) > 1 and abs(points[0] - points[-1]) <= SEAM else points


def _gap(point: complex, run: list[complex]) -> float:
    return min(abs(point - run[0]), abs(point - run[-1]))
