from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from engineering.frozen import NOT_BOOLEAN, Frozen, Name
from engineering.proposal.alignment import CurveDetail, Plan
from engineering.proposal.quantities import (
    Chainage,
    Clearance,
    Count,
    Distance,
    Kerb,
    Lanes,
    Length,
    Setting,
    Slope,
    Speed,
    Uses,
    Width,
    asked,
)
from engineering.wording import number

END_TOLERANCE = 0.5
"""Metres by which a chainage may miss the end of its street, as rounding in exports does."""


def _profile_point(point: tuple[float, ...]) -> tuple[float, ...]:
    if any(length < 0 for length in point[2:]):
        raise ValueError("has a negative vertical curve length")
    if len(point) == 4 and not 0 < point[3] < point[2]:
        raise ValueError("must have less of its curve before the point than the curve's whole length")
    return point


ProfilePoint = Annotated[tuple[Chainage, ...], Field(min_length=2, max_length=4), AfterValidator(_profile_point)]
Sides = Annotated[int, Field(ge=0, le=2), NOT_BOOLEAN]


class Device(Frozen):
    """A slow point."""

    chainage: Chainage
    speed: Speed | None = asked("Slow point speed", "km/h", "The speed at which it can be driven")
    lanes: Annotated[int, Field(ge=1, le=2), NOT_BOOLEAN] | None = asked("Lanes at the slow point", "lanes")
    width: Width | None = asked("Slow point width", "m", "Between kerbs, if it narrows")
    clear_width: Width | None = asked("Width between obstructions", "m")
    height: Annotated[float, Field(gt=0, le=1000), NOT_BOOLEAN] | None = asked("Platform height", "mm")
    ramp: Slope | None = asked("Ramp slope", "%", "1 in 15 is 6.67%")
    sight_path: Clearance | None = asked("Clear sight path", "m", "The width that can be seen straight through")
    cycle_gap: Clearance | None = asked("Gap for cyclists", "m")


class PassingPlace(Frozen):
    chainage: Chainage = Field(description="Of its middle")
    length: Length


class StationEquation(Frozen):
    """A break in the designer's chainages. Every chainage in a proposal runs on unbroken; findings quote these."""

    at: Chainage = Field(description="The unbroken chainage")
    ahead: Chainage = Field(description="The designer's chainage from there on")
    falling: bool = False


