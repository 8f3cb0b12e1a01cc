"""Parcels that are a street's own reserve, however the file names them."""

from collections.abc import Mapping

import numpy as np
import shapely

from engineering.geometry.plan import Alignment
from engineering.proposal import Lot, Proposal

THROUGH = 0.6
"""The share of a parcel's longer side for which a centreline must lie in it."""
INSIDE = 2.5
"""Metres within the boundary that the centreline must be."""
STRIP, ALONG = 10.0, 50.0
"""Some exporters split a reserve at the centreline, leaving a strip under this wide that follows it for this far."""


def is_reserve(lot: Lot) -> bool:
    return lot.uses == {} and lot.frontage == 0


def with_road_reserves(proposal: Proposal, alignments: Mapping[str, Alignment]) -> tuple[Proposal, list[str]]:
    """Give each such parcel no use and no frontage, unless its uses are given. Also returns their names."""
    lots = [lot for lot in proposal.lots if lot.boundary and lot.uses is None]
    names = [street.name for street in proposal.streets if street.plan and alignments[street.name].placed]
    if not lots or not names:
        return proposal, []
    lines = np.array([alignments[name].line for name in names])
    owners = np.repeat(np.arange(len(lots)), [len(lot.boundary or ()) + 1 for lot in lots])
    corners = [point for lot in lots if lot.boundary for point in (*lot.boundary, lot.boundary[0])]
    polygons = shapely.polygons(shapely.linearrings(corners, indices=owners))
    found = {}
    streets, crossed = shapely.STRtree(polygons).query(lines, "intersects")
    for index in np.unique(crossed).tolist():
        polygon, own = shapely.make_valid(polygons[index]), streets[crossed == index]
        lengths = shapely.length(shapely.intersection(lines[own], polygon.buffer(-INSIDE)))
        width = 2 * polygon.area / max(polygon.length, 1e-9)
        # A long, thin parcel's perimeter is about twice its length.
        reserve = lengths.sum() >= THROUGH * (polygon.length / 2 - width)
        if not reserve and width < STRIP:
            lengths = shapely.length(shapely.intersection(lines[own], polygon.buffer(0.3)))
            reserve = lengths.sum() >= max(ALONG, polygon.length / 5)
        if reserve:
            street = names[own[lengths.argmax()]]
            update = {"uses": {}, "frontage": 0.0, "street": street, "area": round(polygon.area, 1)}
            found[lots[index].name] = lots[index].model_copy(update=update)
    return proposal.model_copy(update={"lots": tuple(found.get(lot.name, lot) for lot in proposal.lots)}), list(found)
