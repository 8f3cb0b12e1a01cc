from typing import Any

from rest_framework.response import Response
from rest_framework.views import exception_handler

from assessments.services import StaleDraft
from assessments.workflow.states import OutOfTurn
from engineering.errors import InputError
from standards.drafts import Conflict


def handle(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, InputError):
        return Response(
            {"errors": error.problems}, 409 if isinstance(error, OutOfTurn | StaleDraft | Conflict) else 400
        )
    return exception_handler(error, context)
