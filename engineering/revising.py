"""Carrying what was said about a design over to a revised drawing of it."""

from collections.abc import Mapping
from typing import Any

from engineering.geometry.layout import laid_out
from engineering.proposal import Proposal, Street, parse_proposal

_DRAWN = {
    "streets": {"plan", "profile", "length", "start_chainage", "station_equations", "ground", "skip"},
    "lots": {"boundary", "area", "chainage", "frontage"},
    "intersections": {"chainage", "side", "minor_end", "minor_chainage", "angle"},
}
_AT_CHAINAGES = ("curves", "devices", "passing_places")
SAME_PLACE = 20.0
"""Metres that an intersection may move along its major street and keep its details."""


def with_earlier_answers(design: Proposal, earlier: Proposal, imported: Mapping[str, Any] | None = None) -> Proposal:
    """Answers follow names. One tied to a chainage that the revised street no longer has is dropped.

    `imported` is what `answers_in` gave for the files as they were. What they still say does not undo a later change.
    """
    data, before, imported = design.as_data(), earlier.as_data(), imported or {}
    streets = {street.name: street for street in design.streets}
    for kind in ("streets", "lots"):
        answers = {item["name"]: _answers(kind, item) for item in before.get(kind, [])}
        was = imported.get(kind, {})
        data[kind] = [
            answers[name] | _changed(item, was.get(name, {})) if (name := item["name"]) in answers else item
            for item in data.get(kind, [])
        ]
    for street in data["streets"]:
        for field in _AT_CHAINAGES:
            if field in street:
                street[field] = _still_on(streets[street["name"]], street[field])
    for lot in data["lots"]:
        if lot.get("street") not in streets:
            lot.pop("street", None)
    data["intersections"] = [
        new.as_data() | _answers("intersections", old.as_data())
        for new in laid_out(design).proposal.intersections
        for old in earlier.intersections
        if (old.major, old.minor, old.minor_end) == (new.major, new.minor, new.minor_end)
        and (old.chainage is None or abs(old.chainage - (new.chainage or 0)) <= SAME_PLACE)
    ]
    if "site" in before:
        data["site"] = before["site"] | _changed(data.get("site", {}), imported.get("site", {}))
    kept = {(item["major"], item["minor"]) for item in data["intersections"]}
    data["intersections"] += [item.as_data() for item in design.intersections if (item.major, item.minor) not in kept]
    data["attractions"] = data.get("attractions") or [
        a.as_data() for a in earlier.attractions if a.street in streets and not streets[a.street].outside(a.chainage)
    ]
    return parse_proposal(
        data | {key: before[key] for key in ("standards", "setting", "paths", "claims") if key in before}
    )


def answers_in(design: Proposal) -> dict[str, Any]:
    """What a proposal says besides its geometry."""
    data = design.as_data()
    named = {kind: {item["name"]: _answers(kind, item) for item in data.get(kind, [])} for kind in ("streets", "lots")}
    return {kind: {name: item for name, item in items.items() if len(item) > 1} for kind, items in named.items()} | {
        "site": data.get("site", {})
    }


def _changed(item: dict[str, Any], was: Mapping[str, Any]) -> dict[str, Any]:
    return {field: value for field, value in item.items() if field == "name" or was.get(field) != value}


def _answers(kind: str, item: dict[str, Any]) -> dict[str, Any]:
    return {field: value for field, value in item.items() if field not in _DRAWN[kind]}


def _still_on(street: Street, items: list[dict[str, Any]]) -> list[dict[str, Any]]:
    return [item for item in items if not street.outside(item["chainage"])]
