from django.contrib.auth.decorators import login_not_required
from django.core.paginator import Paginator
from django.db.models import OuterRef, Subquery
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from assessments import services
from assessments.forms.design import ApplicationForm
from assessments.models import Application, Assessment
from assessments.views.access import user_of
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
        details = (
            user_of(request),
            form.cleaned_data["council"],
            form.cleaned_data["title"],
            form.cleaned_data["address"],
        )
        try:
            uploads = form.uploads()
            application = services.start_application(*details, uploads) if uploads else services.start_site(*details)
        except InputError as error:
            form.add_error("design", error.problems)
        else:
            questions = [question for file in application.current_files() for question in file.questions]
            if any(question["chosen"] != "yes" for question in questions):
                return redirect("design", application.pk)
            return redirect(application.get_form_url())
    return render(request, "assessments/start.html", {"form": form})


@login_not_required
@require_safe
def proposal_schema(request: HttpRequest) -> HttpResponse:
    return JsonResponse(json_schema(), json_dumps_params={"indent": 2}, content_type="application/schema+json")
