"""The speed profile of a route: its legs between restrictions, and the spot speed at any place."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING

from engineering.geometry.bends import SLIVER
from engineering.geometry.routes import Route
from engineering.proposal.street import END_TOLERANCE
from engineering.study.restrictions import Restriction, restrictions
from engineering.study.streets import StreetSubject
from engineering.study.tracing import Lacking, Missing
from engineering.wording import round_up

if TYPE_CHECKING:
    from engineering.study.study import Study

SPEED_STEP = 5.0
"""Spot speeds are rounded up to the km/h in which speed tables step, since they are no more exact than that."""


def stepped(speed: float) -> float:
    return round_up(speed - 0.5, SPEED_STEP)


@dataclass(frozen=True, slots=True)
class Leg:
    first: Restriction
    last: Restriction
    grade: float
    allowance: float
    """The km/h that its grade adds."""
    unlevelled: Missing | None

    @property
    def start(self) -> float:
        return self.first.end

    @property
    def end(self) -> float:
        return self.last.start

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def end_speed(self) -> float:
        return (self.first.speed + self.last.speed) / 2

    @property
    def entry_speed(self) -> float:
        return max(self.first.speed, self.last.speed)

    def has(self, kind: str) -> bool:
        return kind in (self.first.kind, self.last.kind)


class SpeedProfile:
    def __init__(self, study: "Study", route: Route) -> None:
        self.study, self.route = study, route
        self.restrictions = restrictions(study, route)

    def legs(self, ceiling: float) -> Iterator[Leg]:
        """The runs between restrictions. One that can be driven faster than the ceiling restricts nothing."""
        reached, *inner, last = self.restrictions
        for restriction in (*(r for r in inner if r.speed <= ceiling), last):
            if restriction.start - reached.end >= SLIVER:
                yield self._leg(reached, restriction)
                reached = restriction
            elif (round(restriction.end, 1), -restriction.speed) > (round(reached.end, 1), -reached.speed):
                reached = restriction

    def _leg(self, first: Restriction, last: Restriction) -> Leg:
        grade, unlevelled = 0.0, None
        for stretch in self.route.stretches.values():
            start, end = sorted((stretch.chainage(first.end), stretch.chainage(last.start)))
            if end - start > 0.01 and self.study.has("grade_speeds"):
                street = self.study.streets[stretch.street]
                try:
                    grade = max(grade, street.profile.steepest(start, end) or 0.0)
                    if street.profile.gaps(start, end, END_TOLERANCE):
                        unlevelled = street.missing("profile")
                except Lacking as lack:
                    unlevelled = lack.missing
        return Leg(first, last, grade, self.study.find("grade_speeds", "extra_speed", grade=grade) or 0.0, unlevelled)

    @cached_property
    def _all_legs(self) -> list[Leg]:
        return list(self.legs(math.inf))

    def spot_speed(self, street: StreetSubject, start: float, end: float) -> float:
        return stepped(self.fastest(street, start, end))

    def fastest(self, street: StreetSubject, start: float, end: float) -> float:
        """The fastest between two chainages. Raises Lacking where the ends or grades that set it are unknown."""
        stretch = self.route.stretches[street.name]
        first, last = sorted(stretch.along(min(max(c, stretch.extent[0]), stretch.extent[1])) for c in (start, end))
        speeds = [
            r.speed for r in self.restrictions if r.start < last - 0.01 and r.end > first + 0.01 and r.end > r.start
        ]
        for leg in self._all_legs:
            if (leg.start < last - 0.01 and leg.end > first + 0.01) or leg.start <= first <= last <= leg.end:
                if leg.has("unknown end"):
                    raise Lacking(Missing("intersections", f"where {street.name} meets another street"))
                if leg.unlevelled:
                    raise Lacking(leg.unlevelled)
                leaving = self._attained(leg.first.speed, 2 * (min(last, leg.end) - leg.start))
                arriving = self._attained(leg.last.speed, 2 * (leg.end - max(first, leg.start)))
                speeds.append(min(leaving, arriving, self._peak(leg)) + leg.allowance)
        here = (r.speed for r in self.restrictions if r.start - SLIVER <= last and r.end + SLIVER >= first)
        return max(speeds or here, default=self._attained(0.0, math.inf))

    def _peak(self, leg: Leg) -> float:
        peak = max(self._attained(leg.end_speed, leg.length), leg.entry_speed)
        if leg.has("dead end") and self.study.has("last_legs"):
            for speed in self.study.rulebook.lookups["last_legs"].table.values_of("target_speed"):
                allowed = self.study.find("last_legs", "length", entry_speed=leg.entry_speed, target_speed=speed)
                if allowed is not None and leg.length <= allowed:
                    peak = min(peak, speed)
        return peak

    def _attained(self, end_speed: float, length: float) -> float:
        """The table of leg lengths read backwards: the speed reached on a leg this long, up to the table's highest."""
        steps = self.study.shared(("attained", end_speed), lambda: self._steps(end_speed))
        for (shorter, slower), (longer, faster) in pairwise(steps):
            if length <= longer:
                return slower + (faster - slower) * (length - shorter) / (longer - shorter)
        return steps[-1][1]

    def _steps(self, end_speed: float) -> list[tuple[float, float]]:
        table = self.study.rulebook.lookups["leg_lengths"].table
        row = min(end_speed, max(table.values_of("end_speed")))
        steps = [(0.0, end_speed)]
        for speed in sorted(table.values_of("target_speed")):
            length = self.study.read("leg_lengths", "length", end_speed=row, target_speed=speed)
            if length > steps[-1][0] and speed > end_speed:
                steps.append((length, speed))
        return steps
