from typing import cast

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from accounts.models import User
from assessments.models import Application


def user_of(request: HttpRequest) -> User:
    """The middleware has already turned away anyone who is not signed in."""
    return cast(User, request.user)


def visible(request: HttpRequest, pk: int) -> Application:
    return get_object_or_404(
        Application.objects.visible_to(user_of(request)).select_related("council", "applicant"), pk=pk
    )


def own(request: HttpRequest, pk: int) -> Application:
    application = visible(request, pk)
    if application.applicant != request.user:
        raise PermissionDenied
    return application
