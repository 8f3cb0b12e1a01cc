from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from accounts.access import user_of
from assessments import services
from assessments.forms.design import ApplicationForm
from engineering.errors import InputError
from engineering.proposal import json_schema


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
            application = (
                services.start_application(*details, uploads)
                if uploads or form.cleaned_data["kind"] == "streets"
                else services.start_site(*details)
            )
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