class Street(Frozen):
    name: Name
    skip: bool = asked(
        "Not a street", hint="A kerb, an offset or another line that was exported with them", default=False
    )
    existing: bool = asked("Existing street", hint="Traffic drains to it, and it is not assessed", default=False)
    street_class: Name | None = asked("Class", hint="One of the standard's own classes", alias="class")
    setting: Setting | None = asked("Setting", hint="Where it differs from the proposal's")
    design_speed: Speed | None = asked("Design speed", "km/h", "Leave empty for the class's own")
    bus_route: bool = asked("Bus route", hint="Present or planned", default=False)
    state_road: bool | None = asked("State road", hint="Left out, an existing street is taken to be one")
    access_controlled: bool | None = asked("Access controlled", hint="For an existing arterial")
    bus_stop_spacing: Length | None = asked("Bus stop spacing", "m", "The greatest")

    lanes: Lanes | None = asked("Lanes", "lanes", "Leave empty for the class's own")
    average_lanes: Annotated[float, Field(ge=1, le=12), NOT_BOOLEAN] | None = asked(
        "Average number of lanes", "lanes", "Where the number of lanes varies along the street"
    )
    widened_length: Length | None = asked("Shortest length with an extra lane", "m", "Where the lanes vary")
    carriageway_width: Width | None = asked("Carriageway width", "m", "Between channel inverts")
    verge_width: Clearance | None = asked("Verge width", "m", "The narrowest")
    average_verge_width: Clearance | None = asked("Average verge width", "m")
    reserve_width: Width | None = asked("Reserve width", "m", "The narrowest")
    average_reserve_width: Width | None = asked("Average reserve width", "m")
    crossfall: Slope | None = asked("Crossfall", "%", "1 in 40 is 2.5%")
    pavement: Literal["sprayed_seal", "asphalt", "concrete"] | None = asked("Pavement")
    crossfall_change: Slope | None = asked("Change of crossfall", "%", "The most in any 30 m")
    shoulder_width: Clearance | None = asked("Shoulder width", "m")
    crossfall_type: Literal["crown", "one_way", "centre_channel"] | None = asked("Cross-section")
    kerb: Kerb | None = asked("Kerb")
    verge_crossfall: Slope | None = asked("Verge crossfall", "%", "The steepest, behind the kerb")
    verge_parking_width: Clearance | None = asked("Verge parking strip", "m", "Level width behind the kerb")
    footpaths: Sides | None = asked("Footpaths", "sides", "How many sides have one")
    footpath_width: Width | None = asked("Footpath width", "m")
    footpath_crossfall: Slope | None = asked("Footpath crossfall", "%")
    bicycle_lane_width: Width | None = asked("Bicycle lane width", "m", "Only if it has them")
    dual_use_path_width: Width | None = asked("Dual-use path width", "m", "Only if the verge has one")

    parking_spaces: Count | None = asked("On-street parking", "spaces", "On the carriageway and in bays")
    indented_parking_spaces: Count | None = asked("Parking clear of the carriageway", "spaces", "In indented bays")
    parking_layout: Literal["parallel", "angle"] | None = asked("Parking layout")
    parking_lanes: Sides | None = asked("Parking lanes", "lanes", "Counted within the carriageway width")
    parking_lane_width: Width | None = asked("Parking lane width", "m")
    parking_space_length: Width | None = asked("Verge parking space length", "m", "For one car")
    parking_space_width: Width | None = asked("Verge parking space width", "m")
    passing_places: tuple[PassingPlace, ...] | None = asked("Passing places")

    turning_area: Literal["circle", "island", "three_point", "none"] | None = asked(
        "Turning area", hint="At a dead end"
    )
    turning_radius: Width | None = asked("Turning area kerb radius", "m", "The outer kerb of a circle")
    turning_entry_radius: Length | None = asked("Kerb radius into the turning area", "m")
    turning_approach_straight: Distance | None = asked("Straight kerb into the turning area", "m")
    turning_clearance: Clearance | None = asked("Clearance beyond the turning arms", "m", "To the property boundary")

    uses: Uses | None = asked("Uses", hint="Spread evenly along the street")
    lot_frontage: Length | None = asked("Average lot frontage", "m", "Of lots that are not drawn")
    access_grade: Slope | None = asked("Steepest lot access", "%")
    house_distance: Distance | None = asked("Distance from kerb to house", "m", "To the nearest house site")

    length: Length | None = asked("Length", "m", "Needed only where there is no plan")
    start_chainage: Chainage = 0.0
    station_equations: Annotated[tuple[StationEquation, ...], Field(max_length=1000)] = ()
    plan: Plan | None = asked("Plan", hint="The centreline's straights and curves")
    curves: tuple[CurveDetail, ...] = ()
    profile: Annotated[tuple[ProfilePoint, ...], Field(max_length=20_000)] | None = asked(
        "Profile",
        hint="Chainage, level, vertical curve length and, if it is unsymmetrical, its length before the point",
    )
    ground: Annotated[tuple[tuple[Chainage, Chainage], ...], Field(max_length=200_000)] | None = asked(
        "Ground line", hint="Chainage and level. It is only drawn"
    )
    devices: tuple[Device, ...] = asked("Slow points", default=())

    @property
    def end_chainage(self) -> float | None:
        length = self.plan.length if self.plan else self.length
        return None if length is None else self.start_chainage + length

    def as_drawn(self, chainage: float, arriving: bool = False) -> float:
        """The designer's chainage. At an equation itself, that is the one behind it for whatever is arriving."""
        passed = [each for each in self.station_equations if each.at <= chainage + (-0.005 if arriving else 0.005)]
        last = max(passed, key=lambda each: each.at, default=None)
        return chainage if last is None else last.ahead + (chainage - last.at) * (-1 if last.falling else 1)

    def outside(self, chainage: float) -> str | None:
        """What is wrong with a chainage that is not on this street."""
        start, end = self.start_chainage, self.end_chainage
        if start - END_TOLERANCE <= chainage and (end is None or chainage <= end + END_TOLERANCE):
            return None
        extent = f"starts at {number(start)}" if end is None else f"runs from {number(start)} to {number(end)}"
        return f"chainage {number(chainage)} is not on {self.name}, which {extent}"

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.plan and self.length and abs(self.plan.length - self.length) > max(END_TOLERANCE, self.length / 100):
            raise ValueError(f"has a length of {number(self.length)} m but a plan {number(self.plan.length)} m long")
        for field in ("devices", "passing_places", "curves"):
            for item in getattr(self, field) or ():
                if problem := self.outside(item.chainage):
                    raise ValueError(f"has a fault in {field}: {problem}")
        for field in ("verge_width", "reserve_width"):
            narrowest, average = getattr(self, field), getattr(self, f"average_{field}")
            if narrowest is not None and average is not None and average < narrowest:
                raise ValueError(f"has an average_{field} less than its narrowest {field}")
        return self
