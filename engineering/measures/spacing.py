"""Distances between intersections along a through street."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from engineering.geometry.network import SAME_STATION
from engineering.measures.measure import Measurement, Remedy, measure
from engineering.study import IntersectionSubject, Lacking, StreetSubject
from engineering.wording import number, quantity, round_up

FACTS = {
    "sides": "same or opposite",
    "stagger": "none, left_right or right_left, by which comes first with rising chainage",
}
_OTHER = {"left": "right", "right": "left"}


@dataclass(frozen=True, slots=True)
class _Opening:
    along: float
    side: str
    at: IntersectionSubject


def _along_route(street: StreetSubject, with_minors: bool = False) -> list[tuple[float, IntersectionSubject]]:
    """The intersections along the street's whole route, in order."""
    study, found = street.study, []
    for name, stretch in study.routes[street.name].stretches.items():
        for item in study.intersections_on[name]:
            if item.data.major == name:
                found.append((None if item.data.chainage is None else stretch.along(item.data.chainage), item))
            if with_minors and item.data.minor == name:
                found.append((stretch.along(item.on_minor), item))
    if len(found) < 2:
        return []
    for along, item in found:
        if along is None:
            raise Lacking(item.missing("chainage"))
    return sorted(((along or 0.0, item) for along, item in found), key=lambda pair: pair[0])


def _openings(street: StreetSubject) -> list[_Opening]:
    stretches, openings = street.study.routes[street.name].stretches, []
    for along, item in _along_route(street):
        side = item.need("side")
        sides = (
            ("left", "right") if side == "both" else (side if stretches[item.data.major].forwards else _OTHER[side],)
        )
        openings += [_Opening(along, side, item) for side in sides]
    return openings


def _span(street: StreetSubject, first: float, last: float) -> tuple[float, float]:
    stretch = street.study.routes[street.name].stretches[street.name]
    start, end = sorted((stretch.chainage(first), stretch.chainage(last)))
    return start, end


def _move(
    street: StreetSubject, first: IntersectionSubject, second: IntersectionSubject, apart: float, limit: float
) -> Remedy:
    """Move whichever of two side streets is new, the second for choice, away from the other."""
    moved, fixed, direction = (first, second, -1) if second.existing else (second, first, 1)
    shift = round_up(limit - apart)
    forwards = (
        street.study.routes[street.name].stretches[moved.data.major].forwards
        if moved.data.major in street.study.routes[street.name].stretches
        else True
    )
    chainage = round((moved.data.chainage or 0.0) + shift * direction * (1 if forwards else -1), 2)
    text = f"Move {moved.minor.name} {number(shift)} m farther from {fixed.minor.name}"
    if moved.data.major not in street.study.routes[street.name].stretches or moved.major.data.outside(chainage):
        return Remedy(f"{text}.")
    return Remedy(
        f"{text}, to chainage {number(chainage)}.", () if moved.drawn else (moved.edit(chainage, "chainage"),)
    )


@measure(StreetSubject, "Intersection spacing", "m", facts=FACTS, existing=True)
def intersection_spacing(street: StreetSubject) -> Iterator[Measurement]:
    """From each side street to the next on the same side, and to the next on the opposite side.

    Side streets directly opposite one another are a crossroads, and are judged as that instead.
    """
    openings, seen = _openings(street), set()
    for position, first in enumerate(openings):
        if first.at.major is not street:
            continue
        later = openings[position + 1 :]
        same = next((o for o in later if o.side == first.side), None)
        opposite = next((o for o in later if o.side != first.side and o.along - first.along > SAME_STATION), None)
        if opposite and same and same.along < opposite.along - SAME_STATION:
            opposite = None
        for second in filter(None, (same, opposite)):
            stagger = "none" if second is same else f"{first.side}_{second.side}"
            if (first.at.existing and second.at.existing) or (first.at, second.at, stagger) in seen:
                continue
            seen.add((first.at, second.at, stagger))
            apart = second.along - first.along
            sides = "on the same side" if second is same else f"on opposite sides, {first.side} then {second.side}"
            yield Measurement(
                apart,
                f"{first.at.minor.name} and {second.at.minor.name} are {number(apart)} m apart, {sides}.",
                _span(street, first.along, second.along),
                partial(_move, street, first.at, second.at, apart),
                {"sides": "same" if second is same else "opposite", "stagger": stagger},
            )


def _distinct(places: list[tuple[float, IntersectionSubject]]) -> list[tuple[float, IntersectionSubject]]:
    return places[:1] + [second for first, second in pairwise(places) if second[0] - first[0] > SAME_STATION]


@measure(StreetSubject, "Average intersection spacing", "m", existing=True)
def average_spacing(street: StreetSubject) -> Iterator[Measurement]:
    """The average distance between the intersections along a road, on either side, where any of them is new."""
    every = _along_route(street)
    places = _distinct(every)
    if len(places) < 2 or places[0][1].major is not street or all(item.existing for _, item in every):
        return
    length, gaps = places[-1][0] - places[0][0], len(places) - 1

    def remedy(limit: float) -> Remedy:
        spread = _move(street, places[0][1], places[-1][1], length, limit * gaps)
        fewer = quantity(int(length / limit) + 1, "")
        return Remedy(
            f"{spread.text.removesuffix('.')}; or keep only {fewer} of the {len(places)} intersections.", spread.edits
        )

    working = f"{len(places)} intersections over {number(length)} m average {number(length / gaps)} m apart."
    yield Measurement(length / gaps, working, _span(street, places[0][0], places[-1][0]), remedy)


@measure(StreetSubject, "Roundabout spacing", "m", facts={"roundabouts": "How many the street has"})
def roundabout_spacing(street: StreetSubject) -> Iterator[Measurement]:
    """From each roundabout along a street to the next."""
    route = street.study.routes[street.name]
    if not any(
        item.data.control == "roundabout" for name in route.stretches for item in street.study.intersections_on[name]
    ):
        return
    places = _distinct(
        [place for place in _along_route(street, with_minors=True) if place[1].data.control == "roundabout"]
    )
    for (start, first), (end, second) in pairwise(places):
        if route.stretch_at((start + end) / 2).street == street.name:
            working = f"The roundabouts at {first.name} and {second.name} are {number(end - start)} m apart."
            remedy = partial(_move, street, first, second, end - start)
            yield Measurement(
                end - start, working, _span(street, start, end), remedy, {"roundabouts": float(len(places))}
            )
