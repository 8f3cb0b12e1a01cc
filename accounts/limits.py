"""How often one user may upload or check, by page and API together."""

from typing import Any

from django.conf import settings
from django.http import HttpRequest
from rest_framework.request import Request
from rest_framework.throttling import SimpleRateThrottle

from accounts.models import User
from engineering.errors import InputError


class TooOften(InputError):
    def __init__(self, what: str, seconds: int) -> None:
        super().__init__(f"That is too many {what} in a short time. Try again in {seconds} seconds.")
        self.seconds = seconds


class _Allowance(SimpleRateThrottle):
    def __init__(self, what: str) -> None:
        self.scope, self.rate = what, settings.KERBLINE_RATES[what]
        super().__init__()

    def get_cache_key(self, request: Any, view: Any) -> str:
        return f"{self.scope}:{request.pk if isinstance(request, User) else self.get_ident(request)}"

    def spend(self, who: Any) -> None:
        if not self.allow_request(who, None):  # type: ignore[arg-type]
            raise TooOften(str(self.scope), int(self.wait() or 0) + 1)


def spend(user: User, what: str) -> None:
    _Allowance(what).spend(user)


def spend_by_address(request: HttpRequest, what: str) -> None:
    """For a page that needs no account."""
    _Allowance(what).spend(Request(request))
