"""One topic's questions as a grid: a row for each street, curve, intersection or lot, and a column for each field."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from django import forms

from assessments.forms.columns import Column
from assessments.forms.draft import FOR_EXISTING, Draft, Row
from assessments.forms.topics import TOPICS, Topic
from engineering.rulebook import Rulebook


class GridForm(forms.Form):
    version = forms.IntegerField(widget=forms.HiddenInput)

    def __init__(self, draft: Draft, topic: Topic, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.draft = draft
        self.topic, self.columns, self.rows = topic, draft.columns(topic), draft.rows(topic)
        if topic is TOPICS[0] and len(settings := draft.choices("setting") or ()) > 1:
            self.fields["setting"] = forms.ChoiceField(
                label="Kind of development", choices=settings, initial=draft.proposal.setting
            )
        if topic is TOPICS[0] and not draft.proposal.site and any("parking_rates" in r.lookups for r in draft.offered):
            self.fields["has_site"] = forms.BooleanField(
                label="It also has a site with its own access and parking", required=False
            )
        for column in self.columns:
            choices = draft.choices(column.name)
            for position, row in enumerate(self.rows):
                if not row.existing or column.name in FOR_EXISTING:
                    field = self.fields[f"{column.name}-{position}"] = column.field(choices)
                    field.label = f"{column.title} of {row.label}" if row.label else column.title
                    if (answer := column.read(row.values)) is not None:
                        field.initial = answer
                    field.widget.attrs["aria-label"] = field.label + (
                        f", {row.detail}" if topic.owner != "streets" and row.detail else ""
                    )

    def clean(self) -> None:
        """A row of a list that has any answer needs those that it cannot do without."""
        for position in range(len(self.rows)):
            names = {column: f"{column.name}-{position}" for column in self.columns}
            if any(
                self.cleaned_data.get(name) not in (None, "", False, column.default) for column, name in names.items()
            ):
                for column, name in names.items():
                    if column.required and name in self.cleaned_data and self.cleaned_data[name] in (None, ""):
                        self.add_error(name, "This is needed too.")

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
        data = self.draft.tidied()
        if self.cleaned_data.get("has_site"):
            data["site"] = {}
        if "standards" in self.fields:
            data["standards"] = self.cleaned_data["standards"]
        return data | {"setting": self.cleaned_data.get("setting", self.draft.proposal.setting)}
