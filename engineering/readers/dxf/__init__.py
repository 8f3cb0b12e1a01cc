"""DXF: centrelines, lots, kerbs, obstacles and vehicle paths, each from the layers given that role."""

import cmath
import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

import shapely

from engineering.errors import InputError
from engineering.readers.dxf.entities import Contents, contents, pieces_of
from engineering.readers.dxf.paths import manoeuvre
from engineering.readers.fitting import refitted
from engineering.readers.lots import as_lots, coordinates, not_a_lot, polygon
from engineering.readers.other_lines import named_as_street
from engineering.readers.pieces import SEAM, Piece, plan_of
from engineering.readers.reading import Reader, Reading, Unanswered
from engineering.wording import listed

ROLES = {
    "skip": r"text|txt|label|labl|anno|dims?|hatch|easements?|esmt|contours?|adjoining|chainages?|ticks?"
    r"|sewers?|drains?|drainage|stormwater|water|pipes?|cables?|creek|survey control",
    "vehicle paths": r"vehicles?|swept|manoeuvres?|paths? ([a-z]rv|[a-z] \d\d)",
    "kerbs": r"kerbs?|curbs?|lip",
    "obstacles": r"obstacles?|buildings?|bldg|walls?|columns?",
    "centrelines": r"cent(re|er) ?lines?|cl|cntr|alignments?|control|^(roads?|streets?)$",
    "lots": r"lots?|allotments?|parcels?|cadastre|cadastral",
}
"""In order of precedence, with the words in a layer's name that suggest each."""
_UNITS = {2: "feet", 4: "millimetres", 6: "metres", 21: "US survey feet"}
LABEL_REACH = 12.0
Line = list[Piece]


def read_dxf(content: bytes, choices: Mapping[str, str]) -> Reading:
    reader, drawing = Reader(choices), contents(content)
    for layer, kinds in drawing.unread.items():
        reader.note(
            f"The layer {layer} has {listed(sorted(kinds))} objects, which only their own program reads. Export "
            "LandXML for those."
        )
    if drawing.absent:
        reader.note(
            f"The DXF refers to {listed(sorted(drawing.absent), most=6)}, which it does not hold. Bind them first."
        )
    if not drawing.lines:
        raise InputError(" ".join(("The DXF has no lines in its model space.", *reader.notes)))
    roles = {
        layer: reader.ask(f"layer:{layer}", f"Layer {layer}", tuple(ROLES), _role(layer))
        for layer in sorted(drawing.lines)
    }
    used = [layer for layer, role in roles.items() if role != "skip"]
    metre = _metre(reader, drawing, used or list(roles), 20 if "centrelines" in roles.values() else 3)
    if not used:
        raise Unanswered(
            f"No layer is named as centrelines, lots, kerbs or vehicle paths. Choose among {listed(roles, most=12)}.",
            reader.questions,
        )
    for role in dict.fromkeys(roles.values()):
        layers = listed((layer for layer in roles if roles[layer] == role), most=8)
        reader.note(f"Layers skipped: {layers}." if role == "skip" else f"Layers read as {role}: {layers}.")
    lines: dict[str | None, list[tuple[str, Line]]] = defaultdict(list)
    for layer in used:
        drawn = [(entity.dxftype() in ("LINE", "ARC"), pieces_of(entity, metre)) for entity in drawing.lines[layer]]
        whole = [pieces for loose, pieces in drawn if pieces and not loose]
        joined = filter(None, _chained([pieces for loose, pieces in drawn if pieces and loose]))
        lines[roles[layer]] += [(layer, line) for line in (*whole, *joined)]
    labels = [(text, point * metre) for text, point in drawing.labels]
    streets, lots = _streets(reader, lines["centrelines"], labels), _lots(reader, lines["lots"], labels)
    site = _site(lines) if lines["vehicle paths"] or not (streets or lots) else None
    if site is None and (lines["kerbs"] or lines["obstacles"]):
        reader.note("Kerbs and obstacles are kept only with a vehicle path, or for a single site.")
    if not (streets or lots or (site and any(site.values()))):
        raise Unanswered("The layers chosen hold no centreline, closed lot, kerb or vehicle path.", reader.questions)
    return reader.design(streets, lots, site=site, coordinates={"unit": metre} if metre != 1 else None)


def _role(layer: str) -> str:
    name = " ".join(re.findall(r"[a-z]+|\d+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", layer).lower()))
    return next((role for role, words in ROLES.items() if re.search(rf"\b({words})\b", name)), "skip")


def _metre(reader: Reader, drawing: Contents, layers: list[str], least: int) -> float:
    """Drawings in metres often keep their template's millimetres, which shows in how small that would make them."""
    stated = _UNITS.get(drawing.unit_code)
    if stated == "millimetres":
        lengths = (sum(p.length for p in pieces_of(e, 0.001)) for layer in layers for e in drawing.lines[layer])
        if not any(length >= least for length in lengths):
            return reader.unit(
                f"The DXF says that it is in millimetres, but its longest line would then be under {least} m."
            )
    return reader.unit("The DXF does not state a unit of length that streets are drawn in.", stated)


