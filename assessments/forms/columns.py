"""Form fields made from the proposal's own fields, so that their labels, units and limits are stated once."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from django import forms

from assessments.forms.geometry import HINTS, GeometryField
from engineering.frozen import Frozen
from engineering.proposal import Site
from engineering.proposal.quantities import field_label, field_owner, field_rules
from engineering.typed import typed_number
from engineering.wording import listed, number, quantity, sentence_case, words

_NUMBER = r"(-?\d+(?:\.\d+)?)"


class QuantityField(forms.FloatField):
    """A number as people type it: 5.5, "5.5 m", "3%" or "1 in 40"."""

    def __init__(self, unit: str, rules: dict[str, Any]) -> None:
        super().__init__(required=False, widget=forms.TextInput({"inputmode": "decimal", "autocomplete": "off"}))
        self.unit, self.rules = unit, rules
        self.error_messages["invalid"] = "Enter a number, such as 2.5."

    def prepare_value(self, value: Any) -> Any:
        return f"{value:.10g}" if isinstance(value, float) else value

    def to_python(self, value: Any) -> Any:
        try:
            return typed_number(str(value), self.unit) if str(value or "").strip() else None
        except ValueError:
            raise forms.ValidationError(self.error_messages["invalid"]) from None

    def validate(self, value: Any) -> None:
        super().validate(value)
        if value is None:
            return
        if self.rules["type"] == "integer" and value % 1:
            raise forms.ValidationError("Enter a whole number.")
        for key, broken, message in _BOUNDS:
            if key in self.rules and broken(value, self.rules[key]):
                raise forms.ValidationError(message.format(number(self.rules[key])))


_BOUNDS: Sequence[tuple[str, Any, str]] = (
    ("minimum", lambda value, bound: value < bound, "Enter {} or more."),
    ("exclusiveMinimum", lambda value, bound: value <= bound, "Enter more than {}."),
    ("maximum", lambda value, bound: value > bound, "Enter {} or less."),
    ("exclusiveMaximum", lambda value, bound: value >= bound, "Enter less than {}."),
)


@dataclass(frozen=True)
class Pairs:
    """How a short list is typed into one box, such as "60 at 20, 135 at 20"."""

    hint: str
    link: str
    names: tuple[str, str] | None = None
    """The keys of each item. With none, the list is a set of amounts by name."""


PAIRS = {
    "devices": Pairs("Chainage at km/h, such as 60 at 20, 135 at 20", "at", ("chainage", "speed")),
    "passing_places": Pairs("Chainage for metres, such as 40 for 10, 100 for 10", "for", ("chainage", "length")),
    "uses": Pairs("Such as 20 houses, or 330 shop for its m² of floor", ""),
    "access.grades": Pairs(
        "Metres at per cent from the boundary, such as 6 at 4, 10 at -12", "at", ("length", "grade")
    ),
    "station_equations": Pairs("Unbroken chainage as the drawing's, such as 120 as 500", "as", ("at", "ahead")),
    "bedrooms": Pairs("Units with bedrooms, such as 4 with 1, 8 with 2", "with"),
}


class PairsField(forms.CharField):
    def __init__(self, pairs: Pairs, known: Sequence[str] = (), closed: bool = True) -> None:
        super().__init__(required=False, widget=forms.TextInput({"class": "wide", "autocomplete": "off"}))
        self.pairs, self.known, self.closed = pairs, known, closed

    def prepare_value(self, value: Any) -> Any:
        if value is None or isinstance(value, str):
            return value
        names = self.pairs.names
        items = (
            [[item.get(name, "?") for name in names] for item in value] if names else [[v, k] for k, v in value.items()]
        )
        typed = ([part if isinstance(part, str) else f"{part:.10g}" for part in item] for item in items)
        return ", ".join(" ".join(filter(None, (first, self.pairs.link, second))) for first, second in typed) or "none"

    def clean(self, value: Any) -> Any:
        text, pairs = super().clean(value).lower(), self.pairs
        if not text:
            return None
        second = rf"{_NUMBER} ?%?" if pairs.link else r"(\S*[^\W\d].*)"
        found = [
            re.fullmatch(rf"{_NUMBER}\s*(?:(?:m²|m2|m|sqm)\s+)?(?:of )?{pairs.link}\s*{second}", part.strip())
            for part in re.split("[,;]", re.sub(r"(?<=\d),(?=\d{3}\b)", "", text) if not pairs.link else text)
            if text != "none"
        ]
        items = [match.groups() for match in found if match]
        if len(items) < len(found):
            raise forms.ValidationError(f"Follow the pattern. {pairs.hint}.")
        if pairs.names:
            return [dict(zip(pairs.names, map(float, item), strict=True)) for item in items]
        amounts: dict[str, float] = {}
        for amount, typed in items:
            name = re.sub(r"\s+", "_", typed)
            singulars = (name, name.removesuffix("s"), re.sub("ies$", "y", name))
            name = next((each for each in singulars if each in self.known), name)
            if self.closed and self.known and name not in self.known:
                raise forms.ValidationError(
                    f"There is no use {typed}. Choose from {listed(map(words, self.known), 'or')}."
                )
            amounts[name] = amounts.get(name, 0) + float(amount)
        return amounts


@dataclass(frozen=True)
class Column:
    model: type[Frozen]
    name: str

    @property
    def title(self) -> str:
        return field_label(self.model, self.name)[0]

    @property
    def unit(self) -> str:
        return field_label(self.model, self.name)[1]

    @property
    def _schema(self) -> dict[str, Any]:
        model, name = field_owner(self.model, self.name)
        return field_rules(model)[name]

    @property
    def default(self) -> Any:
        return self._schema.get("default")

    @property
    def required(self) -> bool:
        field = self.model.model_fields.get(self.name)
        return field is not None and field.is_required()

    @property
    def hint(self) -> str:
        return (
            PAIRS[self.name].hint
            if self.name in PAIRS
            else HINTS.get(self.name) or str(self._schema.get("description", ""))
        )

    def field(self, choices: Sequence[tuple[str, str]] | None = None) -> forms.Field:
        rules = self._schema
        if self.name in HINTS:
            return GeometryField(self.name)
        if self.name in PAIRS:
            return PairsField(PAIRS[self.name], [value for value, _ in choices or ()], self.model is not Site)
        if rules.get("type") == "boolean" and "anyOf" in rules:
            return forms.NullBooleanField(widget=forms.Select(choices=[("", "–"), (True, "Yes"), (False, "No")]))
        if rules.get("type") == "boolean":
            return forms.BooleanField(required=False)
        if choices is None and rules.get("type") == "string" and "enum" not in rules:
            return forms.CharField(
                required=False,
                max_length=rules.get("maxLength"),
                widget=forms.TextInput({"class": "wide"} if self.name != "value" else {}),
            )
        if choices is None and "enum" not in rules:
            return QuantityField(self.unit, rules)
        options = [(value, sentence_case(words(str(value)))) for value in rules["enum"]] if choices is None else choices
        default = rules.get("default")
        return forms.TypedChoiceField(
            choices=[*([] if default else [("", "–")]), *options],
            coerce=int if rules.get("type") == "integer" else str,
            required=False,
            initial=default,
        )

    def stated(self, field: forms.Field, values: dict[str, Any]) -> str:
        value = self.read(values)
        return (
            f"{self.title}: "
            f"{quantity(field.prepare_value(value) if isinstance(value, list | dict) else value, self.unit)}"
        )

    def read(self, values: dict[str, Any]) -> Any:
        *parents, name = self.name.split(".")
        for parent in parents:
            values = values.get(parent) or {}
        return values.get(name)

    def write(self, values: dict[str, Any], answer: Any) -> None:
        """An empty answer removes the field, and any group of fields that it leaves empty."""
        if key := {"devices": "chainage", "station_equations": "at"}.get(self.name):
            earlier = {item[key]: item for item in values.get(self.name, ())}
            answer = answer and [earlier.get(item[key], {}) | item for item in answer]
        if self.name in HINTS and answer:
            shown = GeometryField(self.name).prepare_value
            if shown(answer) == shown(values.get(self.name)):
                return  # Untouched, so it keeps any detail that the box cannot show.
        blank = answer in (None, "") or answer == self.default
        _write(values, self.name.split("."), None if blank else answer)


def _write(values: dict[str, Any], path: list[str], answer: Any) -> None:
    name, *rest = path
    if rest:
        _write(values.setdefault(name, {}), rest, answer)
        answer = values[name] or None
    if answer is None:
        values.pop(name, None)
    else:
        values[name] = answer
