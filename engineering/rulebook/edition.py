import hashlib
import json
from collections import Counter
from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from engineering.frozen import Frozen, validated
from engineering.rulebook.clauses import Clause, Domains
from engineering.rulebook.lookup import Lookup
from engineering.rulebook.tables import ANY, Table, as_tuple

Slug = Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9.-]*$", max_length=60)]


class Section(Frozen):
    """One numbered section of the source, and what becomes of it."""

    section: str
    title: str
    treatment: Literal["automatic", "judgement", "background"]
    note: str = ""


class Example(Frozen):
    """A proposal and the outcomes that it must keep, by check and subject."""

    name: str
    proposal: dict[str, Any]
    expect: dict[str, str]


class Rulebook(Frozen):
    format: Literal[1] = 1
    standard: Slug
    edition: Slug
    name: str
    publisher: str = ""
    summary: str = ""
    grey_band: Annotated[float, Field(ge=0, le=100)] = 0.0
    """Per cent beyond a limit within which a failure is marked as near."""
    domains: Domains = {}
    """For a standard that speaks of design domains, the one that each outcome lies in."""
    errata: tuple[str, ...] = ()
    tables: tuple[Table, ...] = ()
    clauses: tuple[Clause, ...] = ()
    sections: tuple[Section, ...] = ()
    examples: tuple[Example, ...] = ()

    def __str__(self) -> str:
        return f"{self.standard}@{self.edition}"

    @cached_property
    def content_hash(self) -> str:
        """Defaults are left out, so a field added to the format later changes no stored edition's hash."""
        text = json.dumps(self.as_data(), sort_keys=True, separators=(",", ":"))
        return hashlib.sha256(text.encode()).hexdigest()

    @cached_property
    def lookups(self) -> dict[str, Lookup]:
        return {table.key: Lookup(table) for table in self.tables}

    def listed(self, table: str, name: str, setting: str | None = None) -> list[str]:
        """The settings, classes or uses that a table names, in one setting or in all."""
        if table not in self.lookups:
            return []
        lookup = self.lookups[table]
        rows = lookup.table.flat_rows
        if setting and "setting" in lookup.keys:
            rows = tuple(r for r in rows if {setting, ANY} & set(as_tuple(r.values[lookup.keys.index("setting")])))
        values = (value for row in rows for value in as_tuple(row.values[lookup.keys.index(name)]))
        return [str(value) for value in dict.fromkeys(values) if value != ANY]

    @property
    def settings(self) -> list[str]:
        return self.listed("settings", "setting")

    def classes(self, setting: str | None = None) -> list[str]:
        return self.listed("classes", "class", setting)

    def uses(self, setting: str | None = None) -> list[str]:
        return self.listed("uses", "use", setting)

    @model_validator(mode="after")
    def _keys_are_unique(self) -> Self:
        names = [f"table {t.key}" for t in self.tables] + [f"clause {c.key}" for c in self.clauses]
        for name, count in Counter(names + [f"section {s.section}" for s in self.sections]).items():
            if count > 1:
                raise ValueError(f"The {name} appears {count} times")
        return self


def parse_rulebook(data: object) -> Rulebook:
    return validated(Rulebook, data)
