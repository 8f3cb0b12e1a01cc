from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from accounts.access import user_of
from assessments.models import Application, Assessment
from assessments.models.applications import PRIVATE
from assessments.workflow.states import APPLICANT, RULES, parties


class Closed(PermissionDenied):
    def __init__(self, application: Application) -> None:
        super().__init__(
            f"{application.reference} cannot be changed while its status is “{application.get_status_display()}”."
        )


def visible(request: HttpRequest, pk: int) -> Application:
    applications = Application.objects.visible_to(user_of(request))
    return get_object_or_404(applications.select_related("council__timetable", "applicant", "assignee"), pk=pk)


def own(request: HttpRequest, pk: int) -> Application:
    application = visible(request, pk)
    if APPLICANT not in parties(user_of(request), application):
        raise PermissionDenied
    return application


def editable(request: HttpRequest, pk: int) -> Application:
    """A page of questions does not open when its answers could not be saved. One already open keeps what was typed."""
    application = own(request, pk)
    if request.method == "GET" and application.status not in RULES["edit"].sources:
        raise Closed(application)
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
