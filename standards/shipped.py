"""The editions in standards/data/, read from their YAML files.

An edition is a folder of files that are read as one. With `based_on` it starts as a copy of another edition
and holds only its changes, and with `includes` it takes what several standards share.
docs/standards.md gives the rules.
"""

import hashlib
import re
from collections import Counter
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from engineering.assess import check_rulebook
from engineering.documents import decoded, from_yaml
from engineering.errors import InputError
from engineering.rulebook import Rulebook, parse_rulebook
from engineering.wording import listed

DATA = Path(__file__).parent / "data"
_IDENTITY = {"tables": "key", "clauses": "key", "sections": "section"}


@dataclass(frozen=True)
class ShippedEdition:
    folder: Path

    @property
    def standard(self) -> str:
        return self.folder.parent.name

    @property
    def name(self) -> str:
        return self.folder.name

    @cached_property
    def _data(self) -> dict[str, Any]:
        files = sorted(self.folder.glob("*.yaml"), key=lambda file: (file.stem != "edition", file.name))
        parts = [from_yaml(file.read_text("utf-8")) for file in files]
        base = parts[0].pop("based_on", None)
        data = ShippedEdition(self.folder.parent / base)._data if base else {}
        _assemble(data, parts)
        if base:
            data["sections"].sort(key=lambda item: natural_order(item["section"]))
        return data

    @property
    def sequence(self) -> int:
        """Its place among its standard's editions, oldest first."""
        return int(self._data["sequence"])

    @cached_property
    def rulebook(self) -> Rulebook:
        rulebook = parse_rulebook({key: value for key, value in self._data.items() if key != "sequence"})
        check_rulebook(rulebook)
        return rulebook


@cache
def shipped_digest() -> str:
    """Of every shipped file, so that a stored edition is known to be current without parsing any."""
    return hashlib.sha256(b"".join(file.read_bytes() for file in sorted(DATA.rglob("*.yaml")))).hexdigest()


@cache
def shipped_editions() -> list[ShippedEdition]:
    return [ShippedEdition(file.parent) for file in sorted(DATA.glob("*/*/edition.yaml"))]


def read_edition(content: bytes, name: str | None = None) -> Rulebook:
    """An edition from one file, which may start from a shipped one with `based_on: CODE@EDITION`."""
    changes = from_yaml(decoded(content)[0])
    if not isinstance(changes, dict):
        raise InputError("This is not an edition: it should be a set of keys such as standard, tables and clauses.")
    bases = {f"{edition.standard}@{edition.name}": edition for edition in shipped_editions()}
    base = changes.pop("based_on", None)
    if base is not None and str(base) not in bases:
        raise InputError(f"based_on: there is no shipped edition {base}. They are {listed(bases)}.")
    data = bases[base].rulebook.as_data() if base else {}
    try:
        _assemble(data, [changes])
    except (KeyError, TypeError, AttributeError):
        raise InputError(
            "tables and clauses must be lists whose items each have a key, and sections a list of items with a section."
        ) from None
    data.pop("sequence", None)
    return parse_rulebook(data | ({"edition": name} if name else {}))


def _assemble(data: dict[str, Any], parts: list[dict[str, Any]]) -> None:
    included, files = parts[0].pop("includes", []), {file.name: file for file in DATA.glob("*.yaml")}
    for shared in included if isinstance(included, list) else [included]:
        if shared not in files:
            raise InputError(f"includes: there is no shared file {shared}. The shared files are: {listed(files)}.")
        parts.insert(0, from_yaml(files[shared].read_text("utf-8")))
    for part in parts:
        _amend(data, part)
    numbers = data.pop("numbers", {})
    data["clauses"] = [
        c | {"clause": numbers[c["clause"]]} if c.get("clause") in numbers else c for c in data.get("clauses", [])
    ]


def natural_order(section: str) -> list[str]:
    """Sorts 2.9 before 2.10."""
    return [part.zfill(6) if part.isdigit() else part for part in re.findall(r"\d+|\D+", section)]


def _amend(data: dict[str, Any], changes: dict[str, Any]) -> None:
    for kind, names in changes.pop("withdraws", {}).items():
        data[kind] = [item for item in data[kind] if item[_IDENTITY[kind]] not in names]
    for kind, value in changes.items():
        if kind in _IDENTITY:
            items = {item[_IDENTITY[kind]]: item for item in data.get(kind, [])}
            for name, count in Counter(change[_IDENTITY[kind]] for change in value).items():
                if count > 1:
                    raise InputError(f"{kind}: {name} appears {'twice' if count == 2 else f'{count} times'}.")
            for change in value:
                name = change[_IDENTITY[kind]]
                items[name] = _amended(items.get(name, {}), change)
            data[kind] = list(items.values())
        else:
            data[kind] = [*data.get(kind, []), *value] if kind == "errata" else value


def _amended(item: dict[str, Any], change: dict[str, Any]) -> dict[str, Any]:
    merged = item | change
    if "where" in merged:
        conditions = item.get("where", {}) | change.get("where", {})
        merged["where"] = {fact: condition for fact, condition in conditions.items() if condition is not None}
    if "add_rows" in merged:
        merged["rows"] = [*merged["rows"], *merged.pop("add_rows")]
    return merged
