"""Several files as one proposal: alignments from one, lots from another, widths from a third."""

from collections.abc import Sequence
from typing import Any

import shapely

from engineering.errors import InputError
from engineering.geometry.plan import Alignment
from engineering.proposal import Proposal, parse_proposal
from engineering.readers.reading import Reading
from engineering.wording import did_you_mean, listed

APART = 20_000.0
"""Metres beyond which two files cannot be of one development in one coordinate system."""


def combine(readings: Sequence[tuple[str, Reading]]) -> Reading:
    """Streets and lots are matched by name, in any letter case. Two files may not disagree about one."""
    if len(readings) == 1:
        return readings[0][1]
    _check_places(readings)
    data: dict[str, Any] = {}
    named: dict[str, dict[str, tuple[str, dict[str, Any]]]] = {"streets": {}, "lots": {}}
    problems: list[str] = []
    drawn = [s.name for _, reading in readings for s in reading.proposal.streets if s.plan]
    ordered = sorted(readings, key=lambda item: not any(s.plan for s in item[1].proposal.streets))
    for file, reading in ordered:
        folded = {key: {name.casefold(): name for name in items} for key, items in named.items()}
        for key, value in _as_stated(reading.proposal).items():
            if key in named:
                problems += (
                    problem
                    for item in value
                    for problem in _add(named[key], folded[key], file, item, drawn if key == "streets" else [])
                )
            elif key == "site":
                data[key] = _joined(data.get(key, {}), value)
            else:
                data = _joined(data, {key: value})
    if problems:
        raise InputError(problems)
    # Findings go back in the coordinates of the file that drew the streets.
    data["coordinates"] = ordered[0][1].proposal.as_data().get("coordinates") if drawn else data.get("coordinates")
    data |= {key: [item for _, item in items.values()] for key, items in named.items()}
    return Reading(
        parse_proposal(data),
        [f"{file}: {note}" for file, reading in readings for note in reading.notes],
        all(reading.bare_design for _, reading in readings),
        [question for _, reading in readings for question in reading.questions],
    )


def _as_stated(proposal: Proposal) -> dict[str, Any]:
    """With each "no" that was written down, since another file's "yes" contradicts it."""
    data = proposal.as_data()
    for street, item in zip(proposal.streets, data.get("streets", ()), strict=True):
        item |= {name: False for name in street.model_fields_set if getattr(street, name) is False}
    return data


def _joined(first: dict[str, Any], second: dict[str, Any]) -> dict[str, Any]:
    lists = {key: first[key] + value for key, value in second.items() if isinstance(value, list) and key in first}
    return second | first | lists


def _add(
    items: dict[str, tuple[str, dict[str, Any]]],
    folded: dict[str, str],
    file: str,
    item: dict[str, Any],
    drawn: list[str],
) -> list[str]:
    """`folded` has the names from earlier files, by their lower case."""
    name = item["name"]
    key = name if name in items else folded.get(name.casefold(), name)
    if key not in items:
        items[key] = file, item
        if drawn and not any(map(item.get, ("plan", "length", "existing"))):
            return [
                f"{file} names {name}, which is not drawn. The streets are "
                f"{listed(drawn, most=12)}.{did_you_mean(name, drawn)}"
            ]
        return []
    other, earlier = items[key]
    items[key] = other, item | earlier
    differing = [field for field in item if field != "name" and earlier.get(field, item[field]) != item[field]]
    return [f"{other} and {file} give {name} a different {listed(differing)}. Keep only one."] * bool(differing)


def _extent(proposal: Proposal) -> shapely.Geometry | None:
    points = [lot.boundary[0] for lot in proposal.lots if lot.boundary]
    for plan in (street.plan for street in proposal.streets if street.plan and street.plan.start):
        points += [(p.real, p.imag) for s in Alignment(plan).segments for p in (s.origin, s.point_at(s.end))]
    points += [kerb[0] for kerb in proposal.site.kerbs or ()] if proposal.site else []
    return shapely.envelope(shapely.multipoints(points)) if points else None


def _check_places(readings: Sequence[tuple[str, Reading]]) -> None:
    places = [(file, place) for file, reading in readings if (place := _extent(reading.proposal)) is not None]
    for file, place in places[1:]:
        if (gap := place.distance(places[0][1])) > APART:
            raise InputError(
                f"{places[0][0]} and {file} lie {gap / 1000:,.0f} km apart. Export both in one coordinate system."
            )
