"""An application's findings beside its plan, and the files that go with them."""

from collections.abc import Sequence

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from accounts.access import user_of
from assessments.drawings import Drawings
from assessments.forms.topics import fields_behind, topic_for
from assessments.impact import comparison_of
from assessments.models import Application, Assessment
from assessments.review import review_of, standard_names
from assessments.views.access import assessment_of, visible
from assessments.views.drawings import ViewForm
from assessments.workflow.applying import try_again, unsubmitted
from assessments.workflow.case import Case
from assessments.workflow.states import STAFF, available, parties
from engineering.grouping import Group
from engineering.rulebook import Rulebook
from jobs.models import Job

EXPORTS = (("csv", "CSV"), ("xlsx", "XLSX"), ("geojson", "GeoJSON"), ("dxf", "a DXF overlay"))


def _context(application: Application, assessment: Assessment) -> dict[str, object]:
    return {
        "application": application,
        "assessment": assessment,
        "revision": assessment.revision,
        "report": assessment.shown_report(),
        "standards": standard_names(assessment.rulebooks()),
    }


def _cure(application: Application, group: Group, rulebooks: Sequence[Rulebook], drawn_at: str) -> str:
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
    return drawn_at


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
        "editions": assessment.governing,
        "editable": editable,
        "reviewer": latest and "claims" in actions,
        "staff": STAFF in held,
        "unsubmitted": editable and latest and unsubmitted(item),
        "justifications": assessment.revision.justifications,
        "rulings": Case(item, assessment).rulings if STAFF in held or item.decided else {},
    }
    if assessment.state != Job.State.DONE:
        return render(request, "assessments/checking.html", context | {"plan": Drawings(assessment.proposal).plan})
    review = review_of(assessment)
    drawn_at = reverse("describe", args=[pk, "geometry"]) if item.by_hand() else reverse("design", args=[pk])
    sections = [
        (outcome, [(g, editable and _cure(item, g, review.rulebooks, drawn_at)) for g in groups])
        for outcome, groups in review.sections
    ]
    return render(
        request,
        "assessments/review.html",
        context
        | {
            "review": review,
            "view": ViewForm(item, assessment, review.drawings),
            "sections": sections,
            "exports": EXPORTS,
        },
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
    comparison = comparison_of(user_of(request), assessment)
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
    try_again(user_of(request), assessment_of(request, visible(request, pk), number).revision)
    return redirect("revision", pk, number)
