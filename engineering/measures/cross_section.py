"""Widths that are worked out from others."""

from collections.abc import Iterator

from engineering.measures.given import as_given, changing
from engineering.measures.measure import Measurement, Remedy, just_inside, measure
from engineering.study import Lacking, StreetSubject
from engineering.wording import number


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


def _given(street: StreetSubject, field: str) -> float:
    if (value := getattr(street.data, field)) is None:
        raise Lacking(street.missing(field))
    return float(value)


def _widening(street: StreetSubject, field: str, spare: float, limit: float) -> Remedy:
    width = _given(street, field)
    return changing(street, field, width, width + just_inside(spare, limit) - spare)


@measure(StreetSubject, "Width for moving traffic", "m", reads=("parking_lanes", "parking_lane_width"))
def moving_width(street: StreetSubject) -> Iterator[Measurement]:
    """The carriageway less its parking lanes."""
    width, lanes = _given(street, "carriageway_width"), _given(street, "parking_lanes")
    parking = lanes and lanes * _given(street, "parking_lane_width")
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
        kind, path = "footpath", _given(street, "footpath_width")
    else:
        return
    verge = _given(street, "verge_width")
    working = (
        f"The {number(verge)} m verge, less a {number(path)} m path, leaves {number(verge - path)} m for both "
        "clearances."
    )
    yield Measurement(
        verge - path, working, None, lambda limit: _widening(street, "verge_width", verge - path, limit), {"path": kind}
    )
