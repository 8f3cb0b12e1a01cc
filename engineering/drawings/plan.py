"""The plan: lots, streets to their width, and a numbered marker for each exception."""

import cmath
import math
from collections.abc import Iterator, Sequence

from engineering.drawings.names import street_names
from engineering.drawings.sheet import FOOT, MARGIN, PAPER, WIDTH, Sheet
from engineering.drawings.svg import COLOURS, FONT, INK, badge, path_data, tag, text
from engineering.findings import Finding, Outcome
from engineering.geometry.bends import turning_heads
from engineering.geometry.layout import alignments_of
from engineering.geometry.plan import Alignment
from engineering.grouping import Group
from engineering.proposal import Proposal, Street

MARKER = 25.0
MOST_MARKERS = 120
NEW = "#4a5963"
_TINTS = {Outcome.FAILS: "#f1b3ad", Outcome.DEPARTURE: "#f5d697"}


def draw_plan(proposal: Proposal, groups: Sequence[Group] = (), links: bool = False) -> str | None:
    """None where nothing is placed on the map. With `links`, a marker leads to the element #finding-NUMBER."""
    placed = {name: alignment for name, alignment in alignments_of(proposal).items() if alignment.placed}
    lots = [[complex(*point) for point in lot.boundary] for lot in proposal.lots if lot.boundary]
    points = [point for outline in lots for point in outline] + [
        p for a in placed.values() for p in a.polyline[1].tolist()
    ]
    if not points:
        return None
    sheet = Sheet(points)
    streets = [(street, placed[street.name]) for street in proposal.streets if street.name in placed]
    marks = _marks(groups, placed)
    taken: list[complex] = []
    names = list(
        street_names(sheet, streets, [sheet(a.point_at(sum(f.extent) / 2)) for _, f, a in marks if f.extent], taken)
    )
    layers = [
        tag("rect", width=WIDTH, height=sheet.height, fill=PAPER),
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
        scale_bar(sheet),
        north_point(sheet),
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


def _line(sheet: Sheet, points: Sequence[complex], colour: str, width: float, **more: object) -> str:
    return tag(
        "path",
        d=path_data(map(sheet, points)),
        fill="none",
        stroke=colour,
        stroke_width=float(width),
        stroke_linejoin="round",
        **more,
    )


def _carriageways(sheet: Sheet, streets: list[tuple[Street, Alignment]]) -> Iterator[str]:
    for street, alignment in sorted(streets, key=lambda pair: pair[0].existing):
        width = sheet.width_of(street)
        points = alignment.polyline[1].tolist()
        yield _line(sheet, points, "#b4bcc2" if street.existing else NEW, width)
        if street.existing:
            yield _line(sheet, points, "#fff", 0.8, stroke_dasharray="5 4")


def _turning_circles(sheet: Sheet, proposal: Proposal, streets: list[tuple[Street, Alignment]]) -> Iterator[str]:
    met = {(item.minor, item.minor_end) for item in proposal.intersections if item.minor_chainage is None}
    met |= {end for join in proposal.joins for end in join.places}
    for street, alignment in streets:
        if street.turning_radius and not turning_heads(alignment):
            for end, chainage in (("start", alignment.start), ("end", alignment.end)):
                if (street.name, end) not in met:
                    centre = sheet(alignment.point_at(chainage))
                    yield tag("circle", cx=centre.real, cy=centre.imag, r=street.turning_radius * sheet.scale, fill=NEW)


Mark = tuple[Group, Finding, Alignment]


def _marks(groups: Sequence[Group], placed: dict[str, Alignment]) -> list[Mark]:
    """Shortfalls, and faults in the data that have a place."""
    marks = []
    for group in groups:
        shortfall = group.outcome in (Outcome.FAILS, Outcome.DEPARTURE)
        for finding in group.findings if shortfall else [f for f in group.data_faults if f.extent and f.missing]:
            if finding.street in placed:
                marks.append((group, finding, placed[finding.street or ""]))
    return marks


def _spans(sheet: Sheet, marks: list[Mark]) -> Iterator[str]:
    for group, finding, alignment in reversed(marks):
        if finding.extent and finding.extent[1] - finding.extent[0] > 1:
            points = alignment.points_between(*finding.extent)
            yield _line(
                sheet, points, _TINTS.get(group.outcome, "#b9d2ee"), 9 * sheet.scale + 7, stroke_linecap="round"
            )


def _markers(sheet: Sheet, marks: list[Mark], taken: list[complex], links: bool) -> Iterator[str]:
    """Each marker takes the nearest clear spot, with a leader back to its place."""
    shown: list[tuple[int, complex]] = []
    leaders, markers, spots = [], [], list[complex]()
    for group, finding, alignment in marks:
        place = sheet(alignment.point_at(sum(finding.extent or (alignment.start, alignment.end)) / 2))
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


def scale_bar(sheet: Sheet) -> str:
    power = 10 ** math.floor(math.log10(160 / sheet.scale))
    metres = max(step * power for step in (1, 2, 5) if step * power * sheet.scale <= 160.001)
    length = metres * sheet.scale
    parts = (
        tag("rect", width=float(length), height=5, fill="#fff", stroke=INK, stroke_width=0.8),
        tag("rect", width=length / 2, height=5, fill=INK),
        text(f"{metres:,} m", x=length + 7.0, y=6.5, font_size=12, fill=INK),
    )
    return tag("g", *parts, transform=f"translate({MARGIN} {sheet.height - 22})")


def north_point(sheet: Sheet) -> str:
    parts = (
        tag("path", d="M0-13L6 7 0 3-6 7z", fill=INK),
        text("N", x=-14, y=6, text_anchor="middle", font_size=12, fill=INK),
    )
    return tag("g", *parts, transform=f"translate({WIDTH - MARGIN} {sheet.height - 22})")
