"""Lanes and passing places, by which opposing traffic gets past."""

import math
from collections.abc import Iterator
from functools import partial

from engineering.geometry.routes import Stretch
from engineering.measures.given import as_given, changing
from engineering.measures.measure import Measurement, Remedy, just_inside, measure
from engineering.study import Lacking, StreetSubject
from engineering.wording import listed, number


@measure(StreetSubject, "Average number of lanes", "lanes")
def average_lanes(street: StreetSubject) -> Iterator[Measurement]:
    """As given, or else the street's number of lanes throughout."""
    if street.data.average_lanes is not None:
        found, lanes = as_given(street, "average_lanes"), street.data.lanes
        if lanes is not None and street.data.average_lanes >= lanes + 1:
            found.doubt = f"The street is said to have only {lanes} lanes, and its width is checked for those."
            found.at_worst = lanes
        yield found
        return
    lanes = street.need("lanes")

    def remedy(limit: float) -> Remedy:
        target = just_inside(lanes, limit)
        text = f"Widen enough of the street to raise its average from {number(lanes)} lanes to {number(target)}."
        return Remedy(text, (street.edit(target, "average_lanes"),))

    yield Measurement(lanes, f"The street has {number(lanes)} lanes throughout.", remedy=remedy)


@measure(StreetSubject, "Length with an extra lane", "m", facts={"average_lanes": "As given"})
def widened_length(street: StreetSubject) -> Iterator[Measurement]:
    """The shortest length with the extra lane, on a street whose average is not a whole number of lanes."""
    if (average := street.data.average_lanes) and average % 1:
        found = as_given(street, "widened_length")
        found.facts = {"average_lanes": average}
        yield found


@measure(StreetSubject, "Distance between passing places", "m", reads=("passing_places",))
def passing_place_spacing(street: StreetSubject) -> Iterator[Measurement]:
    """Each narrow length between passing places, followed through joins. Intersections and ends let vehicles pass."""
    route = street.study.routes[street.name]
    own, reached = route.stretches[street.name], 0.0
    unknown = street.missing("passing_places") if street.data.passing_places is None else None
    wide = sorted(place for stretch in route.stretches.values() for place in _wide(street, stretch))
    for opens, closes in (*wide, (route.length, route.length)):
        until = min(opens, route.length)
        start, end = sorted((own.chainage(reached), own.chainage(until)))
        if until > reached and end - start > 0.01:
            beyond = until - reached - (end - start)
            working = f"Vehicles cannot pass for {number(until - reached)} m"
            working += f", {number(beyond)} m of it beyond a join." if beyond > 0.01 else "."
            remedy = partial(_add_passing, street, start, end) if beyond <= 0.01 else None
            yield Measurement(until - reached, working, (start, end), remedy, shortfall_needs=unknown)
        reached = max(reached, closes)


def _wide(asking: StreetSubject, stretch: Stretch) -> Iterator[tuple[float, float]]:
    """Where along its route a street lets vehicles pass."""
    street = asking.study.streets[stretch.street]
    if street.data.end_chainage is None:
        raise Lacking(street.missing("length"))
    places = [(p.chainage - p.length / 2, p.chainage + p.length / 2) for p in street.data.passing_places or ()]
    if street is not asking and street.need("lanes") > 1:
        places.append(street.extent)
    for item in street.study.intersections_on[street.name]:
        if item.minor is street:
            places.append((item.on_minor, item.on_minor))
        if item.major is street and item.span:
            places.append(item.span)
    for place in places:
        first, last = sorted(map(stretch.along, place))
        yield first, last


def _add_passing(street: StreetSubject, start: float, end: float, limit: float) -> Remedy:
    length = street.study.find("passing", "place_length") or 1.0
    count = math.ceil((end - start - limit + 0.1) / (limit + length))
    gap = (end - start - count * length) / (count + 1)
    places = [round(start + (gap + length) * (position + 1) - length / 2, 2) for position in range(count)]
    text = (
        f"Add {f'{count} passing places' if count > 1 else 'a passing place'} {number(length)} m long, at chainage "
        f"{listed(map(number, places), most=8)}."
    )
    kept = [place.as_data() for place in street.data.passing_places or ()]
    return Remedy(
        text, (street.edit([*kept, *({"chainage": place, "length": length} for place in places)], "passing_places"),)
    )


@measure(StreetSubject, "Passing place length", "m")
def passing_place_length(street: StreetSubject) -> Iterator[Measurement]:
    """The length of each passing place."""

    def lengthen(position: int, length: float, limit: float) -> Remedy:
        target = just_inside(length, limit)
        text = f"Lengthen the passing place from {number(length)} m to {number(target)} m."
        return Remedy(text, (street.edit(target, "passing_places", position, "length"),))

    for position, place in enumerate(street.data.passing_places or ()):
        where = (place.chainage - place.length / 2, place.chainage + place.length / 2)
        yield Measurement(
            place.length,
            f"The passing place is {number(place.length)} m long.",
            where,
            partial(lengthen, position, place.length),
        )


@measure(StreetSubject, "Street length", "m")
def street_length(street: StreetSubject) -> Iterator[Measurement]:
    """The length of the street, with any alignments joined to it end to end."""
    route = street.study.routes[street.name]
    for name in route.stretches:
        if street.study.streets[name].data.end_chainage is None:
            raise Lacking(street.study.streets[name].missing("length"))

    def shorten(limit: float) -> Remedy:
        if street.data.plan is None and len(route.stretches) == 1:
            return changing(street, "length", route.length, limit)
        return Remedy(f"Shorten the street from {number(route.length)} m to {number(limit)} m.")

    yield Measurement(route.length, f"The street is {number(route.length)} m long.", remedy=shorten)
