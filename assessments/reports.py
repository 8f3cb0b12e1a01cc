"""Reports, requests and notices, drawn by WeasyPrint from a record."""

import contextlib
import io
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any

from django.conf import settings
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone

import engineering
from assessments.models import Assessment, Decision, InformationRequest, Report, Ruling
from assessments.review import Review, standard_names
from assessments.workflow.case import Case
from engineering.errors import InputError
from engineering.findings import UNCONFIRMED, Finding
from engineering.grouping import Group
from engineering.proposal import Proposal
from engineering.rulebook import Rulebook

NEEDS_PANGO = (
    "PDF reports need the Pango library. On Debian or Ubuntu: apt-get install libpango-1.0-0 libpangoft2-1.0-0 "
    "libharfbuzz-subset0. On Fedora: dnf install pango. On macOS: brew install pango."
)
ARCHIVAL = {"pdf_variant": "pdf/a-3a", "pdf_tags": True}
DETAILED_PAGES, FINDINGS_A_PAGE, FEWEST_STREET_PAGES = 36, 9, 6
"""Findings are always set out in full. The streets, worst first, have whatever pages those leave."""
MOST_IN_SUMMARY, MOST_LISTED = 8, 40


@dataclass(frozen=True)
class ReportContent:
    title: str
    checked_at: datetime
    proposal: Proposal
    findings: Sequence[Finding]
    rulebooks: Sequence[Rulebook]
    notes: Sequence[str] = ()
    council: str = ""
    logo: str = ""
    reference: str = ""
    address: str = ""
    engine_version: str = engineering.__version__
    control: list[tuple[str, str]] = field(default_factory=list)
    """More rows for the document control block."""
    history: list[tuple[str, datetime, str]] = field(default_factory=list)
    """Each revision up to this one, when it was submitted, and by whom."""
    lodged: bool = False
    justifications: Mapping[str, str] = field(default_factory=dict)
    rulings: Mapping[str, Ruling] = field(default_factory=dict)
    decision: Decision | None = None
    request: InformationRequest | None = None
    hashes: list[tuple[str, str]] = field(default_factory=list)

    @property
    def standing(self) -> str:
        """At the head of every page."""
        if self.request:
            return "Information request"
        return "Issued with the decision" if self.decision else "Not a decision"

    @property
    def verify_at(self) -> str:
        return f"{settings.KERBLINE_URL}{reverse('verify')}" if self.lodged else ""


def content_of(assessment: Assessment, decided: bool = False) -> ReportContent:
    revision = assessment.revision
    application, files = revision.application, list(revision.design_files.order_by("pk"))
    earlier = application.revisions.filter(number__range=(1, revision.number)).select_related("submitted_by")
    certified = "{certifier}, {registration}".format_map(revision.declaration) if revision.declaration else ""
    return ReportContent(
        title=revision.proposal.get("title") or application.title,
        checked_at=timezone.localtime(assessment.finished_at, application.council.zone),
        proposal=assessment.proposal,
        findings=assessment.results(),
        rulebooks=assessment.rulebooks(),
        notes=assessment.notes,
        council=application.council.name,
        logo=application.council.logo if revision.number else "",
        reference=f"{application.reference}, {str(revision).lower()}",
        address=application.address,
        engine_version=assessment.engine_version,
        history=[(str(each), each.submitted_at, str(each.submitted_by)) for each in earlier.defer("proposal")[::-1]],
        lodged=bool(revision.number),
        justifications=revision.justifications,
        rulings=Case(application, assessment).rulings if decided else {},
        decision=application.decision if decided else None,
        control=[("Applicant", str(application.applicant)), *[("Certified by", certified)] * bool(certified)],
        hashes=[
            (f"The proposal, {str(revision).lower()}", revision.content_hash),
            *((f.name, f.sha256) for f in files),
        ],
    )


def draw(report: Report) -> bytes:
    content = content_of(report.assessment, report.kind in (Report.Kind.DECIDED, Report.Kind.NOTICE))
    letter = report.kind in (Report.Kind.NOTICE, Report.Kind.REQUEST)
    return render_pdf(replace(content, request=report.request), report.kind if letter else "assessment")


def _arranged(content: ReportContent) -> dict[str, object]:
    review = Review(content.proposal, content.findings, content.rulebooks)
    drawn, exceptions = review.drawings, [group for _, groups in review.sections for group in groups]
    worst = drawn.worst_streets
    room = max(DETAILED_PAGES - len(drawn.marks) // FINDINGS_A_PAGE, FEWEST_STREET_PAGES)
    alike: dict[tuple[str, str], list[Finding]] = {}
    for finding in (finding for group in review.figures for finding in group.findings):
        alike.setdefault((finding.title, finding.working), []).append(finding)
    figures = [Group(0, findings) for findings in alike.values()]
    exceptions.sort(key=lambda group: not group.outcome.is_shortfall)
    return {
        "review": review,
        "standards": standard_names(content.rulebooks),
        "unconfirmed": UNCONFIRMED,
        "justifications": content.justifications,
        "rulings": content.rulings,
        "matters": exceptions[:MOST_IN_SUMMARY],
        "more_matters": len(exceptions[MOST_IN_SUMMARY:]),
        "street_pages": [(street, drawn.page_of(street), drawn.marks_on(street)) for street in worst[:room]],
        "new_streets": [street.name for street in drawn.new_streets],
        "more_streets": len(worst) > room,
        "state_roads": [item for item in content.proposal.intersections if item.flows or item.speed][:MOST_LISTED],
        "figures": figures if len(figures) <= MOST_LISTED and not content.proposal.site else (),
        "registers": [
            (r, Counter(section.treatment for section in r.sections)) for r in content.rulebooks if r.sections
        ],
    }


def render_pdf(content: ReportContent, template: str = "assessment") -> bytes:
    return bytes(laid_out(content, template).write_pdf(**ARCHIVAL))


def laid_out(content: ReportContent, template: str = "assessment") -> Any:
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError:
        raise InputError(NEEDS_PANGO) from None
    with timezone.override(content.checked_at.tzinfo):
        context = {"report": content, "now": timezone.localtime()}
        html = render_to_string(
            f"reports/{template}.html", context | (_arranged(content) if template == "assessment" else {})
        )
    stylesheet = weasyprint.CSS(filename=settings.ASSETS / "static" / "css" / "report.css")
    # The logo and the drawings are inline, so the renderer is allowed to fetch nothing at all.
    page = weasyprint.HTML(string=html, url_fetcher=weasyprint.URLFetcher(allowed_protocols=("data",)))
    return page.render(stylesheets=[stylesheet], **ARCHIVAL)
