"""A council's own pages: the manager's figures, and the administrator's staff and settings."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_safe

from accounts.access import council_of, user_of
from accounts.forms import carried_out
from accounts.models import Role
from assessments import councils
from assessments.forms.councils import SettingsPage, StaffForm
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
    council = council_of(request, slug, Role.ADMINISTRATOR)
    form = SettingsPage(council, request.POST, request.FILES) if request.method == "POST" else SettingsPage(council)

    def save() -> None:
        if form.cleaned_data["logo"] or form.cleaned_data["no_logo"]:
            councils.set_logo(user_of(request), council, form.cleaned_data["logo"])
        form.apply()

    if carried_out(form, save):
        messages.success(request, "Saved. The deadlines of open applications have been worked out again.")
        return redirect("council_settings", slug)
    return render(request, "councils/settings.html", {"council": council, "form": form})
