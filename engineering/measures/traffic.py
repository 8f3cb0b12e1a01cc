"""How much traffic each street carries."""

from collections.abc import Iterator

from engineering.measures.measure import Measurement, Remedy, measure
from engineering.study import StreetSubject
from engineering.wording import listed, number, quantity, round_up

TABLES = (
    "settings.trips",
    "settings.catchment_unit",
    "uses.per",
    "uses.equivalent",
    "uses.trips",
    "uses.dwelling",
    "uses.house",
)


def _method(street: StreetSubject) -> str:
    if street.study.proposal.attractions:
        return "each attraction's share of trips taking its shortest way"
    return "each trip taking the shortest way to an existing street"


def _shed(excess: float, unit: str) -> Remedy:
    return Remedy(
        f"Take {quantity(round_up(excess, 0.01), unit)} off this street with another way out or fewer lots, or "
        "raise its class."
    )


def _where(street: StreetSubject, chainage: float) -> tuple[float, float] | None:
    return None if street.data.end_chainage is None else (chainage, chainage)


@measure(StreetSubject, "Traffic volume", "vehicles a day", tables=TABLES, reads=("uses",))
def traffic_volume(street: StreetSubject) -> Iterator[Measurement]:
    """Vehicles a day at the street's busiest point."""
    volume, chainage, uncounted = street.study.traffic.busiest(street)
    own = sum(generator.trips for generator in street.study.traffic.known_on(street))
    working = (
        f"With {_method(street)}, {number(volume)} vehicles a day pass its busiest point. "
        f"The lots on the street itself generate {number(own)}."
    )
    yield Measurement(
        volume,
        working,
        _where(street, chainage),
        lambda limit: _shed(volume - limit, "vehicles a day"),
        pass_needs=uncounted,
    )


@measure(StreetSubject, "Traffic catchment", tables=TABLES, reads=("uses",))
def catchment(street: StreetSubject) -> Iterator[Measurement]:
    """The most that any point of the street serves, in the setting's unit. Other settings count by their trips."""
    volume, chainage, uncounted = street.study.traffic.busiest(street)
    trips, unit = (
        street.study.read("settings", column, setting=street.setting) for column in ("trips", "catchment_unit")
    )
    served = volume / trips
    working = (
        f"With {_method(street)}, its busiest point carries {number(volume)} vehicles a day. "
        f"At {number(trips)} trips each, that is {quantity(served, unit)}."
    )
    yield Measurement(
        served,
        working,
        _where(street, chainage),
        lambda limit: _shed(served - limit, unit),
        pass_needs=uncounted,
        unit=unit,
    )


@measure(StreetSubject, "Houses with direct frontage", "lots", tables=TABLES, existing=True)
def direct_frontage(street: StreetSubject) -> Iterator[Measurement]:
    """How many of the proposal's houses front the street. An existing street's own uses are not new."""
    traffic = street.study.traffic
    fronting = [g for g in (traffic.known_on(street) if street.existing else traffic.generators_on(street)) if g.houses]
    fronting = [generator for generator in fronting if generator.lot or not street.existing]
    if street.existing and not fronting:
        return
    houses, lots = sum(g.houses for g in fronting), [g.lot.name for g in fronting if g.lot]
    working = (
        f"{number(houses) if houses else 'No'} house lots front the "
        f"street{f': {listed(lots, most=8)}' if lots else ''}."
    )
    told = street.data.uses is not None or street.study.proposal.lots
    yield Measurement(
        houses,
        working,
        remedy=lambda limit: Remedy(f"Give {quantity(houses - limit, 'lots')} access from another street."),
        pass_needs=None if told else street.missing("uses"),
    )
