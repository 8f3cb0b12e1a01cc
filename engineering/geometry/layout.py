from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property

from engineering.geometry.bends import ring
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

    @cached_property
    def streets(self) -> set[str]:
        return {street.name for street in self.proposal.streets}


def alignments_of(proposal: Proposal) -> dict[str, Alignment]:
    return {street.name: Alignment(street.plan, street.start_chainage) for street in proposal.streets if street.plan}


def _without_other_lines(proposal: Proposal, alignments: Mapping[str, Alignment]) -> Proposal:
    """Lines that are not streets go, with all that is said of them. A ring stays, since it marks a roundabout."""
    gone = {
        s.name for s in proposal.streets if s.skip and not (s.plan and not s.street_class and ring(alignments[s.name]))
    }
    if not gone:
        return proposal
    update = {
        "streets": tuple(street for street in proposal.streets if street.name not in gone),
        "intersections": tuple(item for item in proposal.intersections if not gone & {item.major, item.minor}),
        "joins": tuple(join for join in proposal.joins if gone.isdisjoint(join.streets)),
        "attractions": tuple(item for item in proposal.attractions if item.street not in gone),
        "lots": tuple(
            lot.model_copy(update={"street": None, "chainage": None}) if lot.street in gone else lot
            for lot in proposal.lots
        ),
    }
    return proposal.model_copy(update=update)


def laid_out(proposal: Proposal, levels: Mapping[str, float] | None = None, closed: Collection[str] = ()) -> Layout:
    """`levels` ranks streets, to choose the major at a crossroads; `closed` streets allow lots no frontage."""
    alignments = alignments_of(proposal)
    proposal = _without_other_lines(proposal, alignments)
    alignments = {street.name: alignments[street.name] for street in proposal.streets if street.plan}
    proposal, notes = with_intersections(proposal, alignments, levels or {})
    proposal, reserves = with_road_reserves(proposal, alignments)
    if reserves:
        notes.append(
            "Counted as road reserve with no dwelling, since a centreline runs through or along it: "
            f"{listed(reserves, most=6)}."
        )
    return Layout(with_frontages(proposal, alignments, closed), alignments, notes)
