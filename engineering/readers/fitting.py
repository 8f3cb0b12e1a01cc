"""Finding the straights and arcs in a line that a file gives only as points."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from engineering.geometry.vehicles import Points
from engineering.readers.limits import MOST_POINTS, at_most
from engineering.readers.pieces import SEAM, SPECK, Piece, arcs, straights

SHARPEST = math.radians(31)
"""A vertex that turns by more is a corner, and no part of a curve."""
UNEVEN = 4.0
"""How many times longer than their median one of an arc's chords may be."""


def fitted(line: Sequence[complex], tolerance: float = SEAM) -> list[Piece]:
    """Each piece is the longest straight or arc that keeps within the tolerance of every point that it passes."""
    at_most(len(line), MOST_POINTS, "points in one line")
    kept = list(line[:1])
    for point in line:
        if abs(point - kept[-1]) >= SPECK:
            kept.append(point)
    points, pieces, first = np.array(kept), [], 0
    while first < len(points) - 1:
        straight = _longest(points[first:], 2, lambda run: _is_straight(run, tolerance))
        curved = _longest(points[first:], 4, lambda run: _circle(run, tolerance) is not None)
        run = points[first : first + max(straight, curved)]
        if curved > straight and (circle := _circle(run, tolerance)):
            pieces += arcs(complex(run[0]), complex(run[-1]), *circle, abs(run[0] - circle[0]))
        else:
            # The first points of a curve lie within the tolerance of the straight before it, so they are given back.
            while (
                len(run) > 2
                and first + len(run) < len(points)
                and _starts_curve(points[first + len(run) - 3 : first + len(run) + 2])
            ):
                run = run[:-1]
            pieces += straights((complex(run[0]), complex(run[-1])))
        first += len(run) - 1
    return pieces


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
