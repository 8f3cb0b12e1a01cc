"""An application's findings beside its plan, and the files that go with them."""

from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from assessments import jobs, services
from assessments.forms.topics import topic_for
from assessments.models import Application, Assessment, Job
from assessments.review import Review, plan_markup, standard_names
from assessments.views.access import user_of, visible
from engineering.assess.comparison import Comparison
from engineering.grouping import Group
from engineering.proposal import parse_proposal
from standards.services import newest_editions

EXPORTS = (("csv", "CSV"), ("xlsx", "XLSX"), ("geojson", "GeoJSON"), ("dxf", "a DXF overlay"))


def assessment_of(application: Application, number: int | None) -> Assessment:
    assessments = Assessment.objects.filter(revision__application=application).select_related("revision")
    assessment = (assessments if number is None else assessments.filter(revision__number=number)).first()
    if assessment is None:
        raise Http404
    return assessment


def _context(application: Application, assessment: Assessment) -> dict[str, object]:
    return {
        "application": application,
        "assessment": assessment,
        "revision": assessment.revision,
        "report": assessment.reports.first(),
        "standards": standard_names(edition.rulebook for edition in assessment.editions.all()),
    }


def _review(assessment: Assessment, links: bool = False) -> Review:
    rulebooks = [edition.rulebook for edition in assessment.editions.all()]
    return Review(assessment.proposal, assessment.results(), rulebooks, links)


def _cure(application: Application, group: Group) -> str:
    """Where the applicant gives what a group of findings lacks."""
    topic = topic_for(group.field)
    if topic is None:
        return reverse("design", args=[application.pk])
    return (
        reverse("describe", args=[application.pk, topic.slug])
        + f"#column-{group.field.removeprefix(topic.owner + '.')}"
    )


@require_safe
def application(request: HttpRequest, pk: int, number: int | None = None) -> HttpResponse:
    item = visible(request, pk)
    if not item.lodged_at:
        return redirect(item.get_form_url())
    assessment = assessment_of(item, number)
    revisions = list(item.revisions.defer("proposal"))
    editable = item.applicant == request.user and revisions[0] == assessment.revision
    context = _context(item, assessment) | {
        "revisions": revisions,
        "editions": assessment.editions.select_related("standard"),
        "editable": editable,
        "reviewer": services.may_review(user_of(request), item) and revisions[0] == assessment.revision,
        "unsubmitted": editable and services.content_hash(item.draft) != revisions[0].content_hash,
    }
    if assessment.state != Job.State.DONE:
        return render(request, "assessments/checking.html", context | {"plan": plan_markup(assessment.proposal)})
    review = _review(assessment, links=True)
    sections = [
        (outcome, [(g, editable and g.field and _cure(item, g)) for g in groups]) for outcome, groups in review.sections
    ]
    return render(
        request, "assessments/review.html", context | {"review": review, "sections": sections, "exports": EXPORTS}
    )


@require_safe
def compliant(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    item = visible(request, pk)
    assessment = assessment_of(item, number)
    review = _review(assessment)
    return render(request, "assessments/compliant.html", _context(item, assessment) | {"review": review})


@require_safe
def compare(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    """The submitted design under every street standard. It is worked out afresh, and is no part of the record."""
    item = visible(request, pk)
    assessment = assessment_of(item, number)
    own = [e.rulebook for e in assessment.editions.all() if e.rulebook.classes()]
    others = [e.rulebook for e in newest_editions() if e.rulebook.classes()]
    rulebooks = [*own, *(r for r in others if all(r.standard != mine.standard for mine in own))]
    comparison = Comparison(parse_proposal(assessment.revision.proposal), rulebooks) if own else None
    return render(request, "assessments/compare.html", _context(item, assessment) | {"comparison": comparison})


@require_safe
def progress(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    """What htmx polls: the check's progress, and after that the report's."""
    item = visible(request, pk)
    assessment = assessment_of(item, number)
    if request.GET.get("of") == "report":
        return render(request, "assessments/_report.html", _context(item, assessment))
    if assessment.pending:
        return render(request, "assessments/_progress.html", _context(item, assessment))
    return HttpResponseClientRefresh()


@require_POST
def retry(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    assessment = assessment_of(visible(request, pk), number)
    for job in (assessment, *assessment.reports.all()):
        jobs.retry(job)
    return redirect("revision", pk, number)


@require_safe
def report(request: HttpRequest, pk: int, number: int) -> FileResponse:
    item = visible(request, pk)
    drawn = assessment_of(item, number).reports.filter(state=Job.State.DONE).first()
    if drawn is None:
        raise Http404
    return FileResponse(drawn.file.open(), as_attachment=True, filename=f"{item.reference}-revision-{number}.pdf")


@require_safe
def design_file(request: HttpRequest, pk: int, file: int) -> FileResponse:
    """A council sees only the files that have been submitted to it."""
    item = visible(request, pk)
    files = (
        item.design_files.all() if item.applicant == request.user else item.design_files.filter(revisions__isnull=False)
    )
    design = get_object_or_404(files.distinct(), pk=file)
    return FileResponse(
        design.file.open(), as_attachment=True, filename=design.name, content_type="application/octet-stream"
    )
