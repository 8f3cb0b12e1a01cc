"""The preview of a draft's impact, and one application under a newer edition."""

from itertools import islice

from django import forms
from django.core.exceptions import PermissionDenied
from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from assessments import impact
from assessments.models import Impact, Job
from assessments.views.access import assessment_of, user_of, visible
from assessments.workflow.states import STAFF, parties
from standards.drafts import administered
from standards.editor.views import own_draft
from standards.models import Edition

MOST_SHOWN = 1000


def _results(run: Impact | None) -> dict[str, object]:
    if run is None:
        return {}
    chunks = list(run.chunks.defer("changes"))
    changes = (
        change for found in run.chunks.order_by("pk").values_list("changes", flat=True).iterator(10) for change in found
    )
    shown = list(islice(changes, MOST_SHOWN))
    return {
        "run": run,
        "total": sum(len(chunk.assessments) for chunk in chunks),
        "done": sum(len(chunk.assessments) for chunk in chunks if chunk.state == Job.State.DONE),
        "pending": any(chunk.pending for chunk in chunks),
        "errors": {chunk.error for chunk in chunks} - {""},
        "changes": shown,
        "more": sum(1 for _ in changes),
    }


def preview(request: HttpRequest, pk: int) -> HttpResponse:
    """An administrator sees each application's reference, and nothing else of it but the findings that would change."""
    draft, user = own_draft(request, pk), user_of(request)
    council = draft.standard.owner or administered(user).first()
    if council is None:
        raise Http404
    if request.method == "POST":
        impact.start(user, council, draft)
        return redirect("impact", pk)
    run = Impact.objects.filter(edition=draft, council=council, application=None).first()
    stale = run and run.content_hash != draft.rulebook.content_hash
    return render(request, "assessments/impact.html", {"edition": draft, "stale": stale, **_results(run)})


def reassess(request: HttpRequest, pk: int) -> HttpResponse:
    application, user = visible(request, pk), user_of(request)
    if STAFF not in parties(user, application):
        raise PermissionDenied
    pinned, related = list(assessment_of(request, application).editions.all()), Q(pk=0)
    for edition in pinned:
        related |= impact.family(edition)
    others = Edition.objects.published().filter(related).exclude(pk__in=[edition.pk for edition in pinned])
    form = forms.Form(request.POST or None)
    form.fields["edition"] = forms.ModelChoiceField(others, empty_label=None)
    if form.is_valid():
        impact.start(user, application.council, form.cleaned_data["edition"], application)
        return redirect("reassess", pk)
    context = {
        "application": application,
        "form": form,
        "others": others,
        **_results(Impact.objects.filter(application=application).first()),
    }
    return render(request, "assessments/impact.html", context)
