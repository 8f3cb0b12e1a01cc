"""A council may require a second factor of its staff. Until they have one, they can only set it up."""

from collections.abc import Callable
from typing import Any

from allauth.mfa.models import Authenticator
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from rest_framework.permissions import IsAuthenticated

NEEDED = "Your council requires a second factor. Set up an authenticator app on your account before you go on."


def lacking(user: Any) -> bool:
    return bool(
        user.is_authenticated
        and user.memberships.filter(council__requires_mfa=True).exists()
        and not Authenticator.objects.filter(user=user, type=Authenticator.Type.TOTP).exists()
    )


def required(respond: Callable[[HttpRequest], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    def answer(request: HttpRequest) -> HttpResponse:
        setting_up = request.path.startswith("/accounts/") and request.path != "/accounts/"
        if setting_up or request.path.startswith("/api/") or not lacking(request.user):
            return respond(request)
        messages.info(request, NEEDED)
        return redirect("mfa_activate_totp")

    return answer


class SignedInFully(IsAuthenticated):
    message = NEEDED

    def has_permission(self, request: Any, view: Any) -> bool:
        return super().has_permission(request, view) and not lacking(request.user)
