"""One topic's questions as a grid: a row for each street, curve, intersection or lot, and a column for each field."""

import copy
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import Any

from django import forms

from assessments.forms.columns import Column
from assessments.forms.topics import ALWAYS_ASKED, TOPICS, Topic, needed_fields
from engineering.frozen import Frozen
from engineering.measures.curves import curves_of
from engineering.proposal import CurveDetail, Intersection, Lot, Street, parse_proposal
from engineering.proposal.street import Device
from engineering.rulebook import Rulebook
from engineering.study import Study
from engineering.wording import number, sentence_case, span, words

_OWNERS: dict[str, tuple[type[Frozen], str]] = {
    "streets": (Street, "street"),
    "streets.curves": (CurveDetail, "street"),
    "streets.devices": (Device, "street"),
    "intersections": (Intersection, "intersection"),
    "lots": (Lot, "lot"),
}
_FOR_EXISTING = {"existing", "class", "carriageway_width", "bus_route", "state_road", "access_controlled"}


@dataclass(frozen=True)
class Row:
    label: str
    detail: str
    values: dict[str, Any]
    """The item of the draft that the row's answers are written to."""
    existing: bool = False


class Draft:
    """An application's proposal, opened for editing."""

    def __init__(self, data: dict[str, Any], rulebooks: Sequence[Rulebook]) -> None:
        self.data, self.rulebooks = copy.deepcopy(data), rulebooks
        self.proposal = parse_proposal(data)
        self.rulebook = next((rulebook for rulebook in rulebooks if rulebook.classes()), rulebooks[0])
        self.study = Study(self.proposal, self.rulebook)
        self._needed = needed_fields(
            rulebooks, {self.proposal.setting, *(s.setting for s in self.study.streets.values() if not s.existing)}
        )
        self._rows: dict[str, list[Row]] = {}
        self.data["intersections"] = [item.data.as_data() for item in self.study.intersections]

    def columns(self, topic: Topic) -> list[Column]:
        """Those that a clause reads, and any that already hold an answer."""
        model, kind = _OWNERS[topic.owner]
        prefix = "devices." if model is Device else ""
        return [
            column
            for column in (Column(model, name) for name in topic.fields)
            if column.name in ALWAYS_ASKED
            or (kind, prefix + column.name) in self._needed
            or any(column.read(row.values) is not None for row in self.rows(topic))
        ]

    @cached_property
    def topics(self) -> list[Topic]:
        return [topic for topic in TOPICS if topic is TOPICS[0] or (self.rows(topic) and self.columns(topic))]

    def rows(self, topic: Topic) -> list[Row]:
        if topic.slug not in self._rows:
            builder = getattr(self, f"_{topic.owner.rpartition('.')[2]}")
            self._rows[topic.slug] = list(builder(topic))
        return self._rows[topic.slug]

    def _streets(self, topic: Topic) -> Iterator[Row]:
        for values in self.data.get("streets", []):
            street = self.study.streets.get(values["name"])
            if street is None or (street.existing and not _FOR_EXISTING & set(topic.fields)):
                continue
            if "turning_area" not in topic.fields or street.dead_ends:
                end = street.data.end_chainage
                detail = "" if end is None else f"{end - street.data.start_chainage:,.0f} m long"
                yield Row(street.name, detail, values, street.existing and "existing" not in topic.fields)

    def _curves(self, _: Topic) -> Iterator[Row]:
        for values in self.data.get("streets", []):
            street = self.study.streets.get(values["name"])
            if street is None or street.existing or not street.data.plan:
                continue
            for segment in curves_of(street):
                given = {
                    name: street.finish(segment, name) for name in ("widening", "superelevation", "sight_clearance")
                }
                detail = {"chainage": round((segment.start + segment.end) / 2, 3)} | {
                    k: v for k, v in given.items() if v is not None
                }
                others = [
                    item for item in values.get("curves", []) if not segment.start <= item["chainage"] < segment.end
                ]
                values["curves"] = [*others, detail]
                for name in given:
                    values["plan"]["elements"][segment.index].pop(name, None)
                yield Row(
                    street.name,
                    f"radius {number(segment.radius)} m, {span(round(segment.start), round(segment.end))}",
                    detail,
                )

    def _devices(self, _: Topic) -> Iterator[Row]:
        for values in self.data.get("streets", []):
            for device in () if values.get("existing") else values.get("devices", ()):
                yield Row(values["name"], f"chainage {number(device['chainage'])}", device)

    def _intersections(self, topic: Topic) -> Iterator[Row]:
        for item, values in zip(self.study.intersections, self.data["intersections"], strict=True):
            if item.fact("state_road") if topic.headings else not item.existing:
                yield Row(item.name, f"chainage {item.span[0]:.0f} of {item.major.name}" if item.span else "", values)

    def _lots(self, _: Topic) -> Iterator[Row]:
        for lot, values in zip(self.study.proposal.lots, self.data.get("lots", []), strict=True):
            frontage = f"{number(lot.frontage)} m to " if lot.frontage else "on "
            yield Row(lot.name, f"{frontage}{lot.street}" if lot.street else "no street found", values)

    def choices(self, name: str) -> list[tuple[str, str]] | None:
        if name == "street":
            return [(street, street) for street in self.study.streets]
        if name == "uses":
            return [(use, use) for rulebook in self.rulebooks for use in rulebook.uses()]
        if name == "setting":
            return [(setting, sentence_case(words(setting))) for setting in self.rulebook.settings] or None
        return [(code, self._class_name(code)) for code in self.rulebook.classes()] if name == "class" else None

    def _class_name(self, code: str) -> str:
        names = (
            self.study.find("classes", "name", setting=s, **{"class": code})
            for s in (self.proposal.setting, *self.rulebook.settings)
        )
        return str(next(filter(None, names), sentence_case(words(code))))


