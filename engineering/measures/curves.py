"""Horizontal curves."""

import math
from collections.abc import Callable, Iterator
from functools import partial

from engineering.findings import Edit
from engineering.geometry.bends import KINK, bends, form_of, touching
from engineering.geometry.carrying import BORROWED
from engineering.geometry.plan import Segment
from engineering.measures.measure import Measurement, Remedy, just_inside, measure
from engineering.study import Fact, Missing, StreetSubject
from engineering.wording import number, span

FACTS = {
    "radius": "The centreline radius, in metres",
    "superelevation": "As given for the curve, in per cent",
    "crossfall_sense": "favourable where the curve is superelevated; otherwise adverse",
    "form": "series where its bend is one of three or more with no straight between; otherwise isolated",
}


def curves_of(street: StreetSubject) -> Iterator[Segment]:
    """Each arc, and each spiral that reaches a radius tighter than the curves beside it, outside turning heads."""
    segments = street.alignment.segments
    for position, segment in enumerate(segments):
        before, after = segments[max(position - 1, 0) : position], segments[position + 1 : position + 2]
        tighter = all(o.radius > segment.radius + 0.01 for o in before) and all(
            o.radius > segment.radius + (0.01 if o.element.arc else -0.01) for o in after
        )
        if (segment.element.arc or (segment.element.spiral and tighter)) and not street.in_head(segment):
            yield segment


def missing_finish(street: StreetSubject, segment: Segment, field: str) -> Missing:
    wanted = f"the {field.replace('_', ' ')} of the curve at {span(segment.start, segment.end)} on {street.name}"
    return Missing(f"streets[{street.name}].curves.{field}", wanted)


def set_finish(street: StreetSubject, segments: tuple[Segment, ...], field: str, value: float) -> Edit:
    """The edit that gives curves this widening or clearance. The first entry for a curve governs."""
    own = (segment for segment in segments if segment.index != BORROWED)
    details = [{"chainage": round((segment.start + segment.end) / 2, 3), field: value} for segment in own]
    return street.edit([*details, *(other.as_data() for other in street.data.curves)], "curves")


def _sense(street: StreetSubject, segment: Segment) -> Fact:
    superelevation = street.finish(segment, "superelevation")
    if superelevation is None:
        street.study.assume("A curve with no superelevation given is taken as crowned, so its outer lane is adverse.")
    return "favourable" if superelevation and superelevation > 0 else "adverse"


def _form(street: StreetSubject, segment: Segment) -> Fact:
    middle = (segment.start + segment.end) / 2
    run = next(run for run in touching(bends(street.through)) if run[0].start <= middle <= run[-1].end)
    return form_of(run)


def _facts(street: StreetSubject, segment: Segment) -> dict[str, Fact | Callable[[], Fact]]:
    superelevation = street.finish(segment, "superelevation")
    return {
        "radius": segment.radius,
        "superelevation": partial(missing_finish, street, segment, "superelevation")
        if superelevation is None
        else superelevation,
        "crossfall_sense": partial(_sense, street, segment),
        "form": partial(_form, street, segment),
    }


def ease(street: StreetSubject, segments: tuple[Segment, ...], limit: float) -> Remedy:
    """Scale the curves up, which keeps their deflection."""
    tightest = min(segment.radius for segment in segments)
    radius = just_inside(tightest, limit, 0.5)
    edits = []
    for segment in segments if all(segment.index != BORROWED for segment in segments) else ():
        element, scale = segment.element, max(radius / segment.radius, 1)
        if element.arc:
            scaled: dict[str, object] = {"arc": element.arc * scale, "radius": segment.radius * scale}
        else:
            scaled = {"spiral": segment.length * scale, "radii": [r and r * scale for r in element.radii or ()]}
        edits.append(street.edit(element.as_data() | scaled, "plan", "elements", segment.index))
    place = span(segments[0].start, segments[-1].end)
    return Remedy(
        f"Ease the curve at {place} from a radius of {number(tightest)} m to {number(radius)} m.", tuple(edits)
    )


