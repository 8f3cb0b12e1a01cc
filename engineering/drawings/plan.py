"""The plan: lots, streets to their width, names, chainages, and a numbered marker for each exception."""

import math
from collections.abc import Iterator, Sequence

import shapely

from engineering.drawings.colouring import UNKNOWN, Colouring
from engineering.drawings.labels import MARKER, Box, Lettering
from engineering.drawings.lines import Line, lines_of
from engineering.drawings.marks import Mark
from engineering.drawings.sheet import FOOT, MARGIN, WIDTH, Sheet, north_point, scale_bar
from engineering.drawings.svg import (
    EARLIER,
    INK,
    PAPER,
    drawing,
    line,
    moved,
    path_data,
    shortened,
    stroked,
    tag,
    text,
    text_width,
)
from engineering.geometry.bends import turning_heads
from engineering.geometry.plan import Alignment
from engineering.proposal import Proposal

ZOOMS = (1, 2, 4, 8)
MOST_MARKERS, MOST_NAMES, MOST_CHAINAGES, MOST_LOT_NAMES = 300, 300, 400, 400
"""These bound what a browser redraws as the plan moves."""
LOCALITY_HEIGHT = 290
NEW, EXISTING = "#4a5963", "#b4bcc2"


def draw_plan(
    proposal: Proposal,
    marks: Sequence[Mark] = (),
    links: bool = False,
    colouring: Colouring | None = None,
    earlier: Proposal | None = None,
    about: str = "",
) -> str | None:
    """With `links` it is for a page: it can be zoomed, and its markers lead to their findings.

    `about` names a street, to show only that and what is round it.
    """
    lines, lots = lines_of(proposal), _outlines(proposal)
    old_lines = list(lines_of(earlier).values()) if earlier else []
    points = [p for lot in lots.values() for p in lot]
    points += [p for road in (*lines.values(), *old_lines) for p in road.points.tolist()]
    if not points:
        return None
    sheet = Sheet(points, 3)
    if about:
        sheet = Sheet(lines[about].points.tolist(), 1.5, LOCALITY_HEIGHT)
        lines = {name: road for name, road in lines.items() if sheet.shows(road.points.tolist())}
        lots = {name: outline for name, outline in lots.items() if sheet.shows(outline)}
    marks = [mark for mark in marks if mark.finding.street in lines]
    world = [
        tag(
            "path",
            d=_shapes(sheet, list(lots.values())),
            fill="#eef2e5",
            stroke="#b2bfa3",
            stroke_width=0.6,
            class_="hairline",
        ),
        tag("g", *_lengths_marked(sheet, lines, marks, links, tinted=not colouring)),
        *_carriageways(sheet, proposal, lines, colouring),
        *(_overlay(sheet, old_lines, lots, earlier) if earlier else ()),
        _lettered(sheet, lines, lots, marks, links),
    ]
    unplaced = [name for name, road in lines.items() if not road.placed]
    key, height = _key(sheet, colouring, earlier is not None)
    foot = [
        tag("rect", x=-WIDTH, y=sheet.height - FOOT, width=3 * WIDTH, height=height, fill=PAPER),
        key,
    ]
    if len(unplaced) < len(lines) or lots:
        foot += scale_bar(sheet), north_point(sheet)
    if unplaced:
        whole = len(unplaced) == len(lines) and not lots
        said = (
            "SCHEMATIC. The streets have no coordinates, so their places are not true."
            if whole
            else f"PARTLY SCHEMATIC: {len(unplaced)} of the streets are not placed."
        )
        foot.append(text(said, x=MARGIN if whole else 280, y=sheet.height - 13.5, font_size=12, font_weight=600))
    label = f"{'Schematic' if unplaced else 'Plan'} of {len(lines)} streets and {len(lots)} lots"
    page = {"role": "group", "data_zoom": sheet.height - FOOT} if links else {}
    return drawing(WIDTH, height, label, tag("g", *world, class_="world"), *foot, **page)


def _outlines(proposal: Proposal) -> dict[str, list[complex]]:
    return {lot.name: [complex(*point) for point in lot.boundary] for lot in proposal.lots if lot.boundary}


def _shapes(sheet: Sheet, outlines: list[list[complex]]) -> str:
    return "".join(path_data(map(sheet, outline), closed=True) for outline in outlines)


def _carriageways(
    sheet: Sheet, proposal: Proposal, lines: dict[str, Line], colouring: Colouring | None
) -> Iterator[str]:
    met = {(item.minor, item.minor_end) for item in proposal.intersections if item.minor_chainage is None}
    met |= {end for join in proposal.joins for end in join.places}
    widths = {name: max(sheet.width_of(road.street), 3.0 if colouring else 0.0) for name, road in lines.items()}
    for name, road in lines.items() if colouring else ():
        if not road.street.existing:
            yield line(map(sheet, road.points.tolist()), NEW, widths[name] + 1, stroke_linejoin="round")
    for name, road in sorted(lines.items(), key=lambda item: item[1].street.existing):
        street, data = road.street, path_data(map(sheet, road.points.tolist()))
        colour = EXISTING if street.existing else UNKNOWN if colouring else NEW
        yield stroked(data, colour, widths[name], stroke_linejoin="round")
        if street.existing:
            yield stroked(data, "#fff", 0.8, stroke_dasharray="5 4", class_="hairline")
        lengths = colouring.lengths.get(name, []) if colouring else []
        for start, end, shade in lengths:
            yield line(map(sheet, road.between(start, end)), shade, widths[name], stroke_linejoin="round")
        if street.turning_radius and not (street.plan and turning_heads(Alignment(street.plan))):
            for which, chainage, nearest in (("start", road.start, lengths[:1]), ("end", road.end, lengths[-1:])):
                if (name, which) not in met and (which == "end" or (name, "end") in met):
                    centre, fill = sheet(road.at(chainage)), nearest[0][2] if nearest else colour
                    size = street.turning_radius * sheet.scale
                    yield tag("circle", cx=centre.real, cy=centre.imag, r=size, fill=fill, stroke=NEW, stroke_width=0.5)


