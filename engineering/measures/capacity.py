"""Lanes and passing places, by which opposing traffic gets past."""

import math
from collections.abc import Iterator
from functools import partial

from engineering.measures.given import as_given, changing
from engineering.measures.measure import Measurement, Remedy, just_inside, measure
from engineering.study import Lacking, StreetSubject
from engineering.wording import listed, number


@measure(StreetSubject, "Average number of lanes", "lanes")
def average_lanes(street: StreetSubject) -> Iterator[Measurement]:
    """As given, or else the street's number of lanes throughout."""
    if street.data.average_lanes is not None:
        yield as_given(street, "average_lanes")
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
    """Each narrow length between passing places. Intersections and the street's ends also let vehicles pass."""
    if street.data.end_chainage is None:
        raise Lacking(street.missing("length"))
    start, end = street.extent
    wide = [
        (place.chainage - place.length / 2, place.chainage + place.length / 2)
        for place in street.data.passing_places or ()
    ]
    wide += [(chainage, chainage) for chainage in street.study.meeting_places.get(street.name, ())]
    unknown = street.missing("passing_places") if street.data.passing_places is None else None
    reached = start
    for opens, closes in (*sorted(wide), (end, end)):
        if (until := min(opens, end)) - reached > 0.01:
            working = f"Vehicles cannot pass for {number(until - reached)} m."
            remedy = partial(_add_passing, street, reached, until)
            yield Measurement(until - reached, working, (reached, until), remedy, shortfall_needs=unknown)
        reached = max(reached, closes)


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
