"""Finding the straights and arcs in a line that a file gives only as points."""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

import numpy as np

from engineering.geometry.vehicles import Points
from engineering.readers.limits import MOST_POINTS, at_most
from engineering.readers.pieces import SEAM, SPECK, Piece, arcs, straights

SHARPEST = math.radians(31)
"""A vertex that turns by more is a corner, and no part of a curve."""
STRADDLE = 8
"""The most points in a run that may be no element at all, but only the chords across a tangent point."""
UNEVEN = 4.0
"""How many times longer than their median one of an arc's chords may be."""


@dataclass(slots=True)
class _Run:
    """The points of one straight or arc, by position. Each shares its last with the next."""

    first: int
    last: int
    curved: bool


@dataclass(frozen=True, slots=True)
class _Shape:
    """A circle by its centre and radius, or a line by a point and its direction."""

    point: complex
    radius: float = 0.0
    direction: complex = 0j


def fitted(line: Sequence[complex], tolerance: float = SEAM) -> list[Piece]:
    """The straights and arcs that keep within the tolerance of the points, meeting at their tangent points."""
    at_most(len(line), MOST_POINTS, "points in one line")
    kept = list(line[:1])
    for point in line:
        if abs(point - kept[-1]) >= SPECK:
            kept.append(point)
    if len(kept) < 3:
        return straights(kept)
    points = np.array(kept)
    runs = _runs(points, tolerance)
    if not any(run.curved for run in runs):
        return straights([kept[0], *(kept[run.last] for run in runs)])
    for before, after in [*pairwise(runs)] * 2:
        _settle(points, before, after, tolerance)
    runs = _merged(points, runs, tolerance)
    shapes = [_shape(points[run.first : run.last + 1], run.curved, tolerance) for run in runs]
    runs, shapes, joints = _joined(points, runs, shapes, tolerance)
    pieces = []
    for run, shape, (start, end) in zip(runs, shapes, pairwise((kept[0], *joints, kept[-1])), strict=True):
        if shape.radius:
            spokes = np.array([start, *kept[run.first + 1 : run.last], end]) - shape.point
            pieces += arcs(start, end, shape.point, -float(np.angle(spokes[1:] / spokes[:-1]).sum()), shape.radius)
        else:
            pieces += straights((start, end))
    return pieces


def _runs(points: Points, tolerance: float) -> list[_Run]:
    """Each is the longest straight or arc that fits from where the last ended."""
    runs, first = [], 0
    while first < len(points) - 1:
        straight = _longest(points[first:], 2, lambda run: _is_straight(run, tolerance))
        curved = _longest(points[first:], 4, lambda run: _circle(run, tolerance) is not None)
        last = first + max(straight, curved, 2) - 1
        # The first points of a curve lie within the tolerance of the straight before it, so they are given back.
        while curved <= straight and first + 1 < last < len(points) - 1 and _starts_curve(points[last - 2 : last + 3]):
            last -= 1
        runs.append(_Run(first, last, curved > straight))
        first = last
    return runs


def _best_fit(run: Points, curved: bool) -> tuple[float, _Shape]:
    """The sum of the squared misses, and the line or circle that makes it least. Circles are by Taubin's method."""
    mean = complex(run.mean())
    local = run - mean
    squares = np.abs(local) ** 2
    scale = 2 * math.sqrt(squares.mean())
    columns = [local.real, local.imag, *([(squares - squares.mean()) / scale] if curved else [])]
    _, misses, axes = np.linalg.svd(np.column_stack(columns), full_matrices=False)
    normal, bend = complex(*axes[-1, :2]), axes[-1, 2] / scale if curved else 0.0
    if abs(bend) < 1e-7:
        return float(misses[-1] ** 2), _Shape(mean, direction=1j * normal / abs(normal))
    centre = -normal / (2 * bend)
    return float(misses[-1] ** 2), _Shape(mean + centre, math.sqrt(abs(centre) ** 2 + squares.mean()))


def _settle(points: Points, before: _Run, after: _Run, tolerance: float) -> None:
    """A run overshoots into the next while within the tolerance, so move their joint to where both fit best."""
    if not (before.curved or after.curved):
        return

    def misses(joint: int) -> float:
        parts = (points[before.first : joint + 1], before.curved), (points[joint : after.last + 1], after.curved)
        if any(len(run) < (4 if curved else 2) for run, curved in parts):
            return math.inf
        return sum(_best_fit(*part)[0] for part in parts)

    joint, least = before.last, misses(before.last)
    for step in (-16, -4, -1, 1):
        while before.first < joint + step < after.last and (tried := misses(joint + step)) < least - 1e-12:
            joint, least = joint + step, tried
    parts = (points[before.first : joint + 1], before.curved), (points[joint : after.last + 1], after.curved)
    if all(_is_straight(run, tolerance) or (curved and _circle(run, tolerance)) for run, curved in parts):
        before.last = after.first = joint


def _merged(points: Points, runs: list[_Run], tolerance: float) -> list[_Run]:
    """An arc that has settled into a straight is one, and neighbours that lie on one line or circle are one."""
    merged: list[_Run] = []
    for run in runs:
        run.curved = run.curved and not _is_flat(points[run.first : run.last + 1], tolerance)
        if merged and merged[-1].curved == run.curved:
            both = points[merged[-1].first : run.last + 1]
            if _circle(both, tolerance) if run.curved else _is_straight(both, tolerance):
                merged[-1].last = run.last
                continue
        merged.append(run)
    return merged


