"""Two pages open on one draft: what the later one typed is laid over what the earlier one saved."""

from collections import Counter
from typing import Any

from django.http import QueryDict

from assessments.forms.grid import GridForm

Shown = dict[str, Any]
"""A page as it last stood in step with the draft: what each of its rows was about, and its answers."""


def _identities(form: GridForm) -> list[str]:
    """Rows go by position, which a save elsewhere can change. These do not."""
    seen, found = Counter[str](), []
    for row in form.rows:
        detail = "" if form.topic.owner in ("streets", "lots") else row.detail
        name = str(form.columns[0].read(row.values)) if row.listed else f"{row.label}|{detail}"
        seen[name] += 1
        found.append(f"{name}|{seen[name]}")
    return found


def _as_posted(value: Any, tick: bool) -> list[str]:
    values = value if isinstance(value, list) else [value]
    return ["on"] * bool(value) if tick else [str(v).replace("\r\n", "\n") for v in values if v not in (None, "")]


def shown(form: GridForm) -> Shown:
    answers = {f.name: _as_posted(f.value(), f.widget_type == "checkbox") for f in form if f.name != "version"}
    return {"rows": _identities(form), "answers": {name: values for name, values in answers.items() if values}}


def merged(current: GridForm, was: Shown, posted: QueryDict) -> tuple[QueryDict, list[str]]:
    """The answers for a page of the draft as it now is, and any that were typed for rows that have since gone."""
    now, result, lost = shown(current), QueryDict(mutable=True), []
    positions = {identity: position for position, identity in enumerate(now["rows"])}
    for name, values in now["answers"].items():
        result.setlist(name, values)
    for name in sorted({*posted, *was["answers"]}):
        if (typed := _as_posted(posted.getlist(name), False)) != was["answers"].get(name, []):
            column, _, row = name.rpartition("-")
            if row.isdecimal() and int(row) < len(was["rows"]):
                name = f"{column}-{positions.get(was['rows'][int(row)])}"
            if name in current.fields:
                result.setlist(name, typed)
            elif row.isdecimal():
                lost += typed
    return result, lost
