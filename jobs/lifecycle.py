"""The life of a job: dispatched after commit, claimed by one worker, finished once, and swept up if it is lost."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from typing import Any, TypeVar

from django.conf import settings
from django.db import Error, InterfaceError, OperationalError, connection, models, transaction
from django.utils import timezone

from engineering.errors import InputError
from jobs import broker
from jobs.models import Errand, Job, Mail, kinds_of_job

MOST_RESENT = 200
"""Of each kind in one sweep, so that a long queue is not doubled again and again."""
MOST_SENDINGS = 300
"""Mail that a server refuses is tried again for about a day."""
LOST_DATABASE, LOST_WORKER = "The database could not be reached.", "Its worker stopped before it had finished."

logger = logging.getLogger(__name__)
Kind = TypeVar("Kind", bound=Job)


class Superseded(Exception):
    """Another worker has since claimed the job, so this one's result is dropped."""


def dispatch(job: Job) -> None:
    """A broker that is down loses nothing: the row stays queued, and the sweep sends it again."""
    transaction.on_commit(lambda: _send(job))


def _send(job: Job) -> bool:
    try:
        broker.send(job)
    except Exception as error:
        logger.warning("The broker did not take a job: %s", error, extra=_named(job))
        return False
    return True


def _named(job: Job) -> dict[str, object]:
    return {"job": job._meta.model_name, "job_id": job.pk}


def run(model: type[Kind], pk: int, work: Callable[[Kind], None]) -> None:
    """Do a queued job. A second delivery of its message finds it no longer queued, and does nothing."""
    with transaction.atomic():
        queued = model._default_manager.filter(pk=pk, state=Job.State.QUEUED)
        if not queued.update(
            state=Job.State.RUNNING, attempts=models.F("attempts") + 1, progress=0, touched_at=timezone.now()
        ):
            return
        job = model._default_manager.get(pk=pk)
    started = time.monotonic()
    with _heard_from(job):
        ending = _attempt(job, work)
    if ending:
        _update(job, **ending)
    seconds, state = round(time.monotonic() - started, 3), ending.get("state", Job.State.DONE)
    logger.info("A job ended.", extra=_named(job) | {"state": state, "seconds": seconds})


def _attempt(job: Kind, work: Callable[[Kind], None]) -> dict[str, str]:
    """How the job is to be left, if it did not finish. That is written afterwards, once its memory is free."""
    from celery.exceptions import SoftTimeLimitExceeded

    try:
        work(job)
        return {}
    except Superseded:
        logger.info("A job was claimed again or removed while it ran.", extra=_named(job))
        return {}
    except InputError as refusal:
        error = str(refusal)
    except SoftTimeLimitExceeded:
        error = f"It took longer than the {settings.KERBLINE_JOB_SECONDS} seconds allowed. Split it into stages."
    except MemoryError:
        error = f"It needed more than the {settings.KERBLINE_JOB_MEGABYTES:,} MB allowed. Split it into stages."
    except (OperationalError, InterfaceError):
        logger.exception("A job lost the database.", extra=_named(job))
        connection.close()
        if job.attempts < job.MOST_ATTEMPTS:
            return {"state": Job.State.QUEUED}
        error = LOST_DATABASE
    except Exception:
        if not type(job)._default_manager.filter(pk=job.pk).exists():
            return {}
        logger.exception("A job failed.", extra=_named(job))
        error = "Kerbline met a fault of its own, which has been logged."
    return {"state": Job.State.FAILED, "error": error}


@contextmanager
def _heard_from(job: Job) -> Iterator[None]:
    """Renew the job's lease while it runs, so that a slow worker is not taken for a dead one."""
    ended = threading.Event()

    def renew() -> None:
        while not ended.wait(settings.KERBLINE_LEASE_SECONDS / 4):
            with suppress(Error, MemoryError):
                _update(job)
            connection.close()

    threading.Thread(target=renew, daemon=True).start()
    try:
        yield
    finally:
        ended.set()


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
        finish(job, **fields)
        yield


def finish(job: Job, **fields: Any) -> None:
    if not _update(job, state=Job.State.DONE, progress=100, error="", finished_at=timezone.now(), **fields):
        raise Superseded


def retry(job: Job) -> None:
    failed, now = type(job)._default_manager.filter(pk=job.pk, state=Job.State.FAILED), timezone.now()
    if failed.update(state=Job.State.QUEUED, progress=0, error="", queued_at=now, touched_at=now):
        dispatch(job)


def sweep() -> None:
    """Send again whatever has waited too long, or whose worker has gone silent."""
    now, lease = timezone.now(), timedelta(seconds=settings.KERBLINE_LEASE_SECONDS)
    unsent = Mail.objects.filter(state=Job.State.FAILED, attempts__lt=MOST_SENDINGS, touched_at__lt=now - 5 * lease)
    unsent.update(state=Job.State.QUEUED)
    Errand.objects.filter(queued_at__lt=now - timedelta(days=1)).delete()
    for model in kinds_of_job():
        rows = model._default_manager
        abandoned = rows.filter(state=Job.State.RUNNING, touched_at__lt=now - lease)
        abandoned.filter(attempts__gte=model.MOST_ATTEMPTS).update(state=Job.State.FAILED, error=LOST_WORKER)
        abandoned.update(state=Job.State.QUEUED)
        waiting = rows.filter(state=Job.State.QUEUED, touched_at__lt=now - lease / 2)
        for job in waiting.order_by("touched_at").only("pk")[:MOST_RESENT]:
            if not _send(job):
                break
            waiting.filter(pk=job.pk).update(touched_at=now)
