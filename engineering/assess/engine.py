"""Which clauses apply to which subjects."""

import gc
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from engineering.assess.case import Case
from engineering.assess.chainages import quote_designers
from engineering.assess.claims import audit, check_claims
from engineering.assess.fit import check_fit, unchecked_parts
from engineering.assess.judge import Judge
from engineering.findings import Finding, Outcome
from engineering.measures import MEASURES, Measure, Measurement
from engineering.proposal import Proposal
from engineering.rulebook import Clause, OutsideTable, Rulebook
from engineering.study import Lacking, Missing, Study, Subject
from engineering.study.tracing import Trace
from engineering.wording import listed

Progress = Callable[[int, int], None]
_SETTLED_FIRST = ("setting", "existing", "classed", "class")
"""Conditions are tried in this order, so that a clause asks for nothing about a subject that it does not concern."""


@dataclass
class Assessment:
    proposal: Proposal
    """With its intersections found and its lots given to their streets."""
    findings: list[Finding] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Nearly all that an assessment makes lives until it ends, so collecting would only scan it again and again."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@_collector_paused()
def assess(
    proposal: Proposal,
    rulebooks: Sequence[Rulebook],
    progress: Progress | None = None,
    only: Collection[str] | None = None,
) -> Assessment:
    """`progress` is told the clauses done and the total. `only` narrows the run to the checks of these names.

    Raises InputError where the proposal uses a setting, class or use that a rulebook does not have.
    """
    for rulebook in rulebooks:
        check_fit(proposal, rulebook)
    check_claims(proposal, rulebooks)
    studies = [Study(proposal, rulebook) for rulebook in rulebooks]
    result = Assessment(studies[0].proposal if studies else proposal)
    result.notes = list(dict.fromkeys(note for study in studies for note in study.layout.notes))
    done, total = 0, sum(len(rulebook.clauses) for rulebook in rulebooks)
    for study in studies:
        run = _Run(study)
        for clause in study.rulebook.clauses:
            if only is None or clause.check_name in only:
                result.findings += run.findings(clause)
            done += 1
            if progress:
                progress(done, total)
    quote_designers(result.proposal, result.findings)
    if only is None:
        result.findings += audit(proposal, rulebooks, list(result.findings))
        result.notes += unchecked_parts(proposal, rulebooks)
    return result


class _Run:
    def __init__(self, study: Study) -> None:
        self.study = study
        self._measured: dict[tuple[str, Subject], tuple[list[Measurement] | OutsideTable, Trace]] = {}
        self._in_setting: dict[tuple[str, object], list[Subject]] = {}
        self._asked: set[tuple[object, ...]] = set()

    def findings(self, clause: Clause) -> Iterator[Finding]:
        measure = MEASURES[clause.measure]
        judge = Judge(self.study.rulebook, clause, measure)
        if clause.is_checklist:
            if names := [case.subject.name for case in self._cases(clause, measure)]:
                everywhere = len(names) == sum(not s.existing for s in self.study.subjects[measure.subject.kind])
                yield judge.checklist_item(
                    "" if everywhere else f" It concerns {listed(dict.fromkeys(names), most=4)}."
                )
            return
        for case in self._cases(clause, measure):
            finding = judge.finding(case)
            if finding and not self._repeats(finding, case):
                yield finding

    def _repeats(self, finding: Finding, case: Case) -> bool:
        """One check asks a subject for a field once, unless the measure itself names each place that lacks it."""
        if finding.outcome is not Outcome.NEEDS_INFORMATION:
            return False
        value = case.measurement.value
        key = (
            finding.check,
            case.subject,
            finding.missing,
            finding.chainage if isinstance(value, Missing) and value.field == finding.missing else None,
        )
        repeated = key in self._asked
        self._asked.add(key)
        return repeated

    def _cases(self, clause: Clause, measure: Measure) -> Iterator[Case]:
        order = sorted(
            clause.where, key=lambda name: (_SETTLED_FIRST.index(name) if name in _SETTLED_FIRST else 9, name)
        )
        own = [(name, clause.where[name]) for name in order if name in measure.facts or name == "value"]
        general = [
            (name, clause.where[name])
            for name in order
            if name not in measure.facts and name not in ("value", "setting")
        ]
        for subject in self._subjects(clause, measure):
            trace: Trace = {}
            self.study.trace = trace
            screen = Case(subject, _NOTHING)
            if not screen.meets(general):
                continue
            measured, measure_trace = self._measurements(measure, subject)
            for measurement in [_NOTHING] if isinstance(measured, OutsideTable) else measured:
                self.study.trace = {**measure_trace, **trace}
                case = Case(
                    subject, measurement, screen.undecided or (measured if isinstance(measured, OutsideTable) else None)
                )
                if case.meets(own) and not case.excused(clause.unless):
                    yield case

    def _subjects(self, clause: Clause, measure: Measure) -> list[Subject]:
        """Most clauses concern one setting, so subjects are narrowed to it once for them all."""
        setting = clause.where.get("setting")
        key = (measure.subject.kind, (setting, measure.existing))
        if key not in self._in_setting:
            subjects = (s for s in self.study.subjects[measure.subject.kind] if measure.existing or not s.existing)
            self._in_setting[key] = [s for s in subjects if setting is None or setting.holds(s.need("setting"))]
        return self._in_setting[key]

    def _measurements(self, measure: Measure, subject: Subject) -> tuple[list[Measurement] | OutsideTable, Trace]:
        def compute() -> list[Measurement] | OutsideTable:
            found: list[Measurement] = []
            try:
                for measurement in measure.compute(subject):
                    found.append(measurement)
            except Lacking as lack:
                found.append(Measurement(lack.missing))
            except OutsideTable as outside:
                return OutsideTable(str(outside))
            return found

        if (measure.name, subject) not in self._measured:
            self._measured[measure.name, subject] = self.study.traced(compute)
        return self._measured[measure.name, subject]


_NOTHING = Measurement(None)