def _extent(mark: Mark, road: Line) -> tuple[float, float]:
    return mark.finding.extent or (road.start, road.end)


def _lengths_marked(
    sheet: Sheet, lines: dict[str, Line], marks: Sequence[Mark], links: bool, tinted: bool
) -> Iterator[str]:
    """A finding about a whole street is tinted only when it is chosen."""
    for mark in reversed(marks):
        road = lines[mark.finding.street or ""]
        start, end = _extent(mark, road)
        shown = tinted and mark.finding.extent and end - start > 1
        if shown or links:
            page = {"data_extent": mark.finding.key} if links else {}
            points, width = map(sheet, road.between(start, end)), max(16 * sheet.scale, 5)
            yield line(
                points, mark.tint if shown else "none", width, stroke_linecap="round", stroke_linejoin="round", **page
            )


def _overlay(sheet: Sheet, roads: list[Line], lots: dict[str, list[complex]], earlier: Proposal) -> Iterator[str]:
    moved_lots = [outline for name, outline in _outlines(earlier).items() if lots.get(name) != outline]
    centrelines = "".join(path_data(map(sheet, road.points.tolist())) for road in roads)
    yield stroked(_shapes(sheet, moved_lots), EARLIER, 0.7, stroke_dasharray="2 2", class_="hairline")
    yield stroked(centrelines, "#fff", 2.6, class_="hairline")
    yield stroked(centrelines, EARLIER, 1.8, stroke_dasharray="6 3", class_="hairline")


def _lettered(
    sheet: Sheet, lines: dict[str, Line], lots: dict[str, list[complex]], marks: Sequence[Mark], links: bool
) -> str:
    """Names choose first, longest street first; then markers, worst first; then chainages and lots."""
    zooms = ZOOMS if links else ZOOMS[:1]
    lettering, roads = Lettering(sheet, lines.values(), zooms), sorted(lines.values(), key=lambda r: r.start - r.end)
    pins = [(m, sheet(road.at(sum(_extent(m, road)) / 2))) for m in marks for road in [lines[m.finding.street or ""]]]
    wanted = {cell for _, pin in pins[:MOST_MARKERS] for cell in Box(0j, MARKER, MARKER).cells(pin)}
    for road in roads[:MOST_NAMES]:
        lettering.name(road, wanted)
    # Each number is placed once before any is placed twice.
    firsts = {mark.number: mark for mark, _ in reversed(pins)}
    shown: dict[int, list[complex]] = {}
    for mark, pin in sorted(pins, key=lambda pair: firsts[pair[0].number] is not pair[0])[:MOST_MARKERS]:
        nearest = min((abs(pin - other) for other in shown.get(mark.number, ())), default=math.inf)
        apart = MARKER * (1 if len(pins) <= 60 else 4 if links else 8)
        if lettering.marker(mark, pin, links, [zoom for zoom in zooms if nearest * zoom > apart], math.isinf(nearest)):
            shown.setdefault(mark.number, []).append(pin)
    new = [road for road in roads if not road.street.existing and road.street.end_chainage is not None]
    done: set[tuple[str, int]] = set()
    for zoom in zooms:
        step = next(
            s * 10**power for power in range(9) for s in (10, 20, 50) if s * 10**power * sheet.scale * zoom >= 45
        )
        places = [
            (road, c) for road in new for c in range(math.ceil(road.start / step) * step, int(road.end) + 1, step)
        ]
        for road, chainage in places if len(places) <= MOST_CHAINAGES else ():
            if (road.street.name, chainage) not in done and chainage > road.start:
                done.add((road.street.name, chainage))
                lettering.chainage(road, chainage, zoom)
    for name, outline in lots.items() if len(lots) <= MOST_LOT_NAMES else ():
        shape = shapely.Polygon([(p.real, p.imag) for p in map(sheet, outline)])
        if shape.is_valid and shape.area:
            inside = shape.centroid if shape.contains(shape.centroid) else shape.point_on_surface()
            lettering.lot(name, complex(inside.x, inside.y), 2 * shape.exterior.distance(inside))
    return lettering.svg()


def _key(sheet: Sheet, colouring: Colouring | None, overlaid: bool) -> tuple[str, int]:
    """Under the scale bar, and the height of the drawing with it."""
    entries = [*colouring.key, (UNKNOWN, "Not known")] if colouring else []
    swatch = {"y": -9, "width": 16, "height": 10, "stroke": INK, "stroke_width": 0.5}
    samples = [(tag("rect", fill=colour, **swatch), name) for colour, name in entries]
    samples += [(stroked("M0-4h16", EARLIER, 1.8, stroke_dasharray="6 3"), "The other revision")] * overlaid
    if not samples:
        return "", sheet.height
    parts = [text(colouring.title, x=MARGIN, y=sheet.height + 9, font_weight=600)] if colouring else []
    place = complex(MARGIN, sheet.height + (28 if colouring else 9))
    for sample, name in samples:
        width = text_width(name := shortened(name, 11.5, 200), 11.5) + 28
        place = complex(MARGIN, place.imag + 19) if place.real + width > WIDTH else place
        parts.append(moved(place, sample, text(name, x=21)))
        place += width
    return tag("g", *parts, font_size=11.5), round(place.imag) + 12
