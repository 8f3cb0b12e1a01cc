"""Clauses and tables in plain words."""

from collections.abc import Mapping
from dataclasses import dataclass

from engineering.measures import MEASURES
from engineering.rulebook import Clause, Condition, Limit, Rulebook, Table
from engineering.rulebook.tables import Value, as_tuple
from engineering.wording import listed, quantity, sentence_case, words

_TESTS = {"min": "At least", "max": "At most", "one_of": "One of"}
BOUNDS = {"above": "above", "at_least": "at least", "below": "below", "at_most": "at most"}


@dataclass(frozen=True)
class ClauseDescription:
    title: str
    scope: str
    requirement: str
    note: str
    tables: list[Table]


@dataclass(frozen=True)
class TableDescription:
    table: Table
    headings: list[tuple[str, str, str]]
    """Each with its unit, and its provenance where that differs from the table's."""
    rows: list[tuple[list[str], list[str], str]]
    """The keys, the values and any provenance of its own."""


def describe_clause(rulebook: Rulebook, clause: Clause) -> ClauseDescription:
    scope = f"Where {_conditions(clause.where)}" if clause.where else ""
    if clause.unless:
        scope += f"{', unless' if scope else 'Unless'} {'; or '.join(map(_conditions, clause.unless))}"
    requirement = "Reported, with no limit." if clause.test == "information" else ""
    if clause.limit:
        requirement = f"{_TESTS[clause.test]} {_limit(rulebook, clause.limit)}"
        if clause.absolute:
            requirement += f"; at worst {_limit(rulebook, clause.absolute)}"
        requirement += ", as a desirable limit." if clause.desirable else "."
    references = (reference for limit in (clause.limit, clause.absolute) if limit for reference in limit.references)
    keys = dict.fromkeys(reference.partition(".")[0] for reference in references if "." in reference)
    title = clause.title or MEASURES[clause.measure].title
    return ClauseDescription(
        title, scope and f"{scope}.", requirement, clause.note, [rulebook.lookups[key].table for key in keys]
    )


def _conditions(conditions: Mapping[str, Condition]) -> str:
    return listed(f"{words(fact)} is {_condition(condition)}" for fact, condition in sorted(conditions.items()))


def _condition(condition: Condition) -> str:
    if condition.one_of is not None:
        return listed(map(quantity, condition.one_of), "or")
    if condition.none_of is not None:
        return f"not {listed(map(quantity, condition.none_of), 'or')}"
    return listed(
        f"{word} {quantity(bound)}" for name, word in BOUNDS.items() if (bound := getattr(condition, name)) is not None
    )


def _limit(rulebook: Rulebook, limit: Limit) -> str:
    def term(reference: str | float) -> str:
        if not isinstance(reference, str):
            return quantity(reference)
        key, _, column = reference.partition(".")
        if not column:
            return f"the {words(reference)}"
        lookup = rulebook.lookups[key]
        if lookup.keys or not lookup.table.rows:
            return f"“{words(column)}” in {lookup.table.title}"
        return _cell(lookup.cell(column, ()).value, lookup.table.columns[lookup.columns[column]].unit)

    parts = [
        term(limit.of),
        *(
            f"{word} {term(part)}"
            for word, part in (("times", limit.times), ("plus", limit.plus), ("and at least", limit.at_least))
            if part
        ),
    ]
    parts += [f"at the {words(fact)}" for fact in limit.keys.values()]
    parts += [f"for {words(key)} {quantity(value)}" for key, value in limit.fixed.items()]
    return " ".join(parts) + ", rounded up" * limit.round_up


def _cell(value: Value, unit: str = "") -> str:
    if isinstance(value, float) and round(value, 2) != value:
        return f"{value:g}"
    return "–" if value is None else ", ".join(quantity(item, unit) for item in as_tuple(value) if item is not None)


def describe_table(table: Table) -> TableDescription:
    headings = [(sentence_case(words(key.name)), key.unit, "") for key in table.keys]
    headings += [(sentence_case(words(column.name)), column.unit, column.provenance or "") for column in table.columns]
    split = len(table.keys) - bool(table.across)
    if table.across:
        key, column = table.keys[-1], table.columns[0]
        headings[split:] = [
            (f"{sentence_case(words(column.name))} at {words(key.name)} {quantity(value, key.unit)}", column.unit, "")
            for value in table.across
        ]
    rows = [
        ([*map(_cell, row.values[:split])], [*map(_cell, row.values[split:])], str(row.provenance or ""))
        for row in table.rows
    ]
    return TableDescription(table, headings, rows)
