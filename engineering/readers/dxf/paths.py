"""A line in a drawing as the path of a vehicle."""

import math
import re
from typing import Any

from engineering.geometry.plan import Alignment
from engineering.proposal import Plan
from engineering.readers.pieces import Piece, plan_of

_PATH_WORDS = r"vehicles?|paths?|swept|turn|track|manoeuvres?"


def manoeuvre(name: str, layer: str, pieces: list[Piece]) -> dict[str, Any]:
    """The line is the front axle's. Each time that it doubles back, the vehicle changes direction."""
    alignment, moves, reverse, doubled = Alignment(Plan(**plan_of(pieces))), list[dict[str, Any]](), False, False
    for segment in alignment.segments:
        if abs(segment.kink) > math.pi / 2:
            reverse, doubled = not reverse, True
        if doubled:
            end = segment.point_at(segment.end)
            moves.append({"reverse": reverse, "front": reverse, "to": [round(end.real, 3), round(end.imag, 3)]})
        else:
            bearing = round(math.degrees(segment.bearing) % 360, 4) if segment.kink else None
            element = segment.element
            moves.append(
                {"length": round(segment.length, 4), "radius": element.radius, "turn": element.turn, "bearing": bearing}
            )
    start = alignment.segments[0]
    return {
        "name": name,
        "vehicle": _vehicle(layer),
        "start": [round(start.origin.real, 4), round(start.origin.imag, 4)],
        "bearing": round(math.degrees(start.bearing) % 360, 4),
        "moves": moves,
    }


def _vehicle(layer: str) -> str | None:
    """A layer such as PATH-SRV names its vehicle by the code that follows."""
    code = re.fullmatch(rf"(?:(?:{_PATH_WORDS})[-_ ]+)+([a-z]rv|[a-z]\d\d)", layer.lower())
    return code[1].upper() if code else None
