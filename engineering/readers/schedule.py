"""A street schedule: a row for each street, in a workbook or as separated text."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from itertools import islice, zip_longest
from typing import Any

from engineering.errors import InputError
from engineering.proposal import parse_proposal
from engineering.readers.limits import LARGEST_READ, MEGABYTE, MOST_COLUMNS, MOST_ROWS, at_most
from engineering.readers.other_lines import named_as_street
from engineering.readers.reading import Reading, plain_name
from engineering.readers.street_fields import field_named, street_from
from engineering.typed import is_unit
from engineering.wording import listed

Rows = Sequence[Sequence[Any]]
SEPARATORS = ",;\t|"
HEADER_WITHIN = 30
NO_HEADER = "No row has the headings of a street schedule: Street, and at least one such as Class or Carriageway width."


def _header(rows: Rows) -> int | None:
    for position, row in enumerate(rows[:HEADER_WITHIN]):
        fields = {field_named(cell) for cell in row if cell} - {None}
        if "name" in fields and len(fields) > 1:
            return position
    return None


def separator_of(text: str) -> str | None:
    """The one under which some early line is a schedule's headings."""
    for separator in SEPARATORS:
        try:
            if (
                _header(
                    list(
                        islice(
                            csv.reader(
                                io.StringIO(text[:50_000], newline=None), delimiter=separator, skipinitialspace=True
                            ),
                            HEADER_WITHIN,
                        )
                    )
                )
                is not None
            ):
                return separator
        except csv.Error:
            continue
    return None


def read_text_schedule(text: str, notes: list[str]) -> Reading:
    separator = separator_of(text)
    if separator is None:
        raise InputError(NO_HEADER)
    lines = csv.reader(io.StringIO(text.rstrip("\x1a"), newline=None), delimiter=separator, skipinitialspace=True)
    try:
        rows = list(islice(lines, MOST_ROWS + 1))
    except csv.Error as error:
        raise InputError(f"Line {lines.line_num} of the schedule cannot be read: {error}.") from None
    if text.count('"') % 2 and any("\n" in cell for row in rows for cell in row):
        raise InputError("The schedule has a quotation mark that is never closed.")
    header = _header(rows) or 0
    figures = [
        cell.strip()
        for column, heading in enumerate(rows[header][:MOST_COLUMNS])
        if field_named(heading) not in (None, "name")
        for row in rows[header + 1 :]
        for cell in row[column : column + 1]
    ]
    commas = any(re.fullmatch(r"\d+,(\d{1,2}|\d{4,})\D*", cell) for cell in figures)
    return _read(rows, notes, commas or (separator == ";" and not re.search(r"\d\.\d{1,2}\b", " ".join(figures))))


def read_workbook(content: bytes) -> Reading:
    sheets = {title: rows for title, rows in sheets_of(content) if any(map(any, rows))}
    schedules = [title for title, rows in sheets.items() if _header(rows) is not None]
    if len(schedules) != 1:
        raise InputError(
            f"The sheets {listed(schedules)} are each a schedule. Keep only one." if schedules else NO_HEADER
        )
    others = [title for title in sheets if title != schedules[0]]
    return _read(sheets[schedules[0]], [f"Sheets that were skipped: {listed(others, most=6)}."] * bool(others), False)


def sheets_of(content: bytes) -> list[tuple[str, Rows]]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            at_most(
                sum(entry.file_size for entry in archive.infolist()) // MEGABYTE,
                LARGEST_READ // MEGABYTE,
                "MB unpacked",
            )
            if not any(name.startswith("xl/") for name in archive.namelist()):
                raise InputError(
                    "This is a ZIP archive or a document, and not an Excel workbook. Send the files themselves."
                )
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=only) for only in (True, False)
            )
            return [
                (sheet.title, list(_rows(sheet, formulas[sheet.title])))
                for sheet in values
                if sheet.sheet_state == "visible"
            ]
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its ZIP and XML readers raise.
        raise InputError(f"The workbook is damaged: {str(error)[:200] or type(error).__name__}") from None


