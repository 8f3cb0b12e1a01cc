"""What each council sets for itself."""

from django.core.validators import MaxValueValidator, RegexValidator
from django.db import models

from accounts.models import Council

_DAYS = [MaxValueValidator(1000)]


class Timetable(models.Model):
    """The statutory periods.

    A council that has saved none has its state's, from assessments/workflow/timetables.yaml.
    """

    council = models.OneToOneField(Council, models.CASCADE, related_name="timetable")
    business_days = models.BooleanField("Count business days", default=False, help_text="Otherwise calendar days")
    closed = models.CharField(
        "Days closed each year",
        max_length=11,
        blank=True,
        validators=[
            RegexValidator(r"^(0[1-9]|1[0-2])-[0-3]\d (0[1-9]|1[0-2])-[0-3]\d$", "Follow the pattern 12-26 01-01.")
        ],
        help_text="First and last, as month-day, such as 12-26 01-01",
    )
    to_confirm = models.PositiveIntegerField(
        "Days to confirm",
        null=True,
        blank=True,
        validators=_DAYS,
        help_text="If given, the days to decide run from confirmation",
    )
    to_request = models.PositiveIntegerField("Days to request information", null=True, blank=True, validators=_DAYS)
    to_decide = models.PositiveIntegerField("Days to decide", validators=_DAYS)
    to_decide_referred = models.PositiveIntegerField(
        "Days to decide, if referred or advertised", null=True, blank=True, validators=_DAYS
    )
    request_stops = models.BooleanField("A request stops the clock", default=False)
    stops_within = models.PositiveIntegerField(
        "Only if made within these days of lodgement", null=True, blank=True, validators=_DAYS
    )
    months_to_respond = models.PositiveIntegerField(
        "Months for the applicant to respond", null=True, blank=True, validators=[MaxValueValidator(60)]
    )
    remind_before = models.PositiveIntegerField(
        "Days before a deadline to send a reminder", default=3, validators=[MaxValueValidator(30)]
    )

    def __str__(self) -> str:
        return f"Periods of {self.council}"


class LibraryCondition(models.Model):
    council = models.ForeignKey(Council, models.CASCADE, related_name="library")
    text = models.TextField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text
