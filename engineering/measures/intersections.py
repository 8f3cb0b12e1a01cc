"""The shape of each intersection, and the classes that meet there."""

import math
from collections.abc import Iterator

from engineering.geometry.bends import KINK
from engineering.measures.measure import Measurement, Remedy, just_inside, measure
from engineering.study import IntersectionSubject, Lacking, StreetSubject
from engineering.wording import number, quantity, round_up, words


@measure(IntersectionSubject, "Intersection angle", "°")
def intersection_angle(intersection: IntersectionSubject) -> Iterator[Measurement]:
    """The acute angle between the centrelines."""
    angle, minor = intersection.need("angle"), intersection.minor.name

    def square_up(limit: float) -> Remedy:
        target = just_inside(angle, limit, 0.1)
        text = f"Turn the approach of {minor} by {number(round_up(target - angle))}°, to meet at {number(target)}°."
        return Remedy(text, () if intersection.drawn else (intersection.edit(target, "angle"),))

    yield Measurement(angle, f"{minor} meets {intersection.major.name} at {number(angle)}°.", remedy=square_up)


@measure(IntersectionSubject, "Classes that meet", "levels", tables=("classes.level",))
def hierarchy_link(intersection: IntersectionSubject) -> Iterator[Measurement]:
    """The levels between the classes that meet. An existing street with no class is asked for one once, elsewhere."""
    streets = (intersection.major, intersection.minor)
    if any(street.existing and not street.data.street_class for street in streets):
        return
    lower, higher = sorted(streets, key=lambda street: street.of_class("level"))
    apart = higher.of_class("level") - lower.of_class("level")

    def reclass(limit: float) -> Remedy:
        study, wanted = lower.study, higher.of_class("level") - limit
        levels = {
            n: study.read("classes", "level", setting=lower.setting, **{"class": n})
            for n in study.rulebook.classes(lower.setting)
        }
        name = min((name for name in levels if levels[name] >= wanted), key=levels.__getitem__, default=None)
        text = f"Connect {lower.name} to a street within {quantity(limit, 'levels')} of its own"
        if name is None or lower.existing:
            return Remedy(f"{text}.")
        return Remedy(f"{text}, or raise its class to {words(name)}.", (lower.edit(name, "class"),))

    working = " and ".join(
        f"{s.name} is {words(s.need('class'))} (level {number(s.of_class('level'))})" for s in streets
    )
    yield Measurement(apart, f"{working}.", remedy=reclass)


@measure(StreetSubject, "Classes that join end to end", "levels", tables=("classes.level",))
def joined_levels(street: StreetSubject) -> Iterator[Measurement]:
    """The levels between a street's class and that of the one that carries on from it."""
    for onward in street.continuations:
        if onward.reported_here and street.data.street_class and onward.other.data.street_class:
            working = " and ".join(f"{s.name} is {words(s.need('class'))}" for s in (street, onward.other))
            apart = abs(street.of_class("level") - onward.other.of_class("level"))
            yield Measurement(apart, f"{working}, and they join end to end.", (onward.chainage, onward.chainage))


@measure(StreetSubject, "Class")
def street_class(street: StreetSubject) -> Iterator[Measurement]:
    """The street's class."""
    name = street.need("class")

    def reclass(allowed: tuple[str, ...]) -> Remedy:
        return Remedy(
            f"Change the class from {words(name)} to {words(allowed[0])}.", (street.edit(allowed[0], "class"),)
        )

    yield Measurement(name, f"Its class is {words(name)}.", remedy=reclass)


@measure(StreetSubject, "Class of the existing road", existing=True)
def existing_road_class(street: StreetSubject) -> Iterator[Measurement]:
    """The class of an existing street that a new one meets, without which their link and spacing go unchecked."""
    if street.existing and any(not item.existing for item in street.study.intersections_on[street.name]):
        name = street.data.street_class
        if name:
            yield Measurement(name, f"New streets meet {street.name}, whose class is {words(name)}.")
        else:
            yield Measurement(
                street.missing("class"), "The classes and spacing of the new streets that meet it depend on its class."
            )