def _is_flat(run: Points, tolerance: float) -> bool:
    """Whether it is straight, or would be but for an end that lies on the next curve."""
    if (
        len(run) >= 5
        and _is_straight(run[1:-1], tolerance)
        and _best_fit(run[1:-1], False)[0] < _best_fit(run, True)[0]
    ):
        return True
    return _is_straight(run, tolerance)


def _shape(run: Points, curved: bool, tolerance: float) -> _Shape:
    """Its end points are left out where it can spare them, since they may lie beyond its tangent points."""
    if len(run) >= (7 if curved else 5):
        shape = _best_fit(run[1:-1], curved)[1]
        if not curved or max(abs(_onto(shape, end) - end) for end in (complex(run[0]), complex(run[-1]))) <= tolerance:
            return shape
    return _best_fit(run, curved)[1]


def _onto(shape: _Shape, point: complex) -> complex:
    if shape.radius:
        return shape.point + cmath.rect(shape.radius, cmath.phase(point - shape.point))
    return shape.point + shape.direction * ((point - shape.point) / shape.direction).real


def _touch(one: _Shape, two: _Shape, tolerance: float) -> complex | None:
    """Where two shapes are tangent."""
    small, large = sorted((one, two), key=lambda shape: shape.radius or math.inf)
    touch = _onto(large, small.point)
    return touch if small.radius and abs(_onto(small, touch) - touch) <= tolerance else None


def _joined(
    points: Points, runs: list[_Run], shapes: list[_Shape], tolerance: float
) -> tuple[list[_Run], list[_Shape], list[complex]]:
    """Where each run meets the next, without those that only straddle the tangent point of their neighbours."""
    kept, joints, position = [0], [], 1
    while position < len(runs):
        before, run = runs[kept[-1]], runs[position]
        one, own = shapes[kept[-1]], points[run.first : run.last + 1]
        joint = None
        if position + 1 < len(runs) and len(own) <= STRADDLE:
            two = shapes[position + 1]
            touch = _touch(one, two, tolerance)
            explained = all(min(abs(_onto(one, p) - p), abs(_onto(two, p) - p)) <= tolerance for p in own.tolist())
            if touch is not None and explained and np.abs(own - touch).max() <= 1.5 * abs(own[-1] - own[0]):
                joint, position = touch, position + 1
        if joint is None:
            joint, touch = complex(own[0]), _touch(one, shapes[position], tolerance)
            room = min(abs(points[before.first] - joint), abs(own[-1] - joint))
            radius = min(shape.radius or math.inf for shape in (one, shapes[position]))
            chord = min(abs(own[1] - joint), abs(points[run.first - 1] - joint))
            if touch is not None and abs(touch - joint) <= min(room / 2, max(chord, math.sqrt(4 * tolerance * radius))):
                joint = touch
        kept.append(position)
        joints.append(joint)
        position += 1
    return [runs[n] for n in kept], [shapes[n] for n in kept], joints


def refitted(pieces: Sequence[Piece]) -> list[Piece]:
    """With arcs in place of any straights that are their chords."""
    found = []
    for curved, group in groupby(pieces, key=lambda piece: bool(piece.first or piece.last)):
        run = list(group)
        found += run if curved else fitted([run[0].start, *(piece.end for piece in run)])
    return found


def _starts_curve(points: Points) -> bool:
    """Whether the second point already turns the way that the next two do, and by a like amount."""
    turns = np.angle(np.diff(points)[1:] / np.diff(points)[:-1])
    return len(turns) == 3 and bool(
        (turns * turns[1] > 0).all() and abs(turns[0]) > abs(turns[1]) / 4 and abs(turns[1]) < SHARPEST
    )


def _longest(points: Points, fewest: int, fits: Callable[[Points], bool]) -> int:
    """How many points fit, found by doubling and then halving. 0 if not even the fewest do."""
    if len(points) < fewest or not fits(points[:fewest]):
        return 0
    low, high = fewest, 2 * fewest
    while high <= len(points) and fits(points[:high]):
        low, high = high, 2 * high
    high = min(high, len(points) + 1)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if fits(points[:middle]) else (low, middle)
    return low


def _is_straight(run: Points, tolerance: float) -> bool:
    chord = run[-1] - run[0]
    if abs(chord) < SPECK:
        return False
    along = (run - run[0]) * abs(chord) / chord
    return bool(np.abs(along.imag).max() <= tolerance and np.diff(along.real).min() > -tolerance)


def _circle(run: Points, tolerance: float) -> tuple[complex, float] | None:
    """The centre and clockwise sweep of the arc through the first, middle and last points, if the rest lie on it."""
    chords = np.diff(run)
    if np.abs(np.angle(chords[1:] / chords[:-1])).max() > SHARPEST or np.abs(chords).max() > UNEVEN * np.median(
        np.abs(chords)
    ):
        return None
    closed = abs(run[-1] - run[0]) < SPECK
    middle, last = run[len(run) // (3 if closed else 2)] - run[0], run[2 * len(run) // 3 if closed else -1] - run[0]
    twice = 2 * (middle.conjugate() * last).imag
    if abs(twice) < 1e-9:
        return None
    centre = run[0] + 1j * (middle * abs(last) ** 2 - last * abs(middle) ** 2) / twice
    steps = -np.angle((run[1:] - centre) / (run[:-1] - centre))
    on_circle = np.abs(np.abs(run - centre) - abs(run[0] - centre)).max() <= tolerance
    one_way = (steps * steps[0] > 0).all() and abs(steps.sum()) <= math.tau + 0.001
    return (complex(centre), float(steps.sum())) if on_circle and one_way else None
