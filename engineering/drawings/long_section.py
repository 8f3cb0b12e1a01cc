"""A long section as Australian drawings set it out: the ground and design lines over a datum, with bands of data."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from engineering.drawings.chart import LEFT, RIGHT, SIZE, Chart, key, multiples, round_step
from engineering.drawings.figure import Figure
from engineering.drawings.marks import Mark
from engineering.drawings.streets import StreetFacts
from engineering.drawings.svg import EARLIER, FAINT, INK, RULE, line, stroked, tag, text, text_width
from engineering.geometry.plan import Alignment
from engineering.geometry.profile import Profile
from engineering.proposal import Street
from engineering.wording import number

SHEET_LENGTH, MOST_SHEETS = 750, 4
TOP, BASE, BAND = 50, 150, 17
GROUND = "#7a6a3a"
VERTICAL = re.compile("grade|crest|sag|vertical|steep|approach_sight|combined_sight|vehicle_sight")
"""The checks that a long section shows."""


def long_sections(
    street: StreetFacts, marks: Sequence[Mark] = (), links: bool = False, earlier: Street | None = None
) -> list[Figure]:
    """A long street takes several sheets, and one with no levels takes none."""
    if not street.profile.tangents and not street.data.ground:
        return []
    start, end = street.extent
    count = min(math.ceil((end - start) / SHEET_LENGTH), MOST_SHEETS)
    own = [m for m in marks if m.finding.street == street.name and VERTICAL.search(m.finding.check)]
    sheets = []
    for position, (first, last) in enumerate(pairwise(np.linspace(start, end, count + 1).tolist()), 1):
        title = f"Long section{f', sheet {position} of {count}' * (count > 1)}"
        sheets.append(_Sheet(street, first, last, links, earlier).figure(title, own))
    return sheets


def _gradeline(profile: Profile, start: float, end: float) -> list[tuple[float, float]]:
    """A profile that runs backwards has no finished line, so its points are joined as they were given."""
    if profile.reversals or not profile.tangents:
        return [(v.chainage, v.level) for v in profile.vertices if start <= v.chainage <= end]
    first, last = max(start, profile.tangents[0].start), min(end, profile.tangents[-1].end)
    places = {
        first,
        last,
        *(c for v in profile.vertices for c in np.linspace(v.chainage - v.before, v.chainage + v.after, 17).tolist()),
    }
    chainages = np.array(sorted(c for c in places if first <= c <= last))
    return list(zip(chainages.tolist(), profile.levels(chainages).tolist(), strict=True))


class _Sheet:
    def __init__(self, street: StreetFacts, start: float, end: float, links: bool, earlier: Street | None) -> None:
        self.street, self.profile, self.start, self.end = street.data, street.profile, start, end
        self.survey = np.array(sorted(street.data.ground or ())).reshape(-1, 2).T
        edges = [(c, level) for c in (start, end) if (level := self.ground_at(c)) is not None]
        inside = self.survey.T[(self.survey[0] > start) & (self.survey[0] < end)].tolist()
        self.ground = sorted([*edges, *map(tuple, inside[:: len(inside) // 2000 + 1])])
        self.design = _gradeline(self.profile, start, end)
        self.other = _gradeline(Profile(earlier.profile or ()), start, end) if earlier else []
        self.points = [vertex for vertex in self.profile.vertices if start <= vertex.chainage <= end]
        levels = [level for _, level in (*self.design, *self.ground, *self.other)] + [v.level for v in self.points]
        low, high = min(levels, default=0.0), max(levels, default=0.0)
        spare = max((high - low) / 8, 0.3)
        self.chart = Chart(
            self.street, start, end, math.floor(low - spare), math.ceil(high + spare / 2), TOP, BASE, links
        )

    def ground_at(self, chainage: float) -> float | None:
        surveyed = self.survey.size and self.survey[0, 0] - 0.01 <= chainage <= self.survey[0, -1] + 0.01
        return float(np.interp(chainage, *self.survey)) if surveyed else None

    def design_at(self, chainage: float) -> float | None:
        designed = not self.profile.reversals and any(
            t.start - 0.01 <= chainage <= t.end + 0.01 for t in self.profile.tangents
        )
        return float(self.profile.levels(np.array([chainage]))[0]) if designed else None

    def stations(self) -> list[float]:
        """The ends, the intersection points, the ends of curves and round chainages, in that order while they fit."""
        tangent_points = (c for change in self.profile.changes for c in change.span)
        regular = multiples(self.start, self.end, round_step(self.end - self.start, 16))
        chosen: list[float] = []
        for chainage in (self.start, self.end, *(v.chainage for v in self.points), *tangent_points, *regular):
            if self.start <= chainage <= self.end and all(
                abs(self.chart.x(chainage) - self.chart.x(c)) >= 19 for c in chosen
            ):
                chosen.append(chainage)
        return sorted(chosen)

    def figure(self, title: str, marks: Sequence[Mark]) -> Figure:
        chart, stations = self.chart, self.stations()
        design, ground = list(map(self.design_at, stations)), list(map(self.ground_at, stations))
        depths = [None if d is None or g is None else d - g for d, g in zip(design, ground, strict=True)]
        columns = {
            "Cut (−) or fill": ["" if depth is None else f"{round(depth, 2) + 0:+.2f}" for depth in depths],
            "Design level": ["" if level is None else f"{level:.2f}" for level in design],
            "Ground level": ["" if level is None else f"{level:.2f}" for level in ground],
            "Chainage": [number(self.street.as_drawn(chainage)) for chainage in stations],
        }
        columns = {name: cells for name, cells in columns.items() if any(cells)}
        tops = [max((z for z in pair if z is not None), default=chart.low) for pair in zip(design, ground, strict=True)]
        droppers = "".join(f"M{chart.x(c):.1f} {chart.y(z):.1f}V{BASE}" for c, z in zip(stations, tops, strict=True))
        bands, foot = self._bands(stations, columns)
        entries = [("Design", INK, 1.8, "none")] * bool(self.design) + [("Ground", GROUND, 1.0, "5 3")] * bool(
            self.ground
        )
        entries += [("The other revision", EARLIER, 1.6, "6 3")] * bool(self.other)
        stretch = (BASE - TOP) / (chart.high - chart.low) * (self.end - self.start) / (RIGHT - LEFT)
        layers = (
            *chart.shading(marks),
            stroked(droppers, RULE, 0.6),
            *self._lines(),
            *self._curves(),
            *bands,
            *chart.markers(marks, TOP - 11),
            *key(foot + 15, entries),
            text(f"Metres. Vertical exaggeration {stretch:.1f}", x=RIGHT, y=foot + 15, text_anchor="end", fill=FAINT),
        )
        rows = [(*row[::-1], self._geometry(c)) for c, *row in zip(stations, *columns.values(), strict=True)]
        return Figure(
            title,
            chart.framed(title, foot + 23, *layers),
            "Shaded lengths are exceptions." * any(m.finding.extent for m in marks),
            [*reversed(columns), "Gradeline"],
            rows,
        )

    def _geometry(self, chainage: float) -> str:
        for change in self.profile.changes:
            if change.vertex.length and change.span[0] < chainage < change.span[1]:
                length = change.vertex.length
                return f"{change.shape.capitalize()}, L {number(length)}, K {length / change.change:.1f}"
        ahead = (t for t in reversed(self.profile.tangents) if t.start <= chainage <= t.end)
        return next((f"{number(tangent.grade)}%" for tangent in ahead), "")

    def _lines(self) -> Iterator[str]:
        for points, colour, width, dashes in (
            (self.ground, GROUND, 1.0, "5 3"),
            (self.design, INK, 1.8, "none"),
            (self.other, EARLIER, 1.6, "6 3"),
        ):
            if points:
                yield line((self.chart.at(*point) for point in points), colour, width, stroke_dasharray=dashes)
        for change in self.profile.changes:
            vertex, (first, last) = change.vertex, change.span
            if vertex in self.points:
                first, last = max(first, self.start), min(last, self.end)
                before = self.chart.at(first, vertex.level + (first - vertex.chainage) * change.incoming / 100)
                after = self.chart.at(last, vertex.level + (last - vertex.chainage) * change.outgoing / 100)
                point = self.chart.at(vertex.chainage, vertex.level)
                yield line((before, point, after), FAINT, 0.5)
                yield tag("circle", cx=point.real, cy=point.imag, r=1.8, fill="#fff", stroke=INK, stroke_width=0.7)

    def _curves(self) -> Iterator[str]:
        """A dimension line over each, with its length and K."""
        free, chart = 0.0, self.chart
        for change in self.profile.changes:
            first, last = map(chart.x, change.span)
            if change.vertex.length and last > first:
                yield stroked(f"M{first:.1f} 30v-4H{last:.1f}v4", FAINT, 0.7)
                words = f"L {number(round(change.vertex.length, 1))}", f"K {change.vertex.length / change.change:.1f}"
                half = max(text_width(word, SIZE) for word in words) / 2
                if (middle := (first + last) / 2) - half > free:
                    free = middle + half + 2
                    yield from (
                        text(word, x=middle, y=y, text_anchor="middle") for word, y in zip(words, (11, 22), strict=True)
                    )

    def _bands(self, stations: list[float], columns: dict[str, list[str]]) -> tuple[list[str], int]:
        chart, y = self.chart, BASE
        spans = {"Grade, %": [(t.start, t.end, f"{round(t.grade, 2) + 0:.2f}") for t in self.profile.tangents]}
        if self.street.plan:
            spans["Plan"] = [
                (
                    s.start,
                    s.end,
                    "Straight"
                    if s.element.straight
                    else "Spiral"
                    if s.element.spiral
                    else f"R{number(round(s.radius, 1))} {s.element.turn}",
                )
                for s in Alignment(self.street.plan, self.street.start_chainage).segments
            ]
        parts, rules = [text(f"Datum RL {chart.low:.0f}", x=8, y=BASE - 5, fill=FAINT)], [f"M8 {BASE}H{RIGHT + 10}"]
        for title, lengths in spans.items():
            parts.append(text(title, x=8, y=y + 12, fill=FAINT))
            for start, end, words in lengths:
                if (last := chart.x(end)) > (first := chart.x(start)):
                    rules.append(f"M{first:.1f} {y}v{BAND}M{last:.1f} {y}v{BAND}")
                    if fitting := next(
                        (w for w in (words, words.split()[0]) if text_width(w, SIZE) < last - first), ""
                    ):
                        parts.append(text(fitting, x=(first + last) / 2, y=y + 12, text_anchor="middle"))
            y += BAND
            rules.append(f"M8 {y}H{RIGHT + 10}")
        for title, cells in columns.items():
            height = max(round(max(text_width(cell, SIZE) for cell in cells)) + 6, 26)
            parts.append(text(title, x=8, y=y + height / 2 + 3, fill=FAINT))
            y += height
            turned = (text(cell, x=3, y=chart.x(c) + 3.3) for c, cell in zip(stations, cells, strict=True) if cell)
            parts.append(tag("g", *turned, transform=f"translate(0 {y}) rotate(-90)"))
            rules.append(f"M8 {y}H{RIGHT + 10}")
        return [stroked("".join(rules), "#9aa5ac", 0.6), *parts], y
