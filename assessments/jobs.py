"""The life of a job: dispatched after commit, claimed by one worker, finished once, and swept up if it is lost."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import Any, TypeVar

from django.db import models, transaction
from django.utils import timezone

from assessments.models import Assessment, ImpactChunk, Job, Mail, Report
from engineering.errors import InputError

RESEND_AFTER = timedelta(seconds=30)
ABANDONED_AFTER = timedelta(minutes=5)
MOST_ATTEMPTS = 3
MOST_SENDINGS = 300
"""Mail that a server refuses is tried again for about a day."""
TASKS: dict[type[Job], str] = {
    Assessment: "assessments.check_revision",
    Report: "assessments.draw_report",
    Mail: "assessments.send_message",
    ImpactChunk: "assessments.preview_impact",
}

logger = logging.getLogger(__name__)
Kind = TypeVar("Kind", bound=Job)


class Superseded(Exception):
    """Another worker has since claimed the job, so this one's result is dropped."""


def dispatch(job: Job) -> None:
    """A broker that is down loses nothing: the row stays queued, and the sweep sends it again."""

    def send() -> None:
        from config.celery import app

        app.send_task(TASKS[type(job)], args=[job.pk], retry=False)

    transaction.on_commit(send, robust=True)


def run(model: type[Kind], pk: int, work: Callable[[Kind], None]) -> None:
    """Do a queued job. A second delivery of its message finds it no longer queued, and does nothing."""
    with transaction.atomic():
        queued = model._default_manager.filter(pk=pk, state=Job.State.QUEUED)
        if not queued.update(
            state=Job.State.RUNNING, attempts=models.F("attempts") + 1, progress=0, touched_at=timezone.now()
        ):
            return
        job = model._default_manager.get(pk=pk)
    try:
        work(job)
    except Superseded:
        logger.warning("%s %s was claimed again while it ran.", model.__name__, pk)
    except InputError as error:
        _update(job, state=Job.State.FAILED, error=str(error))
    except Exception:
        logger.exception("%s %s failed.", model.__name__, pk)
        _update(job, state=Job.State.FAILED, error="Kerbline met a fault of its own, which has been logged.")


def _update(job: Job, **fields: Any) -> bool:
    held = type(job)._default_manager.filter(pk=job.pk, state=Job.State.RUNNING, attempts=job.attempts)
    return bool(held.update(touched_at=timezone.now(), **fields))


def note_progress(job: Job, per_cent: int) -> None:
    if per_cent >= job.progress + 10:
        job.progress = per_cent
        _update(job, progress=per_cent)


@contextmanager
def finishing(job: Job, **fields: Any) -> Iterator[None]:
    """Mark the job done, in one transaction with whatever the block records."""
    with transaction.atomic():
        if not _update(job, state=Job.State.DONE, progress=100, error="", finished_at=timezone.now(), **fields):
            raise Superseded
        yield


def retry(job: Job) -> None:
    failed = type(job)._default_manager.filter(pk=job.pk, state=Job.State.FAILED)
    if failed.update(state=Job.State.QUEUED, progress=0, error="", touched_at=timezone.now()):
        dispatch(job)


def sweep() -> None:
    """Send again whatever has waited too long, or whose worker has gone silent."""
    now = timezone.now()
    unsent = Mail.objects.filter(
        state=Job.State.FAILED, attempts__lt=MOST_SENDINGS, touched_at__lt=now - ABANDONED_AFTER
    )
    unsent.update(state=Job.State.QUEUED)
    for model in TASKS:
        rows = model._default_manager
        abandoned = rows.filter(state=Job.State.RUNNING, touched_at__lt=now - ABANDONED_AFTER)
        abandoned.filter(attempts__gte=MOST_ATTEMPTS).update(
            state=Job.State.FAILED, error="The worker stopped each time it tried."
        )
        abandoned.update(state=Job.State.QUEUED)
        for job in rows.filter(state=Job.State.QUEUED, touched_at__lt=now - RESEND_AFTER).only("pk"):
            rows.filter(pk=job.pk, state=Job.State.QUEUED).update(touched_at=now)
            dispatch(job)
