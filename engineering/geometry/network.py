"""The street graph: nodes at ends, intersections and attractions, and links along the streets between them."""

import math
from bisect import bisect_right
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import rustworkx

from engineering.proposal import End, Intersection, Proposal

Place = tuple[str, float]
SAME_STATION = 0.5
"""Metres within which two places on a street share a node."""


@dataclass(frozen=True, slots=True)
class Link:
    index: int
    street: str
    start: float
    end: float
    first: int
    last: int
    existing: bool

    @property
    def length(self) -> float:
        return self.end - self.start


def minor_chainage(intersection: Intersection, extent: tuple[float, float]) -> float:
    if intersection.minor_chainage is not None:
        return intersection.minor_chainage
    return end_chainage(intersection.minor_end, extent)


def end_chainage(end: End, extent: tuple[float, float]) -> float:
    return extent[0] if end == "start" else extent[1]


class Network:
    """An intersection with no chainage is put at the middle of its major street."""

    def __init__(self, proposal: Proposal, extents: Mapping[str, tuple[float, float]]) -> None:
        self.extents = extents
        self.existing = {street.name for street in proposal.streets if street.existing}
        ties = list(self._ties(proposal))
        self._stations = self._stations_of(
            [*(place for tie in ties for place in tie), *((a.street, a.chainage) for a in proposal.attractions)]
        )
        self._nodes = self._nodes_of(ties)
        self.node_count = max(self._nodes.values(), default=-1) + 1
        self.links: list[Link] = []
        self.by_street: dict[str, list[Link]] = {}
        self.at_node: list[list[Link]] = [[] for _ in range(self.node_count)]
        for street, stations in self._stations.items():
            self.by_street[street] = []
            for start, end in pairwise(stations):
                first, last = self._nodes[street, start], self._nodes[street, end]
                link = Link(len(self.links), street, start, end, first, last, street in self.existing)
                self.links.append(link)
                for owner in (self.by_street[street], self.at_node[first], self.at_node[last]):
                    owner.append(link)
        self.exits = sorted({node for link in self.links if link.existing for node in (link.first, link.last)})

    def _ties(self, proposal: Proposal) -> Iterable[tuple[Place, Place]]:
        for item in proposal.intersections:
            on_major = sum(self.extents[item.major]) / 2 if item.chainage is None else item.chainage
            yield (item.major, on_major), (item.minor, minor_chainage(item, self.extents[item.minor]))
        for join in proposal.joins:
            first, second = ((s, end_chainage(end, self.extents[s])) for s, end in join.places)
            yield first, second

    def _stations_of(self, places: list[Place]) -> dict[str, list[float]]:
        wanted: dict[str, set[float]] = {street: set() for street in self.extents}
        for street, chainage in places:
            wanted[street].add(chainage)
        stations = {}
        for street, (start, end) in self.extents.items():
            kept = [start]
            for chainage in sorted(wanted[street]):
                if chainage - kept[-1] > SAME_STATION and end - chainage > SAME_STATION:
                    kept.append(chainage)
            stations[street] = [*kept, end]
        return stations

    def _station(self, street: str, chainage: float) -> Place:
        stations = self._stations[street]
        after = bisect_right(stations, chainage)
        return street, min(stations[max(after - 1, 0) : after + 1], key=lambda station: abs(station - chainage))

    def _nodes_of(self, ties: list[tuple[Place, Place]]) -> dict[Place, int]:
        places = [(street, station) for street, stations in self._stations.items() for station in stations]
        graph: rustworkx.PyGraph[Place, None] = rustworkx.PyGraph()
        indices = dict(zip(places, graph.add_nodes_from(places), strict=True))
        graph.add_edges_from_no_data([(indices[self._station(*a)], indices[self._station(*b)]) for a, b in ties])
        groups = sorted(rustworkx.connected_components(graph), key=min)
        return {places[index]: node for node, group in enumerate(groups) for index in group}

    def node_at(self, street: str, chainage: float) -> int:
        return self._nodes[self._station(street, chainage)]

    def link_at(self, street: str, chainage: float) -> Link:
        links = self.by_street[street]
        return links[min(max(bisect_right(self._stations[street], chainage) - 1, 0), len(links) - 1)]

    def graph(
        self, links: Iterable[Link], cost: Callable[[Link], float] | None = None
    ) -> "rustworkx.PyGraph[None, float]":
        """These links between all the nodes, with one spare node after them."""
        graph: rustworkx.PyGraph[None, float] = rustworkx.PyGraph()
        graph.add_nodes_from([None] * (self.node_count + 1))
        graph.add_edges_from([(link.first, link.last, cost(link) if cost else link.length) for link in links])
        return graph

    def distances(self, sources: Iterable[int], cost: Callable[[Link], float] | None = None) -> list[float]:
        """From each node to the nearest source, in metres or another cost; infinite where there is no way."""
        graph, root = self.graph(self.links, cost), self.node_count
        graph.add_edges_from([(root, source, 0.0) for source in sources])
        distances = [math.inf] * self.node_count
        for node, distance in rustworkx.dijkstra_shortest_path_lengths(graph, root, float).items():
            distances[node] = distance
        return distances

    @cached_property
    def to_exit(self) -> list[float]:
        return self.distances(self.exits)

    def drains(self, street: str) -> bool:
        return self.to_exit[self.by_street[street][0].first] < math.inf

    @cached_property
    def sole_accesses(self) -> list[Link]:
        """The links whose blockage would cut off all beyond them, leaving out those behind another such link."""
        root, exits = self.node_count, set(self.exits)
        graph = self.graph(())
        # A node in the middle of each link keeps two links between the same nodes apart.
        middles = {graph.add_node(None): link for link in self.links if not link.existing}
        for middle, link in middles.items():
            ends = {root if node in exits else node for node in (link.first, link.last)}
            graph.add_edges_from([(middle, node, 0.0) for node in ends if len(ends) == 2])
        cut = {node for edge in rustworkx.bridges(graph) for node in edge if node in middles}
        graph.remove_nodes_from(sorted(cut))
        served = rustworkx.node_connected_component(graph, root) | exits
        return [link for middle in sorted(cut) if {(link := middles[middle]).first, link.last} & served]
