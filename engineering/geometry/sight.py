"""How far a driver can see over crests and across the inside of curves."""

import math
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from engineering.geometry.bends import Bend
from engineering.geometry.plan import Alignment
from engineering.geometry.profile import Profile


def crest_constant(eye: float, target: float) -> float:
    return 200 * (math.sqrt(eye) + math.sqrt(target)) ** 2


def crest_sight(length: float, change: float, constant: float) -> float:
    """Sight distance over one crest of this length and change of grade."""
    within = math.sqrt(constant * length / change)
    return within if 0 < within <= length else (length + constant / change) / 2


def crest_length(sight: float, change: float, constant: float) -> float:
    """The shortest crest that gives this sight distance."""
    length = change * sight**2 / constant
    return length if length >= sight else max(2 * sight - constant / change, 0.0)


def profile_sight(
    profile: Profile, start: float, end: float, heights: tuple[float, float], reach: float
) -> tuple[float, float]:
    """The least sight distance between an eye and a target, looking either way, and the chainage where it starts.

    Only sight lines that touch the length from start to end are tried, and none longer than the reach.
    The road is sampled at 300 points to the reach, and the result errs short by up to one sample.
    """
    step = max(reach / 300, (end - start) / 4000)
    ahead = np.arange(1, math.ceil(reach / step) + 1) * step
    chainages = np.arange(start - reach, end + 2 * reach, step)
    levels = profile.levels(chainages)
    origins = slice(0, math.ceil((end - start + reach) / step), 4)
    rises = np.lib.stride_tricks.sliding_window_view(levels[1:], len(ahead))[origins] - levels[origins, None]
    results = []
    for near, far in {heights, heights[::-1]}:
        slopes = (rises - near) / ahead
        hidden = np.maximum.accumulate(slopes, axis=1) > slopes + far / ahead
        seen = np.where(hidden.any(axis=1), hidden.argmax(axis=1) * step, reach)
        results.append((float(seen.min()), float(chainages[origins][seen.argmin()])))
    return min(results)


class SimpleBend:
    """Sight across one arc between straights, measured along the centreline."""

    def __init__(self, radius: float, length: float, reach: float) -> None:
        self.radius, self.half_turn, self.reach = radius, min(length / radius / 2, math.pi / 2), reach

    def offset(self, sight: float) -> float:
        """The clearance inside the centreline that gives this sight distance."""
        half = min(sight / self.radius / 2, self.half_turn)
        return self.radius * (1 - math.cos(half)) + (sight / 2 - half * self.radius) * math.sin(half)

    def sight(self, clearance: float) -> float:
        ordinate = self.radius * (1 - math.cos(self.half_turn))
        if clearance <= ordinate:
            return min(2 * self.radius * math.acos(1 - clearance / self.radius), self.reach)
        return min(2 * self.half_turn * self.radius + 2 * (clearance - ordinate) / math.sin(self.half_turn), self.reach)


class CompoundBend:
    """Sight across a bend whose shape or neighbours rule out the formula for one arc."""

    def __init__(self, alignment: Alignment, bend: Bend, reach: float) -> None:
        start, end, right = bend.start, bend.end, bend.segments[0].element.turn == "right"
        self._chainages, self._points = _run_on(alignment, reach)
        self._places = np.linspace(start, end, 2 * min(math.ceil((end - start) / 8), 100) + 1)[:, None]
        self._shares = np.linspace(0.1, 0.9, 9)
        self._middles = np.interp(self._places, self._chainages, self._points)
        self._sign, self.reach = 1 if right else -1, reach

    def offset(self, sight: float) -> float:
        eyes = self._places - self._shares * sight
        first, last = (np.interp(ends, self._chainages, self._points) for ends in (eyes, eyes + sight))
        chords = last - first
        return float((self._sign * ((self._middles - first) * chords.conj()).imag / (np.abs(chords) + 1e-9)).max())

    def sight(self, clearance: float) -> float:
        """Up to the reach, and short by no more than a five-hundredth of it."""
        seen, hidden = 0.0, self.reach
        if self.offset(hidden) <= clearance:
            return hidden
        for _ in range(9):
            trial = (seen + hidden) / 2
            seen, hidden = (trial, hidden) if self.offset(trial) <= clearance else (seen, trial)
        return seen


Chainages = NDArray[np.float64]


def sight_over_profile(
    profile: Profile, eyes: Chainages, heights: tuple[float, float], reach: float, way: int
) -> Chainages:
    """From each eye, looking up the chainages (1) or down them (-1). It errs short by up to a 200th of the reach."""
    ahead = np.arange(1, 201) * reach / 200
    slopes = (profile.levels(eyes[:, None] + way * ahead) - profile.levels(eyes)[:, None] - heights[0]) / ahead
    hidden = np.maximum.accumulate(slopes, axis=1) > slopes + heights[1] / ahead
    return np.where(hidden.any(axis=1), hidden.argmax(axis=1) * reach / 200, reach)


def sight_past_obstructions(
    alignment: Alignment, eyes: Chainages, clearances: Iterable[tuple[float, float]], reach: float, way: int
) -> Chainages:
    """The same in plan. Each clearance is a chainage, and how far from the centreline the view is clear there."""
    chainages, points = _run_on(alignment, reach)
    ahead, seen = np.arange(1, 201) * reach / 200, np.full(len(eyes), reach, dtype=float)
    origins = np.interp(eyes, chainages, points)[:, None]
    chords = np.interp(eyes[:, None] + way * ahead, chainages, points) - origins
    for chainage, clearance in clearances:
        near = np.flatnonzero(np.abs(way * (chainage - eyes) - reach / 2) < reach / 2)
        offsets = ((alignment.point_at(chainage) - origins[near]) * chords[near].conj()).imag
        hidden = (np.abs(offsets) > clearance * np.abs(chords[near])) & (ahead > way * (chainage - eyes[near, None]))
        seen[near] = np.minimum(seen[near], np.where(hidden.any(axis=1), hidden.argmax(axis=1) * reach / 200, reach))
    return seen


def _run_on(alignment: Alignment, reach: float) -> tuple[Chainages, NDArray[np.complex128]]:
    """The centreline is taken to run straight on beyond its ends, as the formula for one arc does."""
    chainages, points = alignment.polyline
    before, after = points[0] - points[1], points[-1] - points[-2]
    return (
        np.concatenate(([chainages[0] - reach], chainages, [chainages[-1] + reach])),
        np.concatenate(([points[0] + before / abs(before) * reach], points, [points[-1] + after / abs(after) * reach])),
    )
