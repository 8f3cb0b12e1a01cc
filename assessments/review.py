"""One arrangement of an assessment's findings, which feeds the page and the PDF alike."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from assessments.drawings import Drawings
from assessments.models import Assessment
from engineering.assess.fit import concerns
from engineering.findings import Finding, Outcome, tally
from engineering.grouping import Group, grouped
from engineering.proposal import Proposal
from engineering.rulebook import Rulebook
from engineering.rulebook.edition import Section
from engineering.study.tracing import Tracer


def standard_names(rulebooks: Iterable[Rulebook]) -> dict[str, str]:
    """By code. Empty where there is only one, since its findings then need not name it."""
    names = {rulebook.standard: rulebook.name for rulebook in rulebooks}
    return names if len(names) > 1 else {}


@dataclass(frozen=True)
class Review:
    proposal: Proposal
    findings: Sequence[Finding]
    rulebooks: Sequence[Rulebook] = ()
    links: bool = False

    @cached_property
    def groups(self) -> list[Group]:
        return grouped(self.findings)

    def _of(self, outcome: Outcome, checklist: bool = False) -> list[Group]:
        return [group for group in self.groups if group.outcome is outcome and group.checklist == checklist]

    @property
    def sections(self) -> list[tuple[Outcome, list[Group]]]:
        """The exceptions, worst first, without the checklist."""
        return [(outcome, groups) for outcome in Outcome if outcome.is_exception and (groups := self._of(outcome))]

    @property
    def shortfalls(self) -> list[Group]:
        return self._of(Outcome.FAILS) + self._of(Outcome.DEPARTURE)

    @property
    def unchecked(self) -> list[Group]:
        return self._of(Outcome.NEEDS_INFORMATION)

    @property
    def judgements(self) -> list[Group]:
        return self._of(Outcome.NEEDS_JUDGEMENT)

    @property
    def checklist(self) -> list[Group]:
        return self._of(Outcome.NEEDS_JUDGEMENT, checklist=True)

    @property
    def compliant(self) -> list[Group]:
        return self._of(Outcome.COMPLIES)

    @property
    def figures(self) -> list[Group]:
        return self._of(Outcome.INFORMATION)

    @cached_property
    def counts(self) -> dict[Outcome, int]:
        return {outcome: count for outcome, count in tally(self.findings).items() if outcome is not Outcome.INFORMATION}

    @cached_property
    def drawings(self) -> Drawings:
        return Drawings(self.proposal, self.groups, self.rulebooks, self.links)

    @property
    def site_uses(self) -> list[tuple[str, float, str]]:
        """Each use, its amount, and what that is counted in where the council's rates say."""
        tables, uses = [Tracer(rulebook) for rulebook in self.rulebooks], self.proposal.site and self.proposal.site.uses
        units = {use: [t.find("parking_rates", "counted_in", use=use) for t in tables] for use in uses or {}}
        return [(use, amount, next(filter(None, units[use]), "")) for use, amount in (uses or {}).items()]

    @property
    def claims(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.check == "claim"]

    @cached_property
    def site_topics(self) -> list[tuple[Section, list[Finding]]]:
        """Every finding about the site, under the sections of its standard and in their order."""
        topics = []
        for rulebook in (rulebook for rulebook in self.rulebooks if "site" in concerns(rulebook, self.proposal)):
            order = {clause.key: position for position, clause in enumerate(rulebook.clauses)}
            own = [
                f
                for f in self.findings
                if f.standard == rulebook.standard and f.check != "claim" and not f.on_checklist
            ]
            own.sort(key=lambda finding: order.get(finding.rule, 0))
            topics += [(s, found) for s in rulebook.sections if (found := [f for f in own if f.clause == s.section])]
        return topics

    @property
    def verdict(self) -> str:
        """It says that a design complies only when every check that applies was made and passed."""
        counts = self.counts
        if not any(counts[outcome] for outcome in counts if outcome is not Outcome.NEEDS_JUDGEMENT):
            return "Nothing in this proposal could be checked."
        if counts[Outcome.FAILS]:
            return "The design does not comply as it stands."
        if counts[Outcome.NEEDS_INFORMATION]:
            return "The design cannot be fully checked yet."
        if counts[Outcome.DEPARTURE]:
            return "Nothing fails, but the departures need justifying."
        return (
            "Nothing fails, but some matters need an engineer's judgement."
            if self.judgements
            else "Every automatic check complies."
        )

    @property
    def advice(self) -> str:
        """What is to be done next, whoever reads it."""
        counts = self.counts
        steps = [
            *["amend the design where it fails, or obtain the engineer's ruling on each failure"]
            * bool(counts[Outcome.FAILS]),
            *["supply the missing information"] * bool(counts[Outcome.NEEDS_INFORMATION]),
            *["settle whether each departure is justified"] * bool(counts[Outcome.DEPARTURE]),
            *["have the engineer decide the matters left to judgement"] * bool(counts[Outcome.NEEDS_JUDGEMENT]),
        ]
        return f"Before approval: {'; '.join(steps)}." if steps else ""


def review_of(assessment: Assessment) -> Review:
    return Review(assessment.proposal, assessment.results(), assessment.rulebooks(), links=True)