class GridForm(forms.Form):
    version = forms.IntegerField(widget=forms.HiddenInput)

    def __init__(
        self, original: dict[str, Any], rulebooks: Sequence[Rulebook], topic: Topic, *args: Any, **kwargs: Any
    ) -> None:
        super().__init__(*args, **kwargs)
        self.draft = draft = Draft(original, rulebooks)
        self.topic, self.columns, self.rows = topic, draft.columns(topic), draft.rows(topic)
        if topic is TOPICS[0] and len(settings := draft.choices("setting") or ()) > 1:
            self.fields["setting"] = forms.ChoiceField(
                label="Kind of development", choices=settings, initial=draft.proposal.setting
            )
        for column in self.columns:
            choices = draft.choices(column.name)
            for position, row in enumerate(self.rows):
                if not row.existing or column.name in _FOR_EXISTING:
                    field = self.fields[f"{column.name}-{position}"] = column.field(choices)
                    field.label = f"{column.title} of {row.label}"
                    if (answer := column.read(row.values)) is not None:
                        field.initial = answer
                    field.widget.attrs["aria-label"] = field.label + (
                        f", {row.detail}" if topic.owner != "streets" and row.detail else ""
                    )

    def grid(self) -> Iterator[tuple[Row, list[tuple[Column, forms.BoundField | None]]]]:
        for position, row in enumerate(self.rows):
            names = [f"{column.name}-{position}" for column in self.columns]
            yield (
                row,
                [
                    (column, self[name] if name in self.fields else None)
                    for column, name in zip(self.columns, names, strict=True)
                ],
            )

    def sheets(self) -> Iterator[tuple[Row, dict[str, list[tuple[Column, forms.BoundField | None]]]]]:
        """For a topic with headings: each row's questions under them."""
        heading_of = {name: heading for heading, name in self.topic.headings}
        for row, cells in self.grid():
            yield row, {heading: list(part) for heading, part in groupby(cells, lambda cell: heading_of[cell[0].name])}

    def offer(self, optional: Sequence[Rulebook]) -> None:
        """Let the applicant say which of the council's optional standards apply."""
        if optional and self.topic is TOPICS[0]:
            self.fields["standards"] = forms.MultipleChoiceField(
                label="Does another standard apply as well?",
                choices=[(str(rulebook), rulebook.name) for rulebook in optional],
                initial=self.draft.data.get("standards"),
                required=False,
                widget=forms.CheckboxSelectMultiple,
            )

    def edited(self) -> dict[str, Any]:
        """The draft with this page's answers written into it."""
        for position, row in enumerate(self.rows):
            for column in self.columns:
                if (name := f"{column.name}-{position}") in self.fields:
                    column.write(row.values, self.cleaned_data[name])
        data = copy.deepcopy(self.draft.data)
        for street in data.get("streets", []):
            street["curves"] = [detail for detail in street.get("curves", []) if len(detail) > 1]
        # An intersection that is only as drawn is found afresh each time, so it follows changes of class.
        found = [item.data for item in self.draft.study.intersections][len(self.draft.proposal.intersections) :]
        data["intersections"] = [item for item in data.get("intersections", []) if Intersection(**item) not in found]
        if "standards" in self.fields:
            data["standards"] = self.cleaned_data["standards"]
        return data | {"setting": self.cleaned_data.get("setting", self.draft.proposal.setting)}