def _rows(sheet: Any, formulas: Any) -> Iterator[list[Any]]:
    for each in (sheet, formulas):
        each.reset_dimensions()
    pairs = zip(*(each.iter_rows(max_col=MOST_COLUMNS + 1) for each in (sheet, formulas)), strict=False)
    for position, (cells, written) in enumerate(pairs):
        width = next((n for n in range(len(written), 0, -1) if written[n - 1].value is not None), 0)
        row = [*(_shown(cell, source.value) for cell, source in zip(cells[:width], written, strict=False)), None]
        if position < MOST_ROWS or any(row):
            at_most(position + 1, MOST_ROWS, "rows")
            yield row
        elif position > 2 * MOST_ROWS:
            return


def _shown(cell: Any, written: Any) -> Any:
    """What the cell shows: 0.03 formatted as a percentage is 3%, and a formula never worked out is only its text."""
    if isinstance(cell.value, int | float) and "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or ""):
        return f"{cell.value * 100:.10g}%"
    return written if cell.value is None and cell.data_type != "str" else cell.value


def _read(rows: Rows, notes: list[str], decimal_comma: bool) -> Reading:
    at_most(len(rows), MOST_ROWS, "rows")
    at_most(MOST_COLUMNS + any(any(row[MOST_COLUMNS:]) for row in rows), MOST_COLUMNS, "columns")
    top = _header(rows) or 0
    titles = headings = [plain_name(cell) for cell in rows[top]]
    units = [plain_name(cell).strip("()[]") for row in rows[top + 1 : top + 2] for cell in row]
    if any(units) and all(
        is_unit(unit) or re.fullmatch(r"|-|no\.?|sides|1 ?(in|:) ?[a-z]?", unit, re.I) for unit in units
    ):
        pairs = zip_longest(headings, units[: len(headings)], fillvalue="")
        headings, top = [f"{heading} ({unit})" if heading and unit else heading for heading, unit in pairs], top + 1
    fields = [field_named(heading) for heading in headings]
    if twice := [heading for heading, field in zip(headings, fields, strict=True) if field and fields.count(field) > 1]:
        raise InputError(f"The columns {listed(twice)} give the same thing. Keep only one.")
    if unknown := [heading for heading, field in zip(headings, fields, strict=True) if heading and not field]:
        notes.append(f"Columns that were skipped: {listed(unknown, most=8)}.")
    streets, problems = [], []
    width = max(position for position, heading in enumerate(headings, 1) if heading)
    for position, row in enumerate(rows[top + 1 :], top + 2):
        cells = [(heading, cell) for heading, field, cell in zip(headings, fields, row, strict=False) if field]
        if [plain_name(cell) for cell in row] == titles or _is_remark(row, cells):
            notes += [f"Row {position} is a remark or a total, and was skipped."] * any(map(plain_name, row))
            continue
        try:
            if all(isinstance(cell, str) for cell in row) and any(cell.strip() for cell in row[width:]):
                raise InputError(f"Row {position} has more cells than there are headings. Is a decimal comma unquoted?")
            streets.append(street := street_from(cells, f"Row {position}", decimal_comma))
            problems += [] if "name" in street else [f"Row {position} has no street name."]
        except InputError as error:
            problems += error.problems
    if problems or not streets:
        raise InputError(problems or "The schedule has headings but no streets.")
    return Reading(parse_proposal({"streets": streets}), notes, bare_design=True)


def _is_remark(row: Sequence[Any], cells: list[tuple[str, Any]]) -> bool:
    filled = [text for cell in row if (text := plain_name(cell))]
    if not any(cell == 0 or re.search(r"[^-=_*`~\s]", plain_name(cell)) for _, cell in cells):
        return True
    return bool(filled) and bool(
        re.fullmatch(r"(sub|grand )?totals?:?", filled[0], re.I)
        or (
            len(filled) == 1
            and re.match(r"#|\*|notes?\b|source\b|.*:", filled[0], re.I)
            and not named_as_street(filled[0])
        )
    )
