from django.conf import settings
from django.db import models
from django.utils import timezone

from accounts.models import Council
from assessments.models.applications import Application
from jobs.models import Job
from standards.models import Edition


class Impact(models.Model):
    """What another edition would make of a council's applications, or of one. It alters no record."""

    edition = models.ForeignKey(Edition, models.CASCADE, related_name="+")
    content_hash = models.CharField(max_length=64, help_text="Of the edition when this was asked for")
    council = models.ForeignKey(Council, models.CASCADE, related_name="+")
    application = models.ForeignKey(Application, models.CASCADE, null=True, blank=True, related_name="+")
    requested_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    requested_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"Impact of {self.edition}"


class ImpactChunk(Job):
    """A few applications, so that many workers can share the whole and none holds much of it."""

    TASK, QUEUE = "assessments.preview_impact", "previews"

    impact = models.ForeignKey(Impact, models.CASCADE, related_name="chunks")
    assessments = models.JSONField()
    changes = models.JSONField(default=list)

    class Meta(Job.Meta):
        verbose_name_plural = "parts of impact previews"

    def __str__(self) -> str:
        return f"Part of {self.impact}"
