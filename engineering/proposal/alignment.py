import math
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from engineering.frozen import Frozen
from engineering.proposal.quantities import Bearing, Chainage, Clearance, Length, Point, Radius, SignedSlope, asked

MOST_TURNS = 2


class CurveFinish(Frozen):
    """What a centreline does not say about a curve."""

    widening: Clearance | None = asked("Curve widening", "m", "Added to the whole carriageway")
    superelevation: SignedSlope | None = asked("Superelevation", "%", "Negative is adverse")
    sight_clearance: Clearance | None = asked(
        "Sight clearance", "m", "From the centreline to the nearest obstruction inside the curve"
    )


class CurveDetail(CurveFinish):
    """Details for the curve at a chainage, where the plan itself comes from a design file."""

    chainage: Chainage


class Element(CurveFinish):
    """One straight, circular arc or clothoid, given by its length."""

    straight: Length | None = None
    arc: Length | None = None
    spiral: Length | None = None
    radius: Radius | None = None
    radii: tuple[Radius | None, Radius | None] | None = asked("Radii", "m", "At each end; null is infinite")
    turn: Literal["left", "right"] | None = None
    bearing: Bearing | None = asked("Starting bearing", "°", "Only for a kink")
    start: Point | None = asked("Starting point", "m", "Only where the element does not meet the one before")

    @property
    def length(self) -> float:
        return self.straight or self.arc or self.spiral or 0.0

    @property
    def curvatures(self) -> tuple[float, float]:
        """At each end, positive to the right."""
        sign = 1.0 if self.turn == "right" else -1.0
        first, last = self.radii or (self.radius, self.radius)
        return sign / first if first else 0.0, sign / last if last else 0.0

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        kinds = [kind for kind in ("straight", "arc", "spiral") if getattr(self, kind) is not None]
        if len(kinds) != 1:
            raise ValueError("must have exactly one of straight, arc and spiral")
        needed = {"straight": (), "arc": ("radius", "turn"), "spiral": ("radii", "turn")}[kinds[0]]
        for field in ("radius", "radii", "turn"):
            if (getattr(self, field) is None) == (field in needed):
                raise ValueError(f"needs its {field}" if field in needed else f"cannot have {field} with {kinds[0]}")
        if self.radii == (None, None):
            raise ValueError("is a spiral with no finite radius in radii; write it as a straight")
        if self.length * max(map(abs, self.curvatures)) > MOST_TURNS * math.tau:
            raise ValueError(f"turns through more than {MOST_TURNS} full circles; check its length and radius")
        return self


class Plan(Frozen):
    """A street's centreline. With a start and a bearing it is placed on the map."""

    start: Point | None = None
    bearing: Bearing | None = None
    elements: Annotated[tuple[Element, ...], Field(min_length=1, max_length=20_000)]

    @property
    def length(self) -> float:
        return sum(element.length for element in self.elements)

    @model_validator(mode="after")
    def _placed_whole(self) -> Self:
        if self.start is not None and self.bearing is None and self.elements[0].bearing is None:
            raise ValueError("has a start, so it needs a bearing too")
        return self
