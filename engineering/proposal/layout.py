"""How streets meet."""

from typing import Annotated, Literal

from pydantic import Field

from engineering.frozen import NOT_BOOLEAN, Frozen, Name
from engineering.proposal.highway import HighwayDetails
from engineering.proposal.quantities import Chainage, Distance, Slope, Speed, Width, asked

End = Literal["start", "end"]


class Meeting(Frozen):
    """Where and how two streets meet."""

    major: Name
    minor: Name
    chainage: Chainage | None = asked("Chainage", "m", "On the major street")
    side: Literal["left", "right", "both"] | None = asked("Side", hint="Both is a crossroads")
    minor_end: End = asked("End of the minor street", default="start")
    minor_chainage: Chainage | None = asked("Chainage on the minor street", "m", "Where it runs through a crossroads")
    angle: Annotated[float, Field(gt=0, lt=180), NOT_BOOLEAN] | None = asked("Angle", "°", "Between the centrelines")
    control: Literal["give_way", "roundabout", "signals"] = asked("Control", default="give_way")
    kerb_radius: Width | None = asked("Kerb return radius", "m", "The tightest")
    truncation: Distance | None = asked("Corner truncation", "m", "The shortest chord across a corner lot")
    entry_width: Width | None = asked("Narrowest leg", "m", "Where a single lane widens at the intersection")
    approach_speed: Speed | None = asked("Roundabout approach speed", "km/h", "The fastest")
    crossfall_change: Slope | None = asked("Change of crossfall in turns", "%", "The most in any 30 m")
    turns_stop: bool = asked("Turning traffic stops", hint="Every turning vehicle must stop first", default=False)


class Intersection(HighwayDetails, Meeting):
    """Two streets that meet."""


class Join(Frozen):
    """Two alignments that meet end to end and carry on as one street."""

    streets: tuple[Name, Name]
    ends: tuple[End, End] = ("end", "start")
    deflection: Annotated[float, Field(ge=0, le=180), NOT_BOOLEAN] = asked("Change of direction", "°", default=0.0)

    @property
    def places(self) -> tuple[tuple[str, End], tuple[str, End]]:
        return (self.streets[0], self.ends[0]), (self.streets[1], self.ends[1])
