"""Conditions on facts, as the lines that an administrator types."""

import re
from typing import Any

from django import forms

from engineering.rulebook.cells import written
from standards.descriptions import BOUNDS

HINT = "such as: class is collector; access_street, or: design_speed at most 40"
_VERBS = {"none_of": "is not", "one_of": "is", **BOUNDS}


def _phrases(where: dict[str, dict[str, Any]]) -> list[str]:
    return [
        f"{fact} {_VERBS[key]} {written(part).rstrip(';')}"
        for fact, condition in where.items()
        for key, part in condition.items()
    ]


def _read(phrases: list[str]) -> dict[str, dict[str, Any]]:
    where: dict[str, dict[str, Any]] = {}
    for phrase in filter(str.strip, phrases):
        found = re.fullmatch(rf"\s*(\w+) ({'|'.join(_VERBS.values())}) (.+)", phrase)
        if found is None:
            raise forms.ValidationError(f"“{phrase.strip()}” is not understood. Write a condition {HINT}.")
        key = next(key for key, verb in _VERBS.items() if verb == found[2])
        values = [scalar(text.strip()) for text in found[3].split(";") if text.strip()]
        where.setdefault(found[1], {})[key] = found[3].strip() if key in BOUNDS else values
    return where


def scalar(text: str) -> Any:
    return float(text) if re.fullmatch(r"-?\d+(\.\d+)?", text) else {"yes": True, "no": False}.get(text, text)


class _Lines(forms.CharField):
    def __init__(self, label: str, hint: str) -> None:
        super().__init__(label=label, help_text=hint, required=False, widget=forms.Textarea({"rows": 3}))

    def prepare_value(self, value: Any) -> Any:
        return value if value is None or isinstance(value, str) else "\n".join(self.lines(value))

    def clean(self, value: Any) -> Any:
        return self.read([line for line in super().clean(value).splitlines() if line.strip()])

    def lines(self, value: Any) -> list[str]:
        return _phrases(value)

    def read(self, lines: list[str]) -> Any:
        return _read(lines)


class WhereField(_Lines):
    """One condition a line, all of which must hold."""


class ExceptionsField(_Lines):
    """One exception a line, each of one or more conditions."""

    def lines(self, value: Any) -> list[str]:
        return [" and ".join(_phrases(where)) for where in value]

    def read(self, lines: list[str]) -> Any:
        return [_read(line.split(" and ")) for line in lines]


class RemarksField(_Lines):
    def lines(self, value: Any) -> list[str]:
        return [
            f"{' and '.join(_phrases(r['where']))}: {r['text']}" + (f" [{r['domain']}]" if "domain" in r else "")
            for r in value
        ]

    def read(self, lines: list[str]) -> Any:
        remarks = []
        for line in lines:
            if not (found := re.fullmatch(r"(.*?): (.+?)(?: \[(\w+)\])?\s*", line)):
                raise forms.ValidationError(f"“{line}” needs its conditions, a colon, and then its words.")
            remarks.append({"where": _read(found[1].split(" and ")), "text": found[2], "domain": found[3]})
        return remarks


class KeysField(_Lines):
    """How a limit's table is entered, where that is not by the facts of the same names."""

    def lines(self, value: Any) -> list[str]:
        fixed = (f"{key} is {written(part)}" for key, part in value.get("fixed", {}).items())
        return [*(f"{key} from {fact}" for key, fact in value.get("keys", {}).items()), *fixed]

    def read(self, lines: list[str]) -> Any:
        found: dict[str, dict[str, Any]] = {"keys": {}, "fixed": {}}
        for line in lines:
            if not (parts := re.fullmatch(r"\s*(\w+) (from|is) (.+?)\s*", line)):
                raise forms.ValidationError(f"“{line}” is not understood. {self.help_text}.")
            found["keys" if parts[2] == "from" else "fixed"][parts[1]] = scalar(parts[3])
        return found
