"""Crests and sags."""

from collections.abc import Callable, Iterator
from functools import partial

from engineering.geometry.carrying import BORROWED
from engineering.geometry.profile import GradeChange
from engineering.geometry.sight import crest_constant, crest_length, crest_sight, profile_sight
from engineering.measures.grades import unlevelled
from engineering.measures.measure import Measurement, Remedy, measure
from engineering.rulebook import OutsideTable
from engineering.study import Fact, Lacking, StreetSubject
from engineering.wording import number, round_down, round_up, span

FACTS = {
    "shape": "crest or sag",
    "change": "The change of grade, in per cent",
    "has_curve": "Whether there is a vertical curve",
    "local_speed": "The spot speed where that is known and below the design speed; else the design speed",
    "giving_way": "Whether it is beside an intersection where this street has no priority",
    "near_intersection": "Whether any of it is within the zone of any intersection",
}
HEIGHTS = ("sight_heights.eye", "sight_heights.target")


def local_speed(street: StreetSubject, start: float, end: float) -> float:
    design_speed: float = street.need("design_speed")
    try:
        if not street.of_class("holds_speed"):
            return design_speed
        return min(design_speed, street.study.speed_profile(street).spot_speed(street, start, end))
    except (Lacking, OutsideTable):
        return design_speed


def _near(street: StreetSubject, start: float, end: float, giving_way: bool) -> bool:
    """A concession for giving way needs the curve's middle in the zone, and its nearer end beside the intersection."""
    places = []
    for item in street.study.intersections_on[street.name]:
        if item.minor is street and (street.data.end_chainage is not None or item.data.minor_end == "start"):
            places.append(item.on_minor)
        if item.major is street and item.span and (not giving_way or item.data.control == "roundabout"):
            places.append(item.span[0])
    unplaced = [item for item in street.study.intersections_on[street.name] if item.major is street and not item.span]
    zone = street.look_up("intersection_zones", "distance") if places else 0.0
    if giving_way:
        places = [place for place in places if abs(place - (start + end) / 2) <= zone]
        zone = street.study.find("beside_intersections", "distance") or zone
    near = any(start - zone <= place <= end + zone for place in places)
    if unplaced and not (near or giving_way):
        raise Lacking(unplaced[0].missing("chainage"))
    return near


def _measured(
    street: StreetSubject, change: GradeChange, value: float, working: str, length_for: Callable[[float], float]
) -> Measurement:
    facts: dict[str, Fact | Callable[[], Fact]] = {
        "shape": change.shape,
        "change": change.change,
        "has_curve": change.vertex.length > 0,
        "local_speed": partial(local_speed, street, *change.span),
        "giving_way": partial(_near, street, *change.span, True),
        "near_intersection": partial(_near, street, *change.span, False),
    }
    curve = f"a {number(change.vertex.length)} m curve" if change.vertex.length else "no curve"
    opening = (
        f"The grade changes from {number(change.incoming)}% to {number(change.outgoing)}%, A = "
        f"{number(change.change)}, with {curve}."
    )
    if change.effective_length < change.vertex.length - 0.005:
        opening += f" Its sharper half is that of a symmetrical curve {number(change.effective_length)} m long."
    return Measurement(
        value,
        f"{opening} {working}".rstrip(),
        change.span,
        lambda limit: _lengthen(street, change, length_for(limit)),
        facts,
    )


def _if_cut_back(
    street: StreetSubject, change: GradeChange, found: Measurement, value_of: Callable[[float], float], unit: str = "m"
) -> Measurement:
    """A curve that overlaps its neighbour passes only if it still would when shortened to fit."""
    overlaps = [overlap for overlap in street.profile.overlaps if change.vertex in (overlap.first, overlap.second)]
    if overlaps:
        found.at_worst = value_of(change.effective_length * min(overlap.share_that_fits for overlap in overlaps))
        found.doubt = (
            f"The curve overlaps its neighbour, and would give {number(found.at_worst)} {unit} if shortened to fit."
        )
    return found


def _lengthen(street: StreetSubject, change: GradeChange, needed: float) -> Remedy:
    vertex = change.vertex
    length, place = round_up(max(needed, 0.1), 1 if needed >= 10 else 0.1), span(vertex.chainage, vertex.chainage)
    if vertex.index == BORROWED:
        return Remedy(f"Match the grades at the join at {place}, or carry a curve {number(length)} m long across it.")
    if needed < change.effective_length:
        length = round_down(needed)
        text = f"Shorten the curve at {place} from {number(vertex.length)} m to {number(length)} m."
    elif not vertex.length:
        text = f"Add a vertical curve {number(length)} m long at {place}."
    elif abs(vertex.before - vertex.after) > 0.005:
        text = f"Replace the curve at {place} with a symmetrical one {number(length)} m long."
    else:
        text = f"Lengthen the curve at {place} from {number(vertex.length)} m to {number(length)} m."
    tangents = [tangent for tangent in street.profile.tangents if vertex in (tangent.first, tangent.last)]
    room = 2 * min(t.end - t.start - (t.last.before if t.first is vertex else t.first.after) for t in tangents)
    if length > max(room, vertex.length):
        text += f" There is room for only {number(max(room, 0))} m, so the grades beside it must change too."
    return Remedy(text, (street.edit([vertex.chainage, vertex.level, length], "profile", vertex.index),))


