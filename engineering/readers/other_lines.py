"""Telling the centrelines of streets from the other lines that are exported with them."""

import re
from collections.abc import Sequence

import numpy as np
import shapely

from engineering.geometry.bends import ring
from engineering.geometry.plan import Alignment
from engineering.proposal import Street

_NAMES = {
    "being named as kerbs or edges": r"(kerb|curb|lip|fillet)s?|kr|k r|eop|eob|edge of \w+|shoulder|gutter",
    "being named as offsets": r"offsets?|(left|right) \d+ \d+$",
    "being named as services": r"cables?|conduits?|sewers?|stormwater|pipes?|pipeline|water ?main|drain(age)?",
    "being named as paths or boundaries": r"footpath|sidewalk|cycleway|boundary|fence|retaining",
}
_A_STREET = r"\b(street|st|road|rd|avenue|ave|drive|dr|court|ct|close|place|pl|lane|way|crescent|cres|parade|terrace)$"
OFFSET, EVEN = 12.0, 0.1
"""An offset lies within this many metres of a longer line, at a distance that varies by under this."""


def not_streets(streets: Sequence[Street]) -> dict[str, str]:
    """The reason against each. A name that ends like a street's, such as Boundary Road, is never held against it."""
    reasons = {}
    for street in streets:
        name = " ".join(re.findall(r"[a-z]+|\d+", street.name.lower()))
        for reason, pattern in _NAMES.items() if not re.search(_A_STREET, name) else ():
            if re.search(rf"\b({pattern})\b", name):
                reasons[street.name] = reason
    rest = {s.name: Alignment(s.plan) for s in streets if s.plan and s.plan.start and s.name not in reasons}
    reasons |= _by_shape(rest) if len(rest) > 1 else {}
    return reasons if len(reasons) < len(streets) else {}


def _by_shape(alignments: dict[str, Alignment]) -> dict[str, str]:
    found = {}
    lines = np.array([shapely.linestrings(a.polyline[1].real, a.polyline[1].imag) for a in alignments.values()])
    tree = shapely.STRtree(lines)
    for index, (name, alignment) in enumerate(alignments.items()):
        others = lines[[hit for hit in tree.query(lines[index], "dwithin", OFFSET) if hit != index]]
        if not len(others) or ring(alignment):
            continue
        samples = shapely.line_interpolate_point(lines[index], np.linspace(0, 1, 9), normalized=True)
        gaps = shapely.distance(others[:, None], samples)
        if gaps.min() > 1.5 and _is_return(alignment, gaps):
            found[name] = "being shaped as kerb returns"
        elif gaps.min() > 1.5 and _is_offset(gaps, others, lines[index]):
            found[name] = "running beside a centreline"
    return found


def _is_return(alignment: Alignment, gaps: np.ndarray) -> bool:
    """A short curve that touches nothing, and leaves one street's side for another's."""
    curved = sum(segment.length for segment in alignment.segments if segment.radius <= 30)
    return alignment.length < 50 and curved > 0.7 * alignment.length and gaps[:, 0].argmin() != gaps[:, -1].argmin()


def _is_offset(gaps: np.ndarray, others: np.ndarray, line: shapely.LineString) -> bool:
    """It keeps an even distance from a line that is longer, or that has a twin of it on the far side."""
    even = np.flatnonzero((np.ptp(gaps, axis=1) < EVEN) & (gaps[:, 0] < OFFSET))
    distances = sorted(gaps[even, 0])
    if len(even) > 1:
        return bool(distances[1] - distances[0] > EVEN)
    return bool(len(even) and others[even[0]].length > 1.2 * line.length)
