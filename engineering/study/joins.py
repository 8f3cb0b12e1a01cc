"""What a street takes from the alignments that it is joined to end to end, so that a cut hides nothing."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from engineering.geometry.carrying import BORROWED, Piece, carried_on
from engineering.geometry.plan import Alignment
from engineering.geometry.profile import GradeChange, Tangent, Vertex
from engineering.proposal import End, Join
from engineering.proposal.street import END_TOLERANCE

if TYPE_CHECKING:
    from engineering.study.streets import StreetSubject


@dataclass(frozen=True)
class Continuation:
    """One end of a street, and the street that carries on from it."""

    street: "StreetSubject"
    end: End
    other: "StreetSubject"
    other_end: End
    join: Join

    @property
    def chainage(self) -> float:
        return self.street.extent[self.end == "end"]

    @property
    def reported_here(self) -> bool:
        """Each join is reported on one of its two streets, and never on an existing one."""
        return (self.street.name, self.end) == self.join.places[1] or self.other.existing

    @property
    def arrivals(self) -> tuple[tuple[float, float], tuple[float, float]] | None:
        """Each street's level at the join and its grade towards the join, if both have levels there."""
        own, other = _arrival(self.street, self.end), _arrival(self.other, self.other_end)
        return (own, other) if own and other else None

    @property
    def grade_change(self) -> GradeChange | None:
        if not self.reported_here or not self.arrivals:
            return None
        (level, own), (_, other) = self.arrivals
        grades = (own, -other) if self.end == "end" else (other, -own)
        change = GradeChange(Vertex(BORROWED, self.chainage, level, 0.0, 0.0), *grades)
        return change if change.change >= 0.05 else None


def _arrival(street: "StreetSubject", end: End) -> tuple[float, float] | None:
    chainage = street.extent[end == "end"]
    known = len(street.data.profile or ()) > 1 and (end == "start" or street.data.end_chainage is not None)
    tangents: list[Tangent] = street.profile.tangents if known else []
    for tangent in tangents if end == "end" else reversed(tangents):
        if tangent.start - END_TOLERANCE <= chainage <= tangent.end + END_TOLERANCE:
            level = tangent.first.level + tangent.grade * (chainage - tangent.start) / 100
            return level, tangent.grade if end == "end" else -tangent.grade
    return None


def continuations(street: "StreetSubject") -> Iterator[Continuation]:
    for join in street.study.joins_of.get(street.name, ()):
        for (name, end), (other, other_end) in (join.places, join.places[::-1]):
            if name == street.name:
                yield Continuation(street, end, street.study.streets[other], other_end, join)


def through_alignment(street: "StreetSubject") -> Alignment:
    stretches = list(street.study.routes[street.name].stretches.values())
    own = next(stretch for stretch in stretches if stretch.street == street.name)
    ordered = stretches if own.forwards else stretches[::-1]
    position = ordered.index(own)
    sides: list[list[Piece]] = [[], []]
    for pieces, others in zip(sides, (reversed(ordered[:position]), ordered[position + 1 :]), strict=True):
        for stretch in others:
            other = street.study.streets[stretch.street]
            if other.data.plan is None:
                break
            pieces.append(
                ([s for s in other.alignment.segments if not other.in_head(s)], stretch.forwards == own.forwards)
            )
    return carried_on(street.alignment, sides[0][::-1], sides[1]) if any(sides) else street.alignment
