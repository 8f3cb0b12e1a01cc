import os
import resource
from contextlib import suppress
from typing import Any

from celery import Celery, signals
from django.conf import settings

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
