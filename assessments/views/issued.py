"""The documents that leave the building, and the page on which anyone can confirm one."""

import hashlib
from typing import Any

from django import forms
from django.contrib.auth.decorators import login_not_required
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.access import user_of
from accounts.downloads import download
from accounts.forms import carried_out
from accounts.limits import spend_by_address
from assessments.models import Application, Report
from assessments.views.access import assessment_of, visible
from assessments.workflow.archive import archive
from assessments.workflow.states import STAFF, parties
from jobs import store
from jobs.models import Job


def issued_with_decision(application: Application) -> dict[str, Report]:
    kinds = Report.Kind.DECIDED, Report.Kind.NOTICE
    return {r.kind: r for r in Report.objects.filter(assessment__revision__application=application, kind__in=kinds)}


def _pdf(drawn: Report | None, name: str) -> FileResponse:
    if drawn is None or drawn.state != Job.State.DONE:
        raise Http404
    return download(store.opened(drawn.file.name), f"{name}.pdf", "application/pdf")


@require_safe
def report(request: HttpRequest, pk: int, number: int) -> FileResponse:
    item = visible(request, pk)
    return _pdf(assessment_of(request, item, number).shown_report(), f"{item.reference}-revision-{number}")


@require_safe
def notice(request: HttpRequest, pk: int) -> FileResponse:
    item = visible(request, pk)
    return _pdf(issued_with_decision(item).get(Report.Kind.NOTICE), f"{item.reference}-decision-notice")


@require_safe
def letter(request: HttpRequest, pk: int, number: int) -> FileResponse:
    """An application's information requests are numbered from 1."""
    item = visible(request, pk)
    letters = dict(enumerate(Report.objects.filter(request__application=item).order_by("pk"), 1))
    return _pdf(letters.get(number), f"{item.reference}-information-request-{number}")


@require_safe
def whole_case(request: HttpRequest, pk: int) -> FileResponse:
    item = visible(request, pk)
    bundle = archive(item, STAFF in parties(user_of(request), item))
    return download(bundle, f"{item.reference}.zip", "application/zip")


def standing(sha256: str) -> dict[str, Any] | None:
    """It tells the holder of a document nothing but what is printed on it, and whether it has been overtaken."""
    drawn = Report.objects.filter(
        sha256=sha256.lower(), state=Job.State.DONE, assessment__revision__number__gt=0
    ).first()
    if drawn is None or drawn.finished_at is None:
        return None
    application = drawn.assessment.revision.application
    overtaken = application.decided or drawn.assessment != application.latest_assessment()
    return {
        "kind": drawn.kind,
        "description": drawn.get_kind_display(),
        "council": application.council.name,
        "reference": application.reference,
        "revision": drawn.assessment.revision.number,
        "issued_on": drawn.finished_at.astimezone(application.council.zone).date(),
        "superseded": drawn.kind == Report.Kind.ADVICE and overtaken,
    }


class VerifyForm(forms.Form):
    document = forms.FileField(label="The PDF", error_messages={"required": "Choose the PDF."})


@login_not_required
def verify(request: HttpRequest) -> HttpResponse:
    """The file is hashed and dropped. It is never opened as a PDF."""
    form = VerifyForm(request.POST, request.FILES) if request.method == "POST" else VerifyForm()
    context: dict[str, Any] = {"form": form}
    if carried_out(form, lambda: spend_by_address(request, "uploads")):
        digest = hashlib.file_digest(form.cleaned_data["document"].file, "sha256").hexdigest()
        context |= {"digest": digest, "found": standing(digest)}
    return render(request, "assessments/verify.html", context)
