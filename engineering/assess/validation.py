"""Whether an edition's clauses point at measures, tables, facts and values that exist, and its cells make sense."""

import re
from collections.abc import Iterator, Sequence

from engineering.errors import InputError
from engineering.measures import MEASURES, Measure
from engineering.proposal import Proposal
from engineering.proposal.quantities import field_owner, field_rules
from engineering.rulebook import Clause, Condition, Limit, Rulebook, Table
from engineering.rulebook.cells import written
from engineering.rulebook.tables import ANY, Column, Key, as_tuple
from engineering.wording import did_you_mean, listed, words

_SIZES = ("m", "mm", "m²", "km/h", "s", "spaces", "lanes", "sides", "vehicles a day")


def check_rulebook(rulebook: Rulebook) -> None:
    problems = [f"clauses[{c.key}] {problem}" for c in rulebook.clauses for problem in _problems(rulebook, c)]
    if problems := problems + [problem for table in rulebook.tables for problem in _bad_cells(rulebook, table)]:
        raise InputError(problems)


def _bad_cells(rulebook: Rulebook, table: Table) -> Iterator[str]:
    parts: list[Key | Column] = [*table.keys, *table.columns]
    for position, row in enumerate(table.flat_rows):
        place = f"{table.title}, row {position // max(len(table.across), 1) + 1}"
        for part, cell in zip(parts, row.values, strict=True):
            for value in as_tuple(cell):
                if isinstance(part, Column) and part.unit in _SIZES and isinstance(value, float) and value < 0:
                    yield f"{place}, {words(part.name)}: a figure in {part.unit} cannot be negative."
                if isinstance(part, Key) and part.name == "class" and value != ANY:
                    yield from (f"{place} {fault}" for fault in _no_such(value, "class", rulebook.classes()))


def _no_such(value: object, name: str, known: Sequence[object]) -> Iterator[str]:
    if known and value not in known:
        hint = did_you_mean(str(value), map(str, known)) or f" Choose from {listed(map(written, known), 'or')}."
        yield f"names the {words(name)} {written(value)}, which does not exist.{hint}"


def _never_met(rulebook: Rulebook, measure: Measure, name: str, condition: Condition) -> Iterator[str]:
    """A mistyped value would switch a clause off without a word, and let a design through unchecked."""
    known: Sequence[object] = rulebook.classes() if name == "class" or name.endswith("_class") else ()
    if path := {"setting": "setting"}.get(name) or measure.subject.given_paths.get(name):
        owner, field = field_owner(Proposal if name == "setting" else measure.subject.model, path)
        rules = field_rules(owner)[field]
        known = rules.get("enum") or ([True, False] if rules.get("type") == "boolean" else ())
    elif described := measure.facts.get(name) or measure.subject.fact_descriptions().get(name):
        # A worked-out fact is described as "Whether ...", or by its values, such as "crest or sag".
        if described.startswith("Whether "):
            known = [True, False]
        elif re.fullmatch(r"[a-z_]+(, [a-z_]+)* or [a-z_]+", described):
            known = re.split(", | or ", described)
    for value in (*(condition.one_of or ()), *(condition.none_of or ())):
        yield from _no_such(value, name, known)


def _problems(rulebook: Rulebook, clause: Clause) -> Iterator[str]:
    measure = MEASURES.get(clause.measure)
    if measure is None:
        yield f"names the measure {clause.measure}, which does not exist.{did_you_mean(clause.measure, MEASURES)}"
        return
    facts = {"value", *measure.facts, *measure.subject.fact_descriptions()}
    used = [
        name for conditions in (clause.where, *clause.unless, *(r.where for r in clause.remarks)) for name in conditions
    ]
    for conditions in (clause.where, *clause.unless, *(remark.where for remark in clause.remarks)):
        for name, condition in conditions.items():
            yield from _never_met(rulebook, measure, name, condition)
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
