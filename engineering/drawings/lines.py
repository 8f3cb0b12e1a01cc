"""Where each street is drawn. One with no coordinates is set out from how it meets the others."""

import cmath
import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import NDArray

from engineering.geometry.plan import Alignment
from engineering.proposal import Proposal, Street

UNKNOWN_LENGTH = 120.0
"""Metres at which a street with no length is drawn."""


@dataclass(frozen=True)
class Line:
    street: Street
    chainages: NDArray[np.float64]
    points: NDArray[np.complex128]
    placed: bool

    @property
    def start(self) -> float:
        return float(self.chainages[0])

    @property
    def end(self) -> float:
        return float(self.chainages[-1])

    @cached_property
    def shape(self) -> shapely.LineString:
        return shapely.LineString(np.column_stack((self.points.real, self.points.imag)))

    def at(self, chainage: float) -> complex:
        return complex(np.interp(chainage, self.chainages, self.points))

    def direction(self, chainage: float) -> complex:
        chainage = min(max(chainage, self.start), self.end)
        return cmath.rect(1, cmath.phase(self.at(chainage + 0.1) - self.at(chainage - 0.1)))

    def between(self, start: float, end: float) -> list[complex]:
        return [self.at(start), *self.points[(self.chainages > start) & (self.chainages < end)].tolist(), self.at(end)]

    def set_out(self, chainage: float, place: complex, direction: complex) -> "Line":
        """Moved and turned so that this chainage lies at a place, rising in a direction."""
        return replace(self, points=(self.points - self.at(chainage)) * direction / self.direction(chainage) + place)


def _own_shape(street: Street, named: float | None) -> Line:
    """`named` is the last chainage at which another street meets it, if any does."""
    if street.plan:
        alignment = Alignment(street.plan, street.start_chainage)
        return Line(street, *alignment.polyline, alignment.placed)
    length = street.length or UNKNOWN_LENGTH + (
        0 if named is None else max(named - street.start_chainage, UNKNOWN_LENGTH)
    )
    return Line(street, np.array([0.0, length]) + street.start_chainage, np.array([0, length], dtype=complex), False)


Meeting = tuple[str, float, str, float, complex]
"""One street and chainage, another street and chainage, and the turn from the first's direction to the second's."""


def _meetings(proposal: Proposal, shapes: dict[str, Line]) -> Iterator[Meeting]:
    unknown, seen = Counter(i.major for i in proposal.intersections if i.chainage is None), Counter[str]()
    for position, item in enumerate(proposal.intersections):
        major, minor, chainage = shapes[item.major], shapes[item.minor], item.chainage
        if chainage is None:
            seen[item.major] += 1
            chainage = major.start + (major.end - major.start) * seen[item.major] / (unknown[item.major] + 1)
        right = item.side == "right" or (item.side is None and position % 2 == 1)
        away, on_minor = cmath.rect(1, math.radians(item.angle or 90) * (-1 if right else 1)), item.minor_chainage
        if on_minor is None and item.side == "both":
            on_minor = (minor.start + minor.end) / 2
        elif on_minor is None:
            on_minor, away = (minor.start, away) if item.minor_end == "start" else (minor.end, -away)
        yield item.major, chainage, item.minor, on_minor, away
    for join in proposal.joins:
        (first, leaving), (second, entering) = join.places
        turn = cmath.rect(1, math.radians(join.deflection)) * (-1 if leaving == entering else 1)
        yield first, getattr(shapes[first], leaving), second, getattr(shapes[second], entering), turn


def lines_of(proposal: Proposal) -> dict[str, Line]:
    """A part that meets nothing else is put below the rest. A loop of such streets does not close."""
    named = Counter[str]()
    for item in proposal.intersections:
        named[item.major] = max(named[item.major], math.ceil(item.chainage or 0))
    shapes = {street.name: _own_shape(street, named.get(street.name)) for street in proposal.streets}
    lines = {name: line for name, line in shapes.items() if line.placed}
    if len(lines) == len(shapes):
        return lines
    onward: dict[str, list[tuple[float, str, float, complex]]] = {name: [] for name in shapes}
    for first, here, second, there, turn in _meetings(proposal, shapes):
        onward[first].append((here, second, there, turn))
        onward[second].append((there, first, here, 1 / turn))

    def grown(part: dict[str, Line]) -> dict[str, Line]:
        for name in (reached := list(part)):
            for here, other, there, turn in onward[name]:
                if other not in part:
                    part[other] = shapes[other].set_out(there, part[name].at(here), part[name].direction(here) * turn)
                    reached.append(other)
        return part

    grown(lines)
    for name, shape in sorted(shapes.items(), key=lambda item: not item[1].street.existing):
        if name not in lines:
            part = grown({name: shape.set_out(shape.start, 0j, 1)})
            new, old = (np.concatenate([line.points for line in (each or part).values()]) for each in (part, lines))
            shift = complex(old.real.min() - new.real.min(), old.imag.min() - new.imag.max() - 60)
            lines |= {key: replace(line, points=line.points + shift) for key, line in part.items()}
    return {name: lines[name] for name in shapes}
