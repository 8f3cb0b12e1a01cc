"""Sight distances at an intersection on a state road: as measured, beside what the speeds and grades call for."""

from collections.abc import Callable, Iterator

from engineering.measures.given import as_given
from engineering.measures.highway_layout import drawn_grade, major_grade
from engineering.measures.measure import Measurement, measure
from engineering.rulebook import OutsideTable
from engineering.study import Fact, IntersectionSubject
from engineering.wording import number

FACTS = {"required_sight": "For its speed and grade, in metres"}
TABLES = ("stopping.reaction_time", "stopping.deceleration")
BRAKING = 254.0
"""2 g × 3.6², which turns km/h and a coefficient into metres."""


def _braking(at: IntersectionSubject, speed: float, grade: float) -> float:
    grip = at.study.read("stopping", "deceleration")
    if grip + grade / 100 <= 0.05:
        raise OutsideTable(f"A grade of {number(grade)}% is too steep for the stopping distance formula.")
    return float(speed**2 / (BRAKING * (grip + grade / 100)))


def _steepest_descent(at: IntersectionSubject, speed: float) -> float:
    """The major road's grade, or any steeper fall towards the intersection on which a driver would be braking."""
    grade, drawn = major_grade(at)[0], drawn_grade(at)
    if drawn is None:
        return grade
    grade = max(grade, drawn)
    here, reach = at.require("chainage"), _braking(at, speed, -grade)
    tangents = at.major.profile.tangents
    falls = [-tangent.grade for tangent in tangents if here - reach < tangent.end <= here]
    falls += [tangent.grade for tangent in tangents if here <= tangent.start < here + reach]
    return max([grade, *falls])


def _stopping(at: IntersectionSubject, speed: float, grade: float, extra_time: float = 0.0) -> Fact:
    time, grip = at.study.read("stopping", "reaction_time") + extra_time, at.study.read("stopping", "deceleration")
    distance = time * speed / 3.6 + _braking(at, speed, grade)
    slope = f"{'−' if grade < 0 else '+'} {abs(grade) / 100:g}"
    at.study.assume(
        f"It needs {number(time)} × {number(speed)} / 3.6 + {number(speed)}² / (254 × ({number(grip)} {slope})) "
        f"= {number(distance)} m."
    )
    return float(distance)


def _measured(at: IntersectionSubject, field: str, required: Callable[[], Fact]) -> Measurement:
    found = as_given(at, f"sight.{field}")
    found.facts = {"required_sight": required}
    return found


@measure(
    IntersectionSubject,
    "Safe intersection sight distance",
    "m",
    facts=FACTS,
    tables=(*TABLES, "stopping.observation_time"),
    reads=("sight.safe_intersection", "speed", "major_grade"),
    existing=True,
)
def safe_intersection_sight_distance(at: IntersectionSubject) -> Iterator[Measurement]:
    """Along the major road, judged for its downhill approach."""

    def required() -> Fact:
        speed = at.require("speed")
        return _stopping(at, speed, -_steepest_descent(at, speed), at.study.read("stopping", "observation_time"))

    yield _measured(at, "safe_intersection", required)


@measure(
    IntersectionSubject,
    "Approach sight distance",
    "m",
    facts=FACTS,
    tables=TABLES,
    reads=("sight.approach", "sight.minor_speed", "sight.minor_grade"),
    existing=True,
)
def approach_sight_distance(at: IntersectionSubject) -> Iterator[Measurement]:
    """Along the minor road, to the intersection."""
    yield _measured(
        at, "approach", lambda: _stopping(at, at.require("sight.minor_speed"), at.require("sight.minor_grade"))
    )


@measure(
    IntersectionSubject,
    "Crossing sight distance",
    "m",
    facts=FACTS,
    tables=("crossing.walking_speed",),
    reads=("sight.crossing", "sight.crossing_length"),
    existing=True,
)
def crossing_sight_distance(at: IntersectionSubject) -> Iterator[Measurement]:
    """For pedestrians who cross the major road without priority, where such a crossing is given."""

    def required() -> Fact:
        length, pace, speed = (
            at.require("sight.crossing_length"),
            at.study.read("crossing", "walking_speed"),
            at.require("speed"),
        )
        distance = length / pace * speed / 3.6
        at.study.assume(f"It needs {number(length)} / {number(pace)} × {number(speed)} / 3.6 = {number(distance)} m.")
        return float(distance)

    if at.data.sight and (at.data.sight.crossing is not None or at.data.sight.crossing_length is not None):
        yield _measured(at, "crossing", required)
