from functools import cached_property
from typing import TYPE_CHECKING, Any

from engineering.geometry.bends import Bend, TurningHead, bends, turning_heads
from engineering.geometry.plan import Alignment, Segment
from engineering.geometry.profile import GradeChange, Profile
from engineering.proposal import End, Street
from engineering.study.joins import Continuation, continuations, through_alignment
from engineering.study.subjects import Fact, Subject, fact
from engineering.study.tracing import Lacking
from engineering.wording import quantity

if TYPE_CHECKING:
    from engineering.study.study import Study


class StreetSubject(Subject):
    kind, model = "street", Street
    given_facts = (
        "existing",
        "bus_route",
        "carriageway_width",
        "reserve_width",
        "footpaths",
        "parking_lanes",
        "parking_layout",
        "kerb",
        "crossfall",
        "access_controlled",
    )
    data: Street

    def __init__(self, study: "Study", street: Street) -> None:
        super().__init__(study, street.name, street, ("streets", street.name))
        self.street_name, self.existing = street.name, street.existing
        self.setting: str = street.setting or study.proposal.setting
        if street.existing and street.street_class:
            # An existing street may be of a class that the development's own setting does not have.
            rulebook = study.rulebook
            homes = (s for s in (self.setting, *rulebook.settings) if street.street_class in rulebook.classes(s))
            self.setting = next(homes, self.setting)

    @property
    def alignment(self) -> Alignment:
        if self.data.plan is None:
            raise Lacking(self.missing("plan"))
        return self.study.layout.alignments[self.name]

    @cached_property
    def profile(self) -> Profile:
        profile = Profile(self.data.profile or ())
        if not profile.tangents and not profile.reversals:
            raise Lacking(self.missing("profile"))
        return profile

    @cached_property
    def continuations(self) -> list[Continuation]:
        return list(continuations(self))

    @cached_property
    def through(self) -> Alignment:
        """The centreline as a driver meets it, carried on through any joins."""
        return through_alignment(self) if self.name in self.study.joins_of else self.alignment

    @cached_property
    def bends(self) -> list[Bend]:
        """Each bend with some length on this street, whole, outside turning heads."""
        start, end = self.alignment.start + 0.01, self.alignment.end - 0.01
        own = (bend for bend in bends(self.through) if bend.end > start and bend.start < end)
        return [bend for bend in own if not any(map(self.in_head, bend.segments[:1] + bend.segments[-1:]))]

    @cached_property
    def grade_changes(self) -> list[GradeChange]:
        """Those of its profile, and those where it joins another street."""
        joined = filter(None, (continuation.grade_change for continuation in self.continuations))
        return sorted((*self.profile.changes, *joined), key=lambda change: change.vertex.chainage)

    @cached_property
    def heads(self) -> list[TurningHead]:
        """Turning heads that are truly dead ends, with no other street on them."""
        if self.data.plan is None:
            return []
        taken = self.study.meeting_places.get(self.name, ())
        return [head for head in turning_heads(self.alignment) if not any(map(head.covers, taken))]

    def in_head(self, segment: Segment) -> bool:
        return any(head.covers((segment.start + segment.end) / 2) for head in self.heads)

    @cached_property
    def extent(self) -> tuple[float, float]:
        """The chainages between which it is driven: to the tip of a turning head, and not back round it."""
        start, end = self.data.start_chainage, self.data.end_chainage
        if end is None:
            end = max(self.study.named_places.get(self.name, ()), default=start) + 1
        tips = {head.at: head.tip for head in self.heads}
        return tips.get("start", start), tips.get("end", end)

    @cached_property
    def dead_ends(self) -> list[End]:
        """None are known on a street that meets no other."""
        network = self.study.network
        links = network.by_street[self.name]
        nodes: dict[End, int] = {"start": links[0].first, "end": links[-1].last}
        loose = [end for end, node in nodes.items() if len(network.at_node[node]) == 1]
        return loose if self.name in self.study.meeting_places else []

    def finish(self, segment: Segment, field: str) -> float | None:
        """A curve's widening, superelevation or sight clearance, from `curves` or else from its element."""
        on_curve = (detail for detail in self.data.curves if segment.start <= detail.chainage < segment.end)
        values = (getattr(source, field) for source in (*on_curve, segment.element))
        return next((value for value in values if value is not None), None)

    def of_class(self, column: str) -> Any:
        return self.study.read("classes", column, setting=self.setting, **{"class": self.need("class")})

    def _given_or_of_class(self, field: str, label: str, unit: str) -> Fact:
        if (value := getattr(self.data, field)) is not None:
            return float(value)
        value = self.study.find("classes", field, setting=self.setting, **{"class": self.need("class")})
        if value is None:
            return self.missing(field)
        self.study.assume(f"No {label} is given for {self.name}, so its class's {quantity(value, unit)} is used.")
        return float(value)

    @fact("setting", "The street's setting, or else the proposal's")
    def _setting(self) -> Fact:
        return self.setting

    @fact("class", "The street's class")
    def _class(self) -> Fact:
        return self.data.street_class or self.missing("class")

    @fact("classed", "Whether the street has been given a class")
    def _classed(self) -> Fact:
        return self.data.street_class is not None

    @fact("design_speed", "As given, or else the class's own, in km/h")
    def _design_speed(self) -> Fact:
        return self._given_or_of_class("design_speed", "design speed", "km/h")

    @fact("lanes", "As given, or else the class's own")
    def _lanes(self) -> Fact:
        return self._given_or_of_class("lanes", "number of lanes", "lanes")

    @fact(
        "held_speed", "The speed that its layout must hold: the class's maximum where there is one, or the design speed"
    )
    def _held_speed(self) -> Fact:
        return float(
            self.look_up("maximum_speeds", "speed") if self.study.has("maximum_speeds") else self.need("design_speed")
        )

    @fact("tabled_speed", "The design speed, raised to the slowest in the table of sight distances")
    def _tabled_speed(self) -> Fact:
        slowest = min(self.study.rulebook.lookups["sight_distances"].table.values_of("design_speed"))
        return float(max(self.need("design_speed"), slowest))

    @fact("level", "Its class's place in the hierarchy")
    def _level(self) -> Fact:
        return float(self.of_class("level"))

    @fact("fronted", "Whether any dwelling fronts the street")
    def _fronted(self) -> Fact:
        return any(generator.dwellings for generator in self.study.traffic.generators_on(self))

    @fact("class_lanes", "The class's own number of lanes, whatever is given")
    def _class_lanes(self) -> Fact:
        return float(self.of_class("lanes"))

    @fact("least_reserve", "The reserve width that can be counted on: as given, or else none")
    def _least_reserve(self) -> Fact:
        if self.data.reserve_width is None:
            self.study.assume(f"No reserve width is given for {self.name}, so no credit is taken for a wide one.")
        return self.data.reserve_width or 0.0

    @fact("angle_parking", "Whether parking is said to be at an angle")
    def _angle_parking(self) -> Fact:
        return self.data.parking_layout == "angle"

    @fact("has_passing_places", "Whether passing places are given")
    def _has_passing_places(self) -> Fact:
        return bool(self.data.passing_places)

    @fact("has_devices", "Whether the street has slow points")
    def _has_devices(self) -> Fact:
        return bool(self.data.devices)

    @fact("has_dual_use_path", "Whether a dual-use path width is given")
    def _has_dual_use_path(self) -> Fact:
        return self.data.dual_use_path_width is not None

    @fact("cul_de_sac", "Whether the street has a dead end")
    def _cul_de_sac(self) -> Fact:
        return bool(self.dead_ends)

    @fact("turning_area", "As given, or a circle where the centreline runs round a turning head")
    def _turning_area(self) -> Fact:
        return self.data.turning_area or ("circle" if self.heads else self.missing("turning_area"))

    @fact("traffic_volume", "Vehicles a day at the busiest point")
    def _traffic_volume(self) -> Fact:
        volume, _, uncounted = self.study.traffic.busiest(self)
        return uncounted or volume

    @fact("catchment", "The most that any point serves, in the setting's unit")
    def _catchment(self) -> Fact:
        return float(self.need("traffic_volume") / self.study.read("settings", "trips", setting=self.setting))

    @fact("houses", "How many houses front the street")
    def _houses(self) -> Fact:
        return self.study.traffic.houses(self)

    @fact("lot_frontage", "The average frontage of its house lots, in metres")
    def _lot_frontage(self) -> Fact:
        length = houses = 0.0
        for generator in self.study.traffic.generators_on(self):
            if generator.lot and generator.lot.frontage is not None:
                length += generator.lot.frontage if generator.houses else 0
            elif self.data.lot_frontage is not None:
                length += self.data.lot_frontage * generator.houses
            elif generator.lot and generator.lot.boundary:
                continue  # A drawn lot with no front boundary takes none of the kerb.
            elif generator.houses:
                return self.missing("lot_frontage")
            houses += generator.houses
        return length / houses if houses else self.given("lot_frontage")
