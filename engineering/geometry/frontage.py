"""Giving each drawn lot to one street, and measuring its frontage there."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray

from engineering.geometry.plan import Alignment
from engineering.geometry.reserves import is_reserve
from engineering.proposal import Lot, Proposal

FRONTING = 30.0
"""The farthest, in metres, that a front boundary lies from its centreline."""
STRANDED = 150.0
"""A lot with no front boundary goes to the nearest street within this many metres."""
NARROWEST_CHOICE = 8.0
"""A corner lot takes its narrower frontage, unless that is less than this and so only a splay."""
SQUARE_ON = 0.64
"""The cosine of 50 degrees: how nearly a boundary must face a centreline."""


@dataclass(slots=True)
class _Front:
    length: float = 0.0
    moment: float = 0.0


class _Centrelines:
    """Every placed centreline as short chords in one spatial index."""

    def __init__(self, alignments: Mapping[str, Alignment]) -> None:
        self.names = list(alignments)
        lines = [alignment.polyline for alignment in alignments.values()]
        self.owners = np.repeat(np.arange(len(lines)), [len(chainages) - 1 for chainages, _ in lines])
        self.from_chainage = np.concatenate([chainages[:-1] for chainages, _ in lines])
        self.lengths = np.concatenate([np.diff(chainages) for chainages, _ in lines])
        self.starts = np.concatenate([points[:-1] for _, points in lines])
        self.chords = np.concatenate([np.diff(points) for _, points in lines])
        ends = np.stack([self.starts, self.starts + self.chords], axis=1)
        self.tree = shapely.STRtree(shapely.linestrings(ends.real, ends.imag))

    def nearest(
        self, points: NDArray[np.complex128], reach: float
    ) -> tuple[NDArray[np.intp], NDArray[np.intp], NDArray[np.float64], NDArray[np.complex128]]:
        """For each point and each street within reach: their two indices, the chainage and the way there."""
        boxes = shapely.box(points.real - reach, points.imag - reach, points.real + reach, points.imag + reach)
        asked, chord = self.tree.query(boxes)
        away, chords = points[asked] - self.starts[chord], self.chords[chord]
        shares = np.clip((away * chords.conj()).real / np.maximum(np.abs(chords) ** 2, 1e-12), 0, 1)
        offsets = shares * chords - away
        distances = np.abs(offsets)
        within = np.flatnonzero(distances <= reach)
        pairs = asked[within] * len(self.names) + self.owners[chord[within]]
        order = np.lexsort((distances[within], pairs))
        best = within[order[np.diff(pairs[order], prepend=-1) != 0]]
        chainages = self.from_chainage[chord[best]] + shares[best] * self.lengths[chord[best]]
        return asked[best], self.owners[chord[best]], chainages, offsets[best]


def with_frontages(proposal: Proposal, alignments: Mapping[str, Alignment], closed: Collection[str] = ()) -> Proposal:
    """Fill in the street, chainage, frontage and area of drawn lots. `closed` streets allow no frontage."""
    drawn = [lot for lot in proposal.lots if lot.boundary and not is_reserve(lot)]
    if not any(None in (lot.street, lot.chainage, lot.frontage, lot.area) for lot in drawn):
        return proposal
    placed = {s.name: alignments[s.name] for s in proposal.streets if s.plan and alignments[s.name].placed}
    existing = {street.name for street in proposal.streets if street.existing}
    centrelines = _Centrelines(placed) if placed else None
    areas, fronts = _fronts(drawn, centrelines)

    def preference(choice: tuple[str, _Front]) -> tuple[bool, bool, bool, float]:
        name, front = choice
        splay = front.length < NARROWEST_CHOICE
        return name in closed, splay, name in existing, -front.length if splay else front.length

    located = {}
    for index, lot in enumerate(drawn):
        choices = [choice for choice in fronts[index].items() if lot.street in (None, choice[0])]
        measured: dict[str, object] = {"area": round(float(areas[index]), 1)}
        if choices:
            name, front = min(choices, key=preference)
            measured |= {
                "street": name,
                "chainage": round(front.moment / front.length, 2),
                "frontage": round(front.length, 2),
            }
        elif centrelines:
            measured |= _nearest_street(lot, centrelines)
        located[lot.name] = lot.model_copy(update={k: v for k, v in measured.items() if getattr(lot, k) is None})
    return proposal.model_copy(update={"lots": tuple(located.get(lot.name, lot) for lot in proposal.lots)})


def _fronts(
    lots: Sequence[Lot], centrelines: _Centrelines | None
) -> tuple[NDArray[np.float64], dict[int, dict[str, _Front]]]:
    """Each lot's area, and the boundary that it turns to each street with no other lot between."""
    counts = np.array([len(lot.boundary or ()) for lot in lots])
    owners = np.repeat(np.arange(len(lots)), counts)
    coordinates = np.array([point for lot in lots for point in lot.boundary or ()], dtype=float)
    corners = coordinates[:, 0] + 1j * coordinates[:, 1]
    firsts, following = np.cumsum(counts) - counts, np.arange(len(corners)) + 1
    following[firsts + counts - 1] = firsts
    edges = corners[following] - corners
    areas = np.bincount(owners, ((corners - corners[firsts][owners]).conj() * edges).imag) / 2
    fronts: dict[int, dict[str, _Front]] = defaultdict(lambda: defaultdict(_Front))
    if centrelines is None:
        return np.abs(areas), fronts

    lengths, middles = np.abs(edges), corners + edges / 2
    outward = -1j * edges / np.maximum(lengths, 1e-9) * np.sign(areas)[owners]
    edge, street, chainages, offsets = centrelines.nearest(middles, FRONTING)
    distances = np.abs(offsets)
    facing = np.flatnonzero(((offsets * outward[edge].conj()).real >= SQUARE_ON * distances) & (lengths[edge] > 0.01))
    order = facing[np.lexsort((distances[facing], edge[facing]))]
    best = order[np.diff(edge[order], prepend=-1) != 0]

    polygons = (
        shapely.polygons(shapely.linearrings(coordinates, indices=owners)) if counts.min() > 3 else _polygons(lots)
    )
    probes = middles[edge[best]] + offsets[best] / 4
    probe, neighbour = shapely.STRtree(polygons).query(shapely.points(probes.real, probes.imag), "within")
    clear = np.delete(best, probe[neighbour != owners[edge[best]][probe]])
    for lot, index, chainage, length in zip(
        owners[edge[clear]].tolist(),
        street[clear].tolist(),
        chainages[clear].tolist(),
        lengths[edge[clear]].tolist(),
        strict=True,
    ):
        front = fronts[lot][centrelines.names[index]]
        front.length += length
        front.moment += length * chainage
    return np.abs(areas), fronts


def _polygons(lots: Sequence[Lot]) -> list[shapely.Polygon]:
    return [shapely.Polygon([*boundary, boundary[0]]) for lot in lots if (boundary := lot.boundary)]


def _nearest_street(lot: Lot, centrelines: _Centrelines) -> dict[str, object]:
    corners = np.array([complex(*point) for point in lot.boundary or ()])
    _, streets, chainages, offsets = centrelines.nearest(corners, STRANDED)
    options = [
        (distance, centrelines.names[street], chainage)
        for distance, street, chainage in zip(
            np.abs(offsets).tolist(), streets.tolist(), chainages.tolist(), strict=True
        )
        if lot.street in (None, centrelines.names[street])
    ]
    return {"street": min(options)[1], "chainage": round(min(options)[2], 2)} if options else {}
