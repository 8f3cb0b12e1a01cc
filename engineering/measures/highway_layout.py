"""The alignment, widths, islands and crossings of an intersection on a state road."""

from collections.abc import Iterator
from itertools import pairwise

from engineering.geometry.bends import KINK
from engineering.measures.given import as_given, changing, register_field
from engineering.measures.measure import Measurement, Remedy, measure
from engineering.study import IntersectionSubject, Lacking
from engineering.wording import number, round_up

for _field in (
    "adjacent_lane_width",
    "left_turn_width",
    "major_lanes",
    "pedestrians.corner_offset",
    "pedestrians.crossed_legs",
    "pedestrians.delayed_start",
):
    register_field(IntersectionSubject, _field, existing=True)
for _field in (
    "bicycle_storage_length",
    "pedestrians.median_extension",
    "service_road_distance",
    "width_between_kerbs",
):
    register_field(IntersectionSubject, _field, only_with=_field, existing=True)
for _field in (
    "constrained_left_turn.articulated_vehicles",
    "constrained_left_turn.clearance",
    "constrained_left_turn.major_aadt",
    "constrained_left_turn.minor_aadt",
    "median.width",
    "two_way_lane.clearance",
    "two_way_lane.width",
):
    register_field(IntersectionSubject, _field, only_with=_field.partition(".")[0], existing=True)
register_field(IntersectionSubject, "speed", "major_road_speed", existing=True)


@measure(IntersectionSubject, "Intersection", name="any_intersection", existing=True)
def _any_intersection(_: IntersectionSubject) -> Iterator[Measurement]:
    """No value: each intersection, those between existing streets included."""
    yield Measurement(None)


@measure(IntersectionSubject, "Area", existing=True)
def area(at: IntersectionSubject) -> Iterator[Measurement]:
    """urban or rural, by the major street's setting."""
    yield Measurement(at.need("area"), f"The area is {at.need('area')}.")


@measure(IntersectionSubject, "Right-turn lane width", "m", existing=True)
def right_turn_lane_width(at: IntersectionSubject) -> Iterator[Measurement]:
    """As given. It is asked for where the right turn is channelised."""
    if at.data.right_turn_lane_width is not None or at.data.right_turn in ("CHR(S)", "CHR"):
        yield as_given(at, "right_turn_lane_width")


def major_grade(at: IntersectionSubject) -> tuple[float, str]:
    """The steepness of the major road, and where that comes from."""
    if at.data.major_grade is not None:
        return abs(at.data.major_grade), "as given"
    if at.major.data.profile and at.span and (grade := at.major.profile.steepest(*at.span)) is not None:
        return grade, "from its profile"
    raise Lacking(at.missing("major_grade"))


@measure(IntersectionSubject, "Major road grade", "%", reads=("major_grade",), existing=True)
def major_road_grade(at: IntersectionSubject) -> Iterator[Measurement]:
    """The steepness of the major road through the intersection: as given, or from its profile."""
    grade, source = major_grade(at)
    working = f"{at.major.name} is graded at {number(grade)}% through the intersection, {source}."
    yield Measurement(grade, working, remedy=lambda limit: changing(at, "major_grade", grade, limit))


@measure(IntersectionSubject, "Travel time to a tangent point", "s", reads=("tangent_distance", "speed"), existing=True)
def tangent_point_time(at: IntersectionSubject) -> Iterator[Measurement]:
    """Seconds along the major road to the nearest place where its curvature changes. A road with none gives nothing."""
    distance = at.data.tangent_distance
    if distance is None:
        if at.major.data.plan is None:
            raise Lacking(at.missing("tangent_distance"))
        pairs = pairwise(at.major.alignment.segments)
        points = [b.start for a, b in pairs if abs(b.kink) > KINK or (a.curvature, a.rate) != (b.curvature, b.rate)]
        distance = min((abs(point - at.require("chainage")) for point in points), default=None)
    if distance is not None:
        pace = at.require("speed") / 3.6

        def move(limit: float) -> Remedy:
            return changing(at, "tangent_distance", distance, round_up(limit * pace))

        yield Measurement(
            distance / pace,
            f"The nearest tangent point is {number(distance)} m away, at {number(pace * 3.6)} km/h.",
            remedy=move,
        )


@measure(
    IntersectionSubject,
    "Kerb offset",
    "m",
    facts={"rural_shoulder": "The major road's shoulder in a rural area; else 0"},
    reads=("shoulder_width",),
    existing=True,
)
def kerb_offset(at: IntersectionSubject) -> Iterator[Measurement]:
    """From the edge of the lane to the kerb. It is asked for where there is a median or an island."""
    if at.data.kerb_offset is not None or at.data.median or at.data.island or at.data.splitter_island:
        found = as_given(at, "kerb_offset")
        found.facts = {"rural_shoulder": at.given("shoulder_width") if at.need("area") == "rural" else 0.0}
        yield found


@measure(
    IntersectionSubject,
    "Island width",
    "m",
    facts={"sign_width": "As given"},
    reads=("island.width", "island.sign_width", "island.kerb"),
    existing=True,
)
def island_width(at: IntersectionSubject) -> Iterator[Measurement]:
    """The width of an island that carries a sign."""
    if at.data.island and at.data.island.sign_width != 0:
        found = as_given(at, "island.width")
        found.facts = {"sign_width": at.given("island.sign_width")}
        yield found


@measure(
    IntersectionSubject,
    "Island length",
    "m",
    facts={"island_width": "As given"},
    reads=("island.length", "island.width"),
    existing=True,
)
def island_length(at: IntersectionSubject) -> Iterator[Measurement]:
    """The length of an island."""
    if at.data.island:
        found = as_given(at, "island.length")
        found.facts = {"island_width": at.given("island.width")}
        yield found
