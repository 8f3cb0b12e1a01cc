"""Whether an edition's tables make sense together."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import product
from typing import cast

from engineering.rulebook import Clause, OutsideTable, Rulebook, Scalar
from engineering.rulebook.tables import ANY, as_tuple
from engineering.wording import listed, number, words


def crossed_limits(rulebook: Rulebook) -> Iterator[str]:
    """A desirable limit that lies beyond the absolute one for the same keys."""
    for clause in rulebook.clauses:
        for position, desirable, absolute in dict.fromkeys(_tiers(rulebook, clause)):
            if desirable > absolute if clause.test == "max" else desirable < absolute:
                yield f"{position}: {number(desirable)} is beyond the absolute limit of {number(absolute)}."


def _tiers(rulebook: Rulebook, clause: Clause) -> Iterator[tuple[str, float, float]]:
    if (
        not (clause.limit and clause.absolute)
        or clause.limit.model_copy(update={"of": clause.absolute.of}) != clause.absolute
    ):
        return
    (name, _, first), (other, _, second) = clause.limit.of.partition("."), clause.absolute.of.partition(".")
    if not (first and second):
        return
    lookup, further = rulebook.lookups[name], rulebook.lookups[other]
    if set(further.keys) <= set(lookup.keys):
        for position, row in enumerate(lookup.table.flat_rows, 1):
            cells = dict(zip(lookup.keys, map(as_tuple, row.values), strict=False))
            if not all(
                any(v is None or v == ANY or c.holds(v) for v in cells[n])
                for n, c in clause.where.items()
                if n in cells
            ):
                continue
            desirable = row.values[lookup.table.headings.index(first)]
            for values in product(*(cells[key] for key in further.keys)):
                with suppress(OutsideTable):
                    absolute = further.cell(second, cast(tuple[Scalar, ...], values)).value
                    if isinstance(desirable, float) and isinstance(absolute, float):
                        yield f"{lookup.table.title}, row {position}, {words(first)}", desirable, absolute


def classes_without_rows(rulebook: Rulebook) -> Iterator[str]:
    """Such a class is never passed: its findings go to the engineer."""
    for table in rulebook.tables:
        if "class" in (key.name for key in table.keys) and table.key != "classes":
            named = {value for row in table.flat_rows for value in as_tuple(row.values[table.headings.index("class")])}
            if ANY not in named and (absent := [words(name) for name in rulebook.classes() if name not in named]):
                yield f"{table.title} has no row for {listed(absent, 'or')}."
