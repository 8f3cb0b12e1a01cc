"""Tests of the layout as a whole."""

from collections import deque
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
import shapely

from engineering.geometry.network import Link
from engineering.geometry.routes import Route
from engineering.measures.measure import Measurement, Remedy, measure
from engineering.measures.traffic import TABLES
from engineering.study import Lacking, LayoutSubject, Missing, StreetSubject, Study
from engineering.wording import listed, number, quantity, round_up


def _share(served: float, total: float, what: str, cure: str) -> Measurement:
    def remedy(limit: float) -> Remedy:
        return Remedy(cure.format(quantity(round_up(limit * total / 100 - served, 1), "dwellings")))

    return Measurement(100 * served / total, f"{number(served)} of {number(total)} dwellings {what}.", remedy=remedy)


def _quiet_share(layout: LayoutSubject, quiet: Callable[[float], bool], what: str) -> Iterator[Measurement]:
    traffic = layout.study.traffic
    served = total = 0.0
    for street in layout.streets:
        traffic.require_outlet(street)
        if uncounted := traffic.uncounted(street):
            raise Lacking(uncounted)
        all_quiet = quiet(traffic.busiest(street)[0])
        for chainage, dwellings, _ in traffic.dwelling_places(street):
            total += dwellings
            served += dwellings if all_quiet or quiet(traffic.trips.at(street.name, chainage)) else 0
    if total:
        yield _share(served, total, what, "Rearrange the layout to put another {} on quieter streets.")


@measure(LayoutSubject, "Dwellings on quiet streets", "%", tables=(*TABLES, "layout.quiet_volume"))
def quiet_share(layout: LayoutSubject) -> Iterator[Measurement]:
    """The share of dwellings passed by less than a set volume of traffic."""
    volume = layout.study.read("layout", "quiet_volume")
    return _quiet_share(
        layout, lambda trips: round(trips, 2) < volume, f"are passed by under {number(volume)} vehicles a day"
    )


@measure(LayoutSubject, "Dwellings in small catchments", "%", tables=(*TABLES, "layout.small_catchment"))
def small_catchment_share(layout: LayoutSubject) -> Iterator[Measurement]:
    """The share of dwellings that front a point with less than a set catchment."""
    size = layout.study.read("layout", "small_catchment")
    trips, unit = (
        layout.study.read("settings", column, setting=layout.setting) for column in ("trips", "catchment_unit")
    )
    return _quiet_share(
        layout, lambda volume: round(volume / trips, 2) < size, f"front a catchment of under {quantity(size, unit)}"
    )


@measure(LayoutSubject, "Dwellings near a bus route", "%", tables=(*TABLES, "layout.bus_distance"))
def bus_route_share(layout: LayoutSubject) -> Iterator[Measurement]:
    """The share of dwellings within a set straight-line distance of a street marked as a bus route."""
    study = layout.study
    reach = study.read("layout", "bus_distance")
    places = [(s, *place) for s in layout.streets for place in study.traffic.dwelling_places(s) if place[1]]
    buses = [street for street in study.streets.values() if street.data.bus_route]
    if not places:
        return
    if not buses:
        raise Lacking(Missing("streets.bus_route", "the streets, new or existing, that a bus could use"))
    for street in (*buses, *layout.streets):
        if not street.alignment.placed:
            raise Lacking(Missing(street.missing("plan").field, f"the place of {street.name} on the map"))
    points = np.array(
        [
            complex(*map(sum, zip(*lot.boundary, strict=True))) / len(lot.boundary)
            if lot and lot.boundary
            else street.alignment.point_at(chainage)
            for street, chainage, _, lot in places
        ]
    )
    lines = [bus.alignment.line for bus in buses]
    near = np.unique(shapely.STRtree(shapely.points(points.real, points.imag)).query(lines, "dwithin", reach)[1])
    dwellings = np.array([place[2] for place in places])
    what = f"are within {number(reach)} m of {listed((bus.name for bus in buses), 'or', most=4)}"
    yield _share(
        float(dwellings[near].sum()), float(dwellings.sum()), what, "Carry the bus route within reach of another {}."
    )


def _orders(study: Study, unclassed: bool) -> dict[Route, int]:
    """Streets driven from the collector system, to each route. `unclassed` says whether one with no class is in it."""

    def collects(street: StreetSubject) -> bool:
        return street.existing or (street.of_class("collector_system") if street.data.street_class else unclassed)

    network, routes = study.network, study.routes
    orders = {routes[name]: 0 for name, street in study.streets.items() if collects(street)}
    queue = deque(orders)
    while queue:
        route = queue.popleft()
        nodes = {
            node for name in route.stretches for link in network.by_street[name] for node in (link.first, link.last)
        }
        for other in (routes[link.street] for node in sorted(nodes) for link in network.at_node[node]):
            if other not in orders:
                orders[other] = orders[route] + 1
                queue.append(other)
    return orders


@measure(StreetSubject, "Layout order", "streets", tables=("classes.collector_system",))
def layout_order(street: StreetSubject) -> Iterator[Measurement]:
    """How many streets a driver uses from the collector system or an existing street, counting this one."""
    study, route = street.study, street.study.routes[street.name]
    if street.of_class("collector_system"):
        return
    study.traffic.require_outlet(street)
    least, most = (study.shared(("orders", case), partial(_orders, study, case))[route] for case in (True, False))
    unclassed = (
        other.missing("class") for other in study.streets.values() if not (other.existing or other.data.street_class)
    )
    yield Measurement(
        least,
        f"A driver uses {quantity(least, 'streets')} to reach it from the collector system, counting this one.",
        remedy=lambda limit: Remedy(f"Connect it {quantity(least - limit, 'streets')} nearer to a collector."),
        pass_needs=next(unclassed) if most > least else None,
    )


@measure(StreetSubject, "Dwellings with one way out", "dwellings", tables=TABLES)
def sole_access(street: StreetSubject) -> Iterator[Measurement]:
    """The dwellings cut off if the street is blocked, at the mouth of each precinct that has only one way out."""
    study, traffic = street.study, street.study.traffic

    def mouths() -> dict[str, list[Link]]:
        found: dict[str, list[Link]] = {}
        for link in study.network.sole_accesses:
            found.setdefault(link.street, []).append(link)
        return found

    for link in study.shared("mouths", mouths).get(street.name, ()):
        dwellings, chainage = max((traffic.dwellings.on(link, end), end) for end in (link.start, link.end))
        yield Measurement(
            dwellings,
            f"A blockage here would cut off {quantity(dwellings, 'dwellings')}, which have no other street out.",
            None if street.data.end_chainage is None else (chainage, chainage),
            partial(_second_access, dwellings),
            pass_needs=traffic.uncounted(street),
        )


def _second_access(dwellings: float, limit: float) -> Remedy:
    excess = quantity(round_up(dwellings - limit, 1), "dwellings")
    return Remedy(f"Give the precinct a second street access, or take {excess} out of it.")
