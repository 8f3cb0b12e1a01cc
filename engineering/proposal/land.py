"""What the streets serve: lots, attractions and paths."""

from typing import Annotated, Literal

from pydantic import Field

from engineering.frozen import NOT_BOOLEAN, Frozen, Name
from engineering.proposal.quantities import (
    Amount,
    Chainage,
    Clearance,
    Count,
    Distance,
    Length,
    Point,
    Slope,
    Uses,
    Width,
    asked,
)


class Lot(Frozen):
    name: Name
    street: Name | None = asked("Street", hint="Left out, it is found from the boundary")
    chainage: Chainage | None = asked("Chainage", "m", "Of its access")
    frontage: Distance | None = asked("Frontage", "m")
    area: Amount | None = asked("Area", "m²")
    boundary: Annotated[tuple[Point, ...], Field(min_length=3, max_length=50_000)] | None = None
    uses: Uses | None = asked("Uses", hint="Left out, the lot has the usual use of its setting")
    bedrooms: dict[Annotated[int, Field(ge=0, le=20)], Count] | None = asked(
        "Units by number of bedrooms", hint="Such as {1: 4, 2: 8}"
    )
    parking_spaces: Count | None = asked("On-site parking", "spaces")
    accesses: Count | None = asked("Vehicle accesses", "accesses")
    crossing_width: Width | None = asked("Crossing width", "m", "At the property boundary")


class Attraction(Frozen):
    """A place that draws a share of every lot's trips."""

    street: Name
    chainage: Chainage
    trips: Annotated[float, Field(gt=0, le=1e9), NOT_BOOLEAN] = Field(description="A relative share")


class Path(Frozen):
    """A path away from the streets, in a reserve of its own or through open space."""

    name: Name
    kind: Literal["footpath", "cycle", "dual_use"] = Field(title="Kind of path")
    width: Width | None = asked("Path width", "m")
    formation_width: Width | None = asked("Formation width", "m")
    reserve_width: Width | None = asked("Pathway reserve width", "m", "Or the width of the open space")
    crossfall: Slope | None = asked("Path crossfall", "%")
    grade: Slope | None = asked("Steepest path grade", "%")
    grade_length: Length | None = asked("Length at that grade", "m")
    radius: Length | None = asked("Tightest path curve", "m", "Leave empty if it is straight")
    horizontal_clearance: Clearance | None = asked("Clear width", "m")
    vertical_clearance: Clearance | None = asked("Clear height", "m")
