import math
from collections.abc import Iterator
from functools import partial
from itertools import groupby

from engineering.geometry.profile import Tangent
from engineering.measures.measure import Measurement, Remedy, measure
from engineering.proposal.street import END_TOLERANCE
from engineering.study import IntersectionSubject, Lacking, Missing, StreetSubject
from engineering.wording import number, round_down, round_up, span

WAITING, TURNING = 10.0, 15.0
"""Metres within which a car waits at an intersection, and turns at a dead end whose size is not given."""


def unlevelled(street: StreetSubject) -> Iterator[Measurement]:
    """The lengths of a street whose profile is absent or cannot be trusted, so that none of them passes unseen."""
    profile, field = street.profile, street.missing("profile").field
    for first, second in profile.reversals:
        wanted = f"a profile that runs forwards from {span(first.chainage, first.chainage)} of {street.name}"
        yield Measurement(Missing(field, wanted), span=(second.chainage, first.chainage))
    for gap in profile_gaps(street):
        yield Measurement(Missing(field, f"the profile of {street.name} from {span(*gap)}"), span=gap)


def profile_gaps(street: StreetSubject) -> list[tuple[float, float]]:
    if street.data.end_chainage is None:
        return []
    return street.profile.gaps(*street.extent, END_TOLERANCE)


def _regrade(street: StreetSubject, tangent: Tangent, limit: float) -> Remedy:
    """Move the tangent's far end, to the millimetre, until it lies at the limit."""
    rise, direction = (tangent.end - tangent.start) * limit / 100, 1 if tangent.grade >= 0 else -1
    rounding = round_up if (abs(tangent.grade) < limit) == (direction > 0) else round_down
    level, was = rounding(tangent.first.level + direction * rise, 0.001), tangent.last.level
    text = (
        f"Regrade to {number(limit)}%: {'raise' if level > was else 'lower'} the level at "
        f"{span(tangent.end, tangent.end)} from {was:.3f} m to {level:.3f} m."
    )
    return Remedy(text, (street.edit(level, "profile", tangent.last.index, 1),))


def _working(tangent: Tangent) -> str:
    rise = tangent.last.level - tangent.first.level
    return (
        f"From level {tangent.first.level:.3f} m to {tangent.last.level:.3f} m, a {'rise' if rise >= 0 else 'fall'} of "
        f"{abs(rise):.3f} m in {number(tangent.end - tangent.start)} m is {number(abs(tangent.grade))}%."
    )


@measure(StreetSubject, "Grade", "%")
def grade(street: StreetSubject) -> Iterator[Measurement]:
    """The steepness of each tangent, rising or falling."""
    for tangent in street.profile.tangents:
        yield Measurement(
            abs(tangent.grade), _working(tangent), (tangent.start, tangent.end), partial(_regrade, street, tangent)
        )
    yield from unlevelled(street)


@measure(IntersectionSubject, "Approach grade", "%")
def approach_grade(intersection: IntersectionSubject) -> Iterator[Measurement]:
    """A minor street's grade where it meets the major."""
    minor, chainage = intersection.minor, intersection.on_minor
    if minor.existing:
        return
    if minor.data.end_chainage is None and intersection.data.minor_end == "end":
        raise Lacking(minor.missing("length"))
    tangents = [t for t in minor.profile.tangents if t.start - END_TOLERANCE <= chainage <= t.end + END_TOLERANCE]
    if not tangents:
        raise Lacking(minor.missing("profile"))
    tangent = max(tangents, key=lambda tangent: abs(tangent.grade))
    working = f"{minor.name}, {span(tangent.start, tangent.end)}. {_working(tangent)}"
    found = Measurement(abs(tangent.grade), working, remedy=partial(_regrade, minor, tangent), along=minor.name)
    yield _unless_steeper(minor, found, chainage, WAITING, "of the centreline, where vehicles wait")


