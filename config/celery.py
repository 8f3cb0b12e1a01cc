import os
import resource
from contextlib import suppress
from typing import Any

from celery import Celery, bootsteps, signals
from django.conf import settings
from kombu.transport import virtual

from config.cli.health import beat

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")

# An errand is registered by importing its module.
app = Celery(
    "kerbline",
    include=["assessments.councils", "assessments.designs", "assessments.tasks", "jobs.tasks", "standards.uploads"],
)
app.config_from_object("django.conf:settings", namespace="CELERY")


@signals.setup_logging.connect  # type: ignore[untyped-decorator]
def _keep_djangos_logging(**_: Any) -> None:
    """Celery leaves logging alone once this signal has a receiver."""


@signals.worker_process_init.connect  # type: ignore[untyped-decorator]
def _limit_memory(**_: Any) -> None:
    """Celery's own setting only replaces a process after its task. This stops the task. Only Linux enforces it."""
    with suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_DATA, (settings.KERBLINE_JOB_MEGABYTES * 2**20, resource.RLIM_INFINITY))


class Watch(bootsteps.StartStopStep):  # type: ignore[misc]
    """Runs for as long as a worker is connected to its broker."""

    requires = ("celery.worker.consumer.tasks:Tasks",)
    timer: Any = None

    def start(self, consumer: Any) -> None:
        beat()
        self.timer = consumer.timer.call_repeatedly(10, beat)
        _free_unacknowledged_places(consumer.task_consumer.channel.qos)

    def stop(self, consumer: Any) -> None:
        if self.timer:
            self.timer.cancel()

    shutdown = stop


def _free_unacknowledged_places(qos: Any) -> None:
    """Kombu keeps a message's place when Redis is down for its acknowledgement, so a full worker stalls."""
    acknowledge = qos.ack

    def ack(tag: str) -> None:
        try:
            acknowledge(tag)
        except Exception:
            virtual.QoS.ack(qos, tag)
            raise

    qos.ack = ack
