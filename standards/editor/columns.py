"""A table's title, keys and columns, changed with its rows kept in step."""

from collections.abc import Iterator
from typing import Any

from django import forms

from engineering.rulebook.cells import PROVENANCES, written
from engineering.rulebook.tables import ANY
from engineering.wording import words
from standards.editor.conditions import scalar
from standards.editor.forms import area, coded

_BEYOND = [("outside", "Ask the engineer"), ("nearest", "Use the nearest row")]
_PROVENANCES = [(name, name.capitalize() or "As the table") for name in PROVENANCES]
_BETWEEN = [
    ("exact", "Must match a row"),
    ("interpolate", "Interpolate"),
    ("higher", "Use the higher row"),
    ("lower", "Use the lower row"),
]
_CHOICES = {
    "keys": {
        "between": ("Between rows", _BETWEEN),
        "below": ("Below the first", _BEYOND),
        "above": ("Above the last", _BEYOND),
    },
    "columns": {"provenance": ("Provenance", _PROVENANCES)},
}
_TITLES = {"keys": "Key", "columns": "Column"}


class ColumnsForm(forms.Form):
    title = forms.CharField(max_length=500)
    source = forms.CharField(max_length=500)
    provenance = forms.ChoiceField(choices=_PROVENANCES[1:])
    note = area("Note")
    across = forms.CharField(label="Headings across the top", help_text="With semicolons between")

    def __init__(self, table: dict[str, Any], data: Any = None) -> None:
        across = "; ".join(map(written, table.get("across", ())))
        super().__init__(data, initial={"provenance": "printed"} | table | {"across": across})
        self.table = table
        if not across:
            del self.fields["across"]
        self.general = [self[name] for name in self.fields]
        self.parts: dict[str, list[dict[str, Any]]] = {
            kind: [*table.get(kind, ()), *[{}] * (not across)] for kind in _TITLES
        }
        for kind, parts in self.parts.items():
            for position, part in enumerate(parts):
                fields: dict[str, forms.Field] = {
                    "name": forms.CharField(label="Name", max_length=80, initial=words(part.get("name", ""))),
                    "unit": forms.CharField(label="Unit", max_length=40, initial=part.get("unit")),
                }
                for name, (label, choices) in _CHOICES[kind].items():
                    fields[name] = forms.ChoiceField(
                        label=label, choices=choices, initial=part.get(name, choices[0][0])
                    )
                for name, field in fields.items():
                    field.required = bool(across) and name == "name"
                    self.fields[f"{kind}-{position}-{name}"] = field

    def groups(self) -> Iterator[tuple[str, list[forms.BoundField]]]:
        for kind, parts in self.parts.items():
            for position, part in enumerate(parts):
                title = f"{_TITLES[kind]} {position + 1}" if part else f"Another {_TITLES[kind].lower()}"
                yield title, [self[f"{kind}-{position}-{name}"] for name in ("name", "unit", *_CHOICES[kind])]

    def renamed(self) -> dict[str, str]:
        """Each column's reference, as a clause has it and as it is to be."""
        key, parts = self.table["key"], enumerate(self.table["columns"])
        names = ((part["name"], coded(self.cleaned_data[f"columns-{position}-name"])) for position, part in parts)
        return {f"{key}.{old}": f"{key}.{new}" for old, new in names if new}

    def edited(self) -> dict[str, Any]:
        """A part with no name is dropped. A new key starts as `any` in every row, and a new column empty."""
        answers = self.cleaned_data
        table = self.table | {name: answers[name] for name in ("title", "source", "provenance", "note")}
        cells: list[tuple[int | None, Any]] = []
        for kind, parts in self.parts.items():
            table[kind], offset = [], len(self.table.get("keys", ())) * (kind == "columns")
            for position, part in enumerate(parts):
                given = {n: a for n in ("name", "unit", *_CHOICES[kind]) if (a := answers[f"{kind}-{position}-{n}"])}
                if "name" in given:
                    table[kind].append(given | {"name": coded(given["name"])})
                    cells.append((offset + position if part else None, ANY if kind == "keys" else None))
        if old := self.table.get("across"):
            table["across"] = [scalar(text.strip()) for text in answers["across"].split(";") if text.strip()]
            down, places = len(table["keys"]) - 1, {written(heading): place for place, heading in enumerate(old)}
            cells[down:] = [(down + places[h] if h in places else None, None) for h in map(written, table["across"])]
        table["rows"] = [
            row | {"values": [blank if place is None else row["values"][place] for place, blank in cells]}
            for row in table.get("rows", ())
        ]
        return table
