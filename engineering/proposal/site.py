"""A single site: what is built on it, what surrounds it, and how vehicles get in and park."""

from typing import Annotated, Literal

from pydantic import Field, model_validator

from engineering.frozen import NOT_BOOLEAN, Frozen, Name
from engineering.proposal.manoeuvres import Line, Manoeuvre, Shape
from engineering.proposal.quantities import (
    Amount,
    Clearance,
    Count,
    Distance,
    Lanes,
    Length,
    SignedSlope,
    Speed,
    Width,
    asked,
)
from engineering.proposal.street import Sides

Size = Annotated[float, Field(gt=0, le=1e9), NOT_BOOLEAN]
Share = Annotated[float, Field(ge=0, le=100), NOT_BOOLEAN]


def use_key(name: str) -> str:
    """The same for every way of typing one use, such as Child care centres and child_care_centre."""
    key = "_".join(name.casefold().replace("_", " ").replace("-", " ").split())
    return f"{key[:-3]}y" if key.endswith("ies") else key if key.endswith("ss") else key.removesuffix("s")


class Road(Frozen):
    """A road at or near the site."""

    name: Name = Field(title="Road")
    frontage: bool = asked("Frontage", hint="The access is on it", default=False)
    hierarchy: Name | None = asked("Hierarchy", hint="Such as Local")
    speed_limit: Speed | None = asked("Speed limit", "km/h")
    lanes: Lanes | None = asked("Lanes", "lanes", "Both directions")
    jurisdiction: Literal["council", "state", "private"] | None = asked("Jurisdiction")
    footpaths: Sides | None = asked("Footpaths", "sides")
    street_parking: bool | None = asked("Street parking")
    bicycle_lanes: bool | None = asked("Bicycle lanes")
    bus_route: bool | None = asked("Bus route")


class PublicTransport(Frozen):
    stop_distance: Distance | None = asked("Walk to the nearest stop", "m")
    headway: Annotated[float, Field(gt=0, le=1440), NOT_BOOLEAN] | None = asked("Time between services", "minutes")
    services: Name | None = asked("Services", hint="Such as Bus 12, 7 am to 6 pm")


class Rate(Frozen):
    """Proposed by the applicant. It is used only where the council has no rate."""

    use: Name = Field(title="Use", description="As it is named in the uses")
    per: Size = asked("For each", hint="Such as 100, for rates on 100 m²", default=1.0)
    parking: Amount | None = asked("Parking", "spaces")
    trips: Amount | None = asked("Busiest hour", "trips", "Both ways")
    service_vehicle: Name | None = asked("Service vehicle")
    source: Name = Field(title="Source", description="The guide or survey")


class Parking(Frozen):
    spaces: Count | None = asked("Parking spaces", "spaces", "With the accessible ones")
    accessible_spaces: Count | None = asked("Accessible spaces", "spaces")
    user_class: Name | None = asked("User class", hint="From AS/NZS 2890.1. Shops are 3")
    bay_width: Width | None = asked("Bay width", "m", "At 90°")
    bay_length: Width | None = asked("Bay length", "m")
    aisle_width: Width | None = asked("Aisle width", "m")
    accessible_bay_width: Width | None = asked("Accessible bay width", "m")
    accessible_bay_length: Width | None = asked("Accessible bay length", "m")
    shared_area_width: Clearance | None = asked("Shared area width", "m", "Beside an accessible bay")
    shared_area_length: Clearance | None = asked("Shared area length", "m")
    blind_aisle_extension: Clearance | None = asked("Blind aisle extension", "m", "Past the last bay")
    through_aisles: bool = asked("No blind aisle", hint="Every aisle has a way out", default=False)


class Ramp(Frozen):
    """A length of driveway at one grade."""

    length: Length
    grade: SignedSlope = Field(description="Negative falls into the site")


