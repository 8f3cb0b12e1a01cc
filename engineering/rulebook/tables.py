from collections.abc import Mapping
from functools import cached_property
from itertools import product
from typing import Annotated, Any, Literal, Self

from pydantic import StrictBool, StrictFloat, StrictStr, StringConstraints, model_validator

from engineering.frozen import Frozen

ANY = "any"
"""In a key's cell: every value that has no row of its own."""

Code = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$", max_length=80)]
Provenance = Literal["printed", "derived", "amended", "second-hand"]
Scalar = StrictBool | StrictFloat | StrictStr
Value = Scalar | tuple[Scalar, ...] | None
Beyond = Literal["outside", "nearest"]


class Key(Frozen):
    """A column that selects the row, named for the fact that it is looked up by."""

    name: Code
    unit: str = ""
    between: Literal["exact", "interpolate", "higher", "lower"] = "exact"
    below: Beyond = "outside"
    above: Beyond = "outside"


class Column(Frozen):
    name: Code
    unit: str = ""
    provenance: Provenance | None = None


class Row(Frozen):
    """Written as a list of the keys and then the values, which may end with {provenance: ...}."""

    values: tuple[Value, ...]
    provenance: Provenance | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_list(cls, data: Any) -> Any:
        if not isinstance(data, list):
            return data
        return {"values": data[:-1], **data[-1]} if data and isinstance(data[-1], Mapping) else {"values": data}


def as_tuple(value: Value) -> tuple[Scalar | None, ...]:
    return value if isinstance(value, tuple) else (value,)


class Table(Frozen):
    key: Code
    title: str
    source: str
    provenance: Provenance = "printed"
    note: str = ""
    keys: tuple[Key, ...] = ()
    columns: tuple[Column, ...]
    across: tuple[Scalar, ...] = ()
    """The values of the last key, where they run across the top of a table that has one column."""
    rows: tuple[Row, ...] = ()

    @cached_property
    def flat_rows(self) -> tuple[Row, ...]:
        """One row for each combination of keys, whichever way the table is laid out."""
        if not self.across:
            return self.rows
        down = len(self.keys) - 1
        return tuple(
            Row.model_construct(values=(*row.values[:down], heading, value), provenance=row.provenance)
            for row in self.rows
            for heading, value in zip(self.across, row.values[down:], strict=True)
        )

    @property
    def headings(self) -> list[str]:
        return [key.name for key in self.keys] + [column.name for column in self.columns]

    def values_of(self, name: str) -> list[Any]:
        """The distinct values of a key or column, in the order of the rows."""
        position = self.headings.index(name)
        values = (value for row in self.flat_rows for value in as_tuple(row.values[position]))
        return [value for value in dict.fromkeys(values) if value not in (ANY, None)]

    @model_validator(mode="after")
    def _well_formed(self) -> Self:
        if len(set(self.headings)) < len(self.headings):
            raise ValueError("has two keys or columns of one name")
        if self.across and (len(self.columns) != 1 or not self.keys or len(set(self.across)) < len(self.across)):
            raise ValueError("runs a key across the top, so it needs that key, one column, and no heading twice")
        down = self.keys[:-1] if self.across else self.keys
        width, seen = len(down) + len(self.across or self.columns), dict[tuple[Any, ...], int]()
        for number, row in enumerate(self.rows, 1):
            if len(row.values) != width:
                raise ValueError(f"has {len(row.values)} cells in row {number}, where there should be {width}")
            for key, value in zip(down, row.values, strict=False):
                if value is None or (key.between != "exact" and value != ANY and not isinstance(value, float)):
                    raise ValueError(f"needs a {'value' if value is None else 'number'} for {key.name} in row {number}")
            for combination in product(*map(as_tuple, row.values[: len(down)])):
                if seen.setdefault(combination, number) != number:
                    raise ValueError(f"repeats the keys of row {seen[combination]} in row {number}")
        return self