@measure(IntersectionSubject, "Straight approach", "m")
def approach_straight(intersection: IntersectionSubject) -> Iterator[Measurement]:
    """How far the minor street runs straight beyond the tangent point of its kerb return."""
    minor = intersection.minor
    if minor.existing:
        return
    directions = (
        (1, -1)
        if intersection.data.minor_chainage is not None
        else (1,)
        if intersection.data.minor_end == "start"
        else (-1,)
    )
    runs = [
        run for direction in directions if (run := _straight_run(minor, intersection.on_minor, direction)) is not None
    ]
    if not runs:
        return
    straight = min(runs)
    try:
        setback, unknown = _kerb_tangent(intersection), None
        working = f"Its kerb return ends {number(setback)} m out, which leaves {number(max(straight - setback, 0))} m."
    except Lacking as lack:
        setback, unknown, working = 0.0, lack.missing, "Some of that lies within the kerb return."

    def remedy(limit: float) -> Remedy:
        more = " and as much again as the kerb return takes" if unknown else ""
        return Remedy(
            f"Start the first curve of {minor.name} {number(round_up(limit + setback - straight))} m farther "
            f"from the intersection{more}."
        )

    opening = f"{minor.name} runs straight for {number(straight)} m from the centreline of {intersection.major.name}."
    yield Measurement(max(straight - setback, 0.0), f"{opening} {working}", remedy=remedy, pass_needs=unknown)


def _straight_run(street: StreetSubject, chainage: float, direction: int) -> float | None:
    """The distance to the first curve or kink in one direction, or None if there is none."""
    turns = []
    for segment in street.through.segments:
        if segment.element.turn and not street.in_head(segment):
            turns.append((segment.start, segment.end))
        elif abs(segment.kink) > KINK:
            turns.append((segment.start, segment.start))
    ahead = [sorted((direction * (start - chainage), direction * (end - chainage))) for start, end in turns]
    return min((max(near, 0.0) for near, far in ahead if far > 0.01), default=None)


def _kerb_tangent(intersection: IntersectionSubject) -> float:
    """From the major centreline, along the minor, to where the longer kerb return ends."""
    if intersection.data.kerb_radius is None:
        raise Lacking(intersection.missing("kerb_radius"))
    major, minor = intersection.major.need("carriageway_width"), intersection.minor.need("carriageway_width")
    angle = math.radians(intersection.need("angle"))
    return float(
        (major / 2 + minor / 2 * math.cos(angle)) / math.sin(angle)
        + intersection.data.kerb_radius / math.tan(angle / 2)
    )


@measure(IntersectionSubject, "Legs", "legs")
def intersection_legs(intersection: IntersectionSubject) -> Iterator[Measurement]:
    """How many legs meet."""
    legs = intersection.need("legs")
    yield Measurement(
        legs,
        f"{number(legs)} legs meet here.",
        remedy=lambda limit: Remedy(f"Stagger the side streets, so that no more than {number(limit)} legs meet."),
    )


@measure(IntersectionSubject, "Class of the side street")
def minor_class(intersection: IntersectionSubject) -> Iterator[Measurement]:
    """The minor street's class."""
    yield from street_class(intersection.minor)


@measure(IntersectionSubject, "Side of the curve")
def curve_side(intersection: IntersectionSubject) -> Iterator[Measurement]:
    """outside or inside, where the minor street meets the major on a curve."""
    major = intersection.major
    if major.data.plan is None and major.existing:
        return
    segment = major.alignment.segment_at(intersection.require("chainage"))
    if segment.element.turn:
        side = "inside" if intersection.need("side") in (segment.element.turn, "both") else "outside"
        working = f"{intersection.minor.name} meets the {side} of a {number(segment.radius)} m curve."
        yield Measurement(
            side, working, remedy=lambda _: Remedy("Move the intersection to a straight, or to the outside of a curve.")
        )


@measure(IntersectionSubject, "Design vehicle", tables=("design_vehicles.vehicle", "design_vehicles.turning_radius"))
def design_vehicle(intersection: IntersectionSubject) -> Iterator[Measurement]:
    """The vehicle whose turns the intersection must take."""
    vehicle = intersection.look_up("design_vehicles", "vehicle")
    radius = intersection.study.find(
        "design_vehicles", "turning_radius", higher_class=intersection.need("higher_class")
    )
    yield Measurement(
        vehicle, f"The design vehicle is the {words(vehicle)}{f', turning on {number(radius)} m' if radius else ''}."
    )
