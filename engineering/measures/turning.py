"""Turning areas at dead ends."""

from collections.abc import Iterator

from engineering.measures.given import as_given, changing
from engineering.measures.measure import Measurement, measure
from engineering.study import Missing, StreetSubject
from engineering.wording import number, words


def _at_dead_end(street: StreetSubject, found: Measurement) -> Iterator[Measurement]:
    """The fields describe a street's turning areas together, so one measurement stands for all its dead ends."""
    if street.heads:
        found.span = street.heads[0].start, street.heads[0].end
        yield found
    elif street.dead_ends:
        chainage = street.extent[street.dead_ends[-1] == "end"]
        found.span = None if street.data.end_chainage is None else (chainage, chainage)
        yield found


@measure(StreetSubject, "Turning area")
def turning_area(street: StreetSubject) -> Iterator[Measurement]:
    """The kind of turning area at a dead end."""
    kind = street.fact("turning_area")
    if isinstance(kind, Missing) or street.data.turning_area:
        yield from _at_dead_end(street, as_given(street, "turning_area"))
    else:
        yield from _at_dead_end(street, Measurement(kind, f"The centreline runs round a turning {words(str(kind))}."))


def _from_centreline(street: StreetSubject, field: str, radius: float | None, side: int) -> Measurement:
    """A kerb radius as given, or else half the carriageway to one side of the centreline's."""
    width = street.data.carriageway_width
    if radius is None or width is None:
        return as_given(street, field)
    kerb = radius + side * width / 2
    if getattr(street.data, field) is not None:
        found = as_given(street, field)
        found.at_worst = kerb
        found.doubt = f"The centreline and the carriageway width put the kerb at {number(kerb)} m. Confirm which is so."
        return found
    working = (
        f"The centreline's {number(radius)} m radius, {'plus' if side > 0 else 'less'} half the carriageway, puts "
        f"the kerb at {number(kerb)} m."
    )
    return Measurement(kerb, working, remedy=lambda limit: changing(street, field, kerb, limit))


@measure(StreetSubject, "Turning area kerb radius", "m")
def turning_radius(street: StreetSubject) -> Iterator[Measurement]:
    """The outer kerb radius of a turning circle: as given, or from a centreline that runs round it."""
    radius = min((head.bulb.radius for head in street.heads), default=None)
    yield from _at_dead_end(street, _from_centreline(street, "turning_radius", radius, 1))


@measure(StreetSubject, "Kerb radius into the turning area", "m")
def turning_entry_radius(street: StreetSubject) -> Iterator[Measurement]:
    """The radius of the reverse curve into a turning circle: as given, or from the centreline."""
    radius = min((head.entry.radius for head in street.heads if head.entry), default=None)
    yield from _at_dead_end(street, _from_centreline(street, "turning_entry_radius", radius, -1))


@measure(StreetSubject, "Straight kerb into the turning area", "m")
def turning_approach_straight(street: StreetSubject) -> Iterator[Measurement]:
    """As given, at a dead end."""
    yield from _at_dead_end(street, as_given(street, "turning_approach_straight"))


@measure(StreetSubject, "Clearance beyond the turning arms", "m")
def turning_clearance(street: StreetSubject) -> Iterator[Measurement]:
    """As given, at a dead end."""
    yield from _at_dead_end(street, as_given(street, "turning_clearance"))
