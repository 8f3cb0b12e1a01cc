"""A street's typical cross-section, with what is required beside each dimension."""

from collections.abc import Iterator
from dataclasses import dataclass

from engineering.drawings.chart import SIZE, WIDTH
from engineering.drawings.figure import Figure
from engineering.drawings.streets import StreetFacts
from engineering.drawings.svg import (
    COLOURS,
    FAINT,
    INK,
    badge,
    drawing,
    line,
    moved,
    path_data,
    stroked,
    tag,
    text,
    text_width,
)
from engineering.findings import Finding, Outcome, worst_first
from engineering.wording import number, quantity, words

ROAD, KERB, SIDE = 70.0, 5.0, 120
NOMINAL = 6.0, 3.5
"""The carriageway and verge that are drawn where none is given."""


@dataclass(frozen=True)
class Dimension:
    name: str
    value: float | None
    unit: str
    findings: list[Finding]

    @property
    def proposed(self) -> str:
        return "not given" if self.value is None else quantity(self.value, self.unit)

    @property
    def required(self) -> str:
        least, most = (
            [f.limit for f in self.findings if f.test == test and isinstance(f.limit, int | float)]
            for test in ("min", "max")
        )
        if least and most:
            low, high = max(least), min(most)
            return f"{f'{number(low)} to ' * (low != high)}{quantity(high, self.unit)}"
        if least and not max(least):
            return "none"
        if least or most:
            return (
                f"{quantity(max(least), self.unit)} or more" if least else f"{quantity(min(most), self.unit)} or less"
            )
        return ""

    @property
    def outcome(self) -> Outcome | None:
        return next((f.outcome for f in worst_first(self.findings) if f.outcome is not Outcome.INFORMATION), None)

    def label(self, x: float, y: float, one_line: bool = False) -> Iterator[str]:
        said, wanted = f"{self.name} {self.proposed}", self.required and f"Required: {self.required}"
        said += f"  ·  {wanted}" if one_line and wanted else ""
        ink = COLOURS[self.outcome] if self.outcome and self.outcome.is_exception else INK
        yield text(said, x=x, y=y, text_anchor="middle", font_weight=600, fill=ink)
        if wanted and not one_line:
            yield text(wanted, x=x, y=y + 11.5, text_anchor="middle", fill=FAINT)
        if self.outcome:
            place = complex(x - text_width(said, SIZE) * 0.46 - 9, y - 3.3)
            yield moved(place, tag("g", badge(self.outcome), transform="scale(.52)"))


def _contradictions(street: StreetFacts) -> list[Finding]:
    """Widths that do not add up. None of them is then shown as a pass."""
    return [f for f in street.findings if f.test == "information" and (f.missing or "").endswith("].reserve_width")]


def _dimensions(street: StreetFacts) -> list[Dimension]:
    data, faults = street.data, _contradictions(street)
    return [
        Dimension(
            "Carriageway",
            data.carriageway_width,
            "m",
            street.checks("min_carriageway_width", "max_carriageway_width") + faults,
        ),
        Dimension("Verge", data.verge_width, "m", street.checks("verge_width") + faults),
        Dimension("Reserve", data.reserve_width, "m", street.checks("reserve_width") + faults),
        Dimension("Crossfall", data.crossfall, "%", street.checks("min_crossfall", "max_crossfall")),
        Dimension("Footpaths", data.footpaths, "sides", street.checks("footpaths")),
        Dimension("Path", data.footpath_width, "m", street.checks("footpath_width")),
    ]


