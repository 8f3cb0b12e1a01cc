"""An application's findings beside its plan, and the files that go with them."""

from collections.abc import Sequence

from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from assessments import jobs
from assessments.forms.topics import fields_behind, topic_for
from assessments.models import Application, Assessment, Job
from assessments.review import plan_markup, review_of, standard_names
from assessments.views.access import assessment_of, user_of, visible
from assessments.workflow.applying import unsubmitted
from assessments.workflow.case import Case
from assessments.workflow.states import APPLICANT, STAFF, available, parties
from engineering.assess.comparison import Comparison
from engineering.grouping import Group
from engineering.proposal import parse_proposal
from engineering.rulebook import Rulebook
from standards.services import newest_editions

EXPORTS = (("csv", "CSV"), ("xlsx", "XLSX"), ("geojson", "GeoJSON"), ("dxf", "a DXF overlay"))


def _context(application: Application, assessment: Assessment) -> dict[str, object]:
    return {
        "application": application,
        "assessment": assessment,
        "revision": assessment.revision,
        "report": assessment.shown_reports.first(),
        "standards": standard_names(edition.rulebook for edition in assessment.editions.all()),
    }


def _cure(application: Application, group: Group, rulebooks: Sequence[Rulebook]) -> str:
    """Where the applicant gives what a group of findings lacks, or changes what causes it."""
    first = group.findings[0]
    clauses = (c for r in rulebooks if r.standard == first.standard for c in r.clauses if c.key == first.rule)
    causes = ["claims"] if first.check == "claim" else [field for clause in clauses for field in fields_behind(clause)]
    for field in [group.field] if group.field else causes:
        if topic := topic_for(field):
            return (
                reverse("describe", args=[application.pk, topic.slug])
                + f"#column-{field.removeprefix(topic.owner + '.')}"
            )
    typed = not application.current_files()
    return reverse("describe", args=[application.pk, "geometry"]) if typed else reverse("design", args=[application.pk])


@require_safe
def application(request: HttpRequest, pk: int, number: int | None = None) -> HttpResponse:
    item = visible(request, pk)
    if not item.lodged_at and number is None:
        return redirect("overview", pk)
    assessment, held = assessment_of(request, item, number), parties(user_of(request), item)
    revisions, actions = list(item.revisions.filter(number__gt=0).defer("proposal")), available(held, item)
    latest = revisions[:1] == [assessment.revision]
    editable = "edit" in actions and (latest or not assessment.revision.number)
    context = _context(item, assessment) | {
        "revisions": revisions,
        "editions": assessment.editions.select_related("standard"),
        "editable": editable,
        "reviewer": latest and "claims" in actions,
        "staff": STAFF in held,
        "unsubmitted": editable and latest and unsubmitted(item),
        "justifications": assessment.revision.justifications,
        "rulings": Case(item, assessment).rulings if STAFF in held or item.decided else {},
    }
    if assessment.state != Job.State.DONE:
        return render(request, "assessments/checking.html", context | {"plan": plan_markup(assessment.proposal)})
    review = review_of(assessment, links=True)
    sections = [
        (outcome, [(g, editable and _cure(item, g, review.rulebooks)) for g in groups])
        for outcome, groups in review.sections
    ]
    return render(
        request, "assessments/review.html", context | {"review": review, "sections": sections, "exports": EXPORTS}
    )


@require_safe
def compliant(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    item = visible(request, pk)
    assessment = assessment_of(request, item, number)
    review = review_of(assessment)
    return render(request, "assessments/compliant.html", _context(item, assessment) | {"review": review})


@require_safe
def compare(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    """The submitted design under every street standard. It is worked out afresh, and is no part of the record."""
    item = visible(request, pk)
    assessment = assessment_of(request, item, number)
    own = [e.rulebook for e in assessment.editions.all() if e.rulebook.classes()]
    others = [e.rulebook for e in newest_editions() if e.rulebook.classes()]
    rulebooks = [*own, *(r for r in others if all(r.standard != mine.standard for mine in own))]
    comparison = Comparison(parse_proposal(assessment.revision.proposal), rulebooks) if own else None
    return render(request, "assessments/compare.html", _context(item, assessment) | {"comparison": comparison})


@require_safe
def progress(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    """What htmx polls: the check's progress, and after that the report's."""
    item = visible(request, pk)
    assessment = assessment_of(request, item, number)
    if request.GET.get("of") == "report":
        return render(request, "assessments/_report.html", _context(item, assessment))
    if assessment.pending:
        return render(request, "assessments/_progress.html", _context(item, assessment))
    return HttpResponseClientRefresh()


@require_POST
def retry(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    assessment = assessment_of(request, visible(request, pk), number)
    for job in (assessment, *assessment.reports.all()):
        jobs.retry(job)
    return redirect("revision", pk, number)


@require_safe
def report(request: HttpRequest, pk: int, number: int) -> FileResponse:
    item = visible(request, pk)
    drawn = assessment_of(request, item, number).shown_reports.first()
    if drawn is None or drawn.state != Job.State.DONE:
        raise Http404
    return FileResponse(drawn.file.open(), as_attachment=True, filename=f"{item.reference}-revision-{number}.pdf")


@require_safe
def design_file(request: HttpRequest, pk: int, file: int) -> FileResponse:
    """A council sees only the files that have been submitted to it."""
    item = visible(request, pk)
    files = (
        item.design_files.all()
        if APPLICANT in parties(user_of(request), item)
        else item.design_files.filter(revisions__number__gt=0)
    )
    design = get_object_or_404(files.distinct(), pk=file)
    return FileResponse(
        design.file.open(), as_attachment=True, filename=design.name, content_type="application/octet-stream"
    )
