"""Rows as CSV and XLSX, in which text stays text."""

import csv
import io
from collections.abc import Iterable, Sequence

from engineering.findings import Finding
from engineering.grouping import grouped
from engineering.proposal import Street
from engineering.proposal.quantities import field_label

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
SCHEDULE = (
    "existing",
    "class",
    "carriageway_width",
    "verge_width",
    "reserve_width",
    "crossfall",
    "footpaths",
    "footpath_width",
    "kerb",
    "design_speed",
    "bus_route",
    "parking_spaces",
)
Cell = str | float | None
Rows = Sequence[Sequence[Cell]]


def finding_rows(findings: Sequence[Finding]) -> Rows:
    headings = (
        "Number,Outcome,Standard,Edition,Clause,Check,Title,Subject,Street,From chainage,To "
        "chainage,Value,Limit,Absolute,Unit,Working,Remedy,Missing,Unconfirmed"
    )
    rows: list[Sequence[Cell]] = [headings.split(",")]
    for group in grouped(findings):
        for f in group.findings:
            cited = (f.standard, f.edition, f.clause, f.check, f.title, f.subject, f.street)
            figures = (*(f.chainage or (None, None)), f.value, f.limit, f.absolute, f.unit)
            rows.append(
                (
                    group.number,
                    f.outcome.label,
                    *cited,
                    *figures,
                    f.working,
                    f.remedy,
                    f.missing,
                    "yes" if f.unconfirmed else "no",
                )
            )
    return rows


def schedule_rows(streets: Iterable[Street]) -> Rows:
    """A street schedule that holds what is already known, and that reads back as it is."""
    labels = (field_label(Street, field) for field in SCHEDULE)
    rows: list[Sequence[Cell]] = [["Street", *(f"{title} ({unit})" if unit else title for title, unit in labels)]]
    for street in streets:
        values = map(street.as_data().get, SCHEDULE)
        rows.append([street.name, *("yes" if value is True else value for value in values)])
    return rows


def as_csv(rows: Rows) -> bytes:
    """With a byte-order mark, for Excel. Text that a spreadsheet would take for a formula gains an apostrophe."""
    out = io.StringIO()
    for row in rows:
        csv.writer(out).writerow(
            f"'{c}" if isinstance(c, str) and c.lstrip().startswith(("=", "+", "-", "@")) else c for c in row
        )
    return out.getvalue().encode("utf-8-sig")


def as_workbook(title: str, rows: Rows, choices: dict[int, Sequence[str]] | None = None) -> bytes:
    """`choices` gives a drop-down list to columns, counted from 1."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.datavalidation import DataValidation

    book = Workbook(write_only=True)
    sheet = book.create_sheet(title)
    sheet.freeze_panes = "A2"
    for position, column in enumerate(zip(*rows[:200], strict=True), 1):
        sheet.column_dimensions[get_column_letter(position)].width = min(
            max(len(str(cell or "")) for cell in column) + 3, 60
        )
    for position, options in (choices or {}).items():
        letter = get_column_letter(position)
        listing = DataValidation(
            "list", formula1=f'"{",".join(options).replace(chr(34), "")}"', sqref=f"{letter}2:{letter}2000"
        )
        sheet.data_validations.append(listing)
    for position, row in enumerate(rows):
        cells = [WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub(" ", v) if isinstance(v, str) else v) for v in row]
        for cell, value in zip(cells, row, strict=True):
            if isinstance(value, str):
                cell.data_type = "s"
            if not position:
                cell.font = Font(bold=True)
        sheet.append(cells)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()
