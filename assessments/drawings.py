"""An assessment's drawings, for the page and the PDF alike."""

from collections.abc import Sequence
from functools import cached_property

from engineering.drawings.colouring import colouring
from engineering.drawings.cross_section import cross_section
from engineering.drawings.figure import Figure
from engineering.drawings.long_section import long_sections
from engineering.drawings.marks import Mark, marks_of
from engineering.drawings.plan import draw_plan
from engineering.drawings.queue import queue_chart
from engineering.drawings.sight import sight_distances
from engineering.drawings.speed import speed_profile
from engineering.drawings.streets import StreetFacts, Streets
from engineering.drawings.swept import manoeuvre_drawings
from engineering.findings import Outcome, tally
from engineering.grouping import Group
from engineering.proposal import Proposal
from engineering.rulebook import Rulebook


class Drawings:
    """Each drawing escapes every name that it writes, so a template may take it as markup."""

    def __init__(
        self, proposal: Proposal, groups: Sequence[Group] = (), rulebooks: Sequence[Rulebook] = (), links: bool = True
    ) -> None:
        self.proposal, self.rulebooks, self.links, self.marks = proposal, rulebooks, links, marks_of(groups)
        self.streets = Streets(proposal, [f for group in groups for f in group.findings], rulebooks).by_name

    @property
    def new_streets(self) -> list[StreetFacts]:
        return [street for street in self.streets.values() if not street.data.existing]

    @property
    def existing_streets(self) -> list[str]:
        return [street.name for street in self.streets.values() if street.data.existing]

    @cached_property
    def plan(self) -> str:
        return self.coloured_plan()

    def coloured_plan(self, scheme: str = "", earlier: Proposal | None = None) -> str:
        colours = colouring(scheme, list(self.streets.values())) if scheme else None
        return draw_plan(self.proposal, self.marks, self.links, colours, earlier) or ""

    def marks_on(self, street: StreetFacts) -> list[Mark]:
        """With those at its intersections, whichever street is the major."""
        places = sorted(self._places[id(f)] for f in street.findings if id(f) in self._places)
        return [self.marks[place] for place in places]

    @cached_property
    def _places(self) -> dict[int, int]:
        return {id(mark.finding): place for place, mark in enumerate(self.marks)}

    def of_street(self, street: StreetFacts, earlier: Proposal | None = None) -> list[Figure]:
        before = next((s for s in earlier.streets if s.name == street.name), None) if earlier else None
        marks = self.marks_on(street)
        others = (
            speed_profile(street, marks, self.links),
            sight_distances(street, marks, self.links),
            cross_section(street),
        )
        return [*long_sections(street, marks, self.links, before), *filter(None, others)]

    def page_of(self, street: StreetFacts) -> list[Figure]:
        """Its own drawings, after a plan of where it is if the page has room."""
        figures = self.of_street(street)
        if len(figures) < 4 and (plan := draw_plan(self.proposal, self.marks_on(street), about=street.name)):
            figures.insert(0, Figure("Locality", plan))
        return figures

    @cached_property
    def worst_streets(self) -> list[StreetFacts]:
        """The new ones with anything marked: most failures first, then most departures."""
        counts = {street: tally(mark.finding for mark in self.marks_on(street)) for street in self.new_streets}
        marked = (street for street in counts if any(counts[street].values()))
        return sorted(marked, key=lambda s: (counts[s][Outcome.FAILS], counts[s][Outcome.DEPARTURE]), reverse=True)

    @cached_property
    def of_site(self) -> list[Figure]:
        paths = manoeuvre_drawings(self.proposal, self.rulebooks)
        return [Figure(title, svg, "A ring marks the least clearance.") for title, svg in paths]

    @cached_property
    def queue(self) -> Figure | None:
        return queue_chart(self.proposal, self.rulebooks)
