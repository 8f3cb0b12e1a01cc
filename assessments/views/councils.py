"""A council's own pages: the manager's figures, and the administrator's staff, periods and conditions."""

from statistics import median

from django import forms
from django.contrib import messages
from django.db import transaction
from django.db.models import Count, OuterRef, Subquery
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from accounts.models import Council, Membership, Role, User
from assessments.forms.steps import ListField
from assessments.models import Assessment, Decision, Finding, LibraryCondition, Status, Timetable
from assessments.views.access import user_of
from assessments.workflow import mail
from assessments.workflow.clock import RESPOND, Clock, reset_deadline, timetable_of
from engineering.findings import Outcome


def _council(request: HttpRequest, slug: str, role: Role) -> Council:
    return get_object_or_404(Council, slug=slug, memberships__user=user_of(request), memberships__role=role)


@require_safe
def figures(request: HttpRequest, slug: str) -> HttpResponse:
    council = _council(request, slug, Role.MANAGER)
    clock, lodged = Clock(council), council.applications.filter(lodged_at__isnull=False)
    running = lodged.filter(status__in=Status.running())
    dates = Decision.objects.filter(application__council=council, decided_on__isnull=False).order_by("-decided_on")
    taken = [
        (end - start).days
        for start, end in dates.values_list("application__clock_started_on", "decided_on")[:200]
        if start and end
    ]
    first = Assessment.objects.filter(revision__application=OuterRef("pk"), revision__number=1).values("pk")[:1]
    failures = Finding.objects.filter(assessment__in=lodged.values(first=Subquery(first)), outcome=Outcome.FAILS)
    by_clause = failures.values("standard", "data__clause", "data__title").annotate(
        count=Count("assessment", distinct=True)
    )
    context = {
        "council": council,
        "open": running.count(),
        "overdue": running.filter(due_on__lt=clock.today).exclude(due_for=RESPOND).count(),
        "days": median(taken) if taken else None,
        "decided": len(taken),
        "by_status": [
            (Status(status).label, count)
            for status, count in running.values_list("status").annotate(Count("pk")).order_by("status")
        ],
        "by_engineer": running.values_list("assignee__email").annotate(count=Count("pk")).order_by("-count"),
        "clauses": by_clause.order_by("-count", "standard")[:10],
    }
    return render(request, "councils/figures.html", context)


class StaffForm(forms.Form):
    email = forms.EmailField(label="Email address", max_length=254)
    role = forms.ChoiceField(choices=Role.choices)


class SettingsForm(forms.ModelForm):  # type: ignore[type-arg]
    one_person_decides = forms.BooleanField(
        label="One engineer with delegation may both recommend and decide", required=False
    )
    library = ListField(label="Library of conditions", help_text="One on each line", required=False)

    class Meta:
        model = Timetable
        fields = (
            "business_days",
            "closed",
            "to_confirm",
            "to_request",
            "to_decide",
            "to_decide_referred",
            "request_stops",
            "stops_within",
            "months_to_respond",
            "remind_before",
        )


def staff(request: HttpRequest, slug: str) -> HttpResponse:
    council = _council(request, slug, Role.ADMINISTRATOR)
    removing = request.POST.get("remove", "")
    form = StaffForm(request.POST if request.method == "POST" and not removing else None)
    if removing.isdecimal():
        membership = get_object_or_404(council.memberships, pk=removing[:18])
        if membership.user == request.user and membership.role == Role.ADMINISTRATOR:
            messages.error(request, "Another administrator must remove you, so that the council always has one.")
        else:
            _remove(membership)
            messages.success(request, f"{membership.user.email} no longer has that role.")
        return redirect("council_staff", slug)
    if form.is_valid():
        _appoint(council, **form.cleaned_data)
        messages.success(request, f"{form.cleaned_data['email']} has the role.")
        return redirect("council_staff", slug)
    members = council.memberships.select_related("user").order_by("user__email")
    return render(request, "councils/staff.html", {"council": council, "form": form, "members": members})


@transaction.atomic
def _appoint(council: Council, email: str, role: str) -> None:
    user = User.objects.filter(email__iexact=email).first() or User.objects.create_user(email.lower())
    membership, new = Membership.objects.get_or_create(user=user, council=council, role=role)
    if new:
        text = (
            f"You are now {membership.get_role_display().lower()} at {council}. If you have no password, set one here."
        )
        mail.send([user.email], f"Your role at {council}", text, reverse("account_reset_password"))


@transaction.atomic
def _remove(membership: Membership) -> None:
    membership.delete()
    if not membership.council.memberships.filter(
        user=membership.user, role__in=(Role.ENGINEER, Role.DELEGATE)
    ).exists():
        membership.council.applications.filter(assignee=membership.user, status__in=Status.running()).update(
            assignee=None
        )


def settings(request: HttpRequest, slug: str) -> HttpResponse:
    council = _council(request, slug, Role.ADMINISTRATOR)
    periods = timetable_of(council)
    initial = {
        "one_person_decides": council.one_person_decides,
        "library": [condition.text for condition in council.library.all()],
    }
    form = SettingsForm(request.POST if request.method == "POST" else None, instance=periods, initial=initial)
    if form.is_valid():
        with transaction.atomic():
            form.save()
            Council.objects.filter(pk=council.pk).update(one_person_decides=form.cleaned_data["one_person_decides"])
            council.library.all().delete()
            LibraryCondition.objects.bulk_create(
                LibraryCondition(council=council, text=text) for text in form.cleaned_data["library"]
            )
            for application in (
                Council.objects.get(pk=council.pk).applications.filter(status__in=Status.running()).defer("draft")
            ):
                reset_deadline(application)
        messages.success(request, "Saved. The deadlines of open applications have been worked out again.")
        return redirect("council_settings", slug)
    return render(
        request, "councils/settings.html", {"council": council, "form": form, "unconfirmed": periods.pk is None}
    )
