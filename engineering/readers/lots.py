"""Telling lots from site boundaries, parks, roads, easements and neighbours' land."""

import re
from collections import Counter
from typing import Any

import shapely

from engineering.readers.limits import MOST_LOTS, at_most
from engineering.readers.reading import Reader
from engineering.wording import listed

_NOT_LOTS = {
    "easements": r"easements?|esmt|covenant|restriction|secondary interest",
    "roads": r"roads?|right of way|r ?o ?w|laneway|pathway|railway",
    "parks or reserves": r"open space|parks?|parkland|reserves?|drainage|basin|pos|common property|hydrography",
    "site boundaries": r"boundary|bdy",
}
_LOT_NAME = re.compile(r"(lot|allotment) ?\d|^\d+( [a-z]+)+ (road|street|avenue|drive|court|close|place|lane|way)$")


def not_a_lot(name: str, stated: str = "", description: str = "") -> str | None:
    """A stated class or use settles it. Otherwise the name does, unless it is plainly a lot's; then the description."""
    name, stated, description = (
        " ".join(re.findall(r"[a-z]+|\d+", text.lower())) for text in (name, stated, description)
    )
    plain_lot = "lot" in stated.split() or _LOT_NAME.search(name)
    for reason, pattern in _NOT_LOTS.items():
        anywhere, alone = rf"\b({pattern})\b", rf"(lot \d+ )?(public |drainage )?({pattern})"
        # "Lot 12 Park Road" is an address, so a lot's name and any description count only if they say nothing else.
        named = re.fullmatch(alone, name) if plain_lot else re.search(anywhere, name)
        if re.search(anywhere, stated) or named or re.fullmatch(alone, description):
            return reason
    return None


def as_lots(
    reader: Reader, outlines: list[tuple[str, list[complex]]], skipped: dict[str, list[str]]
) -> list[dict[str, Any]]:
    """Named outlines as lots, without any that enclose others. Those, and the names already skipped, are noted."""
    at_most(len(outlines), MOST_LOTS, "lots")
    enclosing = _enclosing([boundary for _, boundary in outlines])
    skipped.setdefault("site boundaries", []).extend(outlines[position][0] for position in sorted(enclosing))
    for reason, names in skipped.items():
        if names:
            reader.note(f"Not counted as lots, being {reason}: {listed(names, most=6)}.")
    return [
        {"name": name, "boundary": coordinates(boundary)}
        for position, (name, boundary) in enumerate(outlines)
        if position not in enclosing
    ]


def coordinates(points: list[complex]) -> list[list[float]]:
    return [[round(point.real, 3), round(point.imag, 3)] for point in points]


def polygon(outline: list[complex]) -> shapely.Polygon:
    return shapely.Polygon([(point.real, point.imag) for point in (*outline, outline[0])])


def _enclosing(outlines: list[list[complex]]) -> set[int]:
    """The parcels that hold two or more others, whatever they are called."""
    if not outlines:
        return set()
    polygons = [polygon(outline) for outline in outlines]
    inside = shapely.point_on_surface(shapely.make_valid(polygons))
    outer, inner = shapely.STRtree(inside).query(polygons, "contains").tolist()
    held = Counter(a for a, b in zip(outer, inner, strict=True) if polygons[a].area > 1.5 * polygons[b].area)
    return {position for position, count in held.items() if count >= 2}
