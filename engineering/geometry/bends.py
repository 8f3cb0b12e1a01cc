"""What the curves of a centreline amount to: bends, turning heads and roundabout rings."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby

from engineering.geometry.plan import Alignment, Segment
from engineering.proposal import End

SLIVER = 0.5
"""A straight shorter than this, in metres, does not part two curves."""
KINK = math.radians(0.5)
"""A change of direction smaller than this is rounding."""
SERIES = 3
"""Bends in a row, with no straight between, that make a continuous series. Two are a chicane."""
LARGEST_RING = 40.0
LARGEST_HEAD = 30.0
"""Radii in metres, beyond which a circle is a street that loops."""


@dataclass(frozen=True, slots=True)
class Bend:
    """Curves that follow one another and turn the same way."""

    segments: tuple[Segment, ...]

    @property
    def start(self) -> float:
        return self.segments[0].start

    @property
    def end(self) -> float:
        return self.segments[-1].end

    @property
    def degrees(self) -> float:
        return abs(math.degrees(sum(segment.deflection for segment in self.segments)))

    @property
    def radius(self) -> float:
        return min(segment.radius for segment in self.segments)

    def radius_through(self, degrees: float) -> float | None:
        """The tightest radius that the bend keeps to for this much of its turn, to the nearest degree."""
        turned = 0.0
        for segment in sorted(self.segments, key=lambda segment: segment.radius):
            turned += abs(math.degrees(segment.deflection))
            if turned >= degrees - 0.5:
                return segment.radius
        return None


@dataclass(frozen=True, slots=True)
class TurningHead:
    """An arc of over 180 degrees at one end of a centreline, with the curves into and out of it."""

    at: End
    start: float
    end: float
    bulb: Bend
    entry: Segment | None

    @property
    def mouth(self) -> float:
        return self.bulb.start if self.at == "end" else self.bulb.end

    @property
    def tip(self) -> float:
        return (self.bulb.start + self.bulb.end) / 2

    def covers(self, chainage: float) -> bool:
        return self.start <= chainage <= self.end


def _significant(alignment: Alignment) -> list[Segment]:
    return [segment for segment in alignment.segments if segment.element.turn or segment.length >= SLIVER]


def bends(alignment: Alignment) -> list[Bend]:
    runs = groupby(_significant(alignment), key=lambda segment: segment.element.turn)
    return [Bend(tuple(run)) for turn, run in runs if turn]


def touching(found: Iterable[Bend]) -> list[list[Bend]]:
    """Bends gathered into runs with no straight between."""
    runs: list[list[Bend]] = []
    for bend in found:
        if runs and bend.start - runs[-1][-1].end < SLIVER:
            runs[-1].append(bend)
        else:
            runs.append([bend])
    return runs


def form_of(run: list[Bend]) -> str:
    return "series" if len(run) >= SERIES else "isolated"


def turning_heads(alignment: Alignment) -> list[TurningHead]:
    """Heads by shape alone. One that another street meets is no dead end, which is for the caller to see."""
    runs = groupby(_significant(alignment), key=lambda s: (s.element.turn, s.element.arc and round(s.radius, 1)))
    pieces = [Bend(tuple(run)) for _, run in runs]
    heads = {}
    for position, bulb in enumerate(pieces):
        if bulb.segments[0].element.arc and bulb.degrees > 180.01 and bulb.radius <= LARGEST_HEAD:
            before, after = pieces[:position][::-1], pieces[position + 1 :]
            if bulb.start - alignment.start >= alignment.end - bulb.end and _closes(bulb, after):
                entry = _entry(bulb, before)
                heads["end"] = TurningHead("end", (entry or bulb).start, alignment.end, bulb, entry)
            elif _closes(bulb, before):
                entry = _entry(bulb, after)
                heads["start"] = TurningHead("start", alignment.start, (entry or bulb).end, bulb, entry)
    return list(heads.values())


def _closes(bulb: Bend, rest: list[Bend]) -> bool:
    """Whether what follows a bulb is only the way out of it."""
    return len(rest) <= 2 and sum(piece.end - piece.start for piece in rest) <= bulb.end - bulb.start


def _entry(bulb: Bend, approach: list[Bend]) -> Segment | None:
    """The reverse curve that swings a driver into the bulb."""
    segment = approach[0].segments[0] if approach else None
    reverse = segment and segment.element.turn not in (None, bulb.segments[0].element.turn)
    return segment if reverse else None


def ring(alignment: Alignment) -> tuple[complex, float] | None:
    """The centre and radius of a small closed circle, as a roundabout is drawn."""
    curves = bends(alignment)
    if not alignment.placed or len(curves) != 1 or abs(curves[0].degrees - 360) > 5:
        return None
    radius = alignment.length / math.tau
    if radius > LARGEST_RING or abs(alignment.point_at(alignment.start) - alignment.point_at(alignment.end)) > 1:
        return None
    return sum(alignment.point_at(alignment.start + alignment.length * n / 8) for n in range(8)) / 8, radius
