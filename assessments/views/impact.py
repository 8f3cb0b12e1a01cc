"""The preview of a draft's impact, and one application under a newer edition."""

from django import forms
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from accounts.access import user_of
from assessments import impact
from assessments.models import Impact
from assessments.views.access import assessment_of, visible
from assessments.workflow.states import STAFF, parties
from standards.editor.views import own_draft


def preview(request: HttpRequest, pk: int) -> HttpResponse:
    """An administrator sees each application's reference, and nothing else of it but the findings that would change."""
    draft, user = own_draft(request, pk), user_of(request)
    council = impact.previewed_for(user, draft)
    if request.method == "POST":
        impact.start(user, council, draft)
        return redirect("impact", pk)
    run = Impact.objects.filter(edition=draft, council=council, application=None).first()
    return render(request, "assessments/impact.html", {"edition": draft, **impact.results(run)})


def reassess(request: HttpRequest, pk: int) -> HttpResponse:
    application, user = visible(request, pk), user_of(request)
    if STAFF not in parties(user, application):
        raise PermissionDenied
    others = impact.other_editions(assessment_of(request, application))
    form = forms.Form(request.POST or None)
    form.fields["edition"] = forms.ModelChoiceField(others, empty_label=None)
    if form.is_valid():
        impact.start(user, application.council, form.cleaned_data["edition"], application)
        return redirect("reassess", pk)
    context = {
        "application": application,
        "form": form,
        "others": others,
        **impact.results(Impact.objects.filter(application=application).first()),
    }
    return render(request, "assessments/impact.html", context)