def cross_section(street: StreetFacts) -> Figure | None:
    """The narrowest verge is on the left, and the rest of the reserve on the right. Heights are not to scale."""
    data, dimensions = street.data, _dimensions(street)
    if data.existing or all(dimension.value is None for dimension in dimensions):
        return None
    carriageway, verge, reserve, crossfall, footpaths, path = dimensions
    road, left = data.carriageway_width or NOMINAL[0], NOMINAL[1] if data.verge_width is None else data.verge_width
    right = max((data.reserve_width or 0) - road - left, left)
    scale = (WIDTH - 2 * SIDE) / (left + road + right)
    a, b, c, d = (SIDE + scale * metres for metres in (0, left, left + road, left + road + right))
    middle, shape = (b + c) / 2, data.crossfall_type
    crown = {"one_way": (6, 0, -6), "centre_channel": (0, 6, 0)}.get(shape or "", (0, -6, 0))
    surface = [complex(x, ROAD + drop) for x, drop in zip((b, middle, c), crown, strict=True)]
    kerb = 0 if data.kerb in ("swale", "flush") else KERB
    verges = [(surface[0], a, -1), (surface[2], d, 1)]
    layers = [tag("path", d=path_data([*surface, *(p + 9j for p in surface[::-1])], closed=True), fill="#4a5963")]
    for position, (edge, boundary, way) in enumerate(verges):
        back, far = (
            edge + complex(way * min(6, abs(boundary - edge.real)), -kerb),
            complex(boundary, edge.imag - kerb - 5),
        )
        layers.append(
            tag(
                "path",
                d=path_data((edge, back, far, complex(boundary, edge.imag + 9), edge + 9j), closed=True),
                fill="#e2ead2",
            )
        )
        layers.append(line((edge, back, far), INK, 1.2))
        if (data.footpaths or 0) > 1 - position:
            share = min((data.footpath_width or 1.2) * scale / max(abs(far - back), 1), 1) / 2
            layers.append(line((back + (far - back) * (0.5 + part) for part in (-share, share)), "#7b868d", 4.5))
    ticks = "".join(f"M{x:.1f} {ROAD + 12}V95M{x - 3:.1f} 93l6-6" for x in (a, b, c, d))
    layers += (
        stroked(
            f"M{a:.1f} 34V{ROAD + 12}M{d:.1f} 34V{ROAD + 12}M{middle:.1f} 48V{ROAD + 12}",
            FAINT,
            0.7,
            stroke_dasharray="7 2 1.5 2",
        ),
        stroked(
            f"{ticks}M{a:.1f} 90H{d:.1f}M{a:.1f} 19H{d:.1f}"
            + "".join(f"M{x:.1f} 14v16M{x - 3:.1f} 22l6-6" for x in (a, d)),
            FAINT,
            0.7,
        ),
        text("Boundary", x=a - 6, y=52, text_anchor="end", fill=FAINT),
        text("Boundary", x=d + 6, y=52, fill=FAINT),
        *reserve.label(WIDTH / 2, 14, one_line=True),
        *verge.label(min((a + b) / 2, middle - 150), 103),
        *carriageway.label(middle, 103),
        *crossfall.label(middle, 33),
        *(
            footpaths.label(min((a + b) / 2, middle - 150), 33)
            if footpaths.value is not None or footpaths.required
            else ()
        ),
        *(path.label(max((c + d) / 2, middle + 150), 33) if data.footpaths else ()),
    )
    if (
        data.reserve_width
        and data.carriageway_width
        and data.verge_width is not None
        and data.reserve_width - road - left >= left - 0.005
    ):
        layers.append(
            text(
                f"Remainder {number(right)} m",
                x=max((c + d) / 2, middle + 150),
                y=103,
                text_anchor="middle",
                fill=FAINT,
            )
        )
    notes = [f"{name}: {words(value)}." for name, value in (("Kerb", data.kerb), ("Shape", shape)) if value]
    rows = [
        (d.name, d.proposed, d.required or "–", d.outcome.label if d.outcome else "Not checked")
        for d in dimensions
        if d.value is not None or d.findings
    ]
    svg = drawing(WIDTH, 122, f"Typical cross-section of {street.name}", *layers, font_size=SIZE)
    caption = " ".join(
        [
            *(fault.working.partition(" This check")[0] for fault in _contradictions(street)),
            *notes,
            "The narrowest verge is on the left. Heights, and anything not given, are nominal.",
        ]
    )
    return Figure("Typical cross-section", svg, caption, ("Part", "Proposed", "Required", "Outcome"), rows)
