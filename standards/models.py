from datetime import date
from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from accounts.models import Council
from engineering.errors import InputError
from engineering.rulebook import Rulebook, parse_rulebook

_RULEBOOKS: dict[str, Rulebook] = {}
"""By content hash, so an entry can never go stale."""


class FrozenEdition(InputError):
    """Something tried to change a published edition, or one no longer matches its hash."""


class Standard(models.Model):
    code = models.SlugField(max_length=60, unique=True)
    name = models.CharField(max_length=200)
    owner = models.ForeignKey(Council, models.PROTECT, null=True, blank=True, help_text="Empty for a shipped standard")
    varies = models.ForeignKey(
        "self", models.PROTECT, null=True, blank=True, help_text="The standard that it stands in for"
    )

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name


class EditionQuerySet(models.QuerySet["Edition"]):
    def published(self) -> "EditionQuerySet":
        return self.filter(published_at__isnull=False).select_related("standard")


class Edition(models.Model):
    """A draft until it is published, and from then on frozen under its content hash."""

    standard = models.ForeignKey(Standard, models.PROTECT, related_name="editions")
    name = models.CharField(max_length=60)
    printing = models.PositiveIntegerField(default=1, help_text="A corrected shipped edition is a new printing")
    sequence = models.PositiveIntegerField(help_text="Its place among the standard's editions, oldest first")
    title = models.CharField(max_length=200)
    publisher = models.CharField(max_length=200, blank=True)
    summary = models.TextField(blank=True)
    grey_band = models.FloatField(default=0)
    domains = models.JSONField(default=dict, blank=True)
    errata = models.JSONField(default=list, blank=True)
    examples = models.JSONField(default=list, blank=True)
    based_on = models.ForeignKey("self", models.PROTECT, null=True, blank=True, related_name="+")
    version = models.PositiveIntegerField(
        default=0, help_text="Rises with each change to a draft, to catch a stale page"
    )
    content_hash = models.CharField(max_length=64, blank=True)
    shipped_digest = models.CharField(max_length=64, blank=True, help_text="Of the files it was last compared with")
    published_at = models.DateTimeField(null=True, blank=True)

    objects = EditionQuerySet.as_manager()

    class Meta:
        ordering = ["standard__name", "-sequence", "-printing"]
        constraints = [models.UniqueConstraint(fields=["standard", "name", "printing"], name="each_printing_once")]

    def __str__(self) -> str:
        return f"{self.title}, {self.name}" + (f" (printing {self.printing})" if self.printing > 1 else "")

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.refuse_if_published()
        super().save(*args, **kwargs)

    def get_absolute_url(self) -> str:
        return reverse("edition", args=[self.standard.code, self.name]) + f"?printing={self.printing}"

    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        self.refuse_if_published()
        return super().delete(*args, **kwargs)

    def refuse_if_published(self) -> None:
        if self.pk and Edition.objects.published().filter(pk=self.pk).exists():
            raise FrozenEdition(f"{self} is published, so it cannot change.")

    @property
    def rulebook(self) -> Rulebook:
        """The edition as the engine takes it. A published one is checked against its hash as it is loaded."""
        if self.published_at is None:
            return self.stored_rulebook()
        if rulebook := self.rulebook_hashed(self.content_hash):
            return rulebook
        raise FrozenEdition(f"{self} has been altered in the database: it no longer matches its hash.")

    def rulebook_hashed(self, content_hash: str) -> Rulebook | None:
        """As it was when it had this hash, if it still does or this process has it cached."""
        if content_hash not in _RULEBOOKS and (rulebook := self.stored_rulebook()).content_hash == content_hash:
            _RULEBOOKS[content_hash] = rulebook
        return _RULEBOOKS.get(content_hash)

    def stored_rulebook(self) -> Rulebook:
        return parse_rulebook(
            {
                "standard": self.standard.code,
                "edition": self.name,
                "name": self.title,
                **{
                    name: getattr(self, name)
                    for name in ("publisher", "summary", "grey_band", "domains", "errata", "examples")
                },
                "tables": list(self.tables.values(*Table.CONTENT)),
                "clauses": [clause.pop("rule") | clause for clause in self.clauses.values("rule", *Clause.CONTENT)],
                "sections": list(self.sections.values(*Section.CONTENT)),
            }
        )


