from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from accounts.models import Council, Role, User
from engineering.findings import Finding as Result
from engineering.findings import Outcome
from engineering.proposal import Proposal, parse_proposal
from engineering.proposal.claims import Claim, each_claim
from engineering.rulebook import Rulebook
from jobs.models import Job
from standards.models import Adoption, Edition

if TYPE_CHECKING:
    from assessments.models.reports import Report

PRIVATE = 0
"""The number of the revision that holds an applicant's private check."""


class Status(models.TextChoices):
    DRAFT = "draft", "Draft"
    LODGED = "lodged", "Lodged"
    RETURNED = "returned", "Returned"
    UNDER_ASSESSMENT = "under_assessment", "Under assessment"
    INFORMATION_REQUESTED = "information_requested", "Information requested"
    RECOMMENDED = "recommended", "Awaiting decision"
    APPROVED = "approved", "Approved"
    APPROVED_WITH_CONDITIONS = "approved_with_conditions", "Approved with conditions"
    REFUSED = "refused", "Refused"
    WITHDRAWN = "withdrawn", "Withdrawn"

    @classmethod
    def running(cls) -> tuple["Status", ...]:
        """Those in which the council has the application in hand."""
        return cls.LODGED, cls.UNDER_ASSESSMENT, cls.INFORMATION_REQUESTED, cls.RECOMMENDED


class ApplicationQuerySet(models.QuerySet["Application"]):
    def visible_to(self, user: User) -> "ApplicationQuerySet":
        """The one rule for who sees an application: its applicant and colleagues and, once lodged, its council."""
        councils = user.memberships.filter(role__in=Role.assessing()).values("council")
        shared = Application.objects.filter(collaborators__email=user.email.lower()).values("pk")
        return self.filter(
            models.Q(council__in=councils, lodged_at__isnull=False) | models.Q(applicant=user) | models.Q(pk__in=shared)
        )

    def assessed_by(self, user: User) -> "ApplicationQuerySet":
        """Of those that a user can see, the ones that they see as the council's staff."""
        return self.exclude(applicant=user).exclude(collaborators__email=user.email.lower())


class Application(models.Model):
    council = models.ForeignKey(Council, models.PROTECT, related_name="applications")
    applicant = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="applications")
    title = models.CharField(max_length=200)
    address = models.CharField(max_length=300, blank=True)
    status = models.CharField(max_length=30, choices=Status, default=Status.DRAFT)
    draft = models.JSONField(default=dict, help_text="The proposal as the applicant now has it")
    draft_version = models.PositiveIntegerField(default=0, help_text="Rises with each save, to catch a stale page")
    imported = models.JSONField(
        default=dict, blank=True, help_text="What its files last gave, to tell the applicant's changes from theirs"
    )
    choices = models.JSONField(
        default=dict, blank=True, help_text="Answers to the readers' questions, by the name of the file"
    )
    editions = models.ManyToManyField(Edition, blank=True, related_name="+", help_text="Pinned on the day it is lodged")
    created_at = models.DateTimeField(default=timezone.now)
    justifications = models.JSONField(default=dict, blank=True, help_text="By the key of each finding")
    declaration = models.JSONField(default=dict, blank=True)
    declared_design = models.CharField(
        max_length=64, blank=True, help_text="The hash of what the declaration certifies"
    )
    lodged_at = models.DateTimeField(null=True, blank=True, help_text="When it was first lodged")

    assignee = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+")
    conditions = models.JSONField(default=list, blank=True, help_text="Besides those that rulings make")
    counts = models.JSONField(default=dict, blank=True, help_text="Those of its latest assessment, for the queue")
    clock_started_on = models.DateField(null=True, blank=True, help_text="When it was last lodged")
    confirmed_on = models.DateField(null=True, blank=True)
    referred = models.BooleanField(default=False)
    extension = models.PositiveIntegerField(default=0, help_text="Days agreed, of the kind that the clock counts")
    due_on = models.DateField(null=True, blank=True)
    due_for = models.CharField(max_length=30, blank=True)
    reminded_of = models.DateField(null=True, blank=True)

    objects = ApplicationQuerySet.as_manager()

    class Meta:
        ordering = ["-pk"]
        # These let the queue be counted and sorted without reading each application's draft.
        indexes = [models.Index(fields=["council", "lodged_at", "applicant", "due_on"], name="queue")]

    def __str__(self) -> str:
        return f"{self.reference} {self.title}"

    def get_absolute_url(self) -> str:
        return reverse("application", args=[self.pk])

    def get_form_url(self) -> str:
        if not self.draft.keys() & {"streets", "lots", "paths", "site"}:
            return (
                reverse("design", args=[self.pk])
                if self.current_files()
                else reverse("describe", args=[self.pk, "geometry"])
            )
        only_a_site = "site" in self.draft and not self.draft.get("streets")
        return reverse("describe", args=[self.pk, "site" if only_a_site else "streets"])

    @property
    def reference(self) -> str:
        return f"KL-{self.pk:05}"

    @property
    def decided(self) -> bool:
        return self.status in (Status.APPROVED, Status.APPROVED_WITH_CONDITIONS, Status.REFUSED)

    def latest_assessment(self) -> "Assessment | None":
        """Of the latest revision that the council has."""
        return (
            Assessment.objects.filter(revision__application=self, revision__number__gt=PRIVATE)
            .select_related("revision")
            .first()
        )

    def current_files(self) -> "models.QuerySet[DesignFile]":
        return self.design_files.filter(current=True).order_by("pk")

    def by_hand(self) -> bool:
        """Whether its design is typed into forms, with no file behind it."""
        return not self.current_files().filter(is_document=False).exists()

    def adoptions(self) -> list[Adoption]:
        """Those of its council that are in force today."""
        return Adoption.objects.in_force(self.council, self.council.today())

    def governing_editions(self, named: Iterable[str] | None = None) -> list[Edition]:
        """Those pinned at lodgement. Before then, those adopted today, with the optional ones that the draft names."""
        if self.lodged_at:
            return list(self.editions.select_related("standard"))
        names = self.draft.get("standards", ()) if named is None else named
        codes = {name.partition("@")[0].strip().lower() for name in names}
        return [a.edition for a in self.adoptions() if not a.optional or a.edition.standard.code in codes]


