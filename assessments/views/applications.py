from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.core.paginator import Paginator
from django.db.models import OuterRef, Subquery
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from assessments import services
from assessments.forms.design import ApplicationForm, DesignForm
from assessments.models import Application, Assessment
from assessments.views.access import own, user_of
from engineering.errors import InputError
from engineering.proposal import json_schema

PAGE_SIZE = 50


@require_safe
def listing(request: HttpRequest) -> HttpResponse:
    latest = Assessment.objects.filter(revision__application=OuterRef("pk"))
    applications = (
        Application.objects.visible_to(user_of(request))
        .select_related("council", "applicant")
        .defer("draft")
        .annotate(counts=Subquery(latest.values("counts")[:1]), check_state=Subquery(latest.values("state")[:1]))
    )
    return render(
        request, "assessments/list.html", {"page": Paginator(applications, PAGE_SIZE).get_page(request.GET.get("page"))}
    )


def start(request: HttpRequest) -> HttpResponse:
    form = ApplicationForm(request.POST, request.FILES) if request.method == "POST" else ApplicationForm()
    if form.is_valid():
        answers, upload = form.cleaned_data, form.cleaned_data["design"]
        try:
            details = user_of(request), answers["council"], answers["title"], answers["address"]
            application = (
                services.start_application(*details, upload.name, upload.read())
                if upload
                else services.start_site(*details)
            )
        except InputError as error:
            form.add_error("design", error.problems)
        else:
            return redirect(application.get_form_url())
    return render(request, "assessments/start.html", {"form": form})


def replace_design(request: HttpRequest, pk: int) -> HttpResponse:
    application = own(request, pk)
    form = DesignForm(request.POST, request.FILES) if request.method == "POST" else DesignForm()
    confirming = False
    if form.is_valid():
        upload = form.cleaned_data["design"]
        try:
            services.replace_design(
                user_of(request), application, upload.name, upload.read(), "confirmed" in request.POST
            )
        except InputError as error:
            confirming = isinstance(error, services.WouldLoseAnswers)
            form.add_error("design", error.problems)
        else:
            messages.success(request, "The new design has been read. Check your answers against it, then submit.")
            return redirect(own(request, pk).get_form_url())
    return render(
        request, "assessments/replace_design.html", {"form": form, "application": application, "confirming": confirming}
    )


@login_not_required
@require_safe
def proposal_schema(request: HttpRequest) -> HttpResponse:
    return JsonResponse(json_schema(), json_dumps_params={"indent": 2}, content_type="application/schema+json")
