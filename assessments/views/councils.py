"""A council's own pages: the manager's figures, and the administrator's staff and settings."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_safe

from accounts.access import council_of, user_of
from accounts.forms import carried_out
from accounts.models import Role
from assessments import councils
from assessments.forms.councils import LogoForm, SettingsForm, StaffForm
from assessments.models import Status
from engineering.errors import InputError


@require_safe
def figures(request: HttpRequest, slug: str) -> HttpResponse:
    council = council_of(request, slug, Role.MANAGER)
    found = councils.figures(council)
    statuses = [(Status(status).label, count) for status, count in found["by_status"].items()]
    return render(request, "councils/figures.html", found | {"council": council, "by_status": statuses})


def staff(request: HttpRequest, slug: str) -> HttpResponse:
    council = council_of(request, slug, Role.ADMINISTRATOR)
    removing = request.POST.get("remove", "")
    form = StaffForm(request.POST if request.method == "POST" and not removing else None)
    if removing.isdecimal():
        membership = get_object_or_404(council.memberships, pk=removing[:18])
        try:
            councils.dismiss(user_of(request), membership)
            messages.success(request, f"{membership.user.email} no longer has that role.")
        except InputError as error:
            messages.error(request, str(error))
        return redirect("council_staff", slug)
    if carried_out(form, lambda: councils.appoint(council, **form.cleaned_data)):
        messages.success(request, f"{form.cleaned_data['email']} has the role.")
        return redirect("council_staff", slug)
    members = council.memberships.select_related("user").order_by("user__email")
    return render(request, "councils/staff.html", {"council": council, "form": form, "members": members})


def settings(request: HttpRequest, slug: str) -> HttpResponse:
    council, user, sent = council_of(request, slug, Role.ADMINISTRATOR), user_of(request), request.POST.get("do")
    periods = SettingsForm(council, request.POST if request.method == "POST" and not sent else None)
    logo = LogoForm(request.POST, request.FILES) if sent == "logo" else LogoForm()
    if sent == "no-logo":
        councils.set_logo(user, council, None)
    if sent == "no-logo" or carried_out(
        logo, lambda: councils.set_logo(user, council, logo.cleaned_data["logo"]), "logo"
    ):
        messages.success(request, "Saved. Documents that have already been drawn stay as they are.")
        return redirect("council_settings", slug)
    if carried_out(periods, periods.apply):
        messages.success(request, "Saved. The deadlines of open applications have been worked out again.")
        return redirect("council_settings", slug)
    context = {"council": council, "form": logo if logo.is_bound else periods, "periods": periods, "logo": logo}
    return render(request, "councils/settings.html", context)