class DesignFile(models.Model):
    application = models.ForeignKey(Application, models.CASCADE, related_name="design_files")
    name = models.CharField(max_length=255)
    file = models.FileField()
    sha256 = models.CharField(max_length=64)
    notes = models.JSONField(default=list, help_text="What the reader assumed or skipped")
    questions = models.JSONField(default=list, help_text="What the reader left open, and what was chosen")
    is_document = models.BooleanField(default=False, help_text="It is kept, but nothing is read from it")
    is_proposal = models.BooleanField(default=False, help_text="It is a whole proposal, and not only a design")
    current = models.BooleanField(default=True, help_text="One that is replaced is kept for the revisions that used it")
    uploaded_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.name


class Revision(models.Model):
    """The proposal as it was submitted. It never changes."""

    application = models.ForeignKey(Application, models.CASCADE, related_name="revisions")
    number = models.PositiveIntegerField()
    proposal = models.JSONField()
    content_hash = models.CharField(max_length=64)
    design_files = models.ManyToManyField(DesignFile, blank=True, related_name="revisions")
    notes = models.JSONField(default=list, help_text="What the readers of its files assumed or skipped")
    justifications = models.JSONField(default=dict)
    declaration = models.JSONField(default=dict)
    submitted_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    submitted_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-number"]
        constraints = [models.UniqueConstraint(fields=["application", "number"], name="each_revision_once")]

    def __str__(self) -> str:
        return f"Revision {self.number}" if self.number else "Private check"


class Assessment(Job):
    """A revision checked against some editions. Once done it is a record, and is never recomputed."""

    TASK, QUEUE = "assessments.check_revision", "checks"

    revision = models.ForeignKey(Revision, models.CASCADE, related_name="assessments")
    editions = models.ManyToManyField(Edition, related_name="+")
    claims = models.JSONField(
        default=dict, blank=True, help_text="Entered by the council's engineer, beside the applicant's"
    )
    requested_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+")
    edition_hashes = models.JSONField(default=dict)
    engine_version = models.CharField(max_length=20, blank=True)
    layout = models.JSONField(
        null=True, blank=True, help_text="The proposal with its intersections and frontages found"
    )
    notes = models.JSONField(default=list)
    counts = models.JSONField(default=dict, help_text="Findings by outcome")

    def __str__(self) -> str:
        return f"Assessment of {self.revision}"

    @cached_property
    def proposal(self) -> Proposal:
        return parse_proposal(self.layout or self.revision.proposal)

    def submitted(self) -> Proposal:
        """What is to be checked: the revision, with the engineer's claims after the applicant's."""
        proposal = parse_proposal(self.revision.proposal)
        claims: dict[str, tuple[Claim, ...]] = {}
        for check, claim in (*each_claim(proposal.claims), *each_claim(parse_proposal({"claims": self.claims}).claims)):
            claims[check] = (*claims.get(check, ()), claim)
        return proposal.model_copy(update={"claims": claims}) if self.claims else proposal

    def shown_report(self) -> "Report | None":
        """The one issued with a decision, or else the earlier advice."""
        return self.reports.filter(kind__in=("advice", "decided")).first()

    def rulebooks(self) -> list[Rulebook]:
        return [edition.rulebook for edition in self.governing]

    @cached_property
    def governing(self) -> list[Edition]:
        return list(self.editions.select_related("standard").order_by("pk"))

    def results(self) -> list[Result]:
        return list(self._results) if self.state == self.State.DONE else self._stored_results()

    @cached_property
    def _results(self) -> list[Result]:
        return self._stored_results()

    def _stored_results(self) -> list[Result]:
        return [Result.from_data(data) for data in self.findings.values_list("data", flat=True)]


class Finding(models.Model):
    """`data` is the published finding. The other columns repeat the parts of it that are searched on."""

    assessment = models.ForeignKey(Assessment, models.CASCADE, related_name="findings")
    position = models.PositiveIntegerField()
    standard = models.CharField(max_length=60)
    rule = models.CharField(max_length=80)
    check_name = models.CharField(max_length=80)
    subject = models.TextField()
    start = models.FloatField(null=True, blank=True, help_text="Its first chainage")
    outcome = models.CharField(max_length=20, choices=[(outcome.value, outcome.label) for outcome in Outcome])
    data = models.JSONField()

    class Meta:
        ordering = ["position"]
        constraints = [models.UniqueConstraint(fields=["assessment", "position"], name="each_finding_once")]

    def __str__(self) -> str:
        return f"{self.rule} of {self.subject}: {self.outcome}"
