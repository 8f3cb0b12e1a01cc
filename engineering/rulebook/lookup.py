"""Reading a table: by exact keys, between rows, and never beyond them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import takewhile
from typing import Any

from engineering.rulebook.tables import ANY, Key, Provenance, Row, Scalar, Table, as_tuple
from engineering.wording import quantity, words

_WEAKEST_LAST: tuple[Provenance, ...] = ("printed", "derived", "amended", "second-hand")
MOST_REMEMBERED = 20_000


class OutsideTable(Exception):
    """The case lies beyond the figures that the standard gives."""


@dataclass(frozen=True, slots=True)
class Cell:
    """A value, and where it came from."""

    value: Any
    table: str
    row: str
    provenance: Provenance


def weakest(*provenances: Provenance) -> Provenance:
    return max(provenances, key=_WEAKEST_LAST.index)


class Lookup:
    def __init__(self, table: Table) -> None:
        self.table = table
        self.label = f"{table.title} ({table.source})"
        self.keys = tuple(key.name for key in table.keys)
        self.columns = {column.name: position for position, column in enumerate(table.columns)}
        with_any = [
            key for depth, key in enumerate(table.keys) if any(row.values[depth] == ANY for row in table.flat_rows)
        ]
        exact = {key.name for key in takewhile(lambda key: key.between == "exact", table.keys)}
        self._optional = {key.name for key in with_any} & exact
        self._ignored: dict[tuple[Scalar, ...], bool] = {}
        self._remembered: dict[tuple[str, tuple[Scalar, ...]], Cell | None] = {}

    def cell(self, column: str, values: tuple[Scalar, ...]) -> Cell:
        """The cell for these key values. An empty cell has the value None."""
        try:
            cell = self._remembered[column, values]
        except KeyError:
            if len(self._remembered) > MOST_REMEMBERED:
                self._remembered.clear()
            rounded = tuple(round(value, 2) if isinstance(value, float) else value for value in values)
            cell = self._remembered[column, values] = self._find(
                list(self.table.flat_rows), self.columns[column], rounded, 0
            )
        if cell is None:
            raise OutsideTable(self.no_figure(values))
        return cell

    def _ignores(self, earlier: tuple[Scalar, ...]) -> bool:
        """Whether the next key makes no difference, because every row for these earlier keys has `any` in it."""
        rows = list(self.table.flat_rows)
        for depth, value in enumerate(earlier):
            own = [row for row in rows if value in as_tuple(row.values[depth])]
            rows = own or [row for row in rows if row.values[depth] == ANY]
        return bool(rows) and all(row.values[len(earlier)] == ANY for row in rows)

    def keyed(self, fact: Callable[[str], Scalar]) -> tuple[Scalar, ...]:
        """The values of the keys, asking only for those that matter."""
        values: tuple[Scalar, ...] = ()
        for name in self.keys:
            if name in self._optional and values not in self._ignored:
                self._ignored[values] = self._ignores(values)
            values += (ANY if name in self._optional and self._ignored[values] else fact(name),)
        return values

    def no_figure(self, values: tuple[Scalar, ...]) -> str:
        if not self.table.rows:
            return f"{self.label} has not been filled in."
        case = ", ".join(filter(None, map(_described, self.table.keys, values)))
        message = f"{self.label} gives no figure{' for ' if case else ''}{case}."
        for key, value in zip(self.table.keys, values, strict=True):
            steps = self.table.values_of(key.name) if key.between != "exact" else []
            if steps and not isinstance(value, str) and not min(steps) <= value <= max(steps):
                message += (
                    f" Its {words(key.name)} runs from {quantity(min(steps))} to {quantity(max(steps), key.unit)}."
                )
        return message

    def _find(self, rows: list[Row], column: int, values: tuple[Scalar, ...], depth: int) -> Cell | None:
        if not rows:
            return None
        if depth == len(values):
            provenance = rows[0].provenance or self.table.columns[column].provenance or self.table.provenance
            return Cell(rows[0].values[depth + column], self.label, "", provenance)
        key, value = self.table.keys[depth], values[depth]

        def at(wanted: Scalar) -> Cell | None:
            return self._find([row for row in rows if wanted in as_tuple(row.values[depth])], column, values, depth + 1)

        steps = sorted({step for row in rows if isinstance(step := row.values[depth], float)})
        if key.between == "exact" or isinstance(value, str) or value in steps or not steps:
            return _under(_described(key, value), at(value)) or at(ANY)
        lower = max((step for step in steps if step < value), default=None)
        higher = min((step for step in steps if step > value), default=None)
        if lower is None or higher is None:
            rule, nearest = (key.below, steps[0]) if lower is None else (key.above, steps[-1])
            return None if rule == "outside" else _under(_described(key, nearest), at(nearest))
        if key.between != "interpolate":
            step = higher if key.between == "higher" else lower
            return _under(_described(key, step), at(step))
        return _under(
            f"{_described(key, value)} by interpolation",
            _blend(at(lower), at(higher), (value - lower) / (higher - lower)),
        )


def _described(key: Key, value: Scalar) -> str:
    if isinstance(value, str):
        return "" if value == ANY else f"{words(key.name)} {value}" if value[:1].isdigit() else words(value)
    if isinstance(value, bool):
        return f"{words(key.name)}: {quantity(value)}"
    return f"{words(key.name)} {quantity(value, '' if key.name.endswith(key.unit) else key.unit)}"


def _under(heading: str, cell: Cell | None) -> Cell | None:
    return cell and replace(cell, row=", ".join(filter(None, (heading, cell.row))))


def _blend(first: Cell | None, second: Cell | None, share: float) -> Cell | None:
    if not (first and second and isinstance(first.value, float) and isinstance(second.value, float)):
        return None
    value = first.value + (second.value - first.value) * share
    provenance = weakest("derived", first.provenance, second.provenance)
    return Cell(value, first.table, first.row, provenance)
