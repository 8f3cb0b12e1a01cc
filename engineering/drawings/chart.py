"""The frame that a street's long section, speed profile and sight distances share, so that their chainages line up."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from engineering.drawings.marks import Mark
from engineering.drawings.svg import COLOURS, FAINT, RULE, drawing, moved, stroked, tag, text, text_width
from engineering.proposal import Street
from engineering.wording import number

WIDTH, LEFT, RIGHT, SIZE = 760, 92, 742, 9.5


def round_step(span: float, most: float) -> float:
    """The least of 1, 2, 5, 10 and so on that parts a span into no more than so many."""
    return next(step for power in range(-1, 12) for s in (1, 2, 5) if span / (step := s * 10.0**power) <= most)


def multiples(start: float, end: float, step: float) -> list[float]:
    return [count * step for count in range(math.ceil(start / step - 1e-9), math.floor(end / step + 1e-9) + 1)]


@dataclass(frozen=True)
class Chart:
    street: Street
    start: float
    end: float
    low: float
    high: float
    top: float
    base: float
    links: bool = False

    def x(self, chainage: float) -> float:
        return LEFT + (RIGHT - LEFT) * (min(max(chainage, self.start), self.end) - self.start) / (self.end - self.start)

    def y(self, value: float) -> float:
        return self.base - (self.base - self.top) * (value - self.low) / (self.high - self.low)

    def at(self, chainage: float, value: float) -> complex:
        return complex(self.x(chainage), self.y(value))

    def _within(self, marks: Iterable[Mark]) -> list[tuple[Mark, float, float]]:
        extents = ((mark, *mark.finding.extent) for mark in marks if mark.finding.extent)
        return [
            (m, self.x(first), self.x(last)) for m, first, last in extents if last >= self.start and first <= self.end
        ]

    def shading(self, marks: Sequence[Mark]) -> Iterator[str]:
        for mark, first, last in reversed(self._within(marks)):
            page = {"data_extent": mark.finding.key} if self.links else {}
            size = {"width": last - first + 3, "height": float(self.base - self.top)}
            yield tag("rect", x=first - 1.5, y=float(self.top), fill=mark.tint, fill_opacity="0.55", **size, **page)

    def markers(self, marks: Sequence[Mark], level: float) -> Iterator[str]:
        """In one row, each with a bar over its length, so that neither depends on colour."""
        taken: list[float] = []
        for mark, first, last in self._within(marks):
            spots = ((first + last) / 2 + 21 * step for step in (0, 1, -1, 2, -2, 3, -3))
            clear = (x for x in spots if LEFT - 12 <= x <= WIDTH - 11 and all(abs(x - t) >= 20.9 for t in taken))
            if (spot := next(clear, None)) is not None:
                taken.append(spot)
                middle = (first + last) / 2
                bar = f"M{first:.1f} {self.top + 4}v-4H{last:.1f}v4M{middle:.1f} {self.top}L{spot:.1f} {level}"
                yield stroked(bar, COLOURS[mark.finding.outcome], 1.1)
                yield moved(complex(spot, level), tag("g", mark.badge(self.links), transform="scale(.78)"))

    def axes(self, title: str) -> Iterator[str]:
        across = multiples(self.start, self.end, round_step(self.end - self.start, 12))
        up = multiples(self.low, self.high, round_step(self.high - self.low, 4.5))
        grid = [f"M{self.x(c):.1f} {self.top}V{self.base + 3}" for c in across]
        yield stroked("".join(grid + [f"M{LEFT} {self.y(value):.1f}H{RIGHT}" for value in up]), RULE, 0.5)
        yield stroked(f"M{LEFT} {self.top}V{self.base}H{RIGHT}", FAINT, 0.8)
        yield from (text(number(value), x=LEFT - 6, y=self.y(value) + 3.3, text_anchor="end") for value in up)
        for chainage in across:
            yield text(
                number(self.street.as_drawn(chainage)), x=self.x(chainage), y=self.base + 14, text_anchor="middle"
            )
        yield text("Chainage", x=8, y=self.base + 14, fill=FAINT)
        for row, word in enumerate(title.split()):
            yield text(word, x=8, y=self.top + 10 + 12 * row, fill=FAINT)

    def framed(self, label: str, height: float, *layers: str) -> str:
        page = {"role": "group", "data_zoom": round(height)} if self.links else {}
        return drawing(
            WIDTH, height, f"{label} of {self.street.name}", tag("g", *layers, class_="world"), font_size=SIZE, **page
        )


def key(level: float, entries: Iterable[tuple[str, str, float, str]]) -> Iterator[str]:
    """A row of lines, each by its name, colour, width and dashes."""
    x = float(LEFT)
    for name, colour, width, dashes in entries:
        yield stroked(f"M{x:.1f} {level - 3}h22", colour, width, stroke_dasharray=dashes) + text(
            name, x=x + 27, y=level
        )
        x += text_width(name, SIZE) + 38
