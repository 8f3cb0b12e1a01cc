"""The alignment, widths, islands and crossings of an intersection on a state road."""

from collections.abc import Iterator
from itertools import pairwise

from engineering.geometry.bends import KINK
from engineering.measures.given import as_given, changing, register_field
from engineering.measures.measure import Measurement, Remedy, measure
from engineering.study import Fact, IntersectionSubject, Lacking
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
    kind = at.need("area")
    yield Measurement(kind, f"The area is {kind}.", remedy=lambda _: Remedy(f"Use a treatment meant for {kind} roads."))


@measure(IntersectionSubject, "Right-turn lane width", "m", existing=True)
def right_turn_lane_width(at: IntersectionSubject) -> Iterator[Measurement]:
    """As given. It is asked for where the right turn is channelised."""
    if at.data.right_turn_lane_width is not None or at.data.right_turn in ("CHR(S)", "CHR"):
        yield as_given(at, "right_turn_lane_width")


def drawn_grade(at: IntersectionSubject) -> float | None:
    if at.major.data.profile and at.span and (grade := at.major.profile.steepest(*at.span)) is not None:
        return max(grade, at.major.profile.steepest_finished(*at.span))
    return None


def major_grade(at: IntersectionSubject) -> tuple[float, str]:
    """The steepness of the major road, and where that comes from."""
    if at.data.major_grade is not None:
        return abs(at.data.major_grade), "as given"
    if (grade := drawn_grade(at)) is not None:
        return grade, "from its profile"
    raise Lacking(at.missing("major_grade"))


def _changing(at: IntersectionSubject, field: str, value: float, limit: float) -> Remedy:
    """With no edit where the value comes from the geometry, which filling in the field would only hide."""
    remedy = changing(at, field, value, limit)
    return Remedy(remedy.text) if getattr(at.data, field) is None else remedy


@measure(IntersectionSubject, "Major road grade", "%", reads=("major_grade",), existing=True)
def major_road_grade(at: IntersectionSubject) -> Iterator[Measurement]:
    """The steepness of the major road through the intersection: as given, or from its profile."""
    grade, source = major_grade(at)
    working = f"{at.major.name} is graded at {number(grade)}% through the intersection, {source}."
    preferred = at.study.find("alignment", "grade")

    def flatten(limit: float) -> Remedy:
        return _changing(at, "major_grade", grade, limit - 0.01 if limit == preferred else limit)

    doubt = f"The preference is for less than {number(grade)}%." if round(grade, 2) == preferred else ""
    found = Measurement(grade, working, remedy=flatten, doubt=doubt)
    if not doubt and (drawn := drawn_grade(at)) is not None and drawn > grade:
        found.doubt, found.at_worst = f"Its profile is steeper, at {number(drawn)}%.", drawn
    yield found


@measure(IntersectionSubject, "Travel time to a tangent point", "s", reads=("tangent_distance", "speed"), existing=True)
def tangent_point_time(at: IntersectionSubject) -> Iterator[Measurement]:
    """Seconds along the major road to the nearest place where its curvature changes. A road with none gives nothing."""
    given, drawn = at.data.tangent_distance, None
    if given is None and at.major.data.plan is None:
        raise Lacking(at.missing("tangent_distance"))
    if at.major.data.plan and (given is None or at.span):
        pairs = pairwise(at.major.alignment.segments)
        points = [b.start for a, b in pairs if abs(b.kink) > KINK or (a.curvature, a.rate) != (b.curvature, b.rate)]
        drawn = min((abs(point - at.require("chainage")) for point in points), default=None)
    distance = drawn if given is None else given
    if distance is not None:
        pace = at.require("speed") / 3.6

        def move(limit: float) -> Remedy:
            return _changing(at, "tangent_distance", distance, round_up(limit * pace))

        found = Measurement(
            distance / pace,
            f"The nearest tangent point is {number(distance)} m away, at {number(pace * 3.6)} km/h.",
            remedy=move,
        )
        if drawn is not None and drawn < distance:
            found.doubt, found.at_worst = f"Its centreline has one {number(drawn)} m away.", drawn / pace
        yield found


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
    facts={"functional_width": "The width that its sign and the clearance each side take up; 0 with no sign"},
    tables=("sign_clearances.clearance",),
    reads=("island.length", "island.sign_width", "island.kerb"),
    existing=True,
)
def island_length(at: IntersectionSubject) -> Iterator[Measurement]:
    """The length of an island."""

    def functional_width() -> Fact:
        sign = at.require("island.sign_width")
        return float(sign and sign + 2 * at.look_up("sign_clearances", "clearance"))

    if at.data.island:
        found = as_given(at, "island.length")
        found.facts = {"functional_width": functional_width}
        yield found


@measure(IntersectionSubject, "Constrained left turn", existing=True)
def any_constrained_left_turn(at: IntersectionSubject) -> Iterator[Measurement]:
    """No value: each intersection at which a constrained left turn is given."""
    if at.data.constrained_left_turn:
        yield Measurement(None)