def _changes(street: StreetSubject, shape: str) -> list[GradeChange]:
    return [change for change in street.grade_changes if change.shape == shape]


def _sight_over(street: StreetSubject, change: GradeChange, target: float, to: str) -> Measurement:
    eye = street.study.read("sight_heights", "eye")
    constant, length = crest_constant(eye, target), change.effective_length
    sight = crest_sight(length, change.change, constant)
    c, a, el = number(constant), number(change.change), number(length)
    formula = f"√({c} × {el} / {a})" if 0 < sight <= length else f"({el} + {c} / {a}) / 2"
    working = f"From an eye {number(eye)} m high to {to}, sight distance is {formula} = {number(sight)} m."
    found = _measured(street, change, sight, working, lambda limit: crest_length(limit, change.change, constant))
    return _if_cut_back(street, change, found, lambda shorter: crest_sight(shorter, change.change, constant))


@measure(StreetSubject, "Crest sight distance", "m", facts=FACTS, tables=HEIGHTS)
def crest_sight_distance(street: StreetSubject) -> Iterator[Measurement]:
    """The distance at which the standard's target is seen over each crest, taken alone."""
    target = street.study.read("sight_heights", "target")
    for change in _changes(street, "crest"):
        yield _sight_over(street, change, target, f"a point {number(target)} m high")
    yield from unlevelled(street)


@measure(StreetSubject, "Sight distance to the road surface", "m", facts=FACTS, tables=HEIGHTS[:1])
def surface_sight_distance(street: StreetSubject) -> Iterator[Measurement]:
    """The distance at which the road surface is seen over each crest."""
    if street.name in street.study.meeting_places:
        yield from (_sight_over(street, change, 0.0, "the road surface") for change in _changes(street, "crest"))


@measure(
    StreetSubject,
    "Sight distance over neighbouring crests",
    "m",
    facts={"local_speed": FACTS["local_speed"]},
    tables=(*HEIGHTS, "sight_distances.sight"),
)
def combined_sight_distance(street: StreetSubject) -> Iterator[Measurement]:
    """The least sight distance along the true profile, where crests lie within sight distance of one another.

    A sag beside a crest only lifts the eye or its target, so crests alone are grouped.
    """
    crests = [] if street.data.profile is None else [c for c in street.profile.changes if c.shape == "crest"]
    if len(crests) < 2 or street.profile.reversals:
        return
    speed = max(street.need("tabled_speed"), street.study.find("limits", "crest_speed") or 0.0)
    wanted = street.study.read("sight_distances", "sight", design_speed=speed)
    groups = [[crests[0]]]
    for crest in crests[1:]:
        if crest.span[0] - groups[-1][-1].span[1] < wanted:
            groups[-1].append(crest)
        else:
            groups.append([crest])
    yield from (_combined(street, group, 1.5 * wanted) for group in groups if len(group) > 1)


def _combined(street: StreetSubject, crests: list[GradeChange], reach: float) -> Measurement:
    eye, target = (street.study.read("sight_heights", name) for name in ("eye", "target"))
    start, end = crests[0].span[0], crests[-1].span[1]
    sight, eye_at = profile_sight(street.profile, start, end, (eye, target), reach)
    seen = (
        f"at least {number(sight)} m everywhere"
        if sight >= reach
        else f"least from chainage {eye_at:.0f}, at {number(sight)} m"
    )
    working = f"{len(crests)} crests lie close together. Tried along the profile, sight distance is {seen}."

    def remedy(limit: float) -> Remedy:
        change = crests[0].incoming - crests[-1].outgoing
        if change <= 0 or len(crests) <= crests[-1].vertex.index - crests[0].vertex.index:
            return Remedy(f"Flatten or part these crests until {number(limit)} m can be seen over them.")
        first, last = crests[0].vertex, crests[-1].vertex
        run = (100 * (last.level - first.level) - crests[-1].outgoing * (last.chainage - first.chainage)) / change
        length = round_up(max(crest_length(limit, change, crest_constant(eye, target)), 1), 1)
        point = [round(first.chainage + run, 2), round(first.level + run * crests[0].incoming / 100, 3), length]
        points = [list(item) for item in street.data.profile or ()]
        text = (
            f"Replace these crests with one curve {number(length)} m long, at chainage {number(point[0])} and level "
            f"{point[1]:.3f} m."
        )
        return Remedy(text, (street.edit([*points[: first.index], point, *points[last.index + 1 :]], "profile"),))

    return Measurement(sight, working, (start, end), remedy, {"local_speed": partial(local_speed, street, start, end)})


