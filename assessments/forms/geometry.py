"""A street's plan and profile, each typed into one box."""

import re
from typing import Any

from django import forms

_N = r"(-?\d+(?:\.\d+)?)"
_ELEMENT = re.compile(
    rf"(?:straight )?{_N}|arc {_N} radius {_N} (left|right)|spiral {_N} (?:from {_N} ?)?(?:to {_N} )?(left|right)"
)
HINTS = {
    "plan": "Such as: straight 60; arc 40 radius 25 left; spiral 20 from 25 left",
    "profile": "Chainage, level and any curve's length, such as: 0 10; 60 14 30; 140 12",
}


def _steps(text: str) -> list[str]:
    return [" ".join(step.split()) for step in text.lower().split(";") if step.strip()]


class GeometryField(forms.CharField):
    def __init__(self, name: str) -> None:
        super().__init__(required=False, widget=forms.Textarea({"rows": 2, "class": "wide"}))
        self.name = name

    def prepare_value(self, value: Any) -> Any:
        if isinstance(value, dict):
            return "; ".join(map(_written, value["elements"]))
        return "; ".join(" ".join(f"{n:.12g}" for n in point) for point in value) if isinstance(value, list) else value

    def clean(self, value: Any) -> Any:
        steps = _steps(super().clean(value))
        pattern = _ELEMENT if self.name == "plan" else re.compile(rf"{_N}(?: {_N}){{1,3}}")
        if wrong := next((step for step in steps if not pattern.fullmatch(step)), None):
            raise forms.ValidationError(f"“{wrong}” is not understood. {HINTS[self.name]}.")
        if not steps:
            return None
        return (
            {"elements": list(map(_element, steps))}
            if self.name == "plan"
            else [list(map(float, s.split())) for s in steps]
        )


def _element(step: str) -> dict[str, Any]:
    found = _ELEMENT.fullmatch(step)
    straight, arc, radius, turn, spiral, first, last, side = found.groups() if found else ()
    if straight or arc:
        return {"straight": float(straight)} if straight else {"arc": float(arc), "radius": float(radius), "turn": turn}
    return {"spiral": float(spiral), "radii": [first and float(first), last and float(last)], "turn": side}


def _written(element: dict[str, Any]) -> str:
    if "spiral" in element:
        ends = "".join(f"{word} {r:.12g} " for word, r in zip(("from", "to"), element["radii"], strict=True) if r)
        return f"spiral {element['spiral']:.12g} {ends}{element['turn']}"
    return (
        f"arc {element['arc']:.12g} radius {element['radius']:.12g} {element['turn']}"
        if "arc" in element
        else f"straight {element['straight']:.12g}"
    )
