"""Kerbs, obstacles and manoeuvres as short lines of text, which a click on the plan adds to."""

import re
from collections.abc import Iterator
from typing import Any

import numpy as np
from django import forms

from accounts.forms import SPARE_ROWS
from assessments.forms.draft import Draft
from assessments.forms.grid import GridForm
from assessments.forms.topics import Topic
from engineering.errors import InputError
from engineering.frozen import validated
from engineering.proposal.manoeuvres import Manoeuvre

_N = r"-?\d+(?:\.\d+)?"
_POINT = rf"({_N})\s*,\s*({_N})"
_START = re.compile(rf"from {_POINT}(?: facing ({_N}))?")
_MOVE = re.compile(
    r"(forward|reverse|reverse front) "
    rf"(?:to {_POINT}(?: radius ({_N}))?|({_N})(?: (left|right) ({_N}))?(?: facing ({_N}))?)"
)
PATH_HINT = "Such as: from 0,0 facing 90; forward 10; forward 8 left 7; reverse to 4,-6"


def _figures(*values: float) -> str:
    return ",".join(np.format_float_positional(round(value, 9) + 0.0, trim="-") for value in values)


class LinesField(forms.CharField):
    def __init__(self, fewest: int, **options: Any) -> None:
        super().__init__(
            required=False, widget=forms.Textarea({"rows": 3, "data-draws": "line", "spellcheck": "false"}), **options
        )
        self.fewest = fewest

    def prepare_value(self, value: Any) -> Any:
        return (
            value if isinstance(value, str) else "\n".join(" ".join(_figures(*p) for p in line) for line in value or ())
        )

    def clean(self, value: Any) -> Any:
        lines = []
        for position, line in enumerate(super().clean(value).splitlines(), 1):
            points = [[float(east), float(north)] for east, north in re.findall(_POINT, line)]
            if re.sub(_POINT, "", line).strip() or 0 < len(points) < self.fewest:
                raise forms.ValidationError(
                    f"Line {position} needs {self.fewest} or more points, such as 0,0 12,0 12,6."
                )
            lines += [points] if points else []
        return lines


class PathField(forms.CharField):
    def __init__(self, **options: Any) -> None:
        super().__init__(
            required=False, widget=forms.Textarea({"rows": 3, "data-draws": "path", "spellcheck": "false"}), **options
        )

    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, dict):
            return value

        def facing(item: dict[str, Any]) -> str:
            return f" facing {_figures(item['bearing'])}" if "bearing" in item else ""

        steps = [f"from {_figures(*value['start'])}{facing(value)}"]
        for move in value["moves"]:
            reach = f"to {_figures(*move['to'])}" if "to" in move else _figures(move["length"])
            turn = f" {move.get('turn', 'radius')} {_figures(move['radius'])}" if "radius" in move else ""
            way = "reverse front" if move.get("front") else "reverse" if move.get("reverse") else "forward"
            steps.append(f"{way} {reach}{turn}{facing(move)}")
        return "; ".join(steps)

    def clean(self, value: Any) -> Any:
        steps = [" ".join(step.split()) for step in re.split("[;\n]", super().clean(value).lower()) if step.strip()]
        if not steps:
            return None
        start, moves = _START.fullmatch(steps[0]), [_MOVE.fullmatch(step) for step in steps[1:]]
        if start is None or None in moves:
            raise forms.ValidationError(
                f"“{steps[moves.index(None) + 1 if start else 0]}” is not understood. {PATH_HINT}."
            )
        if not moves:
            raise forms.ValidationError("Add a move after the starting point.")
        path = {"start": start.groups()[:2], "bearing": start[3], "moves": [_move(*m.groups()) for m in moves if m]}
        try:
            return validated(Manoeuvre, {"name": "path", **path}).as_data()
        except InputError as error:
            raise forms.ValidationError([_plainly(problem) for problem in error.problems]) from None


