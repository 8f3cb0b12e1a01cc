from collections.abc import Mapping
from itertools import product
from typing import Annotated, Any, Literal, Self

from pydantic import StrictBool, StrictFloat, StrictStr, StringConstraints, model_validator

from engineering.frozen import Frozen

ANY = "any"
"""In a key's cell: every value that has no row of its own."""

Code = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$", max_length=80)]
Provenance = Literal["printed", "derived", "second-hand"]
Scalar = StrictBool | StrictFloat | StrictStr
Value = Scalar | tuple[Scalar, ...] | None
Beyond = Literal["outside", "nearest", "nearest_to_fail"]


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
    rows: tuple[Row, ...] = ()

    @property
    def headings(self) -> list[str]:
        return [key.name for key in self.keys] + [column.name for column in self.columns]

    def values_of(self, name: str) -> list[Any]:
        """The distinct values of a key or column, in the order of the rows."""
        position = self.headings.index(name)
        values = (value for row in self.rows for value in as_tuple(row.values[position]))
        return [value for value in dict.fromkeys(values) if value not in (ANY, None)]

    @model_validator(mode="after")
    def _well_formed(self) -> Self:
        width, seen = len(self.keys) + len(self.columns), dict[tuple[Any, ...], int]()
        if len(set(self.headings)) < width:
            raise ValueError("has two keys or columns of one name")
        for number, row in enumerate(self.rows, 1):
            if len(row.values) != width:
                raise ValueError(f"has {len(row.values)} cells in row {number}, where there should be {width}")
            for key, value in zip(self.keys, row.values, strict=False):
                if value is None or (key.between != "exact" and value != ANY and not isinstance(value, float)):
                    raise ValueError(f"needs a {'value' if value is None else 'number'} for {key.name} in row {number}")
            for combination in product(*map(as_tuple, row.values[: len(self.keys)])):
                if seen.setdefault(combination, number) != number:
                    raise ValueError(f"repeats the keys of row {seen[combination]} in row {number}")
        return self
