"""What differs between two editions, a line for each cell, clause field or register entry."""

from collections.abc import Iterator, Mapping
from typing import Any

from engineering.rulebook.edition import Rulebook
from engineering.rulebook.tables import Table

_LINKS = {"one_of": "is", "none_of": "is not", "at_least": "at least", "at_most": "at most", "of": ""}


def differences(first: Rulebook, second: Rulebook) -> list[str]:
    """An edition's own code and name are no difference."""
    old, new = dict(_entries(first)), dict(_entries(second))
    lines = []
    for item in old | new:
        if item not in old or item not in new:
            lines.append(f"{item}: {'added' if item in new else 'removed'}")
            continue
        for place in old[item] | new[item]:
            if (before := old[item].get(place)) != (after := new[item].get(place)):
                lines.append(f"{item}, {place}: {_shown(before)} -> {_shown(after)}")
    return lines


def _entries(rulebook: Rulebook) -> Iterator[tuple[str, dict[str, Any]]]:
    parts = ("standard", "edition", "tables", "clauses", "sections", "examples", "errata")
    yield "edition", {name: value for name, value in rulebook.as_data().items() if name not in parts}
    yield from ((f"erratum “{text}”", {}) for text in rulebook.errata)
    for table in rulebook.tables:
        heading = {name: value for name, value in table.as_data().items() if name != "rows"}
        yield f"table {table.key}", heading | dict(_cells(table))
    yield from ((f"clause {clause.key}", clause.as_data()) for clause in rulebook.clauses)
    yield from ((f"example {example.name}", dict(example.expect)) for example in rulebook.examples)
    yield from ((f"section {section.section}", section.as_data()) for section in rulebook.sections)


def _cells(table: Table) -> Iterator[tuple[str, Any]]:
    count = len(table.keys)
    for row in table.flat_rows:
        name = "".join(f"{_shown(value)}, " for value in row.values[:count])
        yield from (
            (name + column.name, value) for column, value in zip(table.columns, row.values[count:], strict=True)
        )
        yield f"{name}provenance of the row", row.provenance


def _shown(value: Any) -> str:
    if isinstance(value, tuple | list):
        return " / ".join(map(_shown, value))
    if isinstance(value, Mapping):
        return " and ".join(f"{_LINKS.get(name, name)} {_shown(part)}".strip() for name, part in value.items())
    return "nothing" if value is None else f"{value:.10g}" if isinstance(value, float) else str(value)
