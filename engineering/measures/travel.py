"""Time spent on low-speed streets, and routes through them that invite through traffic."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator

import rustworkx

from engineering.geometry.network import Link
from engineering.measures.measure import Measurement, Remedy, measure
from engineering.rulebook import OutsideTable
from engineering.study import Lacking, LayoutSubject, Missing, StreetSubject, Study
from engineering.wording import listed, number, round_up

TABLES = ("average_speeds.average", "settings.low_speed_below")
UNKNOWN_PACE = 1e4
"""Seconds a metre, standing for a street of unknown speed: slow enough to show in any time that depends on it."""


class _Times:
    """Seconds from each node to an existing street, counting only the streets that `counts` picks."""

    def __init__(self, study: Study, counts: Callable[[StreetSubject], bool]) -> None:
        self.network, self.unknown = study.network, dict[str, Missing]()
        self.pace: dict[str, float] = {}
        for name, street in study.streets.items():
            try:
                self.pace[name] = 3.6 / _average_speed(street) if not street.existing and counts(street) else 0.0
            except (Lacking, OutsideTable) as error:
                self.pace[name] = 0.0
                self.unknown[name] = error.missing if isinstance(error, Lacking) else street.missing("design_speed")
        self.least = self.network.distances(self.network.exits, self.seconds)
        self.most = self.network.distances(self.network.exits, self._at_worst) if self.unknown else self.least

    def seconds(self, link: Link) -> float:
        return link.length * self.pace[link.street]

    def _at_worst(self, link: Link) -> float:
        return link.length * UNKNOWN_PACE if link.street in self.unknown else self.seconds(link)

    def farthest(self, link: Link, times: list[float]) -> float:
        return (times[link.first] + times[link.last] + self.seconds(link)) / 2

    def way_out(self, link: Link) -> dict[str, float]:
        """Seconds on each street, from the farthest point of a link."""
        node = min(link.first, link.last, key=self.least.__getitem__)
        parts: dict[str, float] = defaultdict(float, {link.street: self.farthest(link, self.least) - self.least[node]})
        seen = {node}
        while self.least[node] > 1e-9:
            steps = ((step, step.first + step.last - node) for step in self.network.at_node[node])
            onward = (
                (s, to)
                for s, to in steps
                if to not in seen and self.least[to] + self.seconds(s) <= self.least[node] + 1e-6
            )
            step, node = min(
                onward, key=lambda pair: (self.least[pair[1]], self.network.to_exit[pair[1]]), default=(link, -1)
            )
            if node < 0:
                break
            seen.add(node)
            parts[step.street] += self.seconds(step)
        return {name: seconds for name, seconds in parts.items() if seconds > 0}


def _average_speed(street: StreetSubject) -> float:
    return float(street.study.read("average_speeds", "average", design_speed=street.need("design_speed")))


def _is_low_speed(street: StreetSubject) -> bool:
    return bool(street.need("design_speed") < street.study.read("settings", "low_speed_below", setting=street.setting))


def _has_frontage(street: StreetSubject) -> bool:
    return bool(street.of_class("frontage"))


def _travel(street: StreetSubject, counts: Callable[[StreetSubject], bool]) -> Iterator[Measurement]:
    study = street.study
    if not counts(street):
        return
    speed = _average_speed(street)
    study.traffic.require_outlet(street)
    times = study.shared(counts, lambda: _Times(study, counts))
    link = max(study.network.by_street[street.name], key=lambda link: times.farthest(link, times.least))
    seconds = times.farthest(link, times.least)
    worst = max(times.farthest(other, times.most) for other in study.network.by_street[street.name])
    chainage = link.start + (seconds - times.least[link.first]) / times.pace[street.name]
    parts = [
        f"{number(part / times.pace[name])} m of {name} at {number(3.6 / times.pace[name])} km/h"
        for name, part in times.way_out(link).items()
    ]

    def shorten(limit: float) -> Remedy:
        metres = round_up((seconds - limit) * speed / 3.6)
        return Remedy(
            f"Shorten the way out by {number(round_up(seconds - limit))} s: {number(metres)} m of this street, "
            "or a nearer connection."
        )

    yield Measurement(
        seconds,
        f"From its farthest point, {listed(parts, most=6)} take{'s' * (len(parts) == 1)} {number(seconds)} s at "
        "average speeds.",
        None if street.data.end_chainage is None else (chainage, chainage),
        shorten,
        pass_needs=next(iter(times.unknown.values())) if worst > seconds + 1e-6 else study.network_doubt,
    )


@measure(StreetSubject, "Travel time", "s", tables=TABLES)
def travel_time(street: StreetSubject) -> Iterator[Measurement]:
    """Seconds from the street's farthest point to the end of the low-speed streets."""
    return _travel(street, _is_low_speed)


@measure(StreetSubject, "Total travel time", "s", tables=(TABLES[0], "classes.frontage"))
def total_travel_time(street: StreetSubject) -> Iterator[Measurement]:
    """Seconds from the street's farthest point to the end of the streets that lots may front."""
    return _travel(street, _has_frontage)


@measure(LayoutSubject, "Short cut for through traffic", "m")
def short_cut(layout: LayoutSubject) -> Iterator[Measurement]:
    """Each way through the new streets that is shorter than the existing roads, or links roads not shown to meet.

    The one that saves most is given for each pair of roads.
    """
    study, network = layout.study, layout.study.network
    exits, ours = set(network.exits), {street.name for street in layout.streets}
    gates = {
        n: link.street for link in network.links if not link.existing for n in (link.first, link.last) if n in exits
    }
    roads = {n: next(link.street for link in network.at_node[n] if link.existing) for n in gates}
    inside = network.graph(link for link in network.links if not link.existing)
    outside = network.graph(link for link in network.links if link.existing)
    best: dict[frozenset[object], tuple[float, float, float, int, int]] = {}
    for gate in sorted(gates):
        through = rustworkx.dijkstra_shortest_path_lengths(inside, gate, float)
        others = [other for other in gates if other > gate and other in through and gates[gate] in ours]
        around = rustworkx.dijkstra_shortest_path_lengths(outside, gate, float) if others else {}
        for other in others:
            length, long_way = through[other], around[other] if other in around else math.inf  # noqa: SIM401
            pair = frozenset(study.routes[roads[end]] for end in (gate, other))
            option = (length - long_way if long_way < math.inf else length, length, long_way, gate, other)
            if length < long_way and (pair not in best or option < best[pair]):
                best[pair] = option
    for _, length, long_way, gate, other in best.values():
        way = (
            f"From {roads[gate]} at {gates[gate]} to {roads[other]} at {gates[other]} is {number(length)} m through "
            "the new streets"
        )
        comparison = (
            f"against {number(long_way)} m by the existing ones"
            if long_way < math.inf
            else "and the proposal shows no other way between them"
        )
        yield Measurement(length, f"{way}, {comparison}.")
