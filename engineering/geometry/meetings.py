"""Where placed centrelines cross, touch, or stop just short of one another."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np
import rustworkx
import shapely

from engineering.geometry.bends import turning_heads
from engineering.geometry.plan import Alignment, heading
from engineering.proposal import End

TOUCH = 1.0
"""Metres within which two points are one place."""
REACH = 6.0
"""Metres by which a side street may stop short or overshoot, as one drawn to the kerb line does."""
SHALLOWEST = math.sin(math.radians(15))
SMALLEST_LOOP = 40.0


@dataclass(frozen=True, slots=True)
class Arm:
    """A street at a node: one that ends there, or with no `end`, one that runs through."""

    street: str
    chainage: float
    end: End | None
    outward: complex


@dataclass(slots=True)
class Node:
    point: complex
    arms: list[Arm] = field(default_factory=list)
    roundabout: bool = False


def nodes(alignments: Mapping[str, Alignment], rings: list[tuple[complex, float]]) -> list[Node]:
    if not alignments:
        return []
    finder = _Finder(alignments)
    found = [finder.round_ring(centre, radius) for centre, radius in rings]
    meetings = [*finder.crossings(), *finder.near_misses()]
    outside = [m for m in meetings if all(abs(m.point - centre) > radius + REACH for centre, radius in rings)]
    return [node for node in (*found, *_gathered(outside)) if len(node.arms) > 1]


class _Finder:
    def __init__(self, alignments: Mapping[str, Alignment]) -> None:
        self.alignments, self.names = alignments, list(alignments)
        self.lines = np.array([alignment.line for alignment in alignments.values()])
        self.tree = shapely.STRtree(self.lines)
        self.met: set[tuple[str, End | None]] = set()

    def arm(self, name: str, chainage: float, within: float) -> Arm:
        alignment = self.alignments[name]
        within = min(within, alignment.length / 3)
        if chainage - alignment.start <= within:
            return Arm(name, alignment.start, "start", heading(alignment.bearing_at(chainage)))
        if alignment.end - chainage <= within:
            return Arm(name, alignment.end, "end", -heading(alignment.bearing_at(chainage)))
        return Arm(name, chainage, None, heading(alignment.bearing_at(chainage)))

    def node(self, point: complex, arms: list[Arm], roundabout: bool = False) -> Node:
        self.met.update((arm.street, arm.end) for arm in arms)
        return Node(point, arms, roundabout)

    def near(self, point: complex, distance: float) -> list[str]:
        hits = self.tree.query(shapely.points(point.real, point.imag), "dwithin", distance)
        return [self.names[hit] for hit in sorted(hits)]

    def round_ring(self, centre: complex, radius: float) -> Node:
        arms = []
        for name in self.near(centre, radius + REACH):
            alignment = self.alignments[name]
            ends = [
                c for c in (alignment.start, alignment.end) if abs(alignment.point_at(c) - centre) <= radius + REACH
            ]
            arms += [self.arm(name, chainage, 0) for chainage in ends or [alignment.nearest(centre)]]
        return self.node(centre, arms, roundabout=True)

    def crossings(self) -> Iterator[Node]:
        first, second = self.tree.query(self.lines, "intersects")
        first, second = first[first < second], second[first < second]
        shared = shapely.intersection(self.lines[first], self.lines[second])
        parts, owners = shapely.get_parts(shared, return_index=True)
        # Centrelines that lie along one another share a line, and that is no crossing.
        points, kept = shapely.get_coordinates(
            np.where(shapely.get_type_id(parts) == 0, parts, None), return_index=True
        )
        for (east, north), pair in zip(points.tolist(), owners[kept], strict=True):
            point = complex(east, north)
            places = [
                (n, self.alignments[n].nearest(point)) for n in (self.names[first[pair]], self.names[second[pair]])
            ]
            places.sort(key=lambda place: self.to_end(*place))
            yield self.node(point, [self.arm(*places[0], REACH), self.arm(*places[1], TOUCH)])

    def to_end(self, name: str, chainage: float) -> float:
        return min(chainage - self.alignments[name].start, self.alignments[name].end - chainage)

    def near_misses(self) -> Iterator[Node]:
        for name, alignment in self.alignments.items():
            heads = {head.at for head in turning_heads(alignment)}
            for chainage in (alignment.start, alignment.end):
                arm, point = self.arm(name, chainage, 0), alignment.point_at(chainage)
                for other in self.near(point, TOUCH if (name, arm.end) in self.met else REACH):
                    if arm.end in heads and other == name:
                        continue
                    if (meeting := self.extended(arm, point, other)) is not None:
                        yield meeting

    def extended(self, arm: Arm, point: complex, name: str) -> Node | None:
        """Where the end of one street, carried straight on, meets another street or its own earlier length."""
        other = self.alignments[name]
        before, after = math.inf, -math.inf
        if name == arm.street:
            if other.length < 2 * SMALLEST_LOOP:
                return None
            before, after = (
                (other.end - SMALLEST_LOOP, after) if arm.end == "end" else (before, other.start + SMALLEST_LOOP)
            )
        chainage = other.nearest(point, before, after)
        gap = other.point_at(chainage) - point
        if abs(gap) > REACH or not after <= chainage <= before:
            return None
        target = self.arm(name, chainage, TOUCH)
        if abs(gap) > TOUCH and (gap / -arm.outward).real < abs(gap) * SHALLOWEST:
            return None
        if target.end is None:
            across = (-arm.outward / target.outward).imag
            if abs(across) >= SHALLOWEST:
                reach = (gap / target.outward).imag / across
                target = self.arm(name, other.nearest(point - arm.outward * reach, before, after), TOUCH)
        elif abs(gap) > TOUCH and {(name, target.end), (arm.street, arm.end)} & self.met:
            return None
        return self.node(other.point_at(target.chainage), [arm, target])


def _gathered(meetings: list[Node]) -> Iterator[Node]:
    """Meetings of two streets each, gathered into one node where they share a place or the end of a street."""
    if not meetings:
        return
    graph: rustworkx.PyGraph[int, None] = rustworkx.PyGraph()
    graph.add_nodes_from(range(len(meetings)))
    points = shapely.points([(meeting.point.real, meeting.point.imag) for meeting in meetings])
    graph.add_edges_from_no_data(
        [(a, b) for a, b in shapely.STRtree(points).query(points, "dwithin", TOUCH).T.tolist()]
    )
    first_at: dict[tuple[str, End], int] = {}
    for index, meeting in enumerate(meetings):
        for arm in meeting.arms:
            if arm.end:
                graph.add_edge(first_at.setdefault((arm.street, arm.end), index), index, None)
    for group in sorted(map(sorted, rustworkx.connected_components(graph))):
        node = Node(meetings[group[0]].point)
        for arm in (arm for index in group for arm in meetings[index].arms):
            if not any(
                a.street == arm.street
                and abs(a.chainage - arm.chainage) <= 2 * REACH
                and (a.end == arm.end or not a.end or not arm.end)
                for a in node.arms
            ):
                node.arms.append(arm)
        yield node
