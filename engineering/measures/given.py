"""Measures that are a field of the proposal, as given."""

from collections.abc import Iterator
from typing import Any

from engineering.measures.measure import Measurement, Remedy, just_inside, measure
from engineering.proposal.quantities import field_label
from engineering.study import (
    IntersectionSubject,
    LayoutSubject,
    LotSubject,
    Missing,
    PathSubject,
    SiteSubject,
    StreetSubject,
    Subject,
)
from engineering.wording import listed, quantity, words

COUNTED = ("accesses", "lanes", "legs", "sides", "spaces")


def changing(subject: Subject, field: str, value: float | str, limit: Any) -> Remedy:
    """The remedy that brings one field to its limit."""
    title, unit = field_label(subject.model, field)
    if isinstance(value, str):
        options = listed(map(words, limit), "or")
        return Remedy(
            f"Change the {title.lower()} from {words(value)} to {options}.",
            (subject.edit(limit[0], *field.split(".")),),
        )
    target = just_inside(value, limit, 1 if unit in COUNTED and field != "average_lanes" else 0.01)
    verb = "Increase" if target > value else "Reduce"
    text = f"{verb} the {title.lower()} from {quantity(value, unit)} to {quantity(target, unit)}."
    return Remedy(text, (subject.edit(target, *field.split(".")),))


def as_given(subject: Subject, field: str) -> Measurement:
    value = subject.given(field)
    if isinstance(value, Missing):
        return Measurement(value, given=True)
    title, unit = field_label(subject.model, field)
    return Measurement(
        value,
        f"{title}, as given: {quantity(value, unit)}.",
        remedy=lambda limit: changing(subject, field, value, limit),
        given=True,
    )


def register_field(
    subject: type[Subject], field: str, name: str | None = None, only_with: str | None = None, existing: bool = False
) -> None:
    """`only_with` names a field, perhaps this one, without which there is nothing to measure."""

    def compute(item: Subject) -> Iterator[Measurement]:
        if only_with is None or not isinstance(item.given(only_with), Missing):
            yield as_given(item, field)

    compute.__doc__ = f"The field `{field}`, " + (
        "as given." if only_with is None else f"where {'it' if only_with == field else f'`{only_with}`'} is given."
    )
    measure(
        subject,
        *field_label(subject.model, field),
        name=name or field.replace(".", "_"),
        reads=(field,),
        existing=existing,
    )(compute)


for _field in (
    "access_grade",
    "bus_stop_spacing",
    "carriageway_width",
    "crossfall",
    "crossfall_type",
    "footpath_crossfall",
    "footpath_width",
    "footpaths",
    "house_distance",
    "kerb",
    "parking_lane_width",
    "parking_lanes",
    "parking_space_length",
    "parking_space_width",
    "reserve_width",
    "shoulder_width",
    "verge_crossfall",
    "verge_parking_width",
    "verge_width",
):
    register_field(StreetSubject, _field)
for _field in ("bicycle_lane_width", "design_speed", "dual_use_path_width", "lanes"):
    register_field(StreetSubject, _field, only_with=_field)
for _field in ("approach_speed", "control", "entry_width", "kerb_radius", "truncation"):
    register_field(IntersectionSubject, _field)
register_field(IntersectionSubject, "crossfall_change", "turning_crossfall_change", only_with="crossfall_change")
for _field in ("accesses", "crossing_width"):
    register_field(LotSubject, _field, f"lot_{_field}")
for _field in (
    "crossfall",
    "formation_width",
    "grade",
    "grade_length",
    "horizontal_clearance",
    "reserve_width",
    "vertical_clearance",
    "width",
):
    register_field(PathSubject, _field, f"path_{_field}")
register_field(PathSubject, "radius", "path_radius", only_with="radius")


def _register_presence(subject: type[Subject]) -> None:
    def compute(_: Subject) -> Iterator[Measurement]:
        yield Measurement(None)

    compute.__doc__ = f"No value: each {subject.kind}, for a checklist item or a judgement."
    measure(subject, subject.kind.capitalize(), name=subject.kind)(compute)


for _subject in (StreetSubject, IntersectionSubject, LotSubject, PathSubject, LayoutSubject, SiteSubject):
    _register_presence(_subject)
