from typing import cast

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from accounts.models import User
from assessments.models import Application, Assessment
from assessments.models.applications import PRIVATE
from assessments.workflow.states import APPLICANT, parties


def user_of(request: HttpRequest) -> User:
    """The middleware has already sent strangers to sign in."""
    return cast(User, request.user)


def visible(request: HttpRequest, pk: int) -> Application:
    applications = Application.objects.visible_to(user_of(request))
    return get_object_or_404(applications.select_related("council__timetable", "applicant", "assignee"), pk=pk)


def own(request: HttpRequest, pk: int) -> Application:
    application = visible(request, pk)
    if APPLICANT not in parties(user_of(request), application):
        raise PermissionDenied
    return application


def assessment_of(request: HttpRequest, application: Application, number: int | None = None) -> Assessment:
    """Of one revision, or of the latest that was submitted. A private check is the applicant's alone."""
    if number is None:
        assessment = application.latest_assessment()
    elif number == PRIVATE and APPLICANT not in parties(user_of(request), application):
        assessment = None
    else:
        assessment = (
            Assessment.objects.filter(revision__application=application, revision__number=number)
            .select_related("revision")
            .first()
        )
    if assessment is None:
        raise Http404
    return assessment
