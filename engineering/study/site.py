"""The site, and each manoeuvre on it."""

from collections.abc import Iterator
from dataclasses import fields
from functools import cached_property
from typing import TYPE_CHECKING, Any

import shapely

from engineering.findings import Source
from engineering.geometry.swept import Sweep, TooLong
from engineering.geometry.vehicles import Vehicle
from engineering.proposal.manoeuvres import Manoeuvre
from engineering.proposal.quantities import field_label
from engineering.proposal.site import Access, Parking, Rate, Site, use_key
from engineering.rulebook import OutsideTable
from engineering.study.subjects import Fact, Subject, fact
from engineering.study.tracing import Missing, Tracer
from engineering.wording import number, words

if TYPE_CHECKING:
    from engineering.study.study import Study

VEHICLE = tuple(f"vehicles.{field.name}" for field in fields(Vehicle))
RATE_TABLES = ("parking_rates", "trip_rates", "service_vehicles")
APPLICANTS = "the applicant's"
"""The provenance of a figure that stands in for one of the council's."""


def vehicle_named(tables: Tracer, name: str) -> Vehicle:
    vehicle = Vehicle(*(tables.read("vehicles", field.name, vehicle=name) for field in fields(Vehicle)))
    if not vehicle.possible:
        raise OutsideTable(f"The dimensions of the {words(name)}, in the table of vehicles, do not fit together.")
    return vehicle


class SiteSubject(Subject):
    kind, model = "site", Site
    given_facts = (
        "parking.user_class",
        "parking.accessible_spaces",
        "access.turns",
        "refuse.collection",
        "refuse.bins",
    )
    data: Site

    def __init__(self, study: "Study", site: Site) -> None:
        super().__init__(study, "Site", site, ("site",))
        self.access, self.parking = site.access or Access(), site.parking or Parking()

    def missing(self, field: str) -> Missing:
        return Missing(f"site.{field}", f"the {field_label(Site, field)[0].lower()}")

    def uses(self) -> Iterator[tuple[str, float]]:
        """Each use once, under the council's name for it however it was typed."""
        listed = self.study.rulebook.listed
        names = {use_key(use): use for table in RATE_TABLES for use in listed(table, "use")}
        amounts: dict[str, float] = {}
        for typed, amount in self.require("uses").items():
            use = names.setdefault(use_key(typed), typed.lower())
            amounts[use] = amounts.get(use, 0.0) + amount
        yield from amounts.items()

    def proposed(self, use: str, field: str) -> Rate | None:
        """The applicant's own rate for a use, recorded as theirs."""
        for rate in self.data.rates:
            if use_key(rate.use) == use_key(use) and getattr(rate, field) is not None:
                self.study.trace[Source(rate.source, words(use), APPLICANTS)] = None
                return rate
        return None

    def unrated(self, use: str, amount: float, what: str) -> Missing:
        return Missing(
            "site.rates", f"{what} for {words(use)} ({number(amount)}), with its source, since the council has none"
        )

    def given(self, field: str) -> Any:
        value: Any = super().given(field)
        return self.missing(field) if value == {} else value

    @fact("setting", "The proposal's setting")
    def _setting(self) -> Fact:
        return self.study.proposal.setting

    @fact("mechanical", "Whether parking is by stacker or lift")
    def _mechanical(self) -> Fact:
        return self.access.mechanical

    @fact("through_aisles", "Whether the site is said to have no blind aisle")
    def _through_aisles(self) -> Fact:
        return self.parking.through_aisles and self.parking.blind_aisle_extension is None

    @fact("sight_unchanged", "Whether an existing access keeps its sight distance, and none is given")
    def _sight_unchanged(self) -> Fact:
        return self.access.sight_unchanged and self.access.sight_distance is None

    @fact("frontage_speed", "The highest speed limit of a frontage road, in km/h")
    def _frontage_speed(self) -> Fact:
        speeds = [road.speed_limit for road in self.data.roads if road.frontage]
        if not speeds or None in speeds:
            return Missing("site.roads.speed_limit", "the frontage road and its speed limit")
        return max(speed or 0.0 for speed in speeds)


class ManoeuvreSubject(Subject):
    kind, model = "manoeuvre", Manoeuvre
    given_facts = ("vehicle",)
    data: Manoeuvre

    def __init__(self, study: "Study", site: Site, position: int) -> None:
        manoeuvre = site.manoeuvres[position]
        super().__init__(study, manoeuvre.name, manoeuvre, ("site", "manoeuvres", position))
        self.site = site

    def missing(self, field: str) -> Missing:
        return Missing(f"site.manoeuvres[{self.name}].{field}", f"the {field} of {self.name}")

    @property
    def sweep(self) -> Sweep:
        sweep = self.study.shared(self, self._driven)
        if sweep is None:
            raise OutsideTable(f"With the loops that its turns need, {self.name} is too long to check.")
        return sweep

    def _driven(self) -> Sweep | None:
        try:
            return Sweep(vehicle_named(self.study, self.require("vehicle")), self.data)
        except TooLong:
            return None

    @cached_property
    def surroundings(self) -> dict[str, shapely.Geometry]:
        outlines = [shapely.make_valid(shapely.Polygon([*shape, shape[0]])) for shape in self.site.obstacles]
        found = {
            "a kerb": shapely.MultiLineString(self.site.kerbs),
            "an obstacle": shapely.GeometryCollection(outlines),
        }
        return {name: things for name, things in found.items() if not things.is_empty}

    @fact("articulated", "Whether the vehicle tows a trailer")
    def _articulated(self) -> Fact:
        return self.sweep.vehicle.trailer_wheelbase > 0
