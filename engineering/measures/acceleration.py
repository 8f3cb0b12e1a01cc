from collections.abc import Iterator

from engineering.measures.given import as_given
from engineering.measures.measure import Measurement, Remedy, measure
from engineering.study import Fact, IntersectionSubject
from engineering.wording import number

TABLES = (
    "acceleration_lengths.length",
    "acceleration_minimums.length",
    "acceleration_ratios.ratio",
    "acceleration_grades.level",
)
READS = tuple(f"acceleration_lane.{name}" for name in ("length", "entry_speed", "road_speed", "grade", "added_lane"))


def _required(at: IntersectionSubject) -> Fact:
    """The greater of the least desirable length, and the level length times the ratio for the grade."""
    road, entry, grade = (at.require(f"acceleration_lane.{name}") for name in ("road_speed", "entry_speed", "grade"))
    speeds = {"road_speed": road, "entry_speed": entry}
    least, level = (
        at.study.read("acceleration_minimums", "length", **speeds),
        at.study.read("acceleration_lengths", "length", **speeds),
    )
    ratio = 1.0
    if round(abs(grade), 2) > at.study.read("acceleration_grades", "level"):
        keys = {"slope": "up" if grade > 0 else "down", "steepness": abs(grade), **speeds}
        if level:
            ratio = at.study.read("acceleration_ratios", "ratio", **keys)
        else:  # The cell is empty where no acceleration is needed, but the grade must still lie within the table.
            ratios = at.study.rulebook.lookups["acceleration_ratios"]
            ratios.cell("ratio", ratios.keyed(keys.__getitem__))
    takes = (
        f"takes {number(level)} m on the level, × {number(ratio)} for a grade of {number(grade)}%, "
        f"which is {number(level * ratio)} m"
        if level
        else "takes no length"
    )
    at.study.assume(
        f"From {number(entry)} to {number(road)} km/h {takes}. No lane for that road is shorter than {number(least)} m."
    )
    return float(max(least, level * ratio))


@measure(
    IntersectionSubject,
    "Acceleration lane length",
    "m",
    facts={"required_length": "For its speeds and grade"},
    tables=TABLES,
    reads=READS,
    existing=True,
)
def acceleration_lane_length(at: IntersectionSubject) -> Iterator[Measurement]:
    """The length of an acceleration lane that merges."""
    if at.data.acceleration_lane and not at.data.acceleration_lane.added_lane:
        found = as_given(at, "acceleration_lane.length")
        found.facts = {"required_length": lambda: _required(at)}
        yield found


@measure(IntersectionSubject, "Form of the acceleration lane", reads=READS, existing=True)
def acceleration_lane_form(at: IntersectionSubject) -> Iterator[Measurement]:
    """added_lane or merge."""
    if lane := at.data.acceleration_lane:
        remedy = Remedy("Carry the lane on as an added lane.", (at.edit(True, "acceleration_lane", "added_lane"),))
        working = "The lane carries on as an added lane." if lane.added_lane else "The lane merges."
        yield Measurement("added_lane" if lane.added_lane else "merge", working, remedy=lambda _: remedy)
