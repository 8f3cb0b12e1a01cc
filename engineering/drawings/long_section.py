"""A street's long section: the ground and design lines, over bands of grades, levels and chainages."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from engineering.drawings.sheet import PAPER
from engineering.drawings.svg import FONT, INK, path_data, tag, text
from engineering.findings import Finding, Outcome
from engineering.geometry.profile import Profile
from engineering.proposal import Street
from engineering.wording import number

WIDTH, LEFT, RIGHT, TOP, BASE, BAND = 900, 92, 20, 34, 190, 22
BANDS = ("Grade, %", "Design level", "Ground level", "Chainage")
GROUND, FAINT = "#7a6a3a", "#55636c"
SHADES = {Outcome.DEPARTURE: "#fbeccb", Outcome.FAILS: "#f8d9d6"}


class _Section:
    def __init__(self, street: Street, profile: Profile, ground: list[tuple[float, float]]) -> None:
        self.street, self.profile, self.ground = street, profile, ground
        places = [vertex.chainage for vertex in profile.vertices] or [chainage for chainage, _ in ground]
        self.start = min(*places, street.start_chainage)
        self.end = max(*places, street.end_chainage or self.start, self.start + 1)
        self.ground = [point for point in ground if self.start - 1 <= point[0] <= self.end + 1]
        levels = [vertex.level for vertex in profile.vertices] + [level for _, level in self.ground] or [0.0]
        self.datum, self.top = math.floor(min(levels) - 0.3), math.ceil(max(levels) + 0.3)

    def x(self, chainage: float) -> float:
        return LEFT + (WIDTH - LEFT - RIGHT) * (min(max(chainage, self.start), self.end) - self.start) / (
            self.end - self.start
        )

    def at(self, chainage: float, level: float) -> complex:
        return complex(self.x(chainage), BASE - (BASE - TOP) * (level - self.datum) / (self.top - self.datum))

    def lines(self) -> Iterator[str]:
        if self.ground:
            yield tag(
                "path",
                d=path_data(self.at(*point) for point in self.ground),
                fill="none",
                stroke=GROUND,
                stroke_dasharray="5 3",
            )
        vertices = self.profile.vertices
        if vertices:
            tangents = path_data(self.at(vertex.chainage, vertex.level) for vertex in vertices)
            chainages = np.linspace(vertices[0].chainage, vertices[-1].chainage, 400)
            curved = (
                tangents
                if self.profile.reversals
                else path_data(map(self.at, chainages, self.profile.levels(chainages)))
            )
            yield tag("path", d=tangents, fill="none", stroke=FAINT, stroke_width=0.5) + tag(
                "path", d=curved, fill="none", stroke=INK, stroke_width=1.8
            )

    def curves(self) -> Iterator[str]:
        free = 0.0
        for change in (change for change in self.profile.changes if change.vertex.length):
            first, last = map(self.x, change.span)
            yield tag("path", d=f"M{first:.1f} {TOP - 4}v-5H{last:.1f}v5", fill="none", stroke=FAINT, stroke_width=0.7)
            if (middle := (first + last) / 2) - 42 > free:
                free = middle + 42
                yield text(
                    f"L {change.vertex.length:.0f}, K {change.vertex.length / change.change:.1f}",
                    x=middle,
                    y=TOP - 14,
                    text_anchor="middle",
                )

    def bands(self) -> Iterator[str]:
        for row, title in enumerate(BANDS):
            yield tag("path", d=f"M8 {BASE + row * BAND}H{WIDTH - RIGHT}", stroke="#b4bcc2", stroke_width=0.7)
            yield text(title, x=8, y=BASE + row * BAND + 15, fill=FAINT)
        yield text(f"Datum {self.datum} m", x=8, y=BASE - 6, fill=FAINT)
        for tangent in self.profile.tangents:
            first, last = self.x(tangent.start), self.x(tangent.end)
            yield tag("path", d=f"M{first:.1f} {BASE}v{BAND}M{last:.1f} {BASE}v{BAND}", stroke=FAINT, stroke_width=0.7)
            if last - first > 32:
                yield text(number(tangent.grade), x=(first + last) / 2, y=BASE + 15, text_anchor="middle")
        step = next(
            s * 10**power for power in range(9) for s in (1, 2, 5) if (self.end - self.start) / (s * 10**power) <= 12
        )
        for chainage in range(math.ceil(self.start / step) * step, math.floor(self.end) + 1, step):
            yield tag("path", d=f"M{self.x(chainage):.1f} {TOP}V{BASE}", stroke="#dcdad0", stroke_width=0.6)
            for row, value in enumerate((*self._levels(chainage), number(self.street.as_drawn(chainage))), 1):
                yield text(
                    value,
                    x=min(max(self.x(chainage), LEFT + 12.0), WIDTH - 24.0),
                    y=BASE + row * BAND + 15,
                    text_anchor="middle",
                )

    def _levels(self, chainage: float) -> tuple[str, str]:
        designed = not self.profile.reversals and any(t.start <= chainage <= t.end for t in self.profile.tangents)
        surveyed = self.ground and self.ground[0][0] <= chainage <= self.ground[-1][0]
        return (
            f"{self.profile.levels(np.array([float(chainage)]))[0]:.2f}" if designed else "",
            f"{np.interp(chainage, [c for c, _ in self.ground], [z for _, z in self.ground]):.2f}" if surveyed else "",
        )


def draw_long_section(street: Street, findings: Sequence[Finding] = ()) -> str | None:
    """None where it has no levels. The lengths that fail or depart are shaded."""
    profile = Profile(street.profile or ())
    if not profile.tangents and not street.ground:
        return None
    section, height = (
        _Section(street, profile if profile.tangents else Profile(()), sorted(street.ground or ())),
        BASE + len(BANDS) * BAND + 4,
    )
    layers = [tag("rect", width=WIDTH, height=height, fill=PAPER)]
    for outcome, shade in SHADES.items():
        for first, last in (
            map(section.x, f.extent) for f in findings if f.outcome is outcome and f.street == street.name and f.extent
        ):
            layers.append(tag("rect", x=first - 1.5, y=TOP, width=last - first + 3, height=BASE - TOP, fill=shade))
    layers += (*section.bands(), *section.lines(), *section.curves())
    label = f"Long section of {street.name}"
    return tag(
        "svg",
        *layers,
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {WIDTH} {height}",
        role="img",
        aria_label=label,
        font_family=FONT,
        font_size=11,
        fill=INK,
    )
