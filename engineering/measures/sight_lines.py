"""Sight distance across the inside of horizontal curves."""

from collections.abc import Callable, Iterator
from functools import partial

from engineering.geometry.bends import Bend, bends
from engineering.geometry.sight import CompoundBend, SimpleBend
from engineering.measures.curves import set_finish
from engineering.measures.measure import Measurement, Remedy, measure
from engineering.study import Lacking, Missing, StreetSubject
from engineering.wording import number, round_up, span

REACH = 1.5
"""Sight distance is followed to this many times what is wanted, and no farther."""
FACTS = {"spot_speed": "The fastest on the bend, or the design speed where the class is not laid out to hold speed"}


@measure(
    StreetSubject,
    "Sight distance on curves",
    "m",
    facts=FACTS,
    tables=("sight_distances.sight", "classes.holds_speed"),
    reads=("sight_clearance",),
)
def horizontal_sight_distance(street: StreetSubject) -> Iterator[Measurement]:
    """The distance along the centreline that can be seen across the inside of each bend."""
    if not street.bends:
        return
    others = [bend for bend in bends(street.through) if not street.in_head(bend.segments[0])]
    longest = max(street.study.rulebook.lookups["sight_distances"].table.values_of("sight"))
    for bend in street.bends:
        speed, unknown = _speed(street, bend)
        clearance, source = clearance_inside(street, bend)
        wanted = street.study.find("sight_distances", "sight", design_speed=speed) or longest
        shape: SimpleBend | CompoundBend
        if _stands_alone(bend, others, wanted):
            shape = SimpleBend(bend.radius, bend.end - bend.start, REACH * longest)
        else:
            shape = CompoundBend(street.through, bend, REACH * wanted)
        sight = shape.sight(clearance)
        working = (
            f"The bend turns {number(bend.degrees)}° on a radius of {number(bend.radius)} m, at {number(speed)} km/h. "
            f"With {number(clearance)} m clear inside the centreline ({source}), "
            f"{'at least ' if sight >= shape.reach else ''}{number(sight)} m can be seen along it."
        )
        remedy = partial(_clear, street, bend, clearance, shape.offset)
        yield Measurement(sight, working, (bend.start, bend.end), remedy, {"spot_speed": speed}, unknown)


def _stands_alone(bend: Bend, others: list[Bend], sight: float) -> bool:
    """Whether it is one arc, with no other bend to the same side within sight of it."""
    element = bend.segments[0].element
    near = (
        other
        for other in others
        if other.start != bend.start and other.start - sight < bend.end and bend.start < other.end + sight
    )
    return (
        len(bend.segments) == 1 and bool(element.arc) and all(o.segments[0].element.turn != element.turn for o in near)
    )


def _speed(street: StreetSubject, bend: Bend) -> tuple[float, Missing | None]:
    """The spot speed; or the design speed, with what the spot speed lacks."""
    if not street.of_class("holds_speed"):
        return street.need("design_speed"), None
    try:
        return street.study.speed_profile(street).spot_speed(street, bend.start, bend.end), None
    except Lacking as lack:
        return street.need("design_speed"), lack.missing


def clearance_inside(street: StreetSubject, bend: Bend) -> tuple[float, str]:
    """The least that is sure to be clear: as given, or to the property boundary."""
    finishes = [(segment, street.finish(segment, "sight_clearance")) for segment in bend.segments]
    given, data = [(value, "as given") for _, value in finishes if value is not None], street.data
    if given and all(value is not None for segment, value in finishes if segment.element.arc):
        return min(given)
    if data.carriageway_width is not None and data.verge_width is not None:
        return min(
            [*given, (data.carriageway_width / 2 + data.verge_width, "half the carriageway and the narrowest verge")]
        )
    raise Lacking(street.missing("carriageway_width" if data.carriageway_width is None else "verge_width"))


def _clear(
    street: StreetSubject, bend: Bend, clearance: float, offset_for: Callable[[float], float], limit: float
) -> Remedy:
    target = round_up(offset_for(limit + 0.5))
    text = (
        f"Keep {number(target)} m clear inside the centreline at {span(bend.start, bend.end)}, in place of "
        f"{number(clearance)} m, by truncating the lots there; or ease the bend."
    )
    return Remedy(text, (set_finish(street, bend.segments, "sight_clearance", target),))
