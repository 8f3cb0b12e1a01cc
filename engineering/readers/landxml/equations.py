"""Station equations: breaks in the designer's chainages."""

from typing import Any

from engineering.readers.landxml.document import Document, Node, fault, name_of
from engineering.readers.pieces import MISCLOSE, SEAM

Equation = dict[str, Any]


def read_equations(document: Document, alignment: Node, start: float, end: float) -> list[Equation]:
    equations: list[Equation] = []
    for node in alignment.iterfind("StaEquation"):
        at, back, ahead = (document.length(node, key) for key in ("staInternal", "staBack", "staAhead"))
        behind = None if back is None else _unbroken(back, equations[-1] if equations else None)
        # Some exporters measure staInternal from the alignment's start, which staBack then shows.
        if at is None or (behind is not None and abs(start + at - behind) < SEAM < abs(start)):
            at = behind
        if at is None or ahead is None:
            raise fault(node, "needs staAhead, and staInternal or staBack")
        if start - SEAM <= at < end:
            falling = node.get("staIncrement", "").lower() == "decreasing"
            equations.append({"at": round(at, 6), "ahead": round(ahead, 6), "falling": falling})
        else:
            name = name_of(alignment, "an alignment")
            document.note(f"A station equation of {name} lies off its ends, and was skipped.")
    return sorted(equations, key=lambda equation: equation["at"])


def _unbroken(station: float, equation: Equation | None) -> float:
    if equation is None:
        return station
    return float(equation["at"] + (station - equation["ahead"]) * (-1 if equation["falling"] else 1))


def unbreak(points: list[list[float]], equations: list[Equation], start: float, end: float) -> bool:
    """Restate a profile's stations, if its last shows that they are the designer's and not the unbroken ones."""
    last = points[-1][0]
    if not equations or abs(last - end) <= 2 * MISCLOSE or abs(_unbroken(last, equations[-1]) - end) > SEAM:
        return False
    regions = list(zip((None, *equations), (*(equation["at"] for equation in equations), end), strict=True))
    chainages, region = list[float](), 0
    for station, *_ in points:
        while region < len(regions):
            equation, limit = regions[region]
            chainage = _unbroken(station, equation)
            least = max((equation["at"] if equation else start, *chainages[-1:]))
            if chainage <= limit + SEAM and (chainage >= least - SEAM or not (chainages or equation)):
                chainages.append(round(chainage, 6))
                break
            region += 1
        else:
            return False
    for point, chainage in zip(points, chainages, strict=True):
        point[0] = chainage
    return True
