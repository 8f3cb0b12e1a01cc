"""From a measurement and a clause to one of the six outcomes, with the working that leads there."""

from typing import Any

from engineering.assess.case import Case, Unknown
from engineering.assess.limits import Bound, LimitReader
from engineering.findings import UNCONFIRMED, Finding, Outcome, Source
from engineering.measures import Measure, Measurement
from engineering.rulebook import Clause, OutsideTable, Rulebook
from engineering.rulebook.tables import as_tuple
from engineering.study import Lacking, Missing
from engineering.wording import listed, number, quantity, words

_WORDS = {
    "min": ("The minimum is", "The desirable minimum is"),
    "max": ("The maximum is", "The desirable maximum is"),
    "one_of": ("It must be", "It should be"),
}
_DOMAINS = {
    "normal": "It lies in the normal design domain.",
    "extended": "It lies in the extended design domain.",
    "design_exception": "It is a design exception.",
}


def meets(test: str, value: Any, limit: Any) -> bool:
    """Values and limits are already rounded to 0.01, so that float noise decides nothing."""
    return bool(value >= limit if test == "min" else value <= limit if test == "max" else value in limit)


class Judge:
    def __init__(self, rulebook: Rulebook, clause: Clause, measure: Measure) -> None:
        self.rulebook, self.clause, self.measure = rulebook, clause, measure
        self.limit = LimitReader(rulebook, clause.limit) if clause.limit else None
        self.absolute = LimitReader(rulebook, clause.absolute) if clause.absolute else None
        self._names = rulebook.standard, rulebook.edition, clause.clause, clause.check_name
        self._domains: dict[Any, str] = {**rulebook.domains, **clause.domains}
        self._title = clause.title or measure.title

    def _blank(self, subject: str, outcome: Outcome, working: str = "") -> Finding:
        return Finding(*self._names, subject, outcome, self._title, self.clause.key, working, test=self.clause.test)

    def checklist_item(self, concerns: str) -> Finding:
        return self._blank("Whole proposal", Outcome.NEEDS_JUDGEMENT, self.clause.note + concerns)

    def finding(self, case: Case) -> Finding | None:
        subject, measurement = case.subject, case.measurement
        finding = self._blank(subject.name, Outcome.INFORMATION)
        finding.street, finding.unit = subject.street_name, measurement.unit or self.measure.unit
        if span := measurement.span or subject.span:
            finding.chainage = round(span[0], 2), round(span[1], 2)
        value = measurement.value
        if value is not None and not isinstance(value, Missing):
            finding.value = value if isinstance(value, str) else round(value, 2) + 0
        said, finding.given, finding.worded_along = [measurement.working], measurement.given, measurement.along
        sure = not (case.undecided or measurement.pass_needs or measurement.shortfall_needs)
        if sure and isinstance(value, int | float) and not (measurement.given and self.limit):
            finding.figure = value
        if case.undecided:
            self._unknown(finding, said, case.undecided)
        elif measurement.impossible:
            finding.outcome, finding.remedy = Outcome.FAILS, measurement.impossible
        elif self.limit:
            if not self._compare(finding, said, case, self.limit):
                return None
        elif isinstance(value, Missing) or measurement.pass_needs:
            self._unknown(finding, said, measurement.pass_needs or value)
        elif self.clause.test == "judgement":
            finding.outcome = Outcome.NEEDS_JUDGEMENT
        elif measurement.doubt:
            self._unknown(finding, said, measurement.doubt)
        self._conclude(finding, said, case)
        return finding

    def _conclude(self, finding: Finding, said: list[str], case: Case) -> None:
        finding.domain = self._domains.get(finding.outcome.value)
        if finding.outcome is not Outcome.NEEDS_INFORMATION:
            said.append(self.clause.note)
            for remark in self.clause.remarks:
                trial = Case(case.subject, case.measurement)
                if trial.meets(remark.where.items()) and not trial.undecided:
                    said.append(remark.text)
                    finding.domain = remark.domain or finding.domain
        if finding.domain:
            said.append(_DOMAINS[finding.domain])
        sources, cited = list(finding.sources), {(source.table, source.provenance) for source in finding.sources}
        for entry in case.subject.study.trace:
            if not isinstance(entry, Source):
                said.append(entry)
            elif (entry.table, entry.provenance) not in cited:
                sources.append(entry)
        finding.sources = tuple(sources)
        if finding.unconfirmed:
            said.append(UNCONFIRMED)
        finding.working = " ".join(filter(None, said))

    @staticmethod
    def _unknown(finding: Finding, said: list[str], unknown: object) -> None:
        if isinstance(unknown, Missing) and not unknown.field:
            finding.outcome = Outcome.NEEDS_JUDGEMENT
            said.append(f"This check needs {unknown.wanted}.")
        elif isinstance(unknown, Missing):
            finding.outcome, finding.missing = Outcome.NEEDS_INFORMATION, unknown.field
            said.append(f"This check needs {unknown.wanted} ({unknown.field}).")
        else:
            finding.outcome = Outcome.NEEDS_JUDGEMENT
            said.append(str(unknown))

    def _rounded(self, bound: Bound | Unknown | None) -> Any:
        if not isinstance(bound, Bound) or bound.value is None:
            return None
        return as_tuple(bound.value) if self.clause.test == "one_of" else round(bound.value, 2)

    def _published(self, limit: Any) -> Any:
        if not isinstance(limit, tuple):
            return limit
        return limit[0] if self.clause.ranked else " or ".join(map(str, limit))

    def _compare(self, finding: Finding, said: list[str], case: Case, reader: LimitReader) -> bool:
        """Set the outcome. False where nothing is given and nothing is required, so the clause has nothing to say."""
        measurement, test = case.measurement, self.clause.test
        bound = reader.read(case)
        limit = self._rounded(bound)
        if not isinstance(bound, Bound) or limit is None:
            reason = (
                f"{bound.sources[0].table} gives no figure for {bound.sources[0].row}."
                if isinstance(bound, Bound)
                else bound
            )
            ask_for_value = isinstance(measurement.value, Missing) and not isinstance(reason, Missing)
            self._unknown(finding, said, measurement.value if ask_for_value else reason)
            return True
        if measurement.given and test != "one_of" and not measurement.pass_needs:
            finding.figure = bound.value
        further = self.absolute.read(case) if self.absolute else None
        absolute = self._tiers(finding, said, bound, limit, further)
        if isinstance(measurement.value, Missing):
            self._unknown(finding, said, measurement.value)
            return not (test == "min" and limit <= 0 and not (measurement.doubt or measurement.pass_needs))
        if meets(test, finding.value, limit):
            self._pass(finding, said, measurement)
        elif measurement.shortfall_needs:
            self._unknown(finding, said, measurement.shortfall_needs)
        else:
            self._shortfall(finding, said, case, limit, absolute)
            if isinstance(further, Missing):
                said.append(f"A lesser limit may apply, given {further.wanted} ({further.field}).")
        return True

    def _tiers(
        self, finding: Finding, said: list[str], bound: Bound, limit: Any, further: Bound | Unknown | None
    ) -> Any:
        """Record the limits on the finding, and return the absolute one where it is a further tier."""
        test, absolute = self.clause.test, self._rounded(further)
        if absolute is not None and (absolute == limit if test == "one_of" else meets(test, absolute, limit)):
            absolute = None
        finding.limit, finding.absolute, finding.sources = (
            self._published(limit),
            self._published(absolute),
            bound.sources,
        )
        text = f"{_WORDS[test][self.clause.desirable or absolute is not None]} {_stated(limit, finding.unit, bound)}"
        if absolute is not None and isinstance(further, Bound):
            finding.sources = tuple(dict.fromkeys(bound.sources + further.sources))
            text += (
                f", and {'at worst' if test == 'one_of' else 'the absolute limit'} "
                f"{_stated(absolute, finding.unit, further)}"
            )
        rows = "; ".join(dict.fromkeys(source.row for source in finding.sources if source.row))
        said.append(f"{text} ({rows})." if rows else f"{text}.")
        return absolute

    def _pass(self, finding: Finding, said: list[str], measurement: Measurement) -> None:
        worst = measurement.at_worst
        settled = worst is not None and meets(self.clause.test, round(worst, 2), finding.limit)
        if unknown := measurement.pass_needs or (not settled and measurement.doubt):
            self._unknown(finding, said, unknown)
        else:
            finding.outcome = Outcome.NEEDS_JUDGEMENT if self.clause.never_passes else Outcome.COMPLIES

    def _shortfall(self, finding: Finding, said: list[str], case: Case, limit: Any, absolute: Any) -> None:
        clause, value = self.clause, finding.value
        within = absolute is not None and meets(clause.test, value, absolute)
        finding.outcome = Outcome.DEPARTURE if within or clause.desirable else Outcome.FAILS
        banded = clause.absolute is None if clause.grey_band is None else clause.grey_band
        if finding.outcome is Outcome.FAILS and banded and self.rulebook.grey_band and isinstance(value, int | float):
            missed = limit if absolute is None else absolute
            finding.within_tolerance = round(abs(value - missed), 4) <= round(
                abs(missed) * self.rulebook.grey_band / 100, 4
            )
            if finding.within_tolerance:
                said.append(f"That is within the standard's {number(self.rulebook.grey_band)}% grey band.")
        study = case.subject.study
        try:
            if remedy := case.measurement.remedy:
                finding.remedy, finding.edits = study.traced(lambda: remedy(limit))[0]
        except (Lacking, OutsideTable):
            pass
        finding.remedy = (
            finding.remedy or f"Bring it from {quantity(value or 0, finding.unit)} to {_stated(limit, finding.unit)}."
        )


def _stated(limit: Any, unit: str, bound: Bound | None = None) -> str:
    if isinstance(limit, tuple):
        return listed((words(str(option)) for option in limit), "or")
    return quantity(limit, unit) + (f", being {bound.arithmetic}" if bound and bound.arithmetic else "")
