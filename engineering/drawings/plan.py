"""The plan: lots, streets to their width, and a numbered marker for each exception."""

import cmath
import math
from collections.abc import Iterator, Sequence

import numpy as np

from engineering.drawings.svg import COLOURS, FONT, INK, badge, path_data, tag, text
from engineering.findings import Finding, Outcome
from engineering.geometry.bends import turning_heads
from engineering.geometry.layout import alignments_of
from engineering.geometry.plan import Alignment
from engineering.grouping import Group
from engineering.proposal import Proposal, Street

WIDTH, MARGIN, FOOT = 720, 30, 34
TALLEST, SHORTEST = 720, 220
MARKER = 25.0
MOST_MARKERS = 120
UNKNOWN_WIDTH = 5.0
"""Metres at which a street with no carriageway width is drawn."""
LETTER = 6.9
NEW = "#4a5963"
_TINTS = {Outcome.FAILS: "#f1b3ad", Outcome.DEPARTURE: "#f5d697"}


class _Sheet:
    """Fits the map to the drawing, north up."""

    def __init__(self, points: Sequence[complex]) -> None:
        low = complex(min(p.real for p in points), min(p.imag for p in points))
        size = complex(max(p.real for p in points), max(p.imag for p in points)) - low
        self.scale = min((WIDTH - 2 * MARGIN) / max(size.real, 1), (TALLEST - 2 * MARGIN - FOOT) / max(size.imag, 1), 6)
        self.height = max(round(size.imag * self.scale) + 2 * MARGIN + FOOT, SHORTEST)
        self._middle, self._centre = low + size / 2, complex(WIDTH / 2, (self.height - FOOT) / 2)

    def __call__(self, point: complex) -> complex:
        return self._centre + (point - self._middle).conjugate() * self.scale


def draw_plan(proposal: Proposal, groups: Sequence[Group] = (), links: bool = False) -> str | None:
    """None where nothing is placed on the map. With `links`, a marker leads to the element #finding-NUMBER."""
    placed = {name: alignment for name, alignment in alignments_of(proposal).items() if alignment.placed}
    lots = [[complex(*point) for point in lot.boundary] for lot in proposal.lots if lot.boundary]
    points = [point for outline in lots for point in outline] + [
        p for a in placed.values() for p in a.polyline[1].tolist()
    ]
    if not points:
        return None
    sheet = _Sheet(points)
    streets = [(street, placed[street.name]) for street in proposal.streets if street.name in placed]
    marks = _marks(groups, placed)
    taken: list[complex] = []
    names = list(
        _names(sheet, streets, [sheet(a.point_at(sum(f.chainage) / 2)) for _, f, a in marks if f.chainage], taken)
    )
    layers = [
        tag("rect", width=WIDTH, height=sheet.height, fill="#fbfaf6"),
        tag(
            "path",
            d="".join(path_data(map(sheet, lot), closed=True) for lot in lots),
            fill="#eaf0df",
            stroke="#b2bfa3",
            stroke_width=0.7,
        ),
        *_spans(sheet, marks),
        *_turning_circles(sheet, proposal, streets),
        *_carriageways(sheet, streets),
        *names,
        *_markers(sheet, marks, taken, links),
        _scale_bar(sheet),
        _north_point(sheet),
    ]
    label = f"Plan of {len(streets)} streets and {len(lots)} lots"
    return tag(
        "svg",
        *layers,
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {WIDTH} {sheet.height}",
        role="group" if links else "img",
        aria_label=label,
        font_family=FONT,
    )


def _line(sheet: _Sheet, points: Sequence[complex], colour: str, width: float, **more: object) -> str:
    return tag(
        "path",
        d=path_data(map(sheet, points)),
        fill="none",
        stroke=colour,
        stroke_width=float(width),
        stroke_linejoin="round",
        **more,
    )


def _carriageways(sheet: _Sheet, streets: list[tuple[Street, Alignment]]) -> Iterator[str]:
    for street, alignment in sorted(streets, key=lambda pair: pair[0].existing):
        width = max((street.carriageway_width or UNKNOWN_WIDTH) * sheet.scale, 2)
        points = alignment.polyline[1].tolist()
        yield _line(sheet, points, "#b4bcc2" if street.existing else NEW, width)
        if street.existing:
            yield _line(sheet, points, "#fff", 0.8, stroke_dasharray="5 4")


def _turning_circles(sheet: _Sheet, proposal: Proposal, streets: list[tuple[Street, Alignment]]) -> Iterator[str]:
    met = {(item.minor, item.minor_end) for item in proposal.intersections if item.minor_chainage is None}
    met |= {end for join in proposal.joins for end in join.places}
    for street, alignment in streets:
        if street.turning_radius and not turning_heads(alignment):
            for end, chainage in (("start", alignment.start), ("end", alignment.end)):
                if (street.name, end) not in met:
                    centre = sheet(alignment.point_at(chainage))
                    yield tag("circle", cx=centre.real, cy=centre.imag, r=street.turning_radius * sheet.scale, fill=NEW)


