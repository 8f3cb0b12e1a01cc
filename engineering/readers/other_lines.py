"""Telling the centrelines of streets from the other lines that are exported with them."""

import re
from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from engineering.geometry.bends import ring
from engineering.geometry.plan import Alignment, heading
from engineering.proposal import Street

_NAMES = {
    "kerbs or edges": r"(kerb|curb|lip|fillet)s?|kr|k r|eop|eob|edge of \w+|shoulder|gutter",
    "offsets": r"offsets?|(left|right) \d+ \d+$",
    "services": r"cables?|conduits?|sewers?|stormwater|pipes?|pipeline|water ?main|drain(age)?",
    "paths or boundaries": r"footpath|sidewalk|cycleway|boundary|fence|retaining",
}
_TYPES = r"(street|st|road|rd|avenue|ave|drive|dr|court|ct|close|place|pl|lane|way|crescent|cres|parade|terrace)\b"
_A_STREET = rf"\b{_TYPES}$|^(road|street) \w+$|\b((north|south|east|west)bound|[nsew]b|carriageway|service road)\b"
_IN_STREET_NAME = {"kerbs or edges": rf" {_TYPES}$", "offsets": rf" {_TYPES}$"}
"""What must follow a word for it to be part of a street's name. Other words need only a street type soon after."""
LONE_OFFSET = 6.5
"""Metres beyond which a line with no twin is more likely another carriageway."""
CLEAR = 1.5
"""Metres within which two lines touch."""
OFFSET, EVEN = 12.0, 0.1
"""An offset lies within this many metres of a longer line, at a distance that varies by under this."""


def not_streets(streets: Sequence[Street]) -> dict[str, str]:
    """The reason against each. A street's name, such as Boundary Road North, is never held against it."""
    reasons = {}
    for street in streets:
        for kind, pattern in _NAMES.items():
            following = _IN_STREET_NAME.get(kind, rf"( [a-z]+)? {_TYPES}(?! \d)")
            if re.search(rf"\b({pattern})\b(?!{following})", _words(street.name)):
                reasons[street.name] = f"being named as {kind}"
    rest = {s.name: Alignment(s.plan) for s in streets if s.plan and s.plan.start and s.name not in reasons}
    # Offsets go first, since kerb returns end on them.
    for reason, test in (("running beside a centreline", _is_offset), ("being shaped as kerb returns", _is_return)):
        found = [name for name, others in _neighbours(rest) if test(rest[name], others)]
        reasons |= dict.fromkeys(found, reason)
        rest = {name: alignment for name, alignment in rest.items() if name not in reasons}
    return reasons if len(reasons) < len(streets) else {}


def named_as_street(name: str) -> bool:
    return bool(re.search(_A_STREET, _words(name)))


def _words(name: str) -> str:
    return " ".join(re.findall(r"[a-z]+|\d+", name.lower()))


def _neighbours(alignments: dict[str, Alignment]) -> Iterator[tuple[str, np.ndarray]]:
    """Each line that its shape may tell against, with the lines near it."""
    if len(alignments) < 2:
        return
    lines = np.array([alignment.line for alignment in alignments.values()])
    tree = shapely.STRtree(lines)
    for index, (name, alignment) in enumerate(alignments.items()):
        if not named_as_street(name) and not ring(alignment):
            hits = tree.query(lines[index], "dwithin", OFFSET)
            if len(others := lines[hits[hits != index]]):
                yield name, others


def _samples(line: shapely.LineString) -> np.ndarray:
    return np.asarray(shapely.line_interpolate_point(line, np.linspace(0, 1, 9), normalized=True))


def _is_return(alignment: Alignment, others: np.ndarray) -> bool:
    """A short curve that touches nothing, and leaves one street's side for another's."""
    curved = sum(segment.length for segment in alignment.segments if segment.radius <= 30)
    if alignment.length >= 50 or curved <= 0.7 * alignment.length:
        return False
    gaps = shapely.distance(others[:, None], _samples(alignment.line))
    return bool(gaps.min() > CLEAR and gaps[:, 0].argmin() != gaps[:, -1].argmin())


def _is_offset(alignment: Alignment, others: np.ndarray) -> bool:
    """It keeps an even distance from a longer line, or is an outer one of several that run together."""
    line = alignment.line
    samples = _samples(line)
    gaps = shapely.distance(others[:, None], samples)
    even = (np.ptp(gaps, axis=1) < EVEN) & (gaps[:, 0] < OFFSET) & (gaps[:, 0] > CLEAR)
    if even.sum() > 1:
        middle = alignment.start + alignment.length / 2
        across = shapely.get_coordinates(shapely.shortest_line(samples[4], others[even]))[1::2] @ (1, 1j)
        left = int((((across - alignment.point_at(middle)) / heading(alignment.bearing_at(middle))).imag > 0).sum())
        return abs(2 * left - int(even.sum())) > 1
    if not even.any() or gaps[even, 0][0] > LONE_OFFSET or others[even][0].length <= 1.2 * line.length:
        return False
    # A line that a street ends on, or that ends on a street, is part of the network.
    ends = shapely.distance(shapely.boundary(others), line), gaps[:, [0, -1]].ravel()
    return not (np.concatenate(ends) <= CLEAR).any()