def _with_spirals(street: StreetSubject, segment: Segment) -> tuple[Segment, ...]:
    """A curve and the spirals that run into its radius, which must be eased with it."""
    beside = street.alignment.segments[max(segment.index - 1, 0) : segment.index + 2]
    return tuple(s for s in beside if s is segment or (s.element.spiral and abs(s.radius - segment.radius) <= 0.01))


@measure(StreetSubject, "Curve radius", "m", facts=FACTS)
def curve_radius(street: StreetSubject) -> Iterator[Measurement]:
    """The centreline radius of each curve outside a turning head."""
    for segment in curves_of(street):
        working = (
            f"The {'arc' if segment.element.arc else 'spiral'} turns {number(abs(math.degrees(segment.deflection)))}° "
            f"{segment.element.turn} on a centreline radius of {number(segment.radius)} m."
        )
        yield Measurement(
            segment.radius,
            working,
            (segment.start, segment.end),
            partial(ease, street, _with_spirals(street, segment)),
            _facts(street, segment),
        )


@measure(StreetSubject, "Curve widening", "m", facts=FACTS, reads=("widening",))
def curve_widening(street: StreetSubject) -> Iterator[Measurement]:
    """What is added to the whole carriageway on each curve outside a turning head."""
    for segment in curves_of(street):
        widening, where = street.finish(segment, "widening"), (segment.start, segment.end)
        if widening is None:
            yield Measurement(missing_finish(street, segment, "widening"), span=where, facts=_facts(street, segment))
            continue
        working = f"The curve of radius {number(segment.radius)} m is widened by {number(widening)} m."
        yield Measurement(widening, working, where, partial(_widen, street, segment, widening), _facts(street, segment))


def _widen(street: StreetSubject, segment: Segment, widening: float, limit: float) -> Remedy:
    target = just_inside(widening, limit)
    text = (
        f"Increase the widening at {span(segment.start, segment.end)} from {number(widening)} m to {number(target)} m."
    )
    return Remedy(text, (set_finish(street, (segment,), "widening", target),))


@measure(StreetSubject, "Change of direction with no curve", "°")
def alignment_kink(street: StreetSubject) -> Iterator[Measurement]:
    """Each kink of over half a degree, within a street or where it joins another end to end."""
    segments = street.alignment.segments if street.data.plan else []
    kinks = [(segment.start, abs(segment.kink), "") for segment in segments]
    for onward in street.continuations:
        if onward.reported_here:
            kinks.append(
                (onward.chainage, math.radians(onward.join.deflection), f" where it joins {onward.other.name}")
            )
    for chainage, kink, place in kinks:
        if kink > KINK:
            degrees = math.degrees(kink)
            yield Measurement(
                degrees, f"The centreline turns {number(degrees)}° with no curve{place}.", (chainage, chainage)
            )


@measure(StreetSubject, "Superelevation", "%", facts={"superelevation_given": "Whether the curve has one"})
def superelevation(street: StreetSubject) -> Iterator[Measurement]:
    """As given for each curve outside a turning head. Negative is adverse."""

    def tilt(segment: Segment, value: float, limit: float) -> Remedy:
        target = just_inside(value, limit)
        text = (
            f"Change the superelevation at {span(segment.start, segment.end)} from {number(value)}% to "
            f"{number(target)}%."
        )
        return Remedy(text, (set_finish(street, (segment,), "superelevation", target),))

    for segment in curves_of(street):
        value, where = street.finish(segment, "superelevation"), (segment.start, segment.end)
        if value is None:
            yield Measurement(
                missing_finish(street, segment, "superelevation"), span=where, facts={"superelevation_given": False}
            )
        else:
            working = f"The curve of radius {number(segment.radius)} m has a superelevation of {number(value)}%."
            yield Measurement(value, working, where, partial(tilt, segment, value), {"superelevation_given": True})