def _names(
    sheet: _Sheet, streets: list[tuple[Street, Alignment]], avoid: list[complex], taken: list[complex]
) -> Iterator[str]:
    """Each name goes beside the straightest, clearest part of its street. One with no room at all is left off."""
    roads = np.array(
        [sheet(a.point_at(c)) for _, a in streets for c in np.arange(a.start, a.end, 6 / sheet.scale).tolist()]
    )
    for street, alignment in sorted(streets, key=lambda pair: -pair[1].length):
        name = street.name if len(street.name) <= 30 else f"{street.name[:29]}…"
        name += " (existing)" * street.existing
        reach = min(len(name) * LETTER / 2 / sheet.scale, alignment.length / 2)
        offset = (street.carriageway_width or UNKNOWN_WIDTH) * sheet.scale / 2 + 9
        options: list[tuple[int, int, complex, complex, list[complex]]] = []
        for step in (5, 4, 6, 3, 7, 2, 8, 1, 9):
            chainage = alignment.start + reach + (alignment.length - 2 * reach) * step / 10
            first, middle, last = (sheet(alignment.point_at(chainage + along)) for along in (-reach, 0, reach))
            direction = cmath.rect(1, cmath.phase(last - first if last.real >= first.real else first - last))
            for side in (-1j, 1j):
                bulge = ((middle - (first + last) / 2) / (side * direction)).real
                centre = (first + last) / 2 + side * direction * (offset + max(bulge, 0))
                letters = [centre + direction * LETTER * (n - len(name) / 2) for n in range(0, len(name) + 1, 2)]
                if all(
                    0 < p.real < WIDTH and 8 < p.imag < sheet.height - FOOT and all(abs(p - t) > 14 for t in taken)
                    for p in letters
                ):
                    crowding = sum(abs(point - centre) < len(name) * LETTER / 2 + 10 for point in avoid)
                    crowding += int((np.abs(roads[:, None] - letters).min(axis=0) < offset - 1.5).sum()) * 2
                    options.append((crowding, len(options), centre, direction, letters))
            if options and min(options)[0] == 0:
                break
        if options:
            _, _, centre, direction, letters = min(options)
            taken += letters
            transform = (
                f"translate({centre.real:.1f} {centre.imag:.1f}) rotate({math.degrees(cmath.phase(direction)):.1f})"
            )
            style = {"y": 4.3, "text_anchor": "middle", "font_size": 12.5, "font_weight": 600}
            halo = text(
                name,
                fill="#fbfaf6",
                stroke="#fbfaf6",
                stroke_width=3.5,
                stroke_linejoin="round",
                aria_hidden="true",
                **style,
            )
            yield tag("g", halo, text(name, fill=INK, **style), transform=transform)


Mark = tuple[Group, Finding, Alignment]


def _marks(groups: Sequence[Group], placed: dict[str, Alignment]) -> list[Mark]:
    """Shortfalls, and faults in the data that have a place."""
    marks = []
    for group in groups:
        shortfall = group.outcome in (Outcome.FAILS, Outcome.DEPARTURE)
        for finding in group.findings if shortfall else [f for f in group.data_faults if f.chainage and f.missing]:
            if finding.street in placed:
                marks.append((group, finding, placed[finding.street or ""]))
    return marks


def _spans(sheet: _Sheet, marks: list[Mark]) -> Iterator[str]:
    for group, finding, alignment in reversed(marks):
        if finding.chainage and finding.chainage[1] - finding.chainage[0] > 1:
            points = alignment.points_between(*finding.chainage)
            yield _line(
                sheet, points, _TINTS.get(group.outcome, "#b9d2ee"), 9 * sheet.scale + 7, stroke_linecap="round"
            )


def _markers(sheet: _Sheet, marks: list[Mark], taken: list[complex], links: bool) -> Iterator[str]:
    """Each marker takes the nearest clear spot, with a leader back to its place."""
    shown: list[tuple[int, complex]] = []
    leaders, markers, spots = [], [], list[complex]()
    for group, finding, alignment in marks:
        place = sheet(alignment.point_at(sum(finding.chainage or (alignment.start, alignment.end)) / 2))
        if len(shown) == MOST_MARKERS or any(number == group.number and abs(place - p) < MARKER for number, p in shown):
            continue
        rings = (
            place + cmath.rect(MARKER * 0.9 * ring, turn * math.tau / 8 + ring)
            for ring in range(4)
            for turn in range(8)
        )
        inside = (p for p in rings if 14 < p.real < WIDTH - 14 and 14 < p.imag < sheet.height - FOOT)
        spot = next(
            (p for p in inside if all(abs(p - s) >= MARKER for s in spots) and all(abs(p - t) > 19 for t in taken)),
            None,
        )
        if spot is None:
            continue
        shown.append((group.number, place))
        spots.append(spot)
        if spot != place:
            leaders.append(tag("path", d=path_data((place, spot)), stroke=COLOURS[group.outcome], stroke_width=1.2))
            leaders.append(tag("circle", cx=place.real, cy=place.imag, r=2.2, fill=COLOURS[group.outcome]))
        marker = tag(
            "g", badge(group.outcome, str(group.number)), transform=f"translate({spot.real:.1f} {spot.imag:.1f})"
        )
        label = f"{group.number}. {group.outcome.label}: {group.title}, {finding.subject}"
        markers.append(
            tag("a", marker, href=f"#finding-{group.number}", aria_label=label, data_finding=group.number)
            if links
            else marker
        )
    yield from (*leaders, *markers)


def _scale_bar(sheet: _Sheet) -> str:
    power = 10 ** math.floor(math.log10(160 / sheet.scale))
    metres = max(step * power for step in (1, 2, 5) if step * power * sheet.scale <= 160.001)
    length = metres * sheet.scale
    parts = (
        tag("rect", width=float(length), height=5, fill="#fff", stroke=INK, stroke_width=0.8),
        tag("rect", width=length / 2, height=5, fill=INK),
        text(f"{metres:,} m", x=length + 7.0, y=6.5, font_size=12, fill=INK),
    )
    return tag("g", *parts, transform=f"translate({MARGIN} {sheet.height - 22})")


def _north_point(sheet: _Sheet) -> str:
    parts = (
        tag("path", d="M0-13L6 7 0 3-6 7z", fill=INK),
        text("N", x=-14, y=6, text_anchor="middle", font_size=12, fill=INK),
    )
    return tag("g", *parts, transform=f"translate({WIDTH - MARGIN} {sheet.height - 22})")
