"""Sending to the broker without ever waiting long for it."""

from collections.abc import Iterable
from typing import Any

from jobs.models import Job


def _connection() -> Any:
    """Not Celery's pooled one, which tries again for several seconds while the broker is down."""
    from config.celery import app

    return app.connection_for_write(transport_options={"max_retries": 0})


def send(job: Job) -> None:
    from config.celery import app

    with _connection() as connection:
        app.send_task(job.TASK, args=[job.pk], queue=job.QUEUE, connection=connection, retry=False, ignore_result=True)


def depths(queues: Iterable[str]) -> dict[str, int] | None:
    """The messages in each queue, or None if the broker cannot be reached."""
    try:
        with _connection() as connection:
            return {name: connection.default_channel.queue_declare(name).message_count for name in queues}
    except Exception:
        return None
