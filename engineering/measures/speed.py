"""Whether a street's layout holds traffic to its design speed."""

import math
from collections.abc import Iterator
from functools import partial

from engineering.geometry.bends import SLIVER
from engineering.geometry.routes import Stretch
from engineering.measures.curves import ease
from engineering.measures.measure import Measurement, Remedy, measure
from engineering.study import Missing, StreetSubject
from engineering.study.restrictions import slowing_bends
from engineering.study.speed import Leg
from engineering.wording import listed, number, round_down, round_up

TABLES = (
    "bend_speeds.speed",
    "leg_lengths.length",
    "speed_control.least_deflection",
    "speed_control.intersection_speed",
    "speed_control.dead_end_speed",
)
FACTS = {
    "end_speed": "The mean of the speeds at the leg's two ends",
    "entry_speed": "The higher of those speeds",
    "target_speed": "The speed to be held, less what the leg's grade adds",
    "dead_end": "Whether the leg ends in a dead end",
}


def _legs(street: StreetSubject) -> Iterator[tuple[Leg, Stretch, tuple[float, float]]]:
    profile = street.study.speed_profile(street)
    stretch = profile.route.stretches[street.name]
    for leg in profile.legs(street.need("held_speed")):
        start, end = sorted((stretch.chainage(leg.start), stretch.chainage(leg.end)))
        if end - start >= SLIVER:
            yield leg, stretch, (start, end)


@measure(
    StreetSubject,
    "Leg length",
    "m",
    facts=FACTS,
    tables=(*TABLES, "classes.slow_point_speed"),
    reads=("devices", "design_speed"),
)
def leg_length(street: StreetSubject) -> Iterator[Measurement]:
    """Each run between speed restrictions, followed on through alignments that are joined end to end."""
    for leg, stretch, where in _legs(street):
        target = street.need("held_speed") - leg.allowance
        working = (
            f"The leg runs {number(leg.length)} m from {leg.first.description} ({number(leg.first.speed)} km/h) "
            f"to {leg.last.description} ({number(leg.last.speed)} km/h)."
        )
        if leg.allowance:
            working += (
                f" Its {number(leg.grade)}% grade adds {number(leg.allowance)} km/h, so it is read at "
                f"{number(target)} km/h."
            )
        loose = (
            Missing("intersections", f"where {street.name} meets another street") if leg.has("unknown end") else None
        )
        yield Measurement(
            leg.length,
            working,
            where,
            partial(_calm, street, leg, stretch, target),
            {
                "end_speed": leg.end_speed,
                "entry_speed": leg.entry_speed,
                "target_speed": target,
                "dead_end": leg.has("dead end"),
            },
            pass_needs=leg.unlevelled or loose,
            doubt="Traffic enters from a street whose speed is not known." if leg.has("open end") else "",
        )


def _calm(street: StreetSubject, leg: Leg, stretch: Stretch, target: float, limit: float) -> Remedy:
    """The fewest slow points that cut a leg into lengths that comply."""
    speed, route = street.of_class("slow_point_speed"), street.study.routes[street.name]

    def longest(other: float, kind: str = "") -> float:
        last_leg = kind == "dead end" and street.study.find(
            "last_legs", "length", entry_speed=speed, target_speed=target
        )
        return float(
            last_leg
            or street.study.find("leg_lengths", "length", end_speed=(speed + other) / 2, target_speed=target)
            or 0
        )

    first, middle, last = (
        longest(leg.first.speed, leg.first.kind),
        longest(speed),
        longest(leg.last.speed, leg.last.kind),
    )
    if min(first, middle, last) < 2:
        return Remedy(
            f"Shorten the leg from {number(leg.length)} m to {number(limit)} m, or flatten it: no slow point will do."
        )
    count = 1 + max(math.ceil((leg.length - first - last + 0.2) / middle), 0)
    scale = leg.length / (first + last + (count - 1) * middle)
    places = [leg.start + scale * (first + position * middle) for position in range(count)]
    hosts = [route.stretch_at(place) for place in places]
    thing = "slow point" if street.of_class("devices") and not street.data.bus_route else "bend"
    if count == 1 and len(route.stretches) == 1:
        low, high = sorted(
            round(stretch.chainage(along), 3)
            for along in (max(leg.end - last, leg.start), min(leg.start + first, leg.end))
        )
        text = (
            f"Add a {number(speed)} km/h {thing} between chainage {number(round_up(low))} and "
            f"{number(round_down(high))}."
        )
    else:
        named = [
            number(round(host.chainage(place), 1)) + ("" if host is stretch else f" of {host.street}")
            for host, place in zip(hosts, places, strict=True)
        ]
        text = (
            f"Add {f'{count} ' if count > 1 else 'a '}{thing}{'s' * (count > 1)} of {number(speed)} km/h, at "
            f"chainage {listed(named, most=8)}."
        )
    edits = []
    for host in dict.fromkeys(hosts):
        owner = street.study.streets[host.street]
        added = [
            {"chainage": round(h.chainage(p), 2), "speed": speed}
            for h, p in zip(hosts, places, strict=True)
            if h is host
        ]
        edits.append(owner.edit([*(device.as_data() for device in owner.data.devices), *added], "devices"))
    return Remedy(text, tuple(edits))


@measure(StreetSubject, "Street speed", "km/h", tables=TABLES)
def street_speed(street: StreetSubject) -> Iterator[Measurement]:
    """The highest spot speed on the street, up to the highest in the table of leg lengths."""
    speed = street.study.speed_profile(street).spot_speed(street, *street.extent)
    top = max(street.study.rulebook.lookups["leg_lengths"].table.values_of("target_speed"))
    working = f"From its bends, intersections, slow points and grades, traffic reaches {speed:.0f} km/h"
    yield Measurement(float(round(speed)), working + (" or more." if speed >= top else "."))


@measure(StreetSubject, "Speed through a bend", "km/h", tables=TABLES[:1] + TABLES[2:3])
def bend_speed(street: StreetSubject) -> Iterator[Measurement]:
    """The speed to which each sharp bend holds traffic."""

    def radius_for(limit: float) -> float:
        radii = street.study.rulebook.lookups["bend_speeds"].table.values_of("radius")
        fast = (
            r for r in radii if (street.study.find("bend_speeds", "speed", form="isolated", radius=r) or 0) >= limit
        )
        return float(min(fast, default=max(radii)))

    for bend, radius, speed in slowing_bends(street):
        working = (
            f"The bend turns {number(bend.degrees)}° on a radius of {number(radius)} m, which holds {number(speed)} "
            "km/h."
        )
        yield Measurement(
            speed,
            working,
            (bend.start, bend.end),
            partial(lambda b, limit: ease(street, b.segments, radius_for(limit)), bend),
        )


@measure(StreetSubject, "Slow points", "devices")
def device_count(street: StreetSubject) -> Iterator[Measurement]:
    """How many slow points the street has."""
    devices = street.data.devices

    def remove(limit: float) -> Remedy:
        text = f"Remove {len(devices) - int(limit)} of the slow points, and hold speed with the alignment."
        return Remedy(text, (street.edit([device.as_data() for device in devices[: int(limit)]], "devices"),))

    places = f", at chainage {listed((number(device.chainage) for device in devices), most=8)}" if devices else ""
    yield Measurement(
        len(devices),
        f"The street has {len(devices) or 'no'} slow point{'s' * (len(devices) != 1)}{places}.",
        remedy=remove,
    )
