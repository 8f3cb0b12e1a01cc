"""An edition as one file: YAML, or a workbook with a sheet for each table."""

import io
import json
from typing import Any

import yaml

from engineering.errors import InputError
from engineering.frozen import validated
from engineering.readers.schedule import sheets_of
from engineering.rulebook import Rulebook, parse_rulebook
from engineering.rulebook.cells import Layout, written
from engineering.rulebook.tables import Table

DEFINITIONS = "Definitions"
"""The sheet that holds all but the tables' rows, as JSON in pieces that fit a cell."""
PIECE = 20_000


def as_yaml(rulebook: Rulebook) -> bytes:
    return yaml.safe_dump(
        rulebook.as_data(), sort_keys=False, allow_unicode=True, default_flow_style=None, width=120
    ).encode()


def as_workbook(rulebook: Rulebook) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book, data, sheets = Workbook(), rulebook.as_data(), []
    book.remove(book.worksheets[0])
    for position, (table, definition) in enumerate(zip(rulebook.tables, data.get("tables", ()), strict=True), 1):
        layout, sheet = Layout(table), book.create_sheet(f"{position} {table.key}"[:31])
        sheet.append([f"{table.title} ({table.source})"])
        sheet.append([*layout.headings, "Provenance"])
        for row in table.rows:
            sheet.append(
                [
                    *(value if isinstance(value, float) else written(value) or None for value in row.values),
                    row.provenance,
                ]
            )
        for column, heading in enumerate(sheet[2], 1):
            heading.font, sheet.column_dimensions[get_column_letter(column)].width = (
                Font(bold=True),
                max(len(str(heading.value)) + 3, 18),
            )
        definition.pop("rows", None)
        sheets.append((sheet.title, layout.kinds))
    text, sheet = json.dumps({"edition": data, "sheets": sheets}), book.create_sheet(DEFINITIONS)
    sheet.append(["Kerbline reads this sheet. Leave it as it is, and change clauses in the editor."])
    for start in range(0, len(text), PIECE):
        sheet.append([f"|{text[start : start + PIECE]}|"])
    for cell in (
        cell for each in book.worksheets for row in each.iter_rows() for cell in row if isinstance(cell.value, str)
    ):
        cell.data_type, cell.number_format = "s", "@"
    book.save(out := io.BytesIO())
    return out.getvalue()


def read_workbook(content: bytes, name: str | None = None) -> Rulebook:
    sheets = dict(sheets_of(content))
    try:
        stored: Any = json.loads("".join(row[0][1:-1] for row in sheets[DEFINITIONS][1:] if row and row[0]))
        data = stored["edition"]
        parts = [
            (definition, title, list(kinds))
            for definition, (title, kinds) in zip(data.get("tables", ()), stored["sheets"], strict=True)
        ]
    except (KeyError, ValueError, TypeError, AttributeError, RecursionError):
        raise InputError(f"The workbook's {DEFINITIONS} sheet is missing or changed. Start from an export.") from None
    problems: list[str] = []
    for definition, title, kinds in parts:
        layout = Layout(validated(Table, definition), kinds)
        rows = [
            [written(float(cell) if type(cell) is int else cell) for cell in row] for row in sheets.get(str(title), ())
        ]
        try:
            if len(rows) < 2 or rows[1][: len(layout.parts)] != layout.headings:
                raise InputError(f"The sheet {title} is missing, or its headings in row 2 have changed.")
            definition["rows"] = layout.read(rows[2:])
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return parse_rulebook(data | ({"edition": name} if name else {}))
