"""The list of applications, which for a council's staff is their work queue."""

from collections.abc import Iterator
from datetime import date
from functools import cache

from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.access import user_of
from accounts.downloads import download
from accounts.models import Council, Role
from assessments.forms.filters import Filters
from assessments.models import Application
from assessments.workflow.clock import Clock
from engineering.exports.spreadsheets import as_csv

PAGE_SIZE = 50


def _with_time_left(applications: QuerySet[Application]) -> Iterator[tuple[Application, str]]:
    @cache
    def left(council: Council, due: date) -> str:
        return Clock(council).left(due)

    for application in applications.select_related("council__timetable", "applicant", "assignee").defer(
        "draft", "imported", "council__logo"
    ):
        yield application, left(application.council, application.due_on) if application.due_on else ""


@require_safe
def listing(request: HttpRequest) -> HttpResponse:
    user, filters = user_of(request), Filters(request.GET)
    found = filters.applications(user)
    page = Paginator(found.values_list("pk", flat=True), PAGE_SIZE).get_page(request.GET.get("page"))
    memberships = list(user.memberships.select_related("council"))
    context = {
        "filters": filters,
        "page": page,
        "rows": list(_with_time_left(Application.objects.filter(pk__in=list(page)).order_by(*found.query.order_by))),
        "staff": any(membership.role in Role.assessing() for membership in memberships),
        "in_hand": set(Application.objects.assessed_by(user).filter(pk__in=list(page)).values_list("pk", flat=True)),
        "managed": [m.council for m in memberships if m.role == Role.MANAGER],
        "administered": [m.council for m in memberships if m.role == Role.ADMINISTRATOR],
    }
    return render(request, "assessments/list.html", context)


@require_safe
def as_file(request: HttpRequest) -> FileResponse:
    rows = [
        ("Reference", "Development", "Address", "Council", "Applicant", "Status", "Next deadline", "Due", "Time left")
    ]
    for a, left in _with_time_left(Filters(request.GET).applications(user_of(request))):
        rows.append(
            (
                a.reference,
                a.title,
                a.address,
                a.council.name,
                a.applicant.email,
                a.get_status_display(),
                a.due_for,
                str(a.due_on or ""),
                left,
            )
        )
    return download(as_csv(rows), "applications.csv", "text/csv; charset=utf-8")
