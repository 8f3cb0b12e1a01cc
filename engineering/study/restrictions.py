"""What slows a driver along a route: its ends, its intersections, its sharp bends and its slow points."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from engineering.geometry.bends import Bend, form_of, touching
from engineering.geometry.routes import Route, Stretch
from engineering.study.streets import StreetSubject
from engineering.study.tracing import Lacking, Missing
from engineering.wording import number

if TYPE_CHECKING:
    from engineering.study.study import Study


@dataclass(frozen=True, slots=True)
class Restriction:
    """A length of a route that holds traffic to a speed."""

    start: float
    end: float
    speed: float
    kind: Literal["intersection", "dead end", "open end", "unknown end", "bend", "slow point"]
    description: str


def restrictions(study: "Study", route: Route) -> list[Restriction]:
    """In order along the route, with one at each of its ends."""
    stretches = list(route.stretches.values())
    inner = []
    for stretch in stretches:
        street = study.streets[stretch.street]
        inner += [
            *_bends(street, stretch),
            *_corners(street, stretch),
            *_devices(street, stretch),
            *_crossings(street, stretch),
        ]
    first, last = _end(study, stretches[0], last=False), _end(study, stretches[-1], last=True)
    return [first, *sorted(inner, key=lambda restriction: restriction.start), last]


def _span(stretch: Stretch, start: float, end: float) -> tuple[float, float]:
    first, last = sorted(stretch.along(min(max(c, stretch.extent[0]), stretch.extent[1])) for c in (start, end))
    return first, last


def slowing_bends(street: StreetSubject) -> Iterator[tuple[Bend, float, float]]:
    """Each bend that turns far enough and tightly enough to hold speed, with its radius and that speed."""
    study = street.study
    least = study.read("speed_control", "least_deflection")
    for run in touching(bend for bend in street.bends if bend.radius_through(least)):
        form = form_of(run)
        for bend in run:
            radius = bend.radius_through(least) or bend.radius
            if (speed := study.find("bend_speeds", "speed", form=form, radius=radius)) is not None:
                yield bend, radius, speed


def _bends(street: StreetSubject, stretch: Stretch) -> Iterator[Restriction]:
    for bend, radius, speed in slowing_bends(street):
        yield Restriction(*_span(stretch, bend.start, bend.end), speed, "bend", f"a {number(radius)} m bend")


def _corners(street: StreetSubject, stretch: Stretch) -> Iterator[Restriction]:
    """A kink, within the street or where it joins the one before, is a bend of no radius."""
    kinks = [(stretch.along(s.start), abs(math.degrees(s.kink))) for s in street.alignment.segments if s.kink]
    for along, degrees in (*kinks, (stretch.offset, stretch.deflection)):
        if degrees >= street.study.read("speed_control", "least_deflection") - 0.5:
            speed = street.study.read("bend_speeds", "speed", form="isolated", radius=0.0)
            yield Restriction(along, along, speed, "bend", "a corner")


def _devices(street: StreetSubject, stretch: Stretch) -> Iterator[Restriction]:
    for device in street.data.devices:
        if device.speed is None:
            wanted = f"the speed of the slow point at chainage {number(device.chainage)} on {street.name}"
            raise Lacking(Missing(f"streets[{street.name}].devices.speed", wanted))
        yield Restriction(*_span(stretch, device.chainage, device.chainage), device.speed, "slow point", "a slow point")


def _crossings(street: StreetSubject, stretch: Stretch) -> Iterator[Restriction]:
    """A roundabout slows every street. A street that gives way at a crossroads slows there; signals may be green."""
    study = street.study
    for item in study.intersections_on[street.name]:
        sharing = study.intersections_at.get(item.node, [item])
        roundabout = any(other.data.control == "roundabout" for other in sharing)
        places = []
        if item.major is street and roundabout:
            if item.data.chainage is None:
                raise Lacking(item.missing("chainage"))
            places.append(item.data.chainage)
        if item.minor is street and (roundabout or item.data.control == "give_way"):
            places.append(item.on_minor)
        for chainage in places:
            speed, name = (
                study.read("speed_control", "intersection_speed"),
                "a roundabout" if roundabout else f"the intersection with {item.major.name}",
            )
            yield Restriction(*_span(stretch, chainage, chainage), speed, "intersection", name)


def _end(study: "Study", stretch: Stretch, last: bool) -> Restriction:
    street, chainage = study.streets[stretch.street], stretch.end_chainage(last)
    end = "end" if chainage == stretch.extent[1] else "start"
    here = _span(stretch, chainage, chainage)
    turning = study.read("speed_control", "intersection_speed")
    if end in street.dead_ends:
        mouth = next((head.mouth for head in street.heads if head.at == end), chainage)
        return Restriction(
            *_span(stretch, mouth, chainage), study.read("speed_control", "dead_end_speed"), "dead end", "the dead end"
        )
    if street.name not in study.meeting_places:
        return Restriction(*here, turning, "unknown end", f"its {end}")
    node = study.network.node_at(street.name, chainage)
    for item in study.intersections_on[street.name]:
        if item.node == node and (item.minor is street or item.data.control == "roundabout"):
            other = item.major if item.minor is street else item.minor
            return Restriction(*here, turning, "intersection", f"the intersection with {other.name}")
    if all(onward.end != end for onward in street.continuations):
        return Restriction(*here, turning, "intersection", "the corner at its " + end)
    return Restriction(*here, street.need("held_speed"), "open end", "the street that it continues")
