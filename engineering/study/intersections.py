from typing import TYPE_CHECKING

from engineering.geometry.network import minor_chainage
from engineering.proposal import Intersection
from engineering.proposal.highway import HighwayDetails
from engineering.study.subjects import Fact, Subject, fact

if TYPE_CHECKING:
    from engineering.study.study import Study


class IntersectionSubject(Subject):
    kind, model = "intersection", Intersection
    given_facts = (
        "control",
        "side",
        "turns_stop",
        "speed",
        "major_lanes",
        "right_turn",
        "left_turn",
        "right_turn_lane_width",
        "median.situation",
        "island.kerb",
        "acceleration_lane.road_speed",
        "acceleration_lane.grade",
    )
    data: Intersection

    def __init__(self, study: "Study", position: int, item: Intersection) -> None:
        super().__init__(study, f"{item.major} / {item.minor}", item, ("intersections", position))
        self.major, self.minor = study.streets[item.major], study.streets[item.minor]
        self.street_name, self.existing = item.major, self.major.existing and self.minor.existing
        self.span = None if item.chainage is None else (item.chainage, item.chainage)

    @property
    def on_minor(self) -> float:
        return minor_chainage(self.data, self.minor.extent)

    @property
    def node(self) -> int:
        return self.study.network.node_at(self.data.minor, self.on_minor)

    @property
    def drawn(self) -> bool:
        """Whether its place and angle come from the centrelines, so that only redrawing them changes it."""
        return all(street.data.plan and street.alignment.placed for street in (self.major, self.minor))

    @fact("setting", "The setting of the minor street, or of the major if only that is new")
    def _setting(self) -> Fact:
        return (self.major if self.minor.existing else self.minor).setting

    @fact("major_class", "The class of the major street")
    def _major_class(self) -> Fact:
        return self.major.fact("class")

    @fact("minor_class", "The class of the minor street")
    def _minor_class(self) -> Fact:
        return self.minor.fact("class")

    @fact("higher_class", "The higher of the two classes, passing over an existing street that has none")
    def _higher_class(self) -> Fact:
        streets = [s for s in (self.major, self.minor) if s.data.street_class or not s.existing]
        return max(streets or [self.major], key=lambda street: street.of_class("level")).fact("class")

    @fact("on_existing", "Whether the major street is an existing one")
    def _on_existing(self) -> Fact:
        return self.major.existing

    @fact("fewest_lanes", "The fewer lanes of the new streets that meet")
    def _fewest_lanes(self) -> Fact:
        return float(min((s.need("lanes") for s in (self.major, self.minor) if not s.existing), default=2))

    @fact("legs", "How many legs meet, counting side streets that are opposite one another")
    def _legs(self) -> Fact:
        for other in self.study.intersections_on[self.data.major]:
            may_face = (
                other is not self
                and other.major is self.major
                and (not self.data.side or other.data.side != self.data.side)
            )
            if may_face and (unplaced := next((item for item in (self, other) if item.span is None), None)):
                return unplaced.missing("chainage")
        sharing = [self] if self.data.chainage is None else self.study.intersections_at[self.node]
        return 2.0 + sum(2 if other.need("side") == "both" else 1 for other in sharing)

    @fact("angle", "The acute angle between the centrelines, in degrees")
    def _angle(self) -> Fact:
        angle = self.data.angle
        return self.missing("angle") if angle is None else min(angle, 180 - angle)

    @fact("minor_level", "The minor street's place in the hierarchy")
    def _minor_level(self) -> Fact:
        return self.minor.fact("level")

    @fact("major_classed", "Whether the major street has been given a class")
    def _major_classed(self) -> Fact:
        return self.major.fact("classed")

    @fact("access_controlled", "Whether the major street is access controlled")
    def _access_controlled(self) -> Fact:
        return self.major.fact("access_controlled")

    @fact("bus_turn", "Whether both streets are bus routes")
    def _bus_turn(self) -> Fact:
        return self.major.data.bus_route and self.minor.data.bus_route

    @fact(
        "state_road",
        "Whether the major street is said to be a state road; else whether it is existing or has a state "
        "road's details",
    )
    def _state_road(self) -> Fact:
        if self.major.data.state_road is not None:
            return self.major.data.state_road
        detailed = any(getattr(self.data, name) != field.default for name, field in HighwayDetails.model_fields.items())
        if self.major.existing and not detailed:
            self.study.assume(f"{self.major.name} is taken to be a state road, since it is not said to be otherwise.")
        return detailed or self.major.existing

    @fact("area", "rural where the major street's setting is rural or rural residential; otherwise urban")
    def _area(self) -> Fact:
        return "rural" if self.major.setting in ("rural", "rural_residential") else "urban"

    @fact("has_acceleration_lane", "Whether an acceleration lane is given")
    def _has_acceleration_lane(self) -> Fact:
        return self.data.acceleration_lane is not None

    @fact("has_right_turn_lane", "Whether the width of a right-turn lane is given")
    def _has_right_turn_lane(self) -> Fact:
        return self.data.right_turn_lane_width is not None

    @fact("has_two_way_lane", "Whether a two-way right-turn lane is given")
    def _has_two_way_lane(self) -> Fact:
        return self.data.two_way_lane is not None
