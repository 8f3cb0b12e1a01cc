"""Sending what the lots generate along the network by the shortest way."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import accumulate

from engineering.geometry.network import Link, Network

TIE = 0.001
"""Metres within which two ways are equally short, and share the flow."""


class Load:
    """Amounts spread evenly along whole streets, and amounts at points."""

    def __init__(
        self, network: Network, spread: Mapping[str, float], points: Iterable[tuple[str, float, float]]
    ) -> None:
        extents = network.extents
        self._density = {
            street: amount / (extents[street][1] - extents[street][0]) for street, amount in spread.items()
        }
        on_link: dict[int, list[tuple[float, float]]] = defaultdict(list)
        for street, chainage, amount in points:
            link = network.link_at(street, chainage)
            on_link[link.index].append((min(max(chainage, link.start), link.end), amount))
        self._points: dict[int, tuple[list[float], list[float]]] = {}
        for index, items in on_link.items():
            items.sort()
            self._points[index] = [c for c, _ in items], list(accumulate((a for _, a in items), initial=0.0))

    def up_to(self, link: Link, chainage: float, including: bool = True) -> float:
        """The amount between the link's start and a chainage."""
        amount = self._density.get(link.street, 0.0) * (chainage - link.start)
        if points := self._points.get(link.index):
            amount += points[1][(bisect_right if including else bisect_left)(points[0], chainage)]
        return amount


class Drainage:
    """A load flowing to the nearest of some nodes. What cannot reach them flows to the nearest existing street."""

    def __init__(self, network: Network, load: Load, distances: list[float]) -> None:
        self.load = load
        distances = [d if d < math.inf else fallback for d, fallback in zip(distances, network.to_exit, strict=True)]
        self._through = [0.0] * len(network.links)
        self._to_first = [0.0] * len(network.links)
        arriving = [0.0] * network.node_count
        for link in network.links:
            if distances[link.first] < math.inf:
                split = link.start + (distances[link.last] - distances[link.first] + link.length) / 2
                total = load.up_to(link, link.end)
                to_first = (
                    0.0 if split <= link.start + TIE else total if split >= link.end - TIE else load.up_to(link, split)
                )
                self._to_first[link.index] = to_first
                arriving[link.first] += to_first
                arriving[link.last] += total - to_first
        for node in sorted(range(network.node_count), key=distances.__getitem__, reverse=True):
            if arriving[node] and 0 < distances[node] < math.inf:
                ways = [(link, link.first + link.last - node) for link in network.at_node[node]]
                ways = [
                    (link, to)
                    for link, to in ways
                    if to != node and distances[to] + link.length <= distances[node] + TIE
                ]
                for link, to in ways:
                    self._through[link.index] += arriving[node] / len(ways)
                    arriving[to] += arriving[node] / len(ways)

    def at(self, link: Link, chainage: float) -> float:
        """The flow past a chainage, counting whatever joins there."""
        to_first = self._to_first[link.index]
        backwards = to_first - self.load.up_to(link, chainage, including=False)
        return self._through[link.index] + max(backwards, self.load.up_to(link, chainage) - to_first)


class Flow:
    """A load shared among attractions, each share taking its own shortest way."""

    def __init__(self, network: Network, load: Load, destinations: list[tuple[float, list[float]]]) -> None:
        self._network = network
        self._parts = [(share, Drainage(network, load, distances)) for share, distances in destinations]

    def on(self, link: Link, chainage: float) -> float:
        return sum(share * drainage.at(link, chainage) for share, drainage in self._parts)

    def at(self, street: str, chainage: float) -> float:
        link = self._network.link_at(street, chainage)
        return self.on(link, min(max(chainage, link.start), link.end))

    def busiest(self, street: str) -> tuple[float, float]:
        """The greatest flow and its chainage. Flow only dips along a link, so the ends of links are enough."""
        places = [(link, chainage) for link in self._network.by_street[street] for chainage in (link.start, link.end)]
        return max(
            ((self.on(link, chainage), chainage) for link, chainage in places), key=lambda pair: round(pair[0], 6)
        )
