"""What is known along each street, from the proposal, its findings and its standard."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from itertools import pairwise

import numpy as np

from engineering.drawings.lines import UNKNOWN_LENGTH
from engineering.findings import Finding, Outcome
from engineering.geometry.profile import Profile
from engineering.proposal import Proposal, Street
from engineering.rulebook import OutsideTable, Rulebook
from engineering.study import Lacking, StreetSubject, Study
from engineering.study.speed import stepped


class Streets:
    def __init__(
        self, proposal: Proposal, findings: Sequence[Finding] = (), rulebooks: Sequence[Rulebook] = ()
    ) -> None:
        self.proposal, self.rulebook = proposal, next((r for r in rulebooks if r.classes()), None)
        along, minors = defaultdict(list), {f"{i.major} / {i.minor}": i.minor for i in proposal.intersections}
        for finding in findings:
            # An intersection is placed on its major street, but the minor one does not comply without it.
            for name in {finding.street, minors.get(finding.subject)}:
                along[name].append(finding)
        self.by_name = {street.name: StreetFacts(self, street, along[street.name]) for street in proposal.streets}

    @cached_property
    def study(self) -> Study | None:
        return Study(self.proposal, self.rulebook) if self.rulebook else None


class StreetFacts:
    def __init__(self, streets: Streets, data: Street, findings: list[Finding]) -> None:
        self._streets, self.data, self.name, self.findings = streets, data, data.name, findings

    @cached_property
    def subject(self) -> StreetSubject | None:
        study = None if self.data.existing else self._streets.study
        return study.streets.get(self.name) if study else None

    @cached_property
    def profile(self) -> Profile:
        return Profile(self.data.profile or ())

    @cached_property
    def extent(self) -> tuple[float, float]:
        """Of its plan and its profile together."""
        places = [vertex.chainage for vertex in self.profile.vertices] or [c for c, _ in self.data.ground or ()]
        start, known = self.data.start_chainage, [*places, *filter(None, [self.data.end_chainage])]
        return min([start, *places]), max([start + 1, *known]) if known else start + UNKNOWN_LENGTH

    def fact(self, name: str) -> float | None:
        with suppress(Lacking, OutsideTable, KeyError):
            return float(self.subject.need(name)) if self.subject else None
        return None

    @property
    def level(self) -> float:
        return self.fact("level") or 0.0

    @property
    def worst(self) -> Outcome | None:
        outcomes = (finding.outcome for finding in self.findings if finding.outcome is not Outcome.INFORMATION)
        return min(outcomes, key=lambda outcome: outcome.rank, default=None)

    def checks(self, *names: str) -> list[Finding]:
        return [finding for finding in self.findings if finding.check in names and finding.subject == self.name]

    @property
    def volume(self) -> float | None:
        """None where some of the traffic is uncounted, since the figure would then be too low."""
        counted = (f.value for f in self.checks("traffic_volume") if f.outcome is not Outcome.NEEDS_INFORMATION)
        return max((value for value in counted if isinstance(value, int | float)), default=None)

    @property
    def steepest(self) -> float | None:
        return max((abs(tangent.grade) for tangent in self.profile.tangents), default=None)

    @property
    def fastest(self) -> float | None:
        return max((stepped(speed) for _, speed in self.speeds), default=None)

    @property
    def design_speed(self) -> float | None:
        return self.fact("design_speed")

    @cached_property
    def speeds(self) -> list[tuple[float, float]]:
        """Chainages and the speeds there. Empty unless the standard has a method that covers the whole street."""
        street = self.subject
        with suppress(Lacking, OutsideTable):
            if street and street.study.has("leg_lengths") and self.checks("leg_length"):
                profile, (start, end) = street.study.speed_profile(street), street.extent
                stretch = profile.route.stretches[self.name]
                along = [place for r in profile.restrictions for place in (r.start, r.end)]
                edges = map(stretch.chainage, (*along, *((first + last) / 2 for first, last in pairwise(along))))
                places = sorted({*np.linspace(start, end, min(int((end - start) / 4) + 2, 200)).tolist(), *edges})
                return [(place, profile.fastest(street, place, place)) for place in places]
        return []
