"""Faults in the design's own data. Each is a finding at its place, and the rest is still assessed."""

from collections.abc import Iterator
from functools import partial

from engineering.geometry.profile import Overlap
from engineering.measures.grades import profile_gaps
from engineering.measures.measure import Measurement, Remedy, measure
from engineering.study import LotSubject, Missing, StreetSubject
from engineering.wording import number, round_down, span

SEAM = 0.05
"""A gap or step of less than this many metres is rounding."""


@measure(StreetSubject, "Way out")
def street_connection(street: StreetSubject) -> Iterator[Measurement]:
    """A street from which no existing street can be reached."""
    if not street.study.network.drains(street.name):
        reason = (
            "meets no other street"
            if street.name not in street.study.meeting_places
            else "is cut off with the streets it meets"
        )
        wanted = f"a way from {street.name} to an existing street"
        yield Measurement(
            Missing("intersections", wanted), f"{street.name} {reason}. Join it up, or mark a street as existing."
        )


@measure(LotSubject, "Lot access")
def lot_access(lot: LotSubject) -> Iterator[Measurement]:
    """A lot that could be given to no street."""
    if lot.street is None:
        yield Measurement(lot.missing("street"), "No street is named for the lot, and none is drawn near it.")


@measure(StreetSubject, "Extent of the profile")
def profile_extent(street: StreetSubject) -> Iterator[Measurement]:
    """Each place where a profile stops short of its street, runs backwards or steps, as it may at a join."""
    if street.data.profile is None:
        return
    field = street.missing("profile").field
    for first, second in street.profile.reversals:
        if first.chainage - second.chainage > 0.001:
            fault = f"runs backwards from chainage {number(first.chainage)} to {number(second.chainage)}"
        else:
            fault = f"steps from level {first.level:.3f} m to {second.level:.3f} m at chainage {number(first.chainage)}"
        wanted = f"a profile of {street.name} that runs forwards"
        yield Measurement(Missing(field, wanted), f"The profile {fault}.", (second.chainage, first.chainage))
    for onward in street.continuations:
        if onward.reported_here and (ends := onward.arrivals) and abs(ends[0][0] - ends[1][0]) > SEAM:
            working = (
                f"The level is {ends[0][0]:.3f} m where it joins {onward.other.name}, whose level is "
                f"{ends[1][0]:.3f} m."
            )
            missing = Missing(field, f"a profile of {street.name} that meets {onward.other.name}")
            yield Measurement(missing, working, (onward.chainage, onward.chainage))
    for gap in profile_gaps(street):
        wanted = f"the profile of {street.name} from {span(*gap)}"
        yield Measurement(
            Missing(field, wanted), f"The profile stops short, leaving {number(gap[1] - gap[0])} m with no levels.", gap
        )


@measure(StreetSubject, "Gap in the alignment")
def alignment_gap(street: StreetSubject) -> Iterator[Measurement]:
    """Each place where an element of the plan does not start at the end of the one before."""
    for segment in street.alignment.segments if street.data.plan else ():
        if segment.gap > SEAM:
            working = (
                f"The centreline jumps {number(segment.gap)} m at chainage {number(segment.start)}, and chainages "
                "leave the gap out."
            )
            missing = Missing(street.missing("plan").field, f"an unbroken plan of {street.name}")
            yield Measurement(missing, working, (segment.start, segment.start))


@measure(StreetSubject, "Fit of the cross-section")
def cross_section_fit(street: StreetSubject) -> Iterator[Measurement]:
    """A reserve too narrow to hold the carriageway and the two verges that are given."""
    carriageway, verge, reserve = street.data.carriageway_width, street.data.verge_width, street.data.reserve_width
    if carriageway and verge is not None and reserve and round(carriageway + 2 * verge - reserve, 2) > 0:
        working = (
            f"A {number(carriageway)} m carriageway and two {number(verge)} m verges take "
            f"{number(carriageway + 2 * verge)} m, but the reserve is {number(reserve)} m."
        )
        yield Measurement(
            Missing(street.missing("reserve_width").field, f"widths for {street.name} that add up"), working
        )


@measure(StreetSubject, "Overlap of vertical curves", "m")
def vertical_curve_overlap(street: StreetSubject) -> Iterator[Measurement]:
    """The length by which a vertical curve runs into the next, or past the next change of grade."""
    profile = street.profile
    for overlap in profile.overlaps:
        first, second = overlap.first, overlap.second
        working = (
            f"The points at chainage {number(first.chainage)} and {number(second.chainage)} are "
            f"{number(second.chainage - first.chainage)} m apart, but their curves reach {number(first.after)} m and "
            f"{number(second.before)} m towards each other."
        )
        yield Measurement(overlap.length, working, overlap.span, partial(_part, street, overlap))
    if not profile.overlaps and any(vertex.length for vertex in profile.vertices):
        yield Measurement(0.0, "Every vertical curve ends before the next begins.")


def _part(street: StreetSubject, overlap: Overlap, limit: float) -> Remedy:
    scale = (overlap.second.chainage - overlap.first.chainage + limit) / (overlap.first.after + overlap.second.before)
    changes, edits = [], []
    for vertex in (overlap.first, overlap.second):
        if vertex.length:
            length = round_down(vertex.length * scale)
            uneven = [length * vertex.before / vertex.length] if length and vertex.before != vertex.after else []
            changes.append(
                f"the curve at chainage {number(vertex.chainage)} from {number(vertex.length)} m to {number(length)} m"
            )
            edits.append(street.edit([vertex.chainage, vertex.level, length, *uneven], "profile", vertex.index))
    return Remedy(f"Shorten {' and '.join(changes)}; or regrade to move the points apart.", tuple(edits))