def _radius(street: StreetSubject, change: GradeChange) -> Measurement:
    working = (
        f"Its radius is 100 × {number(change.effective_length)} / {number(change.change)} = {number(change.radius)} m."
    )
    found = _measured(street, change, change.radius, working, lambda limit: limit * change.change / 100)
    return _if_cut_back(street, change, found, lambda shorter: 100 * shorter / change.change)


@measure(StreetSubject, "Sag radius", "m", facts=FACTS)
def sag_radius(street: StreetSubject) -> Iterator[Measurement]:
    """The radius, 100 L / A, of each sag. One with no curve has none."""
    yield from (_radius(street, change) for change in _changes(street, "sag"))
    yield from unlevelled(street)


@measure(
    StreetSubject,
    "Crest radius",
    "m",
    facts=FACTS | {"long_curve": "Whether the curve is at least as long as the sight distance it gives"},
    tables=HEIGHTS,
)
def crest_radius(street: StreetSubject) -> Iterator[Measurement]:
    """The radius, 100 L / A, of each crest curve."""
    constant = crest_constant(street.study.read("sight_heights", "eye"), street.study.read("sight_heights", "target"))
    for change in _changes(street, "crest"):
        if change.vertex.length:
            found = _radius(street, change)
            found.facts = {**found.facts, "long_curve": change.effective_length * change.change >= constant}
            yield found


@measure(StreetSubject, "Vertical curve length", "m", facts=FACTS)
def vertical_curve_length(street: StreetSubject) -> Iterator[Measurement]:
    """The length of each vertical curve."""
    for change in street.profile.changes:
        if change.vertex.length:
            found = _measured(street, change, change.vertex.length, "", lambda limit: limit)
            if change.effective_length < change.vertex.length - 0.005:
                found.at_worst, found.doubt = change.effective_length, "Decide whether that half is long enough."
            yield found


@measure(StreetSubject, "Change of grade with no curve", "%")
def vertical_curve_needed(street: StreetSubject) -> Iterator[Measurement]:
    """Each change of grade that has no vertical curve."""

    def shortest(_: float) -> float:
        return float(street.look_up("vertical_curve_lengths", "length"))

    changes = street.grade_changes
    for change in changes:
        if not change.vertex.length:
            yield _measured(street, change, change.change, "", shortest)
    if changes and all(change.vertex.length for change in changes):
        yield Measurement(0.0, "Every change of grade has a vertical curve.")


@measure(
    StreetSubject,
    "Sight distance to an oncoming vehicle",
    "m",
    facts=FACTS,
    tables=(HEIGHTS[0], "sight_heights.vehicle"),
)
def vehicle_sight_distance(street: StreetSubject) -> Iterator[Measurement]:
    """The distance at which an oncoming vehicle is seen over each crest, for a standard whose target is lower."""
    height = street.study.read("sight_heights", "vehicle")
    yield from (
        _sight_over(street, change, height, f"a vehicle {number(height)} m high")
        for change in _changes(street, "crest")
    )


@measure(StreetSubject, "Riding comfort in a sag", "m/s²", facts=FACTS)
def sag_comfort(street: StreetSubject) -> Iterator[Measurement]:
    """The vertical acceleration, v² / R, on each sag curve at the design speed."""
    for change in _changes(street, "sag"):
        if change.vertex.length:
            squared = (street.need("design_speed") / 3.6) ** 2
            working = (
                f"At the design speed, a radius of {number(change.radius)} m gives v² / R = "
                f"{number(squared / change.radius)} m/s²."
            )
            # Length and acceleration are each the same constant over the other.
            other = partial(_comfortable, squared, change.change)
            yield _if_cut_back(
                street, change, _measured(street, change, squared / change.radius, working, other), other, "m/s²"
            )


def _comfortable(speed_squared: float, change: float, acceleration: float) -> float:
    return speed_squared / acceleration * change / 100


@measure(StreetSubject, "Horizontal curve at a crest", "m")
def crest_coordination(street: StreetSubject) -> Iterator[Measurement]:
    """How far each bend that meets a crest reaches beyond both ends of it. Negative where the crest hides its start."""
    for change in _changes(street, "crest"):
        start, end = change.span
        for bend in street.bends:
            if bend.start < end and bend.end > start:
                lead = min(start - bend.start, bend.end - end)
                working = f"The bend at {span(bend.start, bend.end)} meets the crest at {span(start, end)}."
                cure = f"Make the bend cover {span(start, end)} at least, or move it clear of the crest."
                yield Measurement(lead, working, change.span, partial(lambda text, _: Remedy(text), cure))
