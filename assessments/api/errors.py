from typing import Any

from rest_framework.response import Response
from rest_framework.views import exception_handler

from accounts.limits import TooOften
from assessments.services import StaleDraft
from assessments.workflow.states import OutOfTurn
from engineering.errors import InputError
from jobs.errors import Unavailable
from standards.drafts import Conflict

_STATUSES: list[tuple[Any, int]] = [
    (OutOfTurn | StaleDraft | Conflict, 409),
    (TooOften, 429),
    (Unavailable, 503),
    (InputError, 400),
]


def handle(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, InputError):
        status = next(status for kinds, status in _STATUSES if isinstance(error, kinds))
        wait = {"Retry-After": str(error.seconds)} if isinstance(error, TooOften) else None
        return Response({"errors": error.problems}, status, headers=wait)
    return exception_handler(error, context)
