"""Whether the installation's parts answer, and how its queues stand."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from django.conf import settings
from django.core.cache import cache
from django.core.files.storage import default_storage
from django.db import Error
from django.db.models import Count, Min, Q
from django.utils import timezone

from jobs import broker
from jobs.models import Errand, Job, kinds_of_job

MOST_FAILURES = 20
_SWEPT = "swept"


def note_sweep() -> None:
    cache.set(_SWEPT, True, max(settings.KERBLINE_LEASE_SECONDS, 30))


def parts() -> dict[str, bool]:
    """Only the database is needed to take a lodgement. The work catches up when the others return."""
    found = {"database": False, "broker": broker.depths(["checks"]) is not None, "files": False, "scheduler": False}
    try:
        Errand.objects.exists()
        found |= {"database": True, "scheduler": bool(cache.get(_SWEPT))}
    except Error:
        pass
    try:
        default_storage.exists("probe")
        found["files"] = True
    except Exception:
        pass
    return found


@dataclass(frozen=True)
class Queue:
    name: str
    kind: str
    messages: int | None
    queued: int
    running: int
    failed: int
    done_today: int
    oldest: datetime | None
    failures: list[Job]


def queues() -> list[Queue]:
    kinds, since = kinds_of_job(), timezone.now() - timedelta(days=1)
    messages, found = broker.depths(kind.QUEUE for kind in kinds) or {}, []
    for kind in kinds:
        rows = kind._default_manager
        counts = rows.exclude(state=Job.State.DONE).aggregate(
            **{state: Count("pk", filter=Q(state=state)) for state in ("queued", "running", "failed")},
            oldest=Min("queued_at", filter=Q(state=Job.State.QUEUED)),
        )
        failures = rows.filter(state=Job.State.FAILED).only("error", "attempts", "touched_at")[:MOST_FAILURES]
        done = rows.filter(finished_at__gte=since).count()
        found.append(
            Queue(
                kind.QUEUE,
                str(kind._meta.verbose_name_plural),
                messages.get(kind.QUEUE),
                done_today=done,
                failures=list(failures),
                **counts,
            )
        )
    return found
