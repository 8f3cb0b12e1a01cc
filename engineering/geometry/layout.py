from collections.abc import Collection, Mapping
from dataclasses import dataclass

from engineering.geometry.frontage import with_frontages
from engineering.geometry.intersections import with_intersections
from engineering.geometry.plan import Alignment
from engineering.geometry.reserves import with_road_reserves
from engineering.proposal import Proposal
from engineering.wording import listed


@dataclass(frozen=True)
class Layout:
    """A proposal with all that its own drawing implies: intersections, joins, and each lot's street."""

    proposal: Proposal
    alignments: Mapping[str, Alignment]
    notes: list[str]


def alignments_of(proposal: Proposal) -> dict[str, Alignment]:
    return {street.name: Alignment(street.plan, street.start_chainage) for street in proposal.streets if street.plan}


def laid_out(proposal: Proposal, levels: Mapping[str, float] | None = None, closed: Collection[str] = ()) -> Layout:
    """`levels` ranks streets, to choose the major at a crossroads; `closed` streets allow lots no frontage."""
    alignments = alignments_of(proposal)
    proposal, notes = with_intersections(proposal, alignments, levels or {})
    proposal, reserves = with_road_reserves(proposal, alignments)
    if reserves:
        notes.append(
            "Counted as road reserve with no dwelling, since a centreline runs through or along it: "
            f"{listed(reserves, most=6)}."
        )
    return Layout(with_frontages(proposal, alignments, closed), alignments, notes)
