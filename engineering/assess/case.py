from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from engineering.measures import Measurement
from engineering.rulebook import Condition, OutsideTable, Scalar
from engineering.study import Lacking, Missing, Subject

Unknown = Missing | OutsideTable


@dataclass(slots=True)
class Case:
    """One measurement of one subject, before a clause."""

    subject: Subject
    measurement: Measurement
    undecided: Unknown | None = None
    """Why it is not known whether the clause applies."""

    def fact(self, name: str) -> Scalar | Unknown:
        measurement = self.measurement
        try:
            if name in measurement.facts:
                value = measurement.facts[name]
                return value() if callable(value) else value
            if name in self.subject.computed_facts or name in self.subject.given_paths:
                return self.subject.fact(name)
        except Lacking as lack:
            return lack.missing
        except OutsideTable as outside:
            return outside
        # A measure that could not be taken has none of its own facts, for the same reason as it has no value.
        if measurement.value is None:
            return self.undecided or OutsideTable(f"There is no {name} to judge by.")
        return measurement.value

    def meets(self, conditions: Iterable[tuple[str, Condition]]) -> bool:
        """False only where a condition is known not to hold."""
        for name, condition in conditions:
            value = self.fact(name)
            if isinstance(value, Unknown):
                self.undecided = self.undecided or value
            elif not condition.holds(value):
                return False
        return True

    def excused(self, exceptions: Iterable[Mapping[str, Condition]]) -> bool:
        """True only where every condition of an exception is known to hold."""
        for exception in exceptions:
            trial = Case(self.subject, self.measurement)
            if trial.meets(sorted(exception.items())):
                if trial.undecided is None:
                    return True
                self.undecided = self.undecided or trial.undecided
        return False
