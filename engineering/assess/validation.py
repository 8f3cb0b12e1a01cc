"""Whether an edition's clauses point at measures, tables and facts that exist."""

from collections.abc import Iterator

from engineering.errors import InputError
from engineering.measures import MEASURES, Measure
from engineering.rulebook import Clause, Limit, Rulebook
from engineering.wording import did_you_mean


def check_rulebook(rulebook: Rulebook) -> None:
    if problems := [f"clauses[{c.key}] {problem}" for c in rulebook.clauses for problem in _problems(rulebook, c)]:
        raise InputError(problems)


def _problems(rulebook: Rulebook, clause: Clause) -> Iterator[str]:
    measure = MEASURES.get(clause.measure)
    if measure is None:
        yield f"names the measure {clause.measure}, which does not exist.{did_you_mean(clause.measure, MEASURES)}"
        return
    facts = {"value", *measure.facts, *measure.subject.fact_descriptions()}
    used = [
        name for conditions in (clause.where, *clause.unless, *(r.where for r in clause.remarks)) for name in conditions
    ]
    cells = list(measure.tables)
    for limit in filter(None, (clause.limit, clause.absolute)):
        cells += [reference for reference in limit.references if "." in reference]
        used += _facts_of(rulebook, limit)
        yield from _wrong_unit(rulebook, measure, limit)
        yield from _not_numbers(rulebook, limit) if clause.test != "one_of" else ()
    for name in used:
        if name not in facts:
            yield f"uses the fact {name}, which {measure.name} does not have.{did_you_mean(name, facts)}"
    for cell in cells:
        table, _, column = cell.partition(".")
        if table not in rulebook.lookups or column not in rulebook.lookups[table].columns:
            yield f"needs {cell}, but the edition has no such table and column."
    if rulebook.sections and clause.clause not in (section.section for section in rulebook.sections):
        yield f"cites {clause.clause}, which is not in the register."


def _facts_of(rulebook: Rulebook, limit: Limit) -> Iterator[str]:
    for reference in limit.references:
        table, _, column = reference.partition(".")
        if not column:
            yield reference
        elif lookup := rulebook.lookups.get(table):
            yield from (limit.keys.get(key, key) for key in lookup.keys if key not in limit.fixed)


def _not_numbers(rulebook: Rulebook, limit: Limit) -> Iterator[str]:
    for table, _, column in (reference.partition(".") for reference in limit.references):
        lookup = rulebook.lookups.get(table)
        for value in lookup.table.values_of(column) if lookup and column in lookup.columns else ():
            if not isinstance(value, float):
                yield f"needs a number in {table}.{column}, which holds {value}."


def _wrong_unit(rulebook: Rulebook, measure: Measure, limit: Limit) -> Iterator[str]:
    table, _, column = limit.of.partition(".")
    lookup = rulebook.lookups.get(table)
    if lookup and column in lookup.columns and limit.times is None and measure.unit:
        unit = lookup.table.columns[lookup.columns[column]].unit
        if unit != measure.unit:
            yield f"compares {measure.name}, in {measure.unit}, with {limit.of}, in {unit or 'no unit'}."
