from django.db import models

from assessments.models.applications import Assessment
from assessments.models.casework import InformationRequest
from jobs.models import Job


class Report(Job):
    """A PDF, drawn once from the record."""

    class Kind(models.TextChoices):
        ADVICE = "advice", "Assessment report, before any decision"
        DECIDED = "decided", "Assessment report, issued with the decision"
        NOTICE = "notice", "Decision notice"
        REQUEST = "request", "Information request"

    TASK, QUEUE = "assessments.draw_report", "reports"

    assessment = models.ForeignKey(Assessment, models.CASCADE, related_name="reports")
    kind = models.CharField(max_length=10, choices=Kind, default=Kind.ADVICE)
    request = models.OneToOneField(InformationRequest, models.PROTECT, null=True, blank=True, related_name="letter")
    file = models.FileField(blank=True)
    sha256 = models.CharField(max_length=64, blank=True, db_index=True)

    def __str__(self) -> str:
        return f"Report on {self.assessment.revision}"