class Access(Frozen):
    width: Width | None = asked("Driveway width", "m")
    one_way: bool = asked("One-way driveway", default=False)
    distance_from_kerb_tangent: Distance | None = asked(
        "Distance from the kerb tangent", "m", "Of the nearest intersection"
    )
    sight_distance: Distance | None = asked("Sight distance at the driveway", "m", "The lesser of the two ways")
    sight_unchanged: bool = asked("Sight distance is unchanged", hint="An existing access is kept", default=False)
    turns: Literal["all", "no_right_out", "no_right_in", "left_only"] | None = asked("Turns allowed")
    grades: Annotated[tuple[Ramp, ...], Field(min_length=1, max_length=200)] | None = asked(
        "Driveway grades", hint="From the boundary inwards"
    )
    pedestrians: Literal["separate", "shared"] | None = asked(
        "Way in for pedestrians", hint="Separate from the driveway, or shared with it"
    )
    queue_space: Distance | None = asked("Queue space", "m", "From the boundary to the first bay")
    inbound_share: Share | None = asked("Share of trips that arrive", "%", "Leave empty for the rate's own")
    peak_trips: Amount | None = asked("Trips in the busiest hour", "trips", "Only in place of the rates")
    service_time: Annotated[float, Field(gt=0, le=3600), NOT_BOOLEAN] | None = asked(
        "Service time", "s", "A vehicle. Leave empty if there is no gate"
    )
    mechanical: bool = asked("Mechanical parking", hint="A stacker or a lift", default=False)


class Refuse(Frozen):
    collection: Literal["kerbside", "on_site"] | None = asked("Refuse collection")
    bins: Count | None = asked("Bins at the kerb", "bins")
    frontage: Distance | None = asked("Frontage for bins", "m", "Clear of driveways and parking")


class Site(Frozen):
    uses: dict[Name, Size] | None = asked("Uses")
    building_class: Name | None = asked("Building class", hint="Such as 6, or 5 and 6")
    area: Size | None = asked("Site area", "m²")
    title_reference: Name | None = asked("Lot and plan")
    zone: Name | None = asked("Zone")
    existing_use: Name | None = asked("Existing use and access")
    surroundings: Name | None = asked("Neighbouring uses")
    roads: Annotated[tuple[Road, ...], Field(max_length=50)] = asked("Roads", default=())
    public_transport: PublicTransport | None = None
    rates: Annotated[tuple[Rate, ...], Field(max_length=50)] = asked("Proposed rates", default=())
    parking: Parking | None = None
    access: Access | None = None
    service_vehicle: Name | None = asked("Service vehicle", hint="The largest that the site can take")
    refuse: Refuse | None = None
    kerbs: Annotated[tuple[Line, ...], Field(max_length=5000)] = asked(
        "Kerbs", hint="Each a line of points", default=()
    )
    obstacles: Annotated[tuple[Shape, ...], Field(max_length=5000)] = asked(
        "Obstacles", hint="Each a closed outline", default=()
    )
    manoeuvres: Annotated[tuple[Manoeuvre, ...], Field(max_length=50)] = asked("Swept paths", default=())

    @model_validator(mode="after")
    def _consistent(self) -> "Site":
        names = [manoeuvre.name for manoeuvre in self.manoeuvres]
        for kind, keys in (("manoeuvres named", names), ("rates for", [use_key(r.use) for r in self.rates])):
            if repeated := next((key for key in keys if keys.count(key) > 1), None):
                raise ValueError(f"has two {kind} {repeated}")
        for manoeuvre in self.manoeuvres:
            if manoeuvre.passes and manoeuvre.passes not in set(names) - {manoeuvre.name}:
                raise ValueError(f"has no other manoeuvre {manoeuvre.passes} for {manoeuvre.name} to pass")
        parking = self.parking or Parking()
        if parking.spaces is not None and (parking.accessible_spaces or 0) > parking.spaces:
            raise ValueError("has more parking.accessible_spaces than parking.spaces, which includes them")
        return self
