"""Calls that a request hands to a worker and waits for, so that a user's file is only ever parsed under limits."""

import json
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from django.conf import settings

from engineering.errors import InputError
from jobs import lifecycle
from jobs.errors import Unavailable
from jobs.models import Errand, Job

_WORK: dict[str, Callable[..., Any]] = {}
_HERE = ContextVar("here", default=False)


def errand(work: Callable[..., Any]) -> Callable[..., Any]:
    """Make a function run in a worker. Its arguments and result are JSON, and it cannot be called in a transaction."""
    name = f"{work.__module__}.{work.__name__}"
    _WORK[name] = work

    def call(*arguments: Any) -> Any:
        text = json.dumps(arguments)
        answer = json.loads(_answer(name, text) if _HERE.get() else _waited_for(name, text))
        if "problems" in answer:
            raise (Unavailable if answer["unavailable"] else InputError)(answer["problems"])
        return answer["result"]

    return call


@contextmanager
def in_this_process() -> Iterator[None]:
    """For files that are the project's own."""
    earlier = _HERE.set(True)
    try:
        yield
    finally:
        _HERE.reset(earlier)


def _answer(name: str, arguments: str) -> str:
    try:
        return json.dumps({"result": _WORK[name](*json.loads(arguments))})
    except InputError as error:
        return json.dumps({"problems": error.problems, "unavailable": isinstance(error, Unavailable)})


def carry_out(job: Errand) -> None:
    lifecycle.finish(job, answer=_answer(job.name, job.arguments))


def _waited_for(name: str, arguments: str) -> str:
    job, started = Errand.objects.create(name=name, arguments=arguments), time.monotonic()
    row, lease = Errand.objects.filter(pk=job.pk), settings.KERBLINE_LEASE_SECONDS
    try:
        lifecycle.dispatch(job)
        while True:
            time.sleep(min(0.02 + (waited := time.monotonic() - started) / 10, 0.5))
            state, answer, error = row.values_list("state", "answer", "error").get()
            if state == Job.State.DONE:
                return answer
            if state == Job.State.FAILED:
                passing = error in (lifecycle.LOST_DATABASE, lifecycle.LOST_WORKER)
                raise (Unavailable if passing else InputError)(f"This could not be read. {error}")
            if waited > lease + (state == Job.State.RUNNING) * (settings.KERBLINE_JOB_SECONDS + lease):
                raise Unavailable("No worker was free to read this, so nothing has changed. Send it again shortly.")
    finally:
        row.delete()
