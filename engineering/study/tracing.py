"""Table look-ups and assumptions that record themselves, so that a measure explains itself without trying."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any, TypeVar

from engineering.findings import Source
from engineering.rulebook import OutsideTable, Rulebook, Scalar

Result = TypeVar("Result")
Trace = dict[Source | str, None]
"""The tables read and the assumptions made, in order and once each."""


@dataclass(frozen=True, slots=True)
class Missing:
    """An input that was not given."""

    field: str
    """Empty where it is the standard that lacks something, which is then for the engineer to supply."""
    wanted: str
    """Such as "the verge width of Banksia Place"."""


class Lacking(Exception):
    """A measure cannot go on without an input."""

    def __init__(self, missing: Missing) -> None:
        self.missing = missing


class Tracer:
    def __init__(self, rulebook: Rulebook) -> None:
        self.rulebook = rulebook
        self.trace: Trace = {}
        self._remembered: dict[Hashable, tuple[Any, Trace]] = {}

    def has(self, table: str) -> bool:
        return table in self.rulebook.lookups

    def find(self, table: str, column: str, **keys: Scalar) -> Any:
        """A cell's value, or None where the edition has no such table, column, row or figure."""
        try:
            return self.read(table, column, **keys)
        except OutsideTable:
            return None

    def read(self, table: str, column: str, **keys: Scalar) -> Any:
        """A cell's value. Keys that the table does not have are ignored, so an edition may use fewer."""
        lookup = self.rulebook.lookups.get(table)
        if lookup is None or column not in lookup.columns:
            raise OutsideTable(f"The edition has no figure for {table}.{column}.")
        values = tuple([keys[name] for name in lookup.keys])
        cell = lookup.cell(column, values)
        if cell.value is None:
            raise OutsideTable(lookup.no_figure(values))
        self.trace[Source(cell.table, "", cell.provenance)] = None
        return cell.value

    def assume(self, assumption: str) -> None:
        self.trace[assumption] = None

    def traced(self, compute: Callable[[], Result]) -> tuple[Result, Trace]:
        outer, self.trace = self.trace, {}
        try:
            return compute(), self.trace
        finally:
            self.trace = outer

    def shared(self, key: Hashable, compute: Callable[[], Result]) -> Result:
        """Compute once for many subjects. Each is told of the tables read, but not of others' assumptions."""
        if key not in self._remembered:
            value, trace = self.traced(compute)
            self._remembered[key] = value, {entry: None for entry in trace if isinstance(entry, Source)}
        result: Result
        result, trace = self._remembered[key]
        self.trace.update(trace)
        return result
