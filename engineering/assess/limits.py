"""Working out a clause's limit for one case."""

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from engineering.assess.case import Case, Unknown
from engineering.findings import Source
from engineering.rulebook import Limit, OutsideTable, Rulebook, Scalar
from engineering.study import Lacking, Missing
from engineering.wording import number, words

_OPERATIONS: dict[str, Callable[[float, float], float]] = {"×": operator.mul, "+": operator.add, "max": max}


@dataclass(slots=True)
class Bound:
    value: Any
    """A number, or the values allowed. None where the table's cell is empty."""
    sources: tuple[Source, ...] = ()
    arithmetic: str = ""


class LimitReader:
    def __init__(self, rulebook: Rulebook, limit: Limit) -> None:
        self.limit, self.lookups = limit, rulebook.lookups
        self._plain = limit.times is None and limit.plus is None and limit.at_least is None and not limit.round_up
        self._cells: dict[tuple[str, tuple[Scalar, ...]], Bound | OutsideTable] = {}

    def read(self, case: Case) -> Bound | Unknown:
        base = self._term(self.limit.of, case)
        if self._plain or not isinstance(base, Bound) or base.value is None:
            return base
        value, sources, arithmetic = base.value, base.sources, number(base.value)
        for sign, reference in (("×", self.limit.times), ("+", self.limit.plus), ("max", self.limit.at_least)):
            if reference is not None:
                term = self._term(reference, case)
                if not isinstance(term, Bound) or term.value is None:
                    return term
                value, sources = _OPERATIONS[sign](value, term.value), sources + term.sources
                if sign in ("×", "+"):
                    arithmetic = f"{arithmetic} {sign} {number(term.value)}"
                elif term.value:
                    arithmetic = f"the greater of {arithmetic} and {number(term.value)}"
        if self.limit.round_up and round(value, 2) % 1:
            value, arithmetic = float(math.ceil(value)), f"{arithmetic}, rounded up"
        return Bound(value, sources, "" if arithmetic == number(value) else arithmetic)

    def _term(self, reference: str | float, case: Case) -> Bound | Unknown:
        if not isinstance(reference, str):
            return Bound(reference)
        table, _, column = reference.partition(".")
        if not column:
            value = case.fact(reference)
            return value if isinstance(value, Unknown) else Bound(value)
        lookup, limit = self.lookups[table], self.limit

        def key(name: str) -> Scalar:
            value = limit.fixed[name] if name in limit.fixed else case.fact(limit.keys.get(name, name))
            if isinstance(value, Missing):
                raise Lacking(value)
            if isinstance(value, OutsideTable):
                raise OutsideTable(str(value))
            return value

        try:
            wanted = reference, lookup.keyed(key)
        except Lacking as lack:
            return lack.missing
        except OutsideTable as outside:
            return outside.with_traceback(None)
        if wanted not in self._cells:
            try:
                cell = lookup.cell(column, wanted[1])
                row = cell.row
                for name, fact in self.limit.keys.items():
                    row = row.replace(words(name), words(fact))
                self._cells[wanted] = Bound(cell.value, (Source(cell.table, row, cell.provenance),))
            except OutsideTable as outside:
                self._cells[wanted] = outside.with_traceback(None)
        return self._cells[wanted]