class EditionPart(models.Model):
    edition: "models.ForeignKey[Edition, Edition]"
    position = models.PositiveIntegerField()

    class Meta:
        abstract = True
        ordering = ["position"]

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.edition.refuse_if_published()
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        self.edition.refuse_if_published()
        return super().delete(*args, **kwargs)


class Table(EditionPart):
    CONTENT = ("key", "title", "source", "provenance", "note", "keys", "columns", "across", "rows")

    edition = models.ForeignKey(Edition, models.CASCADE, related_name="tables")
    key = models.CharField(max_length=80)
    title = models.TextField()
    source = models.TextField()
    provenance = models.CharField(max_length=20, default="printed")
    note = models.TextField(blank=True)
    keys = models.JSONField(default=list, blank=True)
    columns = models.JSONField()
    across = models.JSONField(default=list, blank=True)
    rows = models.JSONField(default=list, blank=True)

    class Meta(EditionPart.Meta):
        constraints = [models.UniqueConstraint(fields=["edition", "key"], name="each_table_once")]

    def __str__(self) -> str:
        return self.title


class Clause(EditionPart):
    CONTENT = ("key", "clause", "measure", "test")

    edition = models.ForeignKey(Edition, models.CASCADE, related_name="clauses")
    key = models.CharField(max_length=80)
    clause = models.TextField(help_text="The number to cite")
    measure = models.CharField(max_length=80)
    test = models.CharField(max_length=20)
    rule = models.JSONField(default=dict, help_text="Where it applies, its limits and its wording")

    class Meta(EditionPart.Meta):
        constraints = [models.UniqueConstraint(fields=["edition", "key"], name="each_clause_once")]

    def __str__(self) -> str:
        return f"{self.clause} {self.key}"


class Section(EditionPart):
    """One entry of an edition's register."""

    CONTENT = ("section", "title", "treatment", "note")

    edition = models.ForeignKey(Edition, models.CASCADE, related_name="sections")
    section = models.TextField()
    title = models.TextField()
    treatment = models.CharField(max_length=20)
    note = models.TextField(blank=True)

    def __str__(self) -> str:
        return f"{self.section} {self.title}"


class AdoptionQuerySet(models.QuerySet["Adoption"]):
    def in_force(self, council: Council, day: date) -> list["Adoption"]:
        """For each standard with its variations, the council's latest adoption in force on a day."""
        started = self.filter(council=council, starts_on__lte=day, edition__published_at__isnull=False)
        current = started.exclude(ends_on__lt=day).select_related("edition__standard").order_by("starts_on", "pk")
        return list(
            {
                adoption.edition.standard.varies_id or adoption.edition.standard_id: adoption for adoption in current
            }.values()
        )


class Adoption(models.Model):
    council = models.ForeignKey(Council, models.PROTECT, related_name="adoptions")
    edition = models.ForeignKey(
        Edition, models.PROTECT, related_name="adoptions", limit_choices_to={"published_at__isnull": False}
    )
    optional = models.BooleanField(
        default=False, help_text="The applicant says whether it applies, as for a state road"
    )
    starts_on = models.DateField()
    ends_on = models.DateField(null=True, blank=True, help_text="The last day it is in force")

    objects = AdoptionQuerySet.as_manager()

    class Meta:
        ordering = ["council", "-starts_on"]
        constraints = [
            models.CheckConstraint(
                condition=models.Q(ends_on__gte=models.F("starts_on")),
                name="adoption_ends_after_it_starts",
                violation_error_message="An adoption cannot end before it starts.",
            )
        ]

    def __str__(self) -> str:
        return f"{self.council} adopts {self.edition}"


class Change(models.Model):
    """Who did what to an edition, and when. One that has a council is about its adoption."""

    edition = models.ForeignKey(Edition, models.CASCADE, related_name="changes")
    council = models.ForeignKey(Council, models.PROTECT, null=True, blank=True, related_name="+")
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+")
    operator = models.CharField(max_length=200, blank=True, help_text="The system account, for a command")
    at = models.DateTimeField(default=timezone.now)
    text = models.TextField()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.text

    @property
    def made_by(self) -> str:
        return str(self.author or f"{self.operator}, at the command line")
