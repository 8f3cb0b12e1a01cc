"""The applicant's task list, and the tasks that are not part of the design."""

from collections.abc import Callable
from typing import NamedTuple

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from accounts.access import user_of
from accounts.forms import carried_out
from assessments import services
from assessments.drawings import Drawings
from assessments.forms.design import DetailsForm, DocumentsForm
from assessments.forms.draft import Draft
from assessments.forms.steps import paragraph
from assessments.forms.topics import topic_for
from assessments.models import Application, Assessment, Status
from assessments.models.applications import PRIVATE
from assessments.views.access import editable, own
from assessments.workflow import applying
from assessments.workflow.states import RULES
from engineering.errors import InputError
from engineering.findings import Finding
from engineering.grouping import grouped
from jobs.models import Job

DONE, TO_DO, OPTIONAL = "Done", "To do", "Optional"


class Task(NamedTuple):
    title: str
    address: str
    status: str


def _last_check(application: Application) -> Assessment | None:
    return (
        Assessment.objects.filter(revision__application=application, state=Job.State.DONE)
        .select_related("revision")
        .first()
    )


def _shortfalls(findings: list[Finding]) -> list[Finding]:
    return [finding for finding in findings if finding.outcome.is_shortfall]


def tasks_of(application: Application) -> dict[str, list[Task]]:
    def task(title: str, route: str, status: str, *more: object) -> Task:
        return Task(title, reverse(route, args=[application.pk, *more]), status)

    rulebooks, check = [edition.rulebook for edition in application.governing_editions()], _last_check(application)
    current = check is not None and check.revision.content_hash == services.content_hash(application.draft)
    findings = check.results() if check else []
    lacking = {topic_for(group.field) for group in grouped(findings) if group.field}
    files = list(application.current_files())
    design = [
        task("Site and council", "details", DONE),
        task("Design files", "design", DONE if any(not f.is_document for f in files) else OPTIONAL),
    ]
    for topic in Draft(application.draft, rulebooks, application.by_hand()).topics if rulebooks else ():
        design.append(
            task(
                topic.title,
                "describe",
                "Answers missing" if topic in lacking else DONE if current else "Not checked",
                topic.slug,
            )
        )
    waiting = [f for f in _shortfalls(findings) if f.key not in application.justifications]
    last = (
        "Answer the request" if application.status == Status.INFORMATION_REQUESTED else "Check your answers and lodge"
    )
    return {
        "Describe the development": design,
        "Lodge it": [
            task("Documents", "documents", DONE if any(file.is_document for file in files) else OPTIONAL),
            task(
                "Justifications", "justify", f"{len(waiting)} to do" if waiting else DONE if current else "Not checked"
            ),
            task(
                "Declaration",
                "step",
                DONE if applying.is_declared(application) else "To do again" if application.declaration else TO_DO,
                "declare",
            ),
            task(
                last,
                "lodge",
                TO_DO
                if application.status not in (Status.LODGED, Status.UNDER_ASSESSMENT)
                or applying.unsubmitted(application)
                else DONE,
            ),
        ],
    }


def _page(
    request: HttpRequest,
    application: Application,
    form: forms.Form,
    act: Callable[[], object],
    template: str,
    **context: object,
) -> HttpResponse:
    """A form that, once done, leads back to the task list."""
    if carried_out(form, act):
        return redirect("overview", application.pk)
    return render(request, f"assessments/{template}.html", {"application": application, "form": form, **context})


def details(request: HttpRequest, pk: int) -> HttpResponse:
    application = editable(request, pk)
    form = DetailsForm(request.POST or None, initial={"title": application.title, "address": application.address})
    step = {"title": "Site and council", "lead": f"The application is to {application.council}.", "button": "Save"}
    return _page(
        request,
        application,
        form,
        lambda: services.rename(user_of(request), application, **form.cleaned_data),
        "step",
        step=step,
    )


def documents(request: HttpRequest, pk: int) -> HttpResponse:
    application = editable(request, pk)
    form = DocumentsForm(request.POST, request.FILES) if request.method == "POST" else DocumentsForm()
    files = application.design_files.filter(is_document=True).order_by("name", "-pk")
    return _page(
        request,
        application,
        form,
        lambda: applying.add_documents(user_of(request), application, form.uploads()),
        "documents",
        files=files,
    )


def justify(request: HttpRequest, pk: int) -> HttpResponse:
    application = editable(request, pk)
    check = _last_check(application)
    findings = {finding.key: finding for finding in _shortfalls(check.results() if check else [])}
    form = forms.Form(request.POST if request.method == "POST" else None, initial=application.justifications)
    form.fields = {
        key: paragraph(f"Justification for {f.title.lower()}, {f.about}", required=False) for key, f in findings.items()
    }

    def save() -> None:
        applying.justify(
            user_of(request), application, {key: text for key, text in form.cleaned_data.items() if key in request.POST}
        )

    return _page(
        request, application, form, save, "justify", check=check, rows=[(findings[field.name], field) for field in form]
    )


@require_POST
def check(request: HttpRequest, pk: int) -> HttpResponse:
    try:
        applying.check_privately(user_of(request), own(request, pk))
    except InputError as error:
        messages.error(request, str(error))
        return redirect("overview", pk)
    return redirect("revision", pk, PRIVATE)


def lodge(request: HttpRequest, pk: int) -> HttpResponse:
    """Checking the answers, and then lodging them, revising, or replying to the open request."""
    application, user = editable(request, pk), user_of(request)
    asked = (
        application.requests.filter(answered_on=None).first()
        if application.status == Status.INFORMATION_REQUESTED
        else None
    )
    form = forms.Form(request.POST if request.method == "POST" else None)
    form.fields = {f"item-{n}": paragraph(f"{n}. {item}") for n, item in enumerate(asked.items if asked else (), 1)}

    def send() -> None:
        if request.POST.get("version") != str(application.draft_version):
            raise InputError(
                "The answers were changed on another page after you opened this one. Check them again here."
            )
        if asked:
            applying.respond(user, application, list(form.cleaned_data.values()))
        elif application.status in RULES["revise"].sources and not applying.unsubmitted(application):
            messages.info(request, f"{application.council} already has these answers, so nothing new was sent.")
            return
        else:
            applying.lodge(user, application)
        messages.success(request, f"{application.council} now has it, and you will be told of each step by email.")

    rulebooks = [edition.rulebook for edition in application.governing_editions()]
    draft = Draft(application.draft, rulebooks, application.by_hand()) if rulebooks else None
    tasks = [task for part in tasks_of(application).values() for task in part][:-1]
    return _page(
        request,
        application,
        form,
        send,
        "lodge",
        asked=asked,
        declared=applying.is_declared(application),
        unfinished=[task for task in tasks if task.status not in (DONE, OPTIONAL, "Not checked")],
        answers=draft.answers() if draft else (),
        plan=draft and Drawings(draft.study.proposal).plan,
        rulebooks=draft.rulebooks if draft else (),
        to_lodge=[clause for rulebook in rulebooks for clause in rulebook.clauses if clause.test == "lodgement"],
    )
