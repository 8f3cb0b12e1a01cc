from collections import defaultdict
from collections.abc import Iterator

from engineering.measures.given import as_given
from engineering.measures.measure import Measurement, measure
from engineering.study import Fact, Lacking, LotSubject, StreetSubject
from engineering.wording import listed, number, words


@measure(
    StreetSubject,
    "On-street parking",
    "spaces",
    facts={"parking_demand": "The spaces that its lots call for"},
    tables=("street_parking.rate",),
    reads=("parking_spaces",),
)
def street_parking(street: StreetSubject) -> Iterator[Measurement]:
    """The spaces given, with the demand of the lots that front the street. A lot's rate may fall with its size."""
    amounts: dict[tuple[str, float | None], float] = defaultdict(float)
    for generator in street.study.traffic.generators_on(street):
        for use, amount in generator.uses.items():
            # Uses spread along a street may be on the smallest of sites, which have the highest rate.
            size = amount if generator.lot else 1.0
            amounts[use, street.study.find("street_parking", "rate", setting=street.setting, use=use, size=size)] += (
                amount
            )
    demand = sum(amount * rate for (_, rate), amount in amounts.items() if rate)
    terms = [
        f"{number(amount)} {words(use)} × {rate:.3g}" for (use, rate), amount in amounts.items() if rate and amount
    ]
    unrated = [words(use) for (use, rate), amount in amounts.items() if rate is None and amount]
    found = as_given(street, "parking_spaces")
    found.working += f" Demand is {' + '.join(terms)} = {number(demand)}." if terms else ""
    found.facts = {"parking_demand": demand}
    found.doubt = f"The standard has no rate for {listed(unrated)}, so that demand is not counted." if unrated else ""
    yield found


@measure(
    StreetSubject,
    "Parking for small frontages",
    "spaces",
    facts={"reduced_catchment": "Whether the catchment is small enough for the frontage to need no more"},
    reads=("indented_parking_spaces",),
)
def indented_parking(street: StreetSubject) -> Iterator[Measurement]:
    """The spaces given clear of the carriageway."""

    def reduced_catchment() -> Fact:
        allowed = street.study.find("small_frontage_catchments", "catchment", lot_frontage=street.need("lot_frontage"))
        return allowed is not None and bool(round(street.need("catchment"), 2) <= allowed)

    found = as_given(street, "indented_parking_spaces")
    found.working += (
        f" Its {number(street.need('houses'))} house lots average {number(street.need('lot_frontage'))} m of frontage."
    )
    found.facts = {"reduced_catchment": reduced_catchment}
    yield found


@measure(StreetSubject, "Average lot frontage", "m")
def lot_frontage(street: StreetSubject) -> Iterator[Measurement]:
    """The average frontage of the house lots on the street."""
    if houses := street.need("houses"):
        frontage = street.need("lot_frontage")
        yield Measurement(frontage, f"Its {number(houses)} house lots average {number(frontage)} m of frontage.")


@measure(
    LotSubject,
    "On-site parking",
    "spaces",
    facts={"parking_demand": "The spaces that its units call for"},
    tables=("on_site_parking.rate",),
    reads=("bedrooms", "parking_spaces"),
)
def on_site_parking(lot: LotSubject) -> Iterator[Measurement]:
    """The spaces given on a lot, with the demand of its units by their bedrooms."""
    bedrooms = lot.data.bedrooms
    if bedrooms is None or sum(bedrooms.values()) < lot.need("dwellings"):
        raise Lacking(lot.missing("bedrooms"))
    rates = [
        (count, lot.study.read("on_site_parking", "rate", bedrooms=float(rooms)))
        for rooms, count in sorted(bedrooms.items())
    ]
    demand = sum(count * rate for count, rate in rates)
    if lot.street_name in lot.study.closed and (
        extra := lot.study.find("on_site_parking", "no_street_parking", bedrooms=1.0)
    ):
        rates.append((sum(bedrooms.values()), extra))
        demand += rates[-1][0] * extra
    found = as_given(lot, "parking_spaces")
    found.working += (
        f" Demand is {' + '.join(f'{count} × {number(rate)}' for count, rate in rates)} = {number(demand)}."
    )
    found.facts = {"parking_demand": demand}
    yield found


@measure(
    LotSubject,
    "On-site parking",
    "spaces",
    facts={"parking_demand": "The spaces that its uses call for"},
    tables=("lot_parking.rate",),
    reads=("parking_spaces",),
)
def lot_parking(lot: LotSubject) -> Iterator[Measurement]:
    """The spaces on a lot, where they are given, with the demand of its uses."""
    if lot.data.parking_spaces is None:
        return
    generator = lot.study.traffic.of_lot[lot.name]
    if not generator.uses:
        raise Lacking(generator.unknown or lot.missing("uses"))
    rates = {use: lot.study.find("lot_parking", "rate", use=use) for use in generator.uses}
    demand = sum(generator.uses[use] * rate for use, rate in rates.items() if rate)
    terms = " + ".join(
        f"{number(generator.uses[use])} {words(use)} × {number(rate)}" for use, rate in rates.items() if rate
    )
    unrated = listed(words(use) for use, rate in rates.items() if rate is None)
    found = as_given(lot, "parking_spaces")
    found.working += f" Demand is {terms} = {number(demand)}." if terms else ""
    found.facts, found.doubt = {"parking_demand": demand}, unrated and f"The standard has no rate for {unrated}."
    yield found
