"""What an intersection on a state road adds."""

from typing import Annotated, Literal

from pydantic import Field

from engineering.frozen import NOT_BOOLEAN, Frozen
from engineering.proposal.quantities import (
    Amount,
    Clearance,
    Count,
    Distance,
    Kerb,
    Lanes,
    Length,
    SignedSlope,
    Speed,
    Width,
    asked,
)

RightTurn = Literal["SR", "MNR", "BAR", "AUR", "CHR(S)", "CHR"]
LeftTurn = Literal["SL", "BAL", "AUL(S)", "AUL", "CHL"]
Flow = Annotated[float, Field(ge=0, le=20_000), NOT_BOOLEAN]


class Flows(Frozen):
    """Peak hour flows on the major road."""

    through_approach: Flow | None = asked("Through flow behind the right turn", "veh/h", "QT1")
    through_opposing: Flow | None = asked("Opposing through flow", "veh/h", "QT2")
    right: Flow | None = asked("Right-turn flow", "veh/h", "QR")
    left: Flow | None = asked("Left-turn flow", "veh/h", "QL")


class Upgrade(Frozen):
    """Higher turn treatments, whose safety benefit is wanted."""

    right_turn: RightTurn | None = asked("Upgraded right turn")
    left_turn: LeftTurn | None = asked("Upgraded left turn")
    design_life: Annotated[float, Field(gt=0, le=200), NOT_BOOLEAN] | None = asked("Design life", "years")
    cost: Annotated[float, Field(gt=0, le=1e10), NOT_BOOLEAN] | None = asked("Cost of the upgrade", "$")


class AccelerationLane(Frozen):
    length: Length | None = asked("Acceleration lane length", "m", "With its merge taper")
    entry_speed: Annotated[float, Field(ge=0, le=150), NOT_BOOLEAN] | None = asked("Entry curve speed", "km/h")
    road_speed: Speed | None = asked("Speed of the road entered", "km/h", "Its mean free speed, or else its limit")
    grade: SignedSlope | None = asked("Acceleration lane grade", "%", "Negative is downhill")
    added_lane: bool = asked("Added lane", hint="It carries on, and does not merge", default=False)


class Median(Frozen):
    width: Width | None = asked("Median width", "m")
    situation: Literal["no_posts", "single_lantern", "dual_lanterns", "staged_crossing"] | None = asked(
        "What the median holds"
    )


class TwoWayLane(Frozen):
    """A two-way right-turn lane on the major road nearby."""

    width: Width | None = asked("Two-way right-turn lane width", "m")
    clearance: Distance | None = asked("Two-way lane clearance", "m", "From its end to the intersection's turn lane")


class Island(Frozen):
    """The smallest raised island."""

    width: Width | None = asked("Island width", "m")
    length: Length | None = asked("Island length", "m")
    sign_width: Clearance | None = asked("Sign width on the island", "m", "0 if it has none")
    kerb: Kerb | None = asked("Island kerb")


class Pedestrians(Frozen):
    """At signals."""

    crossed_legs: Count | None = asked("Legs with a crossing", "legs")
    delayed_start: Clearance | None = asked("Head start for pedestrians", "s", "Before turning traffic moves")
    corner_offset: Clearance | None = asked(
        "Corner offset of the crossings", "m", "From where their outer edges meet to the kerb"
    )
    median_extension: Clearance | None = asked("Median beyond the crossing", "m", "Only if it runs past")


class ConstrainedLeftTurn(Frozen):
    """A basic left turn on which a large vehicle crosses into other lanes."""

    major_aadt: Amount | None = asked("Major road traffic", "vehicles a day", "Only for a constrained left turn")
    minor_aadt: Amount | None = asked("Side road traffic", "vehicles a day")
    articulated_vehicles: Amount | None = asked("Turning articulated vehicles", "vehicles a day")
    clearance: Clearance | None = asked("Swept path to edge of formation", "m")


class SightDistances(Frozen):
    """The least available, as measured."""

    safe_intersection: Distance | None = asked("Safe intersection sight distance", "m", "Along the major road")
    approach: Distance | None = asked("Approach sight distance", "m", "Along the minor road")
    minor_speed: Speed | None = asked("Minor road speed", "km/h", "85th percentile")
    minor_grade: SignedSlope | None = asked("Minor road grade", "%", "Negative falls towards the intersection")
    crossing: Distance | None = asked("Crossing sight distance", "m", "Where pedestrians cross without priority")
    crossing_length: Width | None = asked("Crossing length", "m")


class HighwayDetails(Frozen):
    speed: Speed | None = asked("Major road speed", "km/h", "85th percentile")
    major_lanes: Lanes | None = asked("Major road lanes", "lanes", "Both directions")
    major_grade: SignedSlope | None = asked("Major road grade", "%", "Left out, it comes from the profile")
    tangent_distance: Distance | None = asked("Distance to a tangent point", "m", "Left out, it comes from the plan")
    constrained: bool = asked("Constrained site", hint="The extended warrants may be used", default=False)
    flows: Flows | None = None
    splitter_island: bool | None = asked("Splitter island", hint="Opposite the right turn")
    right_turn: RightTurn | None = asked("Right-turn treatment")
    left_turn: LeftTurn | None = asked("Left-turn treatment")
    upgrade: Upgrade | None = None
    right_turn_lane_width: Width | None = asked("Right-turn lane width", "m")
    adjacent_lane_width: Width | None = asked("Lane beside the right-turn lane", "m")
    left_turn_width: Width | None = asked("Lane and shoulder at the left turn", "m")
    kerb_offset: Clearance | None = asked("Kerb offset", "m", "From the lane's edge, where there is no bicycle lane")
    shoulder_width: Clearance | None = asked("Major road shoulder", "m")
    width_between_kerbs: Width | None = asked("Width between kerbs", "m", "Of a single lane beside an island")
    service_road_distance: Distance | None = asked("Distance to a service road", "m")
    bicycle_storage_length: Width | None = asked("Bicycle head start", "m")
    acceleration_lane: AccelerationLane | None = None
    median: Median | None = None
    two_way_lane: TwoWayLane | None = None
    island: Island | None = None
    pedestrians: Pedestrians | None = None
    constrained_left_turn: ConstrainedLeftTurn | None = None
    sight: SightDistances | None = None
