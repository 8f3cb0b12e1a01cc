"""Sending to the broker without ever waiting long for it."""

import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from django.conf import settings

from jobs.models import Job


def _connection(**options: str) -> Any:
    """Not Celery's pooled one, which tries again for several seconds while the broker is down."""
    from config.celery import app

    return app.connection_for_write(transport_options={"max_retries": 0, **options})


@contextmanager
def _whole() -> Iterator[dict[str, str]]:
    """The filesystem broker lets a worker read a half-written message, so each is written aside and moved in."""
    queue = settings.CELERY_BROKER_TRANSPORT_OPTIONS.get("data_folder_in")
    if queue is None:
        yield {}
        return
    with tempfile.TemporaryDirectory(dir=Path(queue).parent, prefix="sending-") as aside:
        yield {"data_folder_out": aside}
        for message in Path(aside).iterdir():
            message.rename(Path(queue) / message.name)


def send(job: Job) -> None:
    from config.celery import app

    with _whole() as options, _connection(**options) as connection:
        app.send_task(job.TASK, args=[job.pk], queue=job.QUEUE, connection=connection, retry=False, ignore_result=True)


def depths(queues: Iterable[str]) -> dict[str, int] | None:
    """The messages in each queue, or None if the broker cannot be reached."""
    try:
        with _connection() as connection:
            return {name: connection.default_channel.queue_declare(name).message_count for name in queues}
    except Exception:
        return None
