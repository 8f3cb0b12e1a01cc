"""What people add to an application between its lodgement and its decision."""

from typing import Any, NoReturn

from django.conf import settings
from django.db import models
from django.utils import timezone

from assessments.models.applications import Application, Assessment, Status


class AppendOnlyQuerySet(models.QuerySet[Any]):
    def update(self, **_: Any) -> NoReturn:
        raise TypeError("The record can only be added to.")

    def delete(self) -> NoReturn:
        raise TypeError("The record can only be added to.")


class AppendOnly(models.Model):
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)

    objects = AppendOnlyQuerySet.as_manager()

    class Meta:
        abstract = True
        ordering = ["pk"]

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError("The record can only be added to.")
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise TypeError("The record can only be added to.")


class Event(AppendOnly):
    """One line of the audit trail. An internal one, such as a note, is never shown to an applicant."""

    application = models.ForeignKey(Application, models.PROTECT, related_name="events")
    action = models.CharField(max_length=30)
    title = models.CharField(max_length=200)
    detail = models.TextField(blank=True)
    internal = models.BooleanField(default=False)

    def __str__(self) -> str:
        return self.title


class Ruling(AppendOnly):
    """It holds for any finding with its fingerprint, until a later one does. The computed outcome is never changed."""

    class Kind(models.TextChoices):
        ACCEPT = "accept", "Accept"
        CONDITION = "condition", "Accept with a condition"
        ASK = "ask", "Ask for information"
        REJECT = "reject", "Reject"

    application = models.ForeignKey(Application, models.PROTECT, related_name="rulings")
    fingerprint = models.CharField(max_length=32)
    kind = models.CharField(max_length=10, choices=Kind)
    reason = models.TextField()
    condition = models.TextField(blank=True)

    def __str__(self) -> str:
        return self.get_kind_display()


class Collaborator(models.Model):
    """Whoever signs in with this address shares the applicant's part."""

    application = models.ForeignKey(Application, models.CASCADE, related_name="collaborators")
    email = models.EmailField(db_index=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["application", "email"], name="each_colleague_once")]

    def __str__(self) -> str:
        return self.email


class InformationRequest(models.Model):
    application = models.ForeignKey(Application, models.PROTECT, related_name="requests")
    items = models.JSONField()
    responses = models.JSONField(default=list)
    sent_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    sent_on = models.DateField()
    due_on = models.DateField(null=True, blank=True, help_text="The last day to answer, where the council sets one")
    answered_on = models.DateField(null=True, blank=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Information request of {self.sent_on}"

    @property
    def exchanges(self) -> list[tuple[str, str]]:
        return list(zip(self.items, self.responses or [""] * len(self.items), strict=True))


class Decision(models.Model):
    """A recommendation until it has been decided."""

    OUTCOMES = [
        (status.value, status.label) for status in (Status.APPROVED, Status.APPROVED_WITH_CONDITIONS, Status.REFUSED)
    ]

    application = models.OneToOneField(Application, models.PROTECT, related_name="decision")
    assessment = models.ForeignKey(Assessment, models.PROTECT, related_name="+")
    recommended = models.CharField(max_length=30, choices=OUTCOMES)
    recommendation = models.TextField()
    recommended_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    outcome = models.CharField(max_length=30, choices=OUTCOMES, blank=True)
    reasons = models.TextField(blank=True)
    conditions = models.JSONField(default=list)
    decided_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+")
    decided_on = models.DateField(null=True, blank=True)
    appeal_rights = models.TextField(blank=True, help_text="The council's statement, as it stood on the day")

    def __str__(self) -> str:
        return f"Decision on {self.application}"
