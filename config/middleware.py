"""What stands in front of every route."""

import logging
import time
import uuid
from collections.abc import Callable

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string

from accounts.limits import TooOften
from jobs import health
from jobs.errors import Unavailable

Handler = Callable[[HttpRequest], HttpResponse]
logger = logging.getLogger("kerbline.requests")


def probes(respond: Handler) -> Handler:
    """These come first, because a balancer asks by address and without TLS."""

    def answer(request: HttpRequest) -> HttpResponse:
        if request.path.rstrip("/") == "/healthz":
            return JsonResponse({"status": "ok"})
        if request.path.rstrip("/") == "/readyz":
            parts = health.parts()
            status = "unavailable" if not parts["database"] else "ok" if all(parts.values()) else "degraded"
            return JsonResponse({"status": status, **parts}, status=200 if parts["database"] else 503)
        return respond(request)

    return answer


def logged(respond: Handler) -> Handler:
    """A line for each request. It gives the route and not the path, which may hold a key that signs one in."""

    def answer(request: HttpRequest) -> HttpResponse:
        started, response = time.monotonic(), respond(request)
        response["X-Request-ID"] = uuid.uuid4().hex
        if match := request.resolver_match:
            facts = {
                "request_id": response["X-Request-ID"],
                "method": request.method,
                "route": match.view_name,
                "record": match.kwargs.get("pk"),
                "status": response.status_code,
                "user": request.user.pk if response.status_code < 500 else None,
                "seconds": round(time.monotonic() - started, 3),
            }
            logger.info("A request was answered.", extra=facts)
        return response

    return answer


class Outages:
    """A database or file store that cannot be reached, or a limit that is met, tells the user to try again."""

    def __init__(self, respond: Handler) -> None:
        self.respond = respond

    def __call__(self, request: HttpRequest) -> HttpResponse:
        try:
            # The session is read here, since a fault in later middleware would not reach process_exception.
            bool(request.user.is_authenticated)
        except (OperationalError, InterfaceError) as error:
            return self.process_exception(request, error) or HttpResponse(status=503)
        return self.respond(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, TooOften):
            return render(request, "429.html", status=429)
        if not isinstance(error, Unavailable | OperationalError | InterfaceError):
            return None
        logger.error("A service could not be reached.", exc_info=error)
        text = str(error) if isinstance(error, Unavailable) else "The database could not be reached. Try again shortly."
        if request.path.startswith("/api/"):
            return JsonResponse({"errors": [text]}, status=503, headers={"Retry-After": "10"})
        return HttpResponse(render_to_string("503.html", {"text": text}), status=503, headers={"Retry-After": "10"})
