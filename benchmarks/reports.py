"""The report for 1,800 lots, against WeasyPrint drawing a plain table of 500 rows."""

import resource
from typing import Any

from benchmarks.neighbourhood import neighbourhood
from benchmarks.timing import Result, best_of, embedded, megabytes

LOTS, ROWS, COLUMNS = 1800, 500, 6


def _plain_table() -> None:
    import weasyprint

    cells = ("".join(f"<td>Row {row}, cell {column}</td>" for column in range(COLUMNS)) for row in range(ROWS))
    weasyprint.HTML(string=f"<table>{''.join(f'<tr>{row}</tr>' for row in cells)}</table>").write_pdf()


def _measured() -> tuple[float, float, float, int]:
    import io

    from django.conf import settings
    from django.utils import timezone
    from pypdf import PdfReader

    from assessments.reports import ReportContent, render_pdf
    from engineering.assess import assess
    from engineering.proposal import parse_proposal
    from standards.services import edition_named

    rulebooks: list[Any] = [edition_named(settings.KERBLINE_STANDARD).rulebook]
    found = assess(parse_proposal(neighbourhood(LOTS)), rulebooks)
    content = ReportContent("Neighbourhood", timezone.now(), found.proposal, found.findings, rulebooks, found.notes)
    document = render_pdf(content)
    peak = megabytes(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
    table, report = best_of(_plain_table, lambda: render_pdf(content), rounds=3)
    return table, report, peak, len(PdfReader(io.BytesIO(document)).pages)


def results() -> list[Result]:
    table, report, peak, pages = embedded(_measured)
    print(f"The report for {LOTS:,} lots: {report:.1f} s, against {table:.1f} s for a table of {ROWS} rows")
    return [
        Result("The report, in plain tables", report / table, 3),
        Result("Its pages", pages, 60),
        Result("Peak memory in drawing it, MB", peak, 500),
    ]
