"""What the plan's streets can be coloured by. Each ramp darkens as it rises, so it holds in greyscale."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from engineering.drawings.streets import StreetFacts
from engineering.drawings.svg import COLOURS
from engineering.findings import Outcome
from engineering.study.speed import stepped
from engineering.wording import number, sentence_case, words

SCHEMES = {"outcome": "Outcome", "class": "Class", "volume": "Traffic volume", "speed": "Speed", "grade": "Grade"}
RAMP = ("#f2c94c", "#e8963a", "#cf5a3c", "#96305f", "#4d2069", "#14123a")
UNKNOWN = "#ffffff"
Length = tuple[float, float, str]
"""Two chainages, and the colour between them."""


@dataclass(frozen=True)
class Colouring:
    title: str
    lengths: dict[str, list[Length]]
    key: list[tuple[str, str]]


def colouring(scheme: str, streets: Sequence[StreetFacts]) -> Colouring:
    """Whatever is not known is left white, and never given the colour of the least."""
    new = [street for street in streets if not street.data.existing]
    if scheme == "outcome":
        worst = {s.name: [(*s.extent, COLOURS[s.worst])] for s in new if s.worst}
        key = [(COLOURS[o], o.label) for o in Outcome if any(street.worst is o for street in new)]
        return Colouring("Worst outcome", worst, key)
    if scheme == "class":
        classes = list(
            dict.fromkeys(s.data.street_class for s in sorted(new, key=lambda s: s.level) if s.data.street_class)
        )
        colours = {name: RAMP[round(n * 5 / max(len(classes) - 1, 1))] for n, name in enumerate(classes)}
        lengths = {s.name: [(*s.extent, colours[s.data.street_class])] for s in new if s.data.street_class}
        return Colouring("Class", lengths, [(colour, sentence_case(words(name))) for name, colour in colours.items()])
    if scheme == "volume":
        volumes = {s.name: [(*s.extent, s.volume)] for s in new if s.volume is not None}
        return _banded("Vehicles a day at the busiest point", volumes, (100, 300, 750, 1500, 3000))
    if scheme == "speed":
        speeds = {s.name: [(a, b, stepped(max(u, v))) for (a, u), (b, v) in pairwise(s.speeds)] for s in new}
        return _banded("Speed that the layout allows, km/h", speeds, (20, 30, 40, 50, 60))
    grades = {s.name: [(t.start, t.end, abs(t.grade)) for t in s.profile.tangents] for s in new}
    return _banded("Grade, %", grades, (1, 3, 6, 10, 15))


def _banded(title: str, values: dict[str, list[tuple[float, float, float]]], edges: Sequence[float]) -> Colouring:
    def banded(parts: Iterable[tuple[float, float, float]]) -> list[Length]:
        runs = groupby(parts, lambda part: RAMP[bisect_left(edges, round(part[2], 2))])
        return [(run[0][0], run[-1][1], colour) for colour, found in runs if (run := list(found))]

    names = [
        f"Up to {number(edges[0])}",
        *(f"{number(a)} to {number(b)}" for a, b in pairwise(edges)),
        f"Over {number(edges[-1])}",
    ]
    return Colouring(
        title, {name: banded(parts) for name, parts in values.items()}, list(zip(RAMP, names, strict=True))
    )
