"""An application's files: adding and replacing them, choosing what is read from them, and sending findings back out."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from assessments import services
from assessments.forms.design import ChoicesForm, FilesForm
from assessments.models import Application, DesignFile, Job
from assessments.review import long_sections, plan_markup
from assessments.views.access import assessment_of, own, user_of, visible
from engineering.errors import InputError
from engineering.exports import FORMATS, spreadsheets
from engineering.geometry.layout import laid_out
from engineering.proposal import parse_proposal
from engineering.wording import words


def design(request: HttpRequest, pk: int) -> HttpResponse:
    application, choosing = own(request, pk), "choosing" in request.POST
    current = list(application.current_files())
    uploads = FilesForm(request.POST, request.FILES) if request.method == "POST" and not choosing else FilesForm()
    choices = ChoicesForm(current, request.POST if choosing else None)
    form, confirming = choices if choosing else uploads, False
    if form.is_valid():
        try:
            _change(request, application, form, current)
        except InputError as error:
            confirming = isinstance(error, services.WouldLoseAnswers)
            form.add_error(None if choosing else "design", error.problems)
        else:
            messages.success(
                request, "The files have been read. Check the plan and the notes, then go on to your answers."
            )
            return redirect("design", pk)
    layout = laid_out(parse_proposal(application.draft))
    context = {
        "application": application,
        "form": form,
        "uploads": uploads,
        "choices": choices,
        "confirming": confirming,
        "proposal": layout.proposal,
        "plan": plan_markup(layout.proposal),
        "sections": long_sections(layout.proposal),
        "notes": layout.notes,
    }
    return render(request, "assessments/design.html", context)


def _change(
    request: HttpRequest, application: Application, form: ChoicesForm | FilesForm, current: list[DesignFile]
) -> None:
    user, confirmed = user_of(request), "confirmed" in request.POST
    if isinstance(form, ChoicesForm):
        services.change_files(user, application, removed=form.removed(), choices=form.answers(), confirmed=confirmed)
    else:
        replaced = [file.name for file in current if not file.is_document and form.cleaned_data["how"] != "add"]
        services.change_files(user, application, form.uploads(), replaced, confirmed=confirmed)


def download(content: bytes, content_type: str, name: str) -> HttpResponse:
    return HttpResponse(content, content_type, headers={"Content-Disposition": content_disposition_header(True, name)})


@require_safe
def schedule(request: HttpRequest, pk: int, suffix: str) -> HttpResponse:
    """The template of a street schedule, with this application's streets in it."""
    application = own(request, pk)
    rows = spreadsheets.schedule_rows(laid_out(parse_proposal(application.draft)).proposal.streets)
    classes = [words(name) for edition in application.governing_editions() for name in edition.rulebook.classes()]
    if suffix not in ("csv", "xlsx"):
        raise Http404
    content = (
        spreadsheets.as_csv(rows)
        if suffix == "csv"
        else spreadsheets.as_workbook("Streets", rows, {3: classes} if classes else None)
    )
    return download(content, FORMATS[suffix].content_type, f"{application.reference}-street-schedule.{suffix}")


@require_safe
def export(request: HttpRequest, pk: int, number: int, suffix: str) -> HttpResponse:
    application = visible(request, pk)
    assessment = assessment_of(request, application, number)
    if suffix not in FORMATS or assessment.state != Job.State.DONE:
        raise Http404
    content = FORMATS[suffix].write(assessment.proposal, assessment.results())
    return download(
        content, FORMATS[suffix].content_type, f"{application.reference}-revision-{number}-findings.{suffix}"
    )