def _chained(lines: list[Line]) -> Iterator[Line]:
    """Loose lines and arcs, joined wherever just two of them end together."""
    if not lines:
        return
    ends = shapely.points([(p.real, p.imag) for line in lines for p in (line[0].start, line[-1].end)])
    touching: dict[int, list[int]] = defaultdict(list)
    for one, other in shapely.STRtree(ends).query(ends, "dwithin", SEAM).T.tolist():
        touching[one] += [other] * (one // 2 != other // 2)
    left = dict.fromkeys(range(len(lines)))

    def onward(end: int) -> Line:
        found: Line = []
        while len(touching[end]) == 1 and (entered := touching[end][0]) // 2 in left:
            del left[entered // 2]
            found += _reversed(lines[entered // 2]) if entered % 2 else lines[entered // 2]
            end = entered ^ 1
        return found

    for index, line in enumerate(lines):
        if index in left:
            del left[index]
            after = onward(2 * index + 1)
            yield refitted([*_reversed(onward(2 * index)), *line, *after])


def _reversed(line: Line) -> Line:
    return [piece.reversed() for piece in reversed(line)]


def _points(line: Line) -> list[complex]:
    return [line[0].start, *(point for piece in line for point in piece.points())]


def _shape(line: Line) -> shapely.LineString:
    return shapely.LineString(coordinates(_points(line)))


def _overshot(line: Line) -> shapely.LineString:
    """Carried just past its ends, so that it crosses a boundary that it was drawn to but falls short of."""
    points = _points(line)
    if abs(points[0] - points[-1]) <= SEAM:
        return shapely.LineString(coordinates([*points[:-1], points[0]]))
    first, last = (end + cmath.rect(SEAM, cmath.phase(end - by)) for end, by in (points[:2], points[:-3:-1]))
    return shapely.LineString(coordinates([first, *points, last]))


def _streets(reader: Reader, lines: list[tuple[str, Line]], labels: list[tuple[str, complex]]) -> list[dict[str, Any]]:
    """A label in words names the centreline that it is nearest to. One that reads as a street's name comes first."""
    names: dict[int, tuple[bool, float, str]] = {}
    tree = shapely.STRtree([_shape(line) for _, line in lines])
    for text, point in labels if lines else ():
        if re.search(r"[^\W\d]{3}", text) and not re.match(r"(lot|ch|rl|area)\b|.*\d\.\d|.*m[2²]$", text, re.I):
            hits, gaps = tree.query_nearest(shapely.Point(point.real, point.imag), LABEL_REACH, return_distance=True)
            for hit, gap in zip(hits.tolist()[:1], gaps.tolist(), strict=False):
                if (plain := named_as_street(text)) or not_a_lot(text) in (None, "roads"):
                    names[hit] = min(names.get(hit, (True, math.inf, "")), (not plain, gap, text))
    if lines:
        reader.note("A DXF gives no design levels or chainages, so each centreline starts at 0 and has no profile.")
    return [
        {"name": names[n][2] if n in names else f"{layer} {n + 1}", "plan": plan_of(line)}
        for n, (layer, line) in enumerate(lines)
    ]


def _lots(reader: Reader, lines: list[tuple[str, Line]], labels: list[tuple[str, complex]]) -> list[dict[str, Any]]:
    """Closed outlines, and whatever the open lines enclose between them."""
    closed = [abs(line[0].start - line[-1].end) <= SEAM for _, line in lines]
    outlines = [_points(line)[:-1] for (_, line), shut in zip(lines, closed, strict=True) if shut]
    if not all(closed):
        faces = shapely.get_parts(
            shapely.polygonize([shapely.union_all([_overshot(line) for _, line in lines], grid_size=0.001)])
        )
        outlines = [[complex(*point) for point in face.exterior.coords[:-1]] for face in faces if face.area > 1]
        reader.note(f"Some lot boundaries are loose lines, which enclose {len(outlines)} lots. Check them on the plan.")
    outlines = [outline for outline in outlines if len(outline) >= 3]
    tree, named, skipped = (
        shapely.STRtree(shapely.points([(p.real, p.imag) for _, p in labels] or [(1e12, 0)])),
        [],
        defaultdict(list),
    )
    for position, outline in enumerate(outlines, 1):
        inside = [labels[hit][0] for hit in sorted(tree.query(shapely.make_valid(polygon(outline)), "contains"))]
        numbered = [text for text in inside if re.fullmatch(r"(lot ?)?\d+[a-z]?", text, re.I)]
        name = next(iter(numbered or inside), f"Lot {position}")
        if not numbered and (reason := not_a_lot(name)):
            skipped[reason].append(name)
        else:
            named.append((name, outline))
    return as_lots(reader, named, skipped)


def _site(lines: Mapping[str | None, list[tuple[str, Line]]]) -> dict[str, Any]:
    """An obstacle that is not closed, such as a wall, is as good as a kerb."""
    kerbs, obstacles = [_points(line) for _, line in lines["kerbs"]], []
    for points in (_points(line) for _, line in lines["obstacles"]):
        if abs(points[0] - points[-1]) <= SEAM and len(points) > 3:
            obstacles.append(points[:-1])
        else:
            kerbs.append(points)
    paths = [manoeuvre(f"{layer} {n}", layer, line) for n, (layer, line) in enumerate(lines["vehicle paths"], 1)]
    return {"kerbs": list(map(coordinates, kerbs)), "obstacles": list(map(coordinates, obstacles)), "manoeuvres": paths}
