"""The paths that vehicles are driven along."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from engineering.frozen import NOT_BOOLEAN, Frozen, Name
from engineering.proposal.quantities import Bearing, Point, Radius, asked

LONGEST = 2000.0
"""Metres that one manoeuvre may run."""
Line = Annotated[tuple[Point, ...], Field(min_length=2, max_length=50_000)]
Shape = Annotated[tuple[Point, ...], Field(min_length=3, max_length=50_000)]


class Move(Frozen):
    """Going forward, the middle of the front axle follows it. In reverse, the middle of the rear axle does."""

    reverse: bool = asked("In reverse", default=False)
    length: Annotated[float, Field(gt=0, le=LONGEST), NOT_BOOLEAN] | None = asked("Length", "m")
    to: Point | None = asked("Point to drive to", hint="In place of a length: turn towards it, then run straight")
    front: bool = asked(
        "By the front axle", hint="In reverse, the point is where the front axle is to stop", default=False
    )
    radius: Radius | None = asked(
        "Radius", "m", "Left out, a length is straight, and a turn to a point is at full lock"
    )
    turn: Literal["left", "right"] | None = asked("Turn", hint="The way the wheel is turned")
    bearing: Bearing | None = asked("Bearing", "°", "To start a forward length on, for a kink")

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if (self.length is None) == (self.to is None):
            raise ValueError("needs either length or to")
        if self.length and (self.radius is None) != (self.turn is None):
            raise ValueError("needs both radius and turn, or neither")
        if self.front and not (self.reverse and self.to):
            raise ValueError("can have front only when it reverses to a point")
        if self.to and self.turn:
            raise ValueError("drives to a point, which decides its turn")
        if self.bearing is not None and (self.reverse or self.to):
            raise ValueError("can have a bearing only on a forward length")
        return self


class Manoeuvre(Frozen):
    name: Name
    vehicle: Name | None = asked("Vehicle", hint="One of the standard's own")
    start: Point = Field(description="The middle of the front axle")
    bearing: Bearing | None = asked("Bearing", "°", "The way it faces. Left out, it is lined up on its first point")
    moves: Annotated[tuple[Move, ...], Field(min_length=1, max_length=2000)]
    passes: Name | None = asked("Passes", hint="Another manoeuvre that is made at the same time")

    @model_validator(mode="after")
    def _drivable(self) -> Self:
        if self.bearing is None and self.moves[0].to in (None, self.start):
            raise ValueError("needs a bearing, or a first move to another point")
        here, length = complex(*self.start), 0.0
        for move in self.moves:
            length += move.length or abs(complex(*move.to or ()) - here)
            here = complex(*move.to) if move.to else here
        if length > LONGEST:
            raise ValueError(f"runs {length:,.0f} m, and the most is {LONGEST:,.0f} m")
        return self
