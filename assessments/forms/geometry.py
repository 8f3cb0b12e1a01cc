"""A street's plan or levels, or a lot's boundary, each typed into one box."""

import re
from typing import Any

from django import forms

_N = r"(-?\d+(?:\.\d+)?)"
_START = re.compile(rf"from {_N} ?, ?{_N}(?: facing {_N})?|facing {_N}")
_ELEMENT = re.compile(
    rf"(?:(?:straight )?{_N}|arc {_N} radius {_N} (left|right)|spiral {_N} (?:from {_N} ?)?(?:to {_N} )?(left|right))"
    rf"(?: facing {_N})?(?: at {_N} ?, ?{_N})?"
)
_POINTS = {
    "profile": re.compile(rf"{_N}(?: {_N}){{1,3}}"),
    "ground": re.compile(rf"{_N} {_N}"),
    "boundary": re.compile(rf"{_N}(?: ?, ?| ){_N}"),
}
HINTS = {
    "plan": "Such as: straight 60; arc 40 radius 25 left; spiral 20 from 25 left. To place it on the map, begin with "
    "from 0,0 facing 90. A kink is straight 30 facing 95",
    "profile": "Chainage, level and any curve's length, such as: 0 10; 60 14 30; 140 12",
    "ground": "Chainage and level, such as: 0 10.2; 20 11.4",
    "boundary": "Easting and northing of each corner, such as: 0 0; 18 0; 18 30; 0 30",
}


class GeometryField(forms.CharField):
    def __init__(self, name: str) -> None:
        super().__init__(required=False, widget=forms.Textarea({"rows": 2, "class": "wide"}))
        self.name = name

    def prepare_value(self, value: Any) -> Any:
        if isinstance(value, dict):
            return "; ".join(filter(None, (_placed(value, "from").strip(), *map(_written, value["elements"]))))
        return "; ".join(" ".join(f"{n:.12g}" for n in point) for point in value) if isinstance(value, list) else value

    def clean(self, value: Any) -> Any:
        steps = [" ".join(step.split()) for step in re.split("[;\n]", super().clean(value).lower()) if step.strip()]
        start = _START.fullmatch(steps[0]) if self.name == "plan" and len(steps) > 1 else None
        steps = steps[bool(start) :]
        if wrong := next((step for step in steps if not _POINTS.get(self.name, _ELEMENT).fullmatch(step)), None):
            raise forms.ValidationError(f"“{wrong}” is not understood. {HINTS[self.name]}.")
        if not steps:
            return None
        if self.name != "plan":
            return [list(map(float, re.findall(_N, step))) for step in steps]
        place = _place(start[1], start[2], start[3] or start[4]) if start else {}
        return place | {"elements": list(map(_element, steps))}


def _place(east: str | None, north: str | None, bearing: str | None) -> dict[str, Any]:
    start = {"start": [float(east), float(north)]} if east and north else {}
    return start | ({"bearing": float(bearing)} if bearing else {})


def _placed(item: dict[str, Any], word: str) -> str:
    start = " {} {:.12g},{:.12g}".format(word, *item["start"]) if "start" in item else ""
    facing = f" facing {item['bearing']:.12g}" if "bearing" in item else ""
    return start + facing if word == "from" else facing + start


def _element(step: str) -> dict[str, Any]:
    found = _ELEMENT.fullmatch(step)
    straight, arc, radius, turn, spiral, first, last, side, bearing, east, north = found.groups() if found else ()
    place = _place(east, north, bearing)
    if straight:
        return {"straight": float(straight), **place}
    if arc:
        return {"arc": float(arc), "radius": float(radius), "turn": turn, **place}
    return {"spiral": float(spiral), "radii": [first and float(first), last and float(last)], "turn": side, **place}


def _written(element: dict[str, Any]) -> str:
    if "spiral" in element:
        ends = "".join(f"{word} {r:.12g} " for word, r in zip(("from", "to"), element["radii"], strict=True) if r)
        shape = f"spiral {element['spiral']:.12g} {ends}{element['turn']}"
    elif "arc" in element:
        shape = f"arc {element['arc']:.12g} radius {element['radius']:.12g} {element['turn']}"
    else:
        shape = f"straight {element['straight']:.12g}"
    return shape + _placed(element, "at")
