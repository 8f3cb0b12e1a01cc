from typing import cast

from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from accounts.models import Council, Role, User


def user_of(request: HttpRequest) -> User:
    """The middleware has already sent strangers to sign in."""
    return cast(User, request.user)


def council_of(request: HttpRequest, slug: str, role: Role) -> Council:
    return get_object_or_404(Council, slug=slug, memberships__user=user_of(request), memberships__role=role)
