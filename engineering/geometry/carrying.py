"""One street's centreline carried on through the alignments that are joined to it end to end."""

import math
from collections.abc import Sequence
from dataclasses import replace

from engineering.geometry.plan import Alignment, Segment
from engineering.proposal import Element, Plan

BORROWED = -1
"""The index of a segment that belongs to another street."""
Piece = tuple[Sequence[Segment], bool]
"""A neighbour's segments, and whether they run the same way as the street's own."""


def carried_on(own: Alignment, before: Sequence[Piece], after: Sequence[Piece]) -> Alignment:
    """In the street's own chainages, which run on past both of its ends. The pieces are in that order too."""
    first, last = ([e for piece in pieces for e in _elements(*piece, own.placed)] for pieces in (before, after))
    elements = (*first, *_elements(own.segments, True, own.placed), *last)
    whole = Alignment(Plan.model_construct(elements=elements), own.start - sum(element.length for element in first))
    indices = [BORROWED] * len(first) + [segment.index for segment in own.segments] + [BORROWED] * len(last)
    whole.segments = [replace(segment, index=index) for segment, index in zip(whole.segments, indices, strict=True)]
    return whole


def _elements(segments: Sequence[Segment], forwards: bool, placed: bool) -> list[Element]:
    elements = []
    for segment in segments if forwards else reversed(segments):
        element, bearing = segment.element, segment.bearing if forwards else segment.bearing_at(segment.end) + math.pi
        changes: dict[str, object] = {"start": None, "bearing": math.degrees(bearing) % 360 if placed else None}
        if not forwards and element.turn:
            changes |= {
                "turn": "left" if element.turn == "right" else "right",
                "radii": element.radii and element.radii[::-1],
            }
        elements.append(element.model_copy(update=changes))
    return elements