def _unless_steeper(
    street: StreetSubject, found: Measurement, chainage: float, reach: float, place: str
) -> Measurement:
    """Leave a pass to the engineer where the finished gradeline close by would not pass."""
    start, end = max(chainage - reach, street.extent[0]), min(chainage + reach, street.profile.tangents[-1].end)
    found.at_worst = street.profile.steepest_finished(min(start, end), end)
    found.doubt = f"But the grade reaches {number(found.at_worst)}% within {number(reach)} m {place}."
    return found


@measure(
    StreetSubject,
    "Length of steep grade",
    "m",
    facts={"curved": "Whether any of the run is on a horizontal curve"},
    tables=("grades.desirable",),
)
def steep_length(street: StreetSubject) -> Iterator[Measurement]:
    """The length of each run of tangents, all rising or all falling, that are steeper than the desirable grade."""
    desirable = street.look_up("grades", "desirable")
    runs = groupby(street.profile.tangents, lambda t: round(abs(t.grade), 2) > desirable and (1 if t.grade > 0 else -1))
    for tangents in (list(run) for direction, run in runs if direction):
        start, end = tangents[0].start, tangents[-1].end
        segments = street.alignment.segments if street.data.plan else []
        curved = any(s.element.turn and s.start < end - 0.01 and s.end > start + 0.01 for s in segments)
        working = (
            f"The grade is steeper than {number(desirable)}% for {number(end - start)} "
            f"m{', some of it on a curve' * curved}."
        )
        remedy = partial(_cut_short, street, tangents, desirable)
        unplanned = None if segments else street.missing("plan")
        found = Measurement(end - start, working, (start, end), remedy, {"curved": curved}, unplanned)
        for onward in street.continuations:
            reached = start - END_TOLERANCE <= onward.chainage <= end + END_TOLERANCE
            if reached and (ends := onward.arrivals) and round(abs(ends[1][1]), 2) > desirable:
                found.doubt = f"The steep grade carries on into {onward.other.name}, so add the two lengths."
        yield found
    yield from unlevelled(street)


def _cut_short(street: StreetSubject, tangents: list[Tangent], desirable: float, limit: float) -> Remedy:
    """Keep as much of the run as is allowed, and lay the rest at the desirable grade."""
    start, last = tangents[0].start, tangents[-1].last
    turn = min(start + limit, last.chainage)
    at = next(tangent for tangent in tangents if tangent.end >= turn)
    level = at.first.level + at.grade * (turn - at.start) / 100
    end_level = level + math.copysign(round_down((last.chainage - turn) * desirable / 100, 0.001), at.grade)
    points = [list(point) for point in street.data.profile or ()]
    kept = points[: at.first.index + 1] + [[turn, level]] * (turn > at.start)
    onward = [[chainage, height + end_level - last.level, *curve] for chainage, height, *curve in points[last.index :]]
    text = (
        f"Ease {span(turn, last.chainage)} to {number(desirable)}%, which changes the levels beyond by "
        f"{number(end_level - last.level)} m."
    )
    return Remedy(text, (street.edit(kept + onward, "profile"),))


@measure(StreetSubject, "Grade of the turning area", "%")
def turning_grade(street: StreetSubject) -> Iterator[Measurement]:
    """The steepest grade in the turning area at each dead end."""
    for end in street.dead_ends:
        if street.data.end_chainage is None:
            raise Lacking(street.missing("length"))
        tip, reach = street.extent[end == "end"], street.data.turning_radius or END_TOLERANCE
        start, stop = next(
            ((head.start, head.end) for head in street.heads if head.at == end), (tip - reach, tip + reach)
        )
        tangents = [tangent for tangent in street.profile.tangents if tangent.start <= stop and tangent.end >= start]
        if not tangents:
            raise Lacking(street.missing("profile"))
        tangent = max(tangents, key=lambda tangent: abs(tangent.grade))
        found = Measurement(abs(tangent.grade), _working(tangent), (tip, tip), partial(_regrade, street, tangent))
        if any(first < stop and last > start for first, last in profile_gaps(street)):
            found.pass_needs = Missing(
                street.missing("profile").field, f"the levels of the turning area of {street.name}"
            )
        known = street.heads or street.data.turning_radius
        yield _unless_steeper(street, found, tip, max(tip - start, stop - tip) if known else TURNING, "of the end")
