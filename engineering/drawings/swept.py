"""Swept paths: each vehicle's body, wheel tracks and clearance envelope, among the site's kerbs and obstacles."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress

import shapely

from engineering.drawings.sheet import FOOT, MARGIN, WIDTH, Sheet, north_point, scale_bar
from engineering.drawings.svg import COLOURS, INK, PAPER, drawing, path_data, tag, text
from engineering.findings import Outcome
from engineering.geometry.swept import Sweep
from engineering.proposal import Proposal, Site
from engineering.rulebook import OutsideTable, Rulebook
from engineering.study import Lacking, ManoeuvreSubject, Study
from engineering.wording import number, words

INKS = ("#0b5c8a", "#8a5100", "#65479b", "#1d6f42")
LARGEST_SCALE = 22.0
BLANK = (complex(-20, -15), complex(20, 15))
"""The corners of the ground that is shown before anything is drawn."""


def _study(proposal: Proposal, rulebooks: Sequence[Rulebook]) -> Study | None:
    rulebook = next((rulebook for rulebook in rulebooks if "swept_paths" in rulebook.lookups), None)
    return Study(Proposal(site=proposal.site), rulebook) if rulebook and proposal.site else None


def _drivable(study: Study) -> list[ManoeuvreSubject]:
    found = []
    for manoeuvre in study.manoeuvres:
        with suppress(Lacking, OutsideTable):
            found += [manoeuvre] if manoeuvre.sweep else []
    return found


def manoeuvre_drawings(proposal: Proposal, rulebooks: Sequence[Rulebook]) -> Iterator[tuple[str, str]]:
    """A caption and a drawing for each manoeuvre. Two that pass share one."""
    study = _study(proposal, rulebooks)
    manoeuvres = {manoeuvre.name: manoeuvre for manoeuvre in _drivable(study)} if study else {}
    passed = {
        m.data.passes
        for m in manoeuvres.values()
        if m.data.passes in manoeuvres and not manoeuvres[m.data.passes or ""].data.passes
    }
    for name, manoeuvre in manoeuvres.items():
        if name not in passed:
            shown = [manoeuvre, *filter(None, [manoeuvres.get(manoeuvre.data.passes or "")])]
            caption = ", passing ".join(f"{each.name} ({words(each.data.vehicle or '')})" for each in shown)
            yield caption, _drawing(manoeuvre.study, manoeuvre.site, shown, caption)


def drawing_board(proposal: Proposal, rulebooks: Sequence[Rulebook], view: Sequence[complex] = ()) -> str:
    """Every manoeuvre on a grid, with its place on the ground stated so that a click can be turned into a point."""
    study = _study(proposal, rulebooks)
    if study is None or proposal.site is None:
        return ""
    return _drawing(study, proposal.site, _drivable(study), "Plan for drawing swept paths", view, board=True)


def _drawing(
    study: Study,
    site: Site,
    manoeuvres: list[ManoeuvreSubject],
    label: str,
    view: Sequence[complex] = (),
    board: bool = False,
) -> str:
    clearance = study.find("swept_paths", "clearance") or 0.0
    envelopes = [manoeuvre.sweep.envelope(clearance) for manoeuvre in manoeuvres]
    kerbs, obstacles = ([[complex(*p) for p in line] for line in lines] for lines in (site.kerbs, site.obstacles))
    points = [complex(*shape.bounds[corner : corner + 2]) for shape in envelopes for corner in (0, 2)]
    view = view or _view(points, [point for line in (*kerbs, *obstacles) for point in line], board)
    sheet = Sheet(view, LARGEST_SCALE)
    layers = list(_grid(sheet)) if board else []
    layers.append(
        tag(
            "path",
            d="".join(path_data(map(sheet, o), closed=True) for o in obstacles),
            fill="#d9dde0",
            stroke="#77838b",
        )
    )
    for position, (manoeuvre, envelope) in enumerate(zip(manoeuvres, envelopes, strict=True)):
        layers += _sweep(sheet, manoeuvre.sweep, envelope, INKS[position % len(INKS)])
    layers.append(
        tag(
            "path",
            d="".join(path_data(map(sheet, k)) for k in kerbs),
            fill="none",
            stroke=INK,
            stroke_width=2,
            stroke_linejoin="round",
        )
    )
    layers += _tightest(sheet, manoeuvres, clearance)
    layers += [
        tag("rect", y=sheet.height - FOOT, width=WIDTH, height=FOOT, fill=PAPER),
        scale_bar(sheet),
        _key(sheet, clearance),
        north_point(sheet),
    ]
    origin = sheet.ground(0j)
    ground = {
        "data_ground": f"{origin.real:.4f} {origin.imag:.4f} {sheet.scale:.6f}",
        "data_view": " ".join(f"{point.real:.3f},{point.imag:.3f}" for point in view),
    }
    return drawing(WIDTH, sheet.height, label, *layers, **(ground if board else {}))


def _view(paths: list[complex], fixed: list[complex], board: bool) -> list[complex]:
    """Two corners. A report shows the paths and what is near them; the board shows everything, with room to draw."""

    def box(points: Sequence[complex], spare: float = 0) -> list[complex]:
        return [
            complex(pick(p.real for p in points) + s, pick(p.imag for p in points) + s)
            for pick, s in ((min, -spare), (max, spare))
        ]

    if board:
        return box(paths + fixed, 6) if paths or fixed else list(BLANK)
    low, high = box(paths, 20)
    return box(paths + [p for p in fixed if low.real <= p.real <= high.real and low.imag <= p.imag <= high.imag])


def _grid(sheet: Sheet) -> Iterator[str]:
    low, high = sheet.ground(complex(0, sheet.height - FOOT)), sheet.ground(complex(WIDTH, 0))
    step = next(s * 10**power for power in range(10) for s in (1, 5) if s * 10**power * sheet.scale >= 45)
    for east in range(math.ceil(low.real / step) * step, math.ceil(high.real), step):
        x = sheet(complex(east, 0)).real
        yield tag("path", d=f"M{x:.1f} 0V{sheet.height}", stroke="#e3e1d8") + text(
            str(east), x=x + 3, y=12, font_size=10, fill="#55636c"
        )
    for north in range(math.ceil(low.imag / step) * step, math.ceil(high.imag), step):
        y = sheet(complex(0, north)).imag
        yield tag("path", d=f"M0 {y:.1f}H{WIDTH}", stroke="#e3e1d8") + text(
            str(north), x=3, y=y - 3, font_size=10, fill="#55636c"
        )


def _rings(sheet: Sheet, shape: shapely.Geometry) -> str:
    rings = shapely.get_rings(shapely.get_parts(shapely.simplify(shape, 0.1 / sheet.scale)))
    return "".join(path_data((sheet(complex(*point)) for point in ring.coords), closed=True) for ring in rings)


def _sweep(sheet: Sheet, sweep: Sweep, envelope: shapely.Geometry, ink: str) -> Iterator[str]:
    yield tag("path", d=_rings(sheet, envelope), fill="none", stroke=ink, stroke_width=0.9, stroke_dasharray="5 3")
    yield tag(
        "path",
        d=_rings(sheet, sweep.envelope(0.02)),
        fill=ink,
        fill_opacity="0.14",
        fill_rule="evenodd",
        stroke=ink,
        stroke_width=0.6,
    )
    tracks = [path_data(map(sheet, track[::3].tolist())) for track in sweep.wheels]
    yield tag("path", d="".join(tracks[:2]), fill="none", stroke=ink, stroke_width=1.2)
    yield tag("path", d="".join(tracks[2:]), fill="none", stroke=ink, stroke_width=1.2, stroke_dasharray="1.5 2.5")
    for stop in sweep.stops:
        for body in sweep.bodies:
            yield tag(
                "path",
                d=path_data(map(sheet, body[stop].tolist()), closed=True),
                fill="#fff",
                fill_opacity="0.85",
                stroke=ink,
                stroke_width=1.6,
            )
        nose, facing = complex(sweep.front[stop]), complex(sweep.facing[stop])
        yield tag(
            "path",
            d=path_data((sheet(nose + facing * p) for p in (0.5, -0.5 + 0.5j, -0.5 - 0.5j)), closed=True),
            fill=ink,
        )


def _tightest(sheet: Sheet, manoeuvres: list[ManoeuvreSubject], clearance: float) -> Iterator[str]:
    """A ring where each path comes nearest to anything. Where two would overlap, the lesser gap is shown."""
    places = [
        (min((m.sweep.nearest(things) for things in m.surroundings.values()), key=lambda found: found[0]), m.sweep)
        for m in manoeuvres
        if m.surroundings
    ]
    marked: list[complex] = []
    for (gap, _, point), sweep in sorted(places, key=lambda place: place[0][0]):
        spot, ink = sheet(point), COLOURS[Outcome.FAILS if round(gap, 2) < clearance else Outcome.COMPLIES]
        if any(abs(spot - other) < 14 for other in marked):
            continue
        marked.append(spot)
        yield tag("circle", cx=spot.real, cy=spot.imag, r=6, fill="none", stroke=ink, stroke_width=2)
        left = sheet(complex(sweep.rear[abs(sweep.rear - point).argmin()])).real > spot.real
        place = {"x": spot.real + (-10 if left else 10), "y": spot.imag + 4, "text_anchor": "end" if left else "start"}
        yield text(f"{number(gap)} m", font_size=13, font_weight=700, fill=ink, **place)


def _key(sheet: Sheet, clearance: float) -> str:
    parts = []
    for position, (label, dashes) in enumerate(
        (("Front wheels", "none"), ("Rear wheels", "1.5 2.5"), (f"{number(clearance)} m clearance", "5 3"))
    ):
        parts.append(tag("path", d=f"M{position * 120} 3h22", stroke=INK, stroke_width=1.2, stroke_dasharray=dashes))
        parts.append(text(label, x=position * 120 + 28, y=6.5, font_size=12, fill=INK))
    return tag("g", *parts, transform=f"translate({MARGIN + 235} {sheet.height - 20})")
