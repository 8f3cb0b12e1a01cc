"""Findings as files for other programs, and the template of a street schedule."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from engineering.exports import overlays, spreadsheets
from engineering.findings import Finding
from engineering.proposal import Proposal


class Format(NamedTuple):
    content_type: str
    write: Callable[[Proposal, Sequence[Finding]], bytes]


FORMATS = {
    "csv": Format(
        "text/csv; charset=utf-8", lambda _, findings: spreadsheets.as_csv(spreadsheets.finding_rows(findings))
    ),
    "xlsx": Format(
        spreadsheets.XLSX, lambda _, findings: spreadsheets.as_workbook("Findings", spreadsheets.finding_rows(findings))
    ),
    "geojson": Format("application/geo+json", overlays.as_geojson),
    "dxf": Format("image/vnd.dxf", overlays.as_dxf),
}
