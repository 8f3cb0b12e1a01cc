"""An application's files: adding and replacing them, choosing what is read from them, and sending findings back out."""

from itertools import islice

from django.contrib import messages
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_safe

from accounts.access import user_of
from accounts.downloads import download
from assessments import services
from assessments.drawings import Drawings
from assessments.forms.design import ChoicesForm, FilesForm
from assessments.models import Application, DesignFile
from assessments.views.access import assessment_of, editable, own, visible
from assessments.workflow.states import APPLICANT, parties
from engineering.drawings.long_section import long_sections
from engineering.errors import InputError
from engineering.exports import FORMATS, spreadsheets
from engineering.geometry.layout import laid_out
from engineering.proposal import parse_proposal
from engineering.wording import words
from jobs import store
from jobs.models import Job

MOST_SECTIONS = 40


def design(request: HttpRequest, pk: int) -> HttpResponse:
    application, choosing = editable(request, pk), "choosing" in request.POST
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
    drawings = Drawings(layout.proposal)
    levelled = (street for street in drawings.streets.values() if street.profile.tangents or street.data.ground)
    context = {
        "application": application,
        "form": form,
        "uploads": uploads,
        "choices": choices,
        "confirming": confirming,
        "proposal": layout.proposal,
        "plan": drawings.plan,
        "sections": [(s.name, long_sections(s, links=True)) for s in islice(levelled, MOST_SECTIONS)],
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


@require_safe
def schedule(request: HttpRequest, pk: int, suffix: str) -> FileResponse:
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
    return download(content, f"{application.reference}-street-schedule.{suffix}", FORMATS[suffix].content_type)


@require_safe
def export(request: HttpRequest, pk: int, number: int, suffix: str) -> FileResponse:
    application = visible(request, pk)
    assessment = assessment_of(request, application, number)
    if suffix not in FORMATS or assessment.state != Job.State.DONE:
        raise Http404
    content = FORMATS[suffix].write(assessment.proposal, assessment.results())
    return download(
        content, f"{application.reference}-revision-{number}-findings.{suffix}", FORMATS[suffix].content_type
    )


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
    return download(store.opened(design.file.name), design.name)
