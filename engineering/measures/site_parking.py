"""What a site's uses call for: parking, accessible spaces and a service vehicle."""

import math
import re
from collections.abc import Iterator

from engineering.measures.given import as_given, register_field
from engineering.measures.measure import Measurement, measure
from engineering.rulebook import OutsideTable
from engineering.study import SiteSubject
from engineering.wording import listed, number, quantity, words

THEIRS = "It rests on the applicant's own rate, which is for the engineer to accept."
_ROUNDINGS = {"up": math.ceil, "down": math.floor, "to_nearest": lambda value: math.floor(value + 0.5)}

for _field in (
    "accessible_bay_length",
    "accessible_bay_width",
    "aisle_width",
    "bay_length",
    "bay_width",
    "blind_aisle_extension",
    "shared_area_length",
    "shared_area_width",
):
    register_field(SiteSubject, f"parking.{_field}", _field)
register_field(SiteSubject, "refuse.frontage", "bin_frontage")


def rated(use: str, amount: float, rate: float, per: float, theirs: bool) -> str:
    """A use at its rate, as a term of the working."""
    return f"{words(use)} {number(amount)} × {rate:.10g} / {per:.10g}" + " (the applicant's rate)" * theirs


@measure(
    SiteSubject,
    "Parking supply",
    "spaces",
    facts={"parking_demand": "The spaces that its uses call for, rounded by the edition's rule"},
    tables=("parking_rates.spaces", "parking_rates.per", "parking_rounding.direction", "parking_rounding.each_use"),
    reads=("parking.spaces", "uses"),
)
def parking_spaces(site: SiteSubject) -> Iterator[Measurement]:
    """The spaces given, with the demand of each use at the council's rate, or else the applicant's."""
    study, found, terms, demands, unrated = site.study, as_given(site, "parking.spaces"), [], [], []
    for use, amount in site.uses():
        spaces, per = (study.find("parking_rates", column, use=use) for column in ("spaces", "per"))
        rate = None
        if (spaces is None or not per) and (rate := site.proposed(use, "parking")):
            spaces, per, found.doubt = rate.parking, rate.per, THEIRS
        if spaces is None or not per:
            found.pass_needs = site.unrated(use, amount, "a parking rate")
            unrated.append(words(use))
            continue
        demands.append(round(amount * spaces / per, 6))
        terms.append(f"{rated(use, amount, spaces, per, theirs=rate is not None)} = {number(demands[-1])}")
    direction, each = (study.read("parking_rounding", column) for column in ("direction", "each_use"))
    if direction not in _ROUNDINGS:
        raise OutsideTable(f"Parking can be rounded {listed(_ROUNDINGS, 'or')}, not {direction}.")
    demand = sum(map(_ROUNDINGS[direction], demands if each else [round(sum(demands), 6)]))
    if terms:
        rounded = f"rounded {words(direction)}{' for each use' if each and len(terms) > 1 else ''}"
        found.working = f"{found.working} Demand is {listed(terms)}, which {rounded} is {demand}.".lstrip()
        found.working += f" That leaves out {listed(unrated)}, with no rate." if unrated else ""
    found.facts = {"parking_demand": float(demand) if terms else found.pass_needs or 0.0}
    yield found


@measure(
    SiteSubject,
    "Accessible spaces",
    "spaces",
    facts={"accessible_demand": "The accessible spaces that its building class and its parking call for"},
    tables=("accessible_rates.one_in", "accessible_rates.up_to", "accessible_rates.then_one_in"),
    reads=("parking.accessible_spaces", "parking.spaces", "building_class"),
)
def accessible_spaces(site: SiteSubject) -> Iterator[Measurement]:
    """The accessible spaces given. A building of several classes takes the strictest for all its parking."""
    found, spaces, stated = (
        as_given(site, "parking.accessible_spaces"),
        site.require("parking.spaces"),
        site.require("building_class"),
    )
    demands = []
    for name in re.findall(r"\d+[a-c]?\b", stated.lower()) or [stated]:
        one_in = site.study.read("accessible_rates", "one_in", building_class=name)
        up_to, then = (
            site.study.find("accessible_rates", column, building_class=name) for column in ("up_to", "then_one_in")
        )
        if one_in <= 0:
            raise OutsideTable(f"The rate of accessible spaces for class {name} must be more than zero.")
        first = min(spaces, up_to) if up_to and then else spaces
        demand, rule = math.ceil(first / one_in), f"Class {name} needs one in each {number(one_in)} spaces or part"
        if spaces > first:
            demand += math.ceil((spaces - first) / then)
            rule += f" up to {number(up_to)}, then one in each {number(then)}"
        demands.append((demand, f"{rule}, which for {quantity(spaces, 'spaces')} is {demand}."))
    demand, working = max(demands)
    found.working, found.facts = f"{found.working} {working}".lstrip(), {"accessible_demand": float(demand)}
    yield found


@measure(
    SiteSubject,
    "Service vehicle",
    facts={"required_vehicle": "The longest vehicle that any of its uses calls for"},
    tables=("service_vehicles.vehicle", "vehicles.length", "vehicles.wheelbase"),
    reads=("uses",),
)
def service_vehicle(site: SiteSubject) -> Iterator[Measurement]:
    """The largest vehicle that the site is said to take."""
    found, wanted = as_given(site, "service_vehicle"), {}
    for use, amount in site.uses():
        name = site.study.find("service_vehicles", "vehicle", use=use, amount=amount)
        if name is None and (rate := site.proposed(use, "service_vehicle")):
            name, found.doubt = rate.service_vehicle, THEIRS
        if name is None:
            found.pass_needs = site.unrated(use, amount, "a service vehicle")
        else:
            wanted[name] = [site.study.read("vehicles", size, vehicle=name) for size in ("length", "wheelbase")]
    found.facts = {"required_vehicle": max(wanted, key=wanted.__getitem__) if wanted else found.pass_needs or ""}
    yield found


@measure(SiteSubject, "The applicant's own rate", reads=("rates",))
def proposed_rate(site: SiteSubject) -> Iterator[Measurement]:
    """Each rate that the applicant proposes."""
    for rate in site.data.rates:
        figures = [
            quantity(value, unit)
            for value, unit in ((rate.parking, "spaces"), (rate.trips, "trips"))
            if value is not None
        ]
        parts = [f"{listed(figures)} for each {number(rate.per)}"] if figures else []
        parts += [f"servicing by {words(rate.service_vehicle)}"] if rate.service_vehicle else []
        yield Measurement(
            rate.use, f"For {words(rate.use)} the applicant proposes {listed(parts) or 'nothing'}, from {rate.source}."
        )
