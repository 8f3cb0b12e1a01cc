"""The assessment report, drawn by WeasyPrint from a record."""

import contextlib
import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime

from django.conf import settings
from django.template.loader import render_to_string
from django.utils import timezone

import engineering
from assessments.models import Assessment, Decision, Ruling
from assessments.review import Review, standard_names
from assessments.workflow.case import Case
from engineering.errors import InputError
from engineering.findings import UNCONFIRMED, Finding
from engineering.proposal import Proposal
from engineering.rulebook import Rulebook

NEEDS_PANGO = (
    "PDF reports need the Pango library. On Debian or Ubuntu: apt-get install libpango-1.0-0 libpangoft2-1.0-0 "
    "libharfbuzz-subset0. On Fedora: dnf install pango. On macOS: brew install pango."
)


@dataclass(frozen=True)
class ReportContent:
    title: str
    checked_at: datetime
    proposal: Proposal
    findings: Sequence[Finding]
    rulebooks: Sequence[Rulebook]
    notes: Sequence[str] = ()
    council: str = ""
    reference: str = ""
    address: str = ""
    engine_version: str = engineering.__version__
    control: list[tuple[str, str]] = field(default_factory=list)
    """More rows for the document control block."""
    private: bool = False
    justifications: Mapping[str, str] = field(default_factory=dict)
    rulings: Mapping[str, Ruling] = field(default_factory=dict)
    decision: Decision | None = None
    hashes: list[tuple[str, str]] = field(default_factory=list)


def content_of(assessment: Assessment, decided: bool = False) -> ReportContent:
    revision = assessment.revision
    application, files = revision.application, list(revision.design_files.all())
    return ReportContent(
        title=application.title,
        checked_at=timezone.localtime(assessment.finished_at, application.council.zone),
        proposal=assessment.proposal,
        findings=assessment.results(),
        rulebooks=[edition.rulebook for edition in assessment.editions.all()],
        notes=assessment.notes,
        council=application.council.name,
        reference=f"{application.reference}, {str(revision).lower()}",
        address=application.address,
        engine_version=assessment.engine_version,
        private=not revision.number,
        justifications=revision.justifications,
        rulings=Case(application, assessment).rulings if decided else {},
        decision=application.decision if decided else None,
        control=[
            ("Applicant", str(application.applicant)),
            *[("Certified by", ", ".join(revision.declaration.get(part, "") for part in ("certifier", "registration")))]
            * bool(revision.declaration),
            *(("Document" if file.is_document else "Design file", file.name) for file in files),
        ],
        hashes=[(f"Proposal, revision {revision.number}", revision.content_hash), *((f.name, f.sha256) for f in files)],
    )


def render_pdf(content: ReportContent, template: str = "assessment") -> bytes:
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError:
        raise InputError(NEEDS_PANGO) from None
    with timezone.override(content.checked_at.tzinfo):
        review, standards = (
            Review(content.proposal, content.findings, content.rulebooks),
            standard_names(content.rulebooks),
        )
        html = render_to_string(
            f"reports/{template}.html",
            {
                "report": content,
                "review": review,
                "standards": standards,
                "unconfirmed": UNCONFIRMED,
                "justifications": content.justifications,
                "rulings": content.rulings,
            },
        )
    stylesheet = weasyprint.CSS(filename=settings.ASSETS / "static" / "css" / "report.css")
    # Everything is inline, so the renderer is allowed to fetch nothing at all.
    page = weasyprint.HTML(string=html, url_fetcher=weasyprint.URLFetcher(allowed_protocols=()))
    return bytes(page.write_pdf(stylesheets=[stylesheet]))
