"""Writes the pages under docs/ that come from the code.

`make docs` runs it, and a test checks that they are current.
"""

import json
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from engineering.measures import MEASURES
from engineering.proposal import json_schema

DOCS = Path(__file__).resolve().parents[1] / "docs"
GENERATED = "`make docs` writes this page from the code."


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = (headings, ["---"] * len(headings), *rows)
    return "\n".join(f"| {' | '.join(cell.replace('|', '/') for cell in line)} |" for line in lines)


def coded(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def measures() -> Iterator[str]:
    yield "# Measures and facts"
    yield (
        f"{GENERATED} A [clause](standards.md#clauses) names one measure. It may choose its subjects and its "
        "table rows "
        "by any fact of the subject or of the measure, and by `value`, the measurement itself."
    )
    for subject in dict.fromkeys(measure.subject for measure in MEASURES.values()):
        own = sorted((m for m in MEASURES.values() if m.subject is subject), key=lambda measure: measure.name)
        yield f"## {subject.kind.capitalize()}"
        rows = ((f"`{m.name}`", m.unit, m.description, coded(m.facts), coded(m.tables)) for m in own)
        yield table(("Measure", "Unit", "What it is", "Its own facts", "Tables it needs"), rows)
        facts = subject.fact_descriptions() | {
            name: f"{text} (of some measures)"
            for m in own
            for name, text in m.facts.items()
            if name not in subject.fact_descriptions()
        }
        yield table(("Fact", "Meaning"), ((f"`{name}`", text) for name, text in sorted(facts.items())))


def kind(rules: dict[str, Any]) -> str:
    rules = rules | rules.get("anyOf", [{}])[0]
    if "$ref" in rules:
        name = rules["$ref"].rpartition("/")[2]
        return f"[{name}](#{name.lower()})"
    if "enum" in rules or "const" in rules:
        return coded(map(str, rules.get("enum") or [rules["const"]]))
    if "$ref" in rules.get("items", {}):
        return f"list of {kind(rules['items'])}"
    names = {"array": "list", "object": "names and values", "boolean": "true or false", "string": "text"}
    return str(rules.get("unit") or names.get(rules.get("type", ""), rules.get("type", "")))


def fields() -> Iterator[str]:
    schema = json_schema()
    yield "# Fields of a proposal"
    yield f"{GENERATED} [The proposal format](proposal-format.md) explains how they fit. Bold ones are required."
    for name, model in {"Proposal": schema, **schema["$defs"]}.items():
        yield f"## {name}"
        rows = (
            (
                f"**`{field}`**" if field in model.get("required", ()) else f"`{field}`",
                kind(rules),
                ". ".join(filter(None, (rules.get("title"), rules.get("description")))),
            )
            for field, rules in model["properties"].items()
        )
        yield table(("Field", "Holds", "Meaning"), rows)


def pages() -> dict[Path, str]:
    return {
        DOCS / "measures.md": "\n\n".join(measures()) + "\n",
        DOCS / "fields.md": "\n\n".join(fields()) + "\n",
        DOCS / "proposal.schema.json": json.dumps(json_schema(), indent=1, ensure_ascii=False) + "\n",
    }


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, "utf-8")