def _plainly(problem: str) -> str:
    """A refusal from the proposal's model, without the names of its fields."""
    problem = re.sub(r"^moves\[item (\d+)\]\.(\w+)", r"The \2 of move \1", problem).replace("The to of", "The point of")
    problem = re.sub(r"^moves\[item (\d+)\]", r"Move \1", problem)
    problem = re.sub(r"^(start|bearing)", r"The \1", re.sub(r"\[item \d+\]", "", problem))
    return problem if problem[0].isupper() else f"The path {problem.removeprefix('moves ')}"


def _move(way: str, *parts: str | None) -> dict[str, Any]:
    east, north, reach_radius, length, turn, radius, bearing = parts
    move = {
        "to": east and (east, north),
        "length": length,
        "turn": turn,
        "radius": radius or reach_radius,
        "bearing": bearing,
    }
    return {"reverse": way != "forward", "front": way == "reverse front", **move}


class PathsForm(GridForm):
    def __init__(self, draft: Draft, topic: Topic, *args: Any, **kwargs: Any) -> None:
        forms.Form.__init__(self, *args, **kwargs)
        self.draft, self.topic, self.rows, self.columns = draft, topic, [], []
        site = draft.data.get("site", {})
        self.fields["kerbs"] = LinesField(
            2, label="Kerbs", help_text="One line of points for each.", initial=site.get("kerbs")
        )
        self.fields["obstacles"] = LinesField(
            3, label="Obstacles", help_text="One outline of points for each.", initial=site.get("obstacles")
        )
        manoeuvres: list[dict[str, Any]] = [*site.get("manoeuvres", ()), *[{}] * SPARE_ROWS]
        vehicles = [("", "–"), *(self.draft.choices("service_vehicle") or [])[:-1]]
        self.count = len(manoeuvres)
        for position, item in enumerate(manoeuvres):
            self.fields |= {
                f"name-{position}": forms.CharField(
                    label="Name", max_length=200, required=False, initial=item.get("name")
                ),
                f"vehicle-{position}": forms.ChoiceField(
                    label="Vehicle", choices=vehicles, required=False, initial=item.get("vehicle")
                ),
                f"passes-{position}": forms.CharField(
                    label="Passes path", max_length=200, required=False, initial=item.get("passes")
                ),
                f"path-{position}": PathField(
                    label="Path", help_text=PATH_HINT if not position else "", initial=item or None
                ),
            }

    def clean(self) -> None:
        """A path with no name is known by its number. Each name is its own, and `passes` is another's."""
        answers = self.cleaned_data
        names = {p: self._name(p) for p in range(self.count) if self.data.get(f"path-{p}", "").strip()}
        for position, name in names.items():
            others = {f"path {p + 1}": n for p, n in names.items() if p != position}
            others |= {n.casefold(): n for n in others.values()}
            if name in (n for p, n in names.items() if p < position):
                self.add_error(f"name-{position}", f"Another path is named {name}.")
            if typed := answers.get(f"passes-{position}"):
                exact = typed if typed in others.values() else None
                if passes := exact or others.get(typed.casefold()) or others.get(f"path {typed}"):
                    answers[f"passes-{position}"] = passes
                else:
                    self.add_error(f"passes-{position}", f"There is no other path named {typed}.")

    def _name(self, position: int) -> str:
        return str(self.cleaned_data.get(f"name-{position}") or f"Path {position + 1}")

    def manoeuvres(self) -> Iterator[list[forms.BoundField]]:
        for position in range(self.count):
            yield [self[f"{name}-{position}"] for name in ("name", "vehicle", "passes", "path")]

    def edited(self) -> dict[str, Any]:
        """The draft with this page's answers. A field that has an error is left out, so that the rest can be drawn."""
        data, answers = self.draft.tidied(), self.cleaned_data
        manoeuvres: list[dict[str, Any]] = [
            path
            | {"name": self._name(position)}
            | {n: a for n in ("vehicle", "passes") if (a := answers.get(f"{n}-{position}"))}
            for position in range(self.count)
            if (path := answers.get(f"path-{position}"))
        ]
        drawn = {"kerbs": answers.get("kerbs", []), "obstacles": answers.get("obstacles", []), "manoeuvres": manoeuvres}
        return data | {"site": data.get("site", {}) | drawn}
