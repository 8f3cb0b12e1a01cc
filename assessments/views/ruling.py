"""The engineer's pages for ruling on findings and checking a consultant's figures."""

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from accounts.access import user_of
from accounts.forms import carried_out
from assessments.forms.draft import Draft
from assessments.forms.grid import GridForm
from assessments.forms.steps import STEPS
from assessments.forms.topics import CLAIMS
from assessments.review import review_of
from assessments.views.access import assessment_of, visible
from assessments.views.drawings import ViewForm
from assessments.workflow import deciding
from assessments.workflow.case import Case
from assessments.workflow.deciding import condition_fault
from assessments.workflow.states import ENGINEER, STAFF, available, parties


def rulings(request: HttpRequest, pk: int) -> HttpResponse:
    application, user, step = visible(request, pk), user_of(request), STEPS["rule"]
    held = parties(user, application)
    if STAFF not in held:
        raise PermissionDenied
    form = step.form(request.POST if request.method == "POST" else None)
    if form.is_valid() and (fault := condition_fault(form.cleaned_data["kind"], form.cleaned_data["condition"])):
        form.add_error("condition", fault)
    if carried_out(form, lambda: step.service(user, application, **form.cleaned_data)):
        messages.success(request, "The ruling is recorded.")
        return redirect("rulings", pk)
    assessment = assessment_of(request, application)
    case, review = Case(application, assessment), review_of(assessment)
    groups = [
        (g, [(f, case.rulings.get(f.fingerprint)) for f in g.findings]) for g in review.groups if g.outcome.is_exception
    ]
    context = {
        "application": application,
        "revision": assessment.revision,
        "review": review,
        "case": case,
        "view": ViewForm(application, assessment, review.drawings),
        "groups": [(group, rows, sum(ruling is None for _, ruling in rows)) for group, rows in groups],
        "form": form,
        "ticked": request.POST.getlist("findings"),
        "actions": available(held, application),
        "staff": True,
    }
    return render(request, "assessments/rulings.html", context)


def claims(request: HttpRequest, pk: int) -> HttpResponse:
    application = visible(request, pk)
    if ENGINEER not in parties(user_of(request), application):
        raise PermissionDenied
    assessment = assessment_of(request, application)
    rulebooks = assessment.rulebooks()
    data = assessment.revision.proposal | {"claims": assessment.claims}
    form = GridForm(
        Draft(data, rulebooks), CLAIMS, request.POST if request.method == "POST" else None, initial={"version": 0}
    )
    if carried_out(form, lambda: deciding.audit_claims(user_of(request), application, form.edited()["claims"])):
        return redirect(application)
    rows = [(row, cells, "") for row, cells in form.grid()]
    context = {"application": application, "revision": assessment.revision, "form": form, "topic": CLAIMS, "rows": rows}
    return render(request, "assessments/claims.html", context)
