"""Widths that are worked out from others."""

from collections.abc import Iterator

from engineering.measures.given import as_given, changing
from engineering.measures.measure import Measurement, Remedy, just_inside, measure
from engineering.study import Missing, StreetSubject
from engineering.wording import number, round_down

CHANGE_LENGTH = 30.0
"""The metres over which the proposal gives a change of crossfall."""


def _average(street: StreetSubject, narrowest: str) -> Measurement:
    """An average that is not given is at least the narrowest, which is enough to pass on."""
    field, floor = f"average_{narrowest}", getattr(street.data, narrowest)
    if getattr(street.data, field) is not None or floor is None:
        return as_given(street, field)
    working = f"No average is given, but it cannot be less than the narrowest, {number(floor)} m."
    return Measurement(floor, working, shortfall_needs=street.missing(field))


@measure(StreetSubject, "Average reserve width", "m")
def average_reserve_width(street: StreetSubject) -> Iterator[Measurement]:
    """As given, or at least the narrowest."""
    yield _average(street, "reserve_width")


@measure(StreetSubject, "Average verge width", "m")
def average_verge_width(street: StreetSubject) -> Iterator[Measurement]:
    """As given, or at least the narrowest."""
    yield _average(street, "verge_width")


def _widening(street: StreetSubject, field: str, spare: float, limit: float) -> Remedy:
    width = street.require(field)
    return changing(street, field, width, width + just_inside(spare, limit) - spare)


@measure(StreetSubject, "Width for moving traffic", "m", reads=("parking_lanes", "parking_lane_width"))
def moving_width(street: StreetSubject) -> Iterator[Measurement]:
    """The carriageway less its parking lanes."""
    width, lanes = street.require("carriageway_width"), street.require("parking_lanes")
    parking = lanes and lanes * street.require("parking_lane_width")
    working = (
        f"The {number(width)} m carriageway, less {number(parking)} m of parking lanes, leaves "
        f"{number(width - parking)} m."
    )
    yield Measurement(
        width - parking, working, remedy=lambda limit: _widening(street, "carriageway_width", width - parking, limit)
    )


@measure(StreetSubject, "Verge beside the path", "m", facts={"path": "footpath or dual_use"})
def path_clearance(street: StreetSubject) -> Iterator[Measurement]:
    """The narrowest verge less the width of its path: what is left for clearance to the kerb and the boundary."""
    if street.data.dual_use_path_width is not None:
        kind, path = "dual_use", street.data.dual_use_path_width
    elif street.data.footpaths:
        kind, path = "footpath", street.require("footpath_width")
    else:
        return
    verge = street.require("verge_width")
    working = (
        f"The {number(verge)} m verge, less a {number(path)} m path, leaves {number(verge - path)} m for both "
        "clearances."
    )
    yield Measurement(
        verge - path, working, None, lambda limit: _widening(street, "verge_width", verge - path, limit), {"path": kind}
    )


@measure(
    StreetSubject,
    "Crossfall",
    "%",
    facts={"pavement": "As given; or, where that makes no difference, the one that decides"},
    tables=("pavement_crossfalls.crossfall",),
    reads=("crossfall", "pavement"),
)
def pavement_crossfall(street: StreetSubject) -> Iterator[Measurement]:
    """The crossfall, with its pavement. The pavement is asked for only where the answer depends on it."""
    crossfall, pavement = street.require("crossfall"), street.given("pavement")
    if isinstance(pavement, Missing):
        kinds = street.study.rulebook.lookups["pavement_crossfalls"].table.values_of("pavement")
        needs = sorted((street.look_up("pavement_crossfalls", "crossfall", pavement=kind), kind) for kind in kinds)
        pavement = needs[-1][1] if crossfall >= needs[-1][0] else needs[0][1] if crossfall < needs[0][0] else pavement
    found = as_given(street, "crossfall")
    found.facts = {"pavement": pavement}
    yield found


def _changes_crossfall(street: StreetSubject) -> bool:
    segments = street.alignment.segments if street.data.plan else []
    banked = any((street.finish(segment, "superelevation") or 0) > 0 for segment in segments)
    return banked or street.data.crossfall_change is not None


@measure(StreetSubject, "Rate of change of crossfall", "%")
def crossfall_change(street: StreetSubject) -> Iterator[Measurement]:
    """The most in any 30 m. It is asked for where a curve is superelevated."""
    if _changes_crossfall(street):
        yield as_given(street, "crossfall_change")


@measure(StreetSubject, "Kerb line against the centreline", "%", reads=("crossfall_change",))
def edge_grade(street: StreetSubject) -> Iterator[Measurement]:
    """The grade of the carriageway's edge relative to its centreline, where crossfall changes fastest."""
    if _changes_crossfall(street):
        change, half = street.require("crossfall_change"), street.require("carriageway_width") / 2
        relative = change * half / CHANGE_LENGTH
        working = (
            f"A change of {number(change)}% in {number(CHANGE_LENGTH)} m, across {number(half)} m, tilts the edge "
            f"by {number(relative)}%."
        )
        yield Measurement(
            relative,
            working,
            remedy=lambda limit: changing(
                street, "crossfall_change", change, round_down(limit * CHANGE_LENGTH / half, 0.01)
            ),
        )


@measure(StreetSubject, "Provision for cyclists", reads=("bicycle_lane_width", "dual_use_path_width"))
def cycling(street: StreetSubject) -> Iterator[Measurement]:
    """path, lanes or none, by which widths are given."""
    kind = "path" if street.data.dual_use_path_width else "lanes" if street.data.bicycle_lane_width else "none"
    working = "No dual-use path or bicycle lane is given." if kind == "none" else f"Cyclists have their own {kind}."
    yield Measurement(
        kind, working, remedy=lambda _: Remedy("Provide for cyclists, and give the width of the path or lanes.")
    )
