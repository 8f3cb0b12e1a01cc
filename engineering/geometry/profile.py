"""A street's gradeline: tangents, the changes of grade between them, and where it cannot be trusted."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np
from numpy.typing import NDArray

SAME = 0.0005
"""Metres within which two chainages or levels are one."""


@dataclass(frozen=True, slots=True)
class Vertex:
    index: int
    chainage: float
    level: float
    before: float
    after: float

    @property
    def length(self) -> float:
        return self.before + self.after


@dataclass(frozen=True, slots=True)
class Tangent:
    first: Vertex
    last: Vertex

    @property
    def start(self) -> float:
        return self.first.chainage

    @property
    def end(self) -> float:
        return self.last.chainage

    @property
    def grade(self) -> float:
        return 100 * (self.last.level - self.first.level) / (self.end - self.start)


@dataclass(frozen=True, slots=True)
class GradeChange:
    vertex: Vertex
    incoming: float
    outgoing: float

    @property
    def change(self) -> float:
        return abs(self.outgoing - self.incoming)

    @property
    def shape(self) -> Literal["crest", "sag"]:
        return "crest" if self.outgoing < self.incoming else "sag"

    @property
    def span(self) -> tuple[float, float]:
        return self.vertex.chainage - self.vertex.before, self.vertex.chainage + self.vertex.after

    @property
    def effective_length(self) -> float:
        """The length of a symmetrical curve as sharp as this one's sharper half."""
        shorter, longer = sorted((self.vertex.before, self.vertex.after))
        return self.vertex.length * shorter / longer if longer else 0.0

    @property
    def radius(self) -> float:
        return 100 * self.effective_length / self.change


@dataclass(frozen=True, slots=True)
class Overlap:
    first: Vertex
    second: Vertex

    @property
    def span(self) -> tuple[float, float]:
        return self.second.chainage - self.second.before, self.first.chainage + self.first.after

    @property
    def length(self) -> float:
        return self.span[1] - self.span[0]

    @property
    def share_that_fits(self) -> float:
        return (self.second.chainage - self.first.chainage) / (self.first.after + self.second.before)


class Profile:
    def __init__(self, points: tuple[tuple[float, ...], ...]) -> None:
        self.vertices: list[Vertex] = []
        for index, (chainage, level, *curve) in enumerate(points):
            length = curve[0] if curve else 0.0
            before = curve[1] if len(curve) == 2 else length / 2
            last = self.vertices[-1] if self.vertices else None
            if last and abs(last.chainage - chainage) < SAME and abs(last.level - level) < SAME:
                if last.length >= length:
                    continue
                self.vertices.pop()
            self.vertices.append(Vertex(index, chainage, level, before, length - before))
        pairs = list(pairwise(self.vertices))
        self.reversals = [(a, b) for a, b in pairs if b.chainage - a.chainage < SAME]
        self.tangents = [Tangent(a, b) for a, b in pairs if b.chainage - a.chainage >= SAME]
        self.changes = [
            GradeChange(one.last, one.grade, two.grade)
            for one, two in pairwise(self.tangents)
            if one.last is two.first and abs(two.grade - one.grade) >= 0.005
        ]
        reaches = (Overlap(tangent.first, tangent.last) for tangent in self.tangents)
        self.overlaps = [overlap for overlap in reaches if overlap.length >= 0.005]

    def gaps(self, start: float, end: float, tolerance: float) -> list[tuple[float, float]]:
        """The lengths between two chainages that no tangent covers."""
        gaps, reached = [], start
        for tangent in sorted(self.tangents, key=lambda tangent: tangent.start):
            if min(tangent.start, end) - reached > tolerance:
                gaps.append((reached, min(tangent.start, end)))
            reached = max(reached, tangent.end)
        return [*gaps, (reached, end)] if end - reached > tolerance else gaps

    def steepest(self, start: float, end: float) -> float | None:
        """The steepest tangent with some length between two chainages."""
        margin = 0.01 if end - start > 0.03 else -0.01
        return max(
            (abs(t.grade) for t in self.tangents if t.end > start + margin and t.start < end - margin), default=None
        )

    def steepest_finished(self, start: float, end: float) -> float:
        """The steepest that the finished gradeline is between two chainages, vertical curves included."""
        if self.reversals:
            return self.steepest(start, end) or 0.0
        edges = (v.chainage + offset for v in self.vertices for offset in (-v.before, 0, v.after))
        places = np.array([start, end, *(edge for edge in edges if start < edge < end)])
        before, after = (
            np.maximum(places - 0.01, min(start, end - 0.01)),
            np.minimum(places + 0.01, max(end, start + 0.01)),
        )
        return float(np.abs(100 * (self.levels(after) - self.levels(before)) / (after - before)).max())

    def levels(self, chainages: NDArray[np.float64]) -> NDArray[np.float64]:
        """Levels on the finished gradeline, which carries on beyond its ends. The profile must not reverse."""
        first = self.tangents[0]
        levels = first.first.level + (chainages - first.start) * first.grade / 100
        for one, two in pairwise(self.tangents):
            vertex, change = one.last, (two.grade - one.grade) / 100
            beyond = chainages - vertex.chainage
            levels += change * np.maximum(beyond, 0)
            if vertex.length > SAME:
                offset = change * vertex.before * vertex.after / (2 * vertex.length)
                share = np.maximum(np.where(beyond < 0, 1 + beyond / vertex.before, 1 - beyond / vertex.after), 0)
                levels += offset * share**2
        return levels
