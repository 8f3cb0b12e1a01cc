"""12d Model's HTML alignment report."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from lxml import etree

from engineering.documents import decoded
from engineering.errors import InputError
from engineering.readers.pieces import SPECK, Corner, Piece, plan_of, through_corners
from engineering.readers.reading import Reader, Reading, plain_name
from engineering.wording import number

_TABLES = ("horizontal ips", "horizontal segments", "vertical ips")
Row = dict[str, str]


@dataclass
class _Report:
    """One alignment's part: its stated facts, and its tables by title."""

    facts: Row
    tables: dict[str, list[Row]] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return plain_name(self.facts.get("name")) or "Alignment"

    def figure(self, row: Row, column: str, blank: float | None = None) -> float:
        text = row.get(column, "")
        if not text and blank is not None:
            return blank
        if not re.fullmatch(r"[-+]?\d{1,10}(\.\d*)?", text):
            place = row.get("pt") or f"chainage {row.get('raw ch', '?')}"
            raise InputError(f"{self.name} has {text[:30]!r} for its {column} at {place}, where a number is needed.")
        return float(text)

    def point(self, row: Row) -> complex:
        return complex(self.figure(row, "easting"), self.figure(row, "northing"))


def read_12d(content: bytes, choices: Mapping[str, str]) -> Reading:
    reader = Reader(choices)
    text, reader.notes = decoded(content)
    root = etree.fromstring(text.encode("utf-8", "replace"), etree.HTMLParser(encoding="utf-8", no_network=True))
    reports = [] if root is None else list(_reports(root))
    if not reports:
        raise InputError("This is a web page, but not a 12d alignment report: it has no table of horizontal IPs.")
    if not re.search(r"</html\s*>", text, re.I):
        raise InputError("The report is cut short: it stops before the end of its page. Export it again.")
    reader.note("A 12d report states no unit, so lengths were read in metres.")
    return reader.design([_street(reader, report) for report in reports], [])


def _words(node: Any) -> str:
    return " ".join("".join(node.itertext()).split())


def _reports(root: Any) -> Iterator[_Report]:
    report, title = None, ""
    for node in root.iter("h1", "h2", "h3", "h4", "table"):
        if node.tag != "table":
            title = _words(node).lower()
            continue
        rows = [[_words(cell) for cell in row.xpath("td|th")] for row in node.xpath("tr|*/tr")]
        facts = {row[0].lower().rstrip(": "): row[1] for row in rows if len(row) == 2}
        if "name" in facts and "alignment" in title:
            yield from [report] if report else []
            report = _Report(facts)
        elif report and rows and (kind := next(filter(title.endswith, _TABLES), None)):
            headings = [heading.lower() for heading in rows[0]]
            report.tables.setdefault(kind, []).extend(
                dict(zip(headings, row, strict=False)) for row in rows[1:] if any(row) and row != rows[0]
            )
    yield from [report] if report else []


def _street(reader: Reader, report: _Report) -> dict[str, Any]:
    corners, segments = report.tables.get("horizontal ips"), report.tables.get("horizontal segments")
    if not corners:
        raise InputError(f"{report.name} has no table of horizontal IPs. Run the report with its horizontal geometry.")
    if segments:
        pieces = list(_segments(report, report.point(corners[0]), segments))
    else:
        sizes = (
            [abs(report.figure(row, column, 0.0)) for column in ("radius", "leading", "trailing")] for row in corners
        )
        pieces = through_corners(
            [Corner(report.point(row), *size) for row, size in zip(corners, sizes, strict=True)], report.name
        )
    length, stated = sum(piece.length for piece in pieces), report.figure(report.facts, "length", 0.0)
    if not pieces or (stated and abs(length - stated) > 0.25):
        raise InputError(
            f"{report.name} is said to be {number(stated)} m long, but its tables make it {number(length)} m."
        )
    if any(row.get("chainage") not in (None, "", row.get("raw ch")) for row in corners):
        reader.note(
            f"{report.name} has chainage equalities that the report does not place, so its raw chainages are used."
        )
    kinds = {row.get("trans.type", "").lower() for row in segments or corners}
    for kind in sorted(kinds - {"", "clothoid", "natural clothoid"}):
        reader.note(
            f"{report.name} has {kind} transitions, which were read as clothoids with the same lengths, radii and ends."
        )
    return {
        "name": report.name,
        "start_chainage": report.figure(corners[0], "raw ch"),
        "plan": plan_of(pieces),
        "profile": [_vertex(report, row) for row in report.tables.get("vertical ips", ())] or None,
    }


def _segments(report: _Report, start: complex, rows: list[Row]) -> Iterator[Piece]:
    """Each row gives a segment's end, and its radius there, which is positive to the right."""
    before = 0.0
    for row in rows:
        kind, radius, length = (
            row.get("dep.seg", "").lower(),
            report.figure(row, "dep.rad", 0.0),
            report.figure(row, "dep.len"),
        )
        curvature, end = 1 / radius if radius and kind != "line" else 0.0, report.point(row)
        if length >= SPECK:
            piece = Piece(start, end, length, before if kind in ("transition", "spiral") else curvature, curvature)
            if (
                kind not in ("line", "arc", "transition", "spiral")
                or (kind != "line" and not (piece.first or piece.last))
                or not piece.closes
            ):
                raise InputError(
                    f"The {kind or 'segment'} of {report.name} that ends at chainage {row.get('raw ch')} does "
                    "not reach its own end."
                )
            yield piece
        start, before = end, curvature


def _vertex(report: _Report, row: Row) -> list[float]:
    kind, point = row.get("vc type", "").lower(), [report.figure(row, "raw ch"), report.figure(row, "height")]
    if kind in ("", "line"):
        return point
    if kind not in ("parabola", "arc", "circular"):
        raise InputError(
            f"{report.name} has a vertical curve of the type {kind} at {row.get('pt')}, which the report does "
            "not fix. Export LandXML."
        )
    return [*point, abs(report.figure(row, "length"))]
