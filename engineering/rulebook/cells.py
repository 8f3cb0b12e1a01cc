"""A table's cells as the text that a person types, and back."""

from collections.abc import Sequence
from typing import Any

from engineering.errors import InputError
from engineering.rulebook.tables import ANY, Column, Key, Table, as_tuple
from engineering.typed import typed_number
from engineering.wording import words

PROVENANCES = ("", "printed", "derived", "amended", "second-hand")
_TRUTHS = {"yes": True, "true": True, "no": False, "false": False}


def written(value: Any) -> str:
    """Several values are parted by semicolons. A list of one keeps its semicolon."""
    if isinstance(value, tuple | list):
        return "; ".join(map(written, value)) + ";" * (len(value) == 1)
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "" if value is None else f"{value:.15g}" if isinstance(value, float) else str(value)


class Layout:
    """A table as the source prints it: its keys down the side, then its columns or the key that runs across."""

    def __init__(self, table: Table, kinds: Sequence[str] | None = None) -> None:
        self.table = table
        self.down = table.keys[:-1] if table.across else table.keys
        self.parts: list[Key | Column] = [*self.down, *(table.columns * max(len(table.across), 1))]
        self.kinds = list(kinds or map(self._kind, self.parts))

    def _kind(self, part: Key | Column) -> str:
        kinds = {
            type(value).__name__
            for row in self.table.flat_rows
            for value in as_tuple(row.values[self.table.headings.index(part.name)])
            if value not in (None, ANY)
        }
        numeric = part.unit or (isinstance(part, Key) and part.between != "exact")
        return kinds.pop() if len(kinds) == 1 else "float" if numeric and not kinds else "any"

    @property
    def headings(self) -> list[str]:
        names = [words(part.name).capitalize() for part in self.parts]
        for position, value in enumerate(self.table.across, len(self.down)):
            names[position] += f", {words(self.table.keys[-1].name)} {written(value)}"
        return [f"{name} ({part.unit})" if part.unit else name for name, part in zip(names, self.parts, strict=True)]

    @property
    def texts(self) -> list[list[str]]:
        """Each row's cells, and then its provenance."""
        return [[*map(written, row.values), row.provenance or ""] for row in self.table.rows]

    def read(self, rows: Sequence[Sequence[str]]) -> list[dict[str, Any]]:
        """Empty rows are dropped. Each bad cell is named by its table, row and column."""
        found, problems, width = [], [], len(self.parts)
        for position, typed in enumerate(rows, 1):
            cells, values = [text.strip() for text in (*typed, *[""] * (width + 1))], []
            if not any(cells[:width]):
                continue
            place = f"{self.table.title}, row {position}"
            for text, part, kind, heading in zip(cells, self.parts, self.kinds, self.headings, strict=False):
                try:
                    values.append(_value(text, part, kind))
                except (ValueError, KeyError):
                    wanted = "yes or no" if kind == "bool" else "a number" if kind == "float" else "a value"
                    problems.append(f"{place}, {heading}: {f'“{text}” is not' if text else 'it needs'} {wanted}.")
            if cells[width].lower() not in PROVENANCES or any(cells[width + 1 :]):
                problems.append(
                    f"{place}, Provenance: it must be printed, derived, amended or second-hand, with nothing after it."
                )
            found.append({"values": values, "provenance": cells[width].lower() or None})
        if problems:
            raise InputError(problems)
        return found


def _value(text: str, part: Key | Column, kind: str) -> Any:
    if not text and isinstance(part, Key):
        raise ValueError
    if ";" in text:
        return [_value(item.strip(), part, kind) for item in text.split(";") if item.strip()]
    if not text or (text.lower() == ANY and isinstance(part, Key)):
        return text.lower() or None
    if kind == "str":
        return text
    if kind == "bool" or (kind == "any" and text.lower() in _TRUTHS):
        return _TRUTHS[text.lower()]
    try:
        return float(text) if "e-" in text.lower() else typed_number(text, part.unit)
    except ValueError:
        if kind == "any":
            return text
        raise
