"""An application's own page, with its tasks and its timeline, and a page for each step."""

from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from accounts.access import user_of
from accounts.forms import carried_out
from accounts.models import Role, User
from assessments.forms.steps import STEPS
from assessments.models import Application, Status
from assessments.views.access import assessment_of, visible
from assessments.views.issued import issued_with_decision
from assessments.views.lodging import tasks_of
from assessments.workflow.archive import timeline
from assessments.workflow.case import Case, Changes
from assessments.workflow.clock import Clock
from assessments.workflow.states import APPLICANT, RULES, STAFF, available, parties
from jobs.models import Job

_FORWARD = ("confirm", "recommend", "decision")
_DONE = {
    "declare": "The declaration is made.",
    "note": "The note is added.",
    "confirm": "The application is confirmed. You can now rule on its findings.",
    "request": "The request has been sent.",
    "recommend": "The recommendation is recorded.",
    "decision": "The decision is made.",
}


@require_safe
def overview(request: HttpRequest, pk: int) -> HttpResponse:
    application = visible(request, pk)
    held = parties(user_of(request), application)
    actions, clock, decision = (
        available(held, application),
        Clock(application.council),
        getattr(application, "decision", None),
    )
    hidden = {"declare", "rule"} | (set() if application.collaborators.exists() else {"uninvite"})
    steps = [(name, step.title) for name, step in STEPS.items() if step.action in actions and name not in hidden]
    context = {
        "application": application,
        "latest": (latest := application.latest_assessment()),
        "revision": latest and latest.revision,
        "actions": actions,
        "staff": STAFF in held,
        "tasks": tasks_of(application) if "edit" in actions else None,
        "colleagues": application.collaborators.all() if APPLICANT in held else (),
        "next_steps": [step for step in steps if step[0] in _FORWARD],
        "other_steps": [step for step in steps if step[0] not in _FORWARD],
        "deadlines": [(deadline, clock.left(deadline.due)) for deadline in clock.deadlines(application)],
        "unconfirmed_clock": clock.periods.pk is None,
        "decision": decision if decision and (decision.outcome or STAFF in held) else None,
        "issued": issued_with_decision(application),
        "requests": application.requests.select_related("letter__assessment__revision"),
        "returned": application.events.filter(action="return").order_by("pk").last()
        if application.status == Status.RETURNED
        else None,
        "timeline": timeline(application, STAFF in held)[::-1],
    }
    return render(request, "assessments/overview.html", context)


def take(request: HttpRequest, pk: int, name: str) -> HttpResponse:
    application, user = visible(request, pk), user_of(request)
    if name not in STEPS or name == "rule":
        raise Http404
    step = STEPS[name]
    if RULES[step.action].party not in parties(user, application):
        raise PermissionDenied
    case = Case(application)
    initial = application.declaration | {
        "conditions": application.conditions,
        "revision": case.assessment and case.assessment.revision.number,
    }
    form = step.form(request.POST if request.method == "POST" else None, initial=initial)
    _fit(form, name, application)

    def act() -> None:
        answers: dict[str, Any] = dict(form.cleaned_data)
        if name == "conditions":
            answers["conditions"] += [condition.text for condition in answers.pop("library", ())]
        step.service(user, application, **answers)

    if carried_out(form, act):
        messages.success(request, _DONE.get(name, f"{RULES[step.action].title}."))
        return redirect("overview", pk) if parties(user, application) else redirect("applications")
    context = {"application": application, "step": step, "name": name, "form": form, "case": case}
    context["out_of_turn"] = application.status not in RULES[step.action].sources
    return render(request, "assessments/step.html", context)


def _fit(form: forms.Form, name: str, application: Application) -> None:
    """A page can offer lists where the API takes text."""
    if name == "assign":
        staff = User.objects.filter(
            memberships__council=application.council, memberships__role__in=(Role.ENGINEER, Role.DELEGATE)
        )
        choices = [("", "Nobody"), *((user.email, str(user)) for user in staff.distinct())]
        form.fields["email"] = forms.ChoiceField(
            label="Engineer",
            choices=choices,
            required=False,
            initial=application.assignee and application.assignee.email,
        )
    if name == "uninvite":
        form.fields["email"] = forms.ChoiceField(
            label="Colleague", choices=[(c.email, c.email) for c in application.collaborators.all()]
        )
    if name == "conditions" and (library := application.council.library.exclude(text__in=application.conditions)):
        form.fields["library"] = forms.ModelMultipleChoiceField(
            library, label="Add from the council's library", required=False, widget=forms.CheckboxSelectMultiple
        )


@require_safe
def changes(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    application = visible(request, pk)
    if number < 2:
        raise Http404
    earlier, later = (assessment_of(request, application, each) for each in (number - 1, number))
    context = {
        "application": application,
        "revision": later.revision,
        "changes": Changes(earlier, later),
        "pending": later.state != Job.State.DONE,
    }
    return render(
        request, "assessments/changes.html", context | {"requests": application.requests.exclude(answered_on=None)}
    )
