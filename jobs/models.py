from typing import ClassVar

from django.apps import apps
from django.db import models
from django.utils import timezone


class Job(models.Model):
    """Work for a Celery worker. The row is the truth; a message only tells a worker to look at it."""

    class State(models.TextChoices):
        QUEUED = "queued"
        RUNNING = "running"
        DONE = "done"
        FAILED = "failed"

    TASK: ClassVar[str]
    QUEUE: ClassVar[str]
    MOST_ATTEMPTS: ClassVar[int] = 3
    """Before it is left as failed, when its worker or its database goes away."""

    state = models.CharField(max_length=10, choices=State, default=State.QUEUED, db_index=True)
    attempts = models.PositiveIntegerField(default=0)
    progress = models.PositiveSmallIntegerField(default=0, help_text="Per cent")
    error = models.TextField(blank=True)
    queued_at = models.DateTimeField(default=timezone.now)
    touched_at = models.DateTimeField(default=timezone.now, help_text="When it was last dispatched or heard from")
    finished_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        abstract = True
        ordering = ["-pk"]

    @property
    def pending(self) -> bool:
        return self.state in (self.State.QUEUED, self.State.RUNNING)


def kinds_of_job() -> list[type[Job]]:
    return [model for model in apps.get_models() if issubclass(model, Job)]


class Mail(Job):
    """Written with whatever it tells of. Its body is cleared once sent, since it may hold a link that signs one in."""

    TASK, QUEUE = "jobs.send_message", "mail"

    to = models.EmailField()
    subject = models.TextField()
    body = models.TextField()

    class Meta(Job.Meta):
        verbose_name_plural = "mail"

    def __str__(self) -> str:
        return self.subject


class Errand(Job):
    """A call that a request is waiting on. The row goes as soon as it has been answered."""

    TASK, QUEUE, MOST_ATTEMPTS = "jobs.run_errand", "errands", 1

    name = models.CharField(max_length=200)
    # JSON as text, because PostgreSQL's own type refuses some characters that a bad file may hold.
    arguments = models.TextField()
    answer = models.TextField(blank=True)

    class Meta(Job.Meta):
        verbose_name_plural = "uploads and stateless checks"

    def __str__(self) -> str:
        return self.name
