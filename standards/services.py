"""Storing editions, and finding them by name."""

from typing import Any

from django.db import transaction
from django.utils import timezone

from engineering.assess import check_rulebook
from engineering.assess.examples import obstacles
from engineering.errors import InputError
from engineering.readers.reading import plain_name
from engineering.rulebook import Rulebook
from engineering.wording import did_you_mean, listed
from standards.models import Change, Clause, Edition, Section, Standard, Table
from standards.shipped import ShippedEdition, read_edition, shipped_digest, shipped_editions
from standards.workbooks import read_workbook


@transaction.atomic
def publish(rulebook: Rulebook, sequence: int | None = None) -> Edition:
    """Store a rulebook and freeze it."""
    return freeze(store_draft(rulebook, sequence))


def freeze(edition: Edition) -> Edition:
    edition.refuse_if_published()
    check_rulebook(rulebook := edition.rulebook)
    if problems := obstacles(rulebook):
        raise InputError(problems)
    edition.content_hash, edition.published_at = rulebook.content_hash, timezone.now()
    edition.save()
    return edition


@transaction.atomic
def store_draft(rulebook: Rulebook, sequence: int | None = None) -> Edition:
    """If its edition is already stored, this becomes the next printing."""
    standard, _ = Standard.objects.get_or_create(code=rulebook.standard, defaults={"name": rulebook.name})
    earlier, newest = standard.editions.filter(name=rulebook.edition).first(), standard.editions.first()
    edition = Edition(
        standard=standard,
        name=rulebook.edition,
        printing=earlier.printing + 1 if earlier else 1,
        sequence=sequence or (earlier.sequence if earlier else newest.sequence + 1 if newest else 1),
    )
    write_parts(edition, rulebook)
    return edition


def write_parts(edition: Edition, rulebook: Rulebook) -> None:
    """Make a draft hold this rulebook. Saving it first is what refuses a published edition."""
    check_rulebook(rulebook)
    edition.title, edition.publisher, edition.summary = rulebook.name, rulebook.publisher, rulebook.summary
    edition.grey_band, edition.domains, edition.errata = rulebook.grey_band, rulebook.domains, list(rulebook.errata)
    edition.examples = [example.as_data() for example in rulebook.examples]
    edition.save()
    for parts in (edition.tables, edition.clauses, edition.sections):
        parts.all().delete()
    Table.objects.bulk_create(Table(edition=edition, position=n, **t.as_data()) for n, t in enumerate(rulebook.tables))
    Clause.objects.bulk_create(_clause(edition, n, c.as_data()) for n, c in enumerate(rulebook.clauses))
    Section.objects.bulk_create(
        Section(edition=edition, position=n, **s.as_data()) for n, s in enumerate(rulebook.sections)
    )


def _clause(edition: Edition, position: int, data: dict[str, Any]) -> Clause:
    columns = {name: data.pop(name) for name in Clause.CONTENT}
    return Clause(edition=edition, position=position, rule=data, **columns)


def load_shipped_editions() -> None:
    """Idempotent. A stored edition is never altered, and a council's own standard is never touched."""
    shipped = Edition.objects.filter(standard__owner=None)
    current = set(shipped.values_list("standard__code", "name", "shipped_digest"))
    for files in shipped_editions():
        if (files.standard, files.name, shipped_digest()) not in current:
            _load(files)


@transaction.atomic
def _load(files: ShippedEdition) -> None:
    if Standard.objects.filter(code=files.standard, owner__isnull=False).exists():
        return
    edition = Edition.objects.published().filter(standard__code=files.standard, name=files.name).first()
    if edition is None or edition.content_hash != files.rulebook.content_hash:
        edition = publish(files.rulebook, files.sequence)
    Edition.objects.filter(standard=edition.standard, name=edition.name).update(shipped_digest="")
    Edition.objects.filter(pk=edition.pk).update(shipped_digest=shipped_digest())


def newest_editions() -> list[Edition]:
    """Each standard's newest published edition."""
    newest: dict[int, Edition] = {}
    for edition in Edition.objects.published():
        newest.setdefault(edition.standard_id, edition)
    return list(newest.values())


def read_file(content: bytes, name: str | None = None) -> Rulebook:
    return (read_workbook if content.startswith(b"PK") else read_edition)(content, name)


@transaction.atomic
def import_edition(content: bytes, name: str | None = None, operator: str = "") -> Edition:
    """Store an edition from one file, as a draft."""
    rulebook = read_file(content, name)
    refuse_if_stored(rulebook)
    draft = store_draft(rulebook)
    Change.objects.create(edition=draft, operator=operator, text="Imported.")
    return draft


@transaction.atomic
def publish_by_command(draft: Edition, operator: str, reason: str) -> None:
    Change.objects.create(edition=freeze(draft), operator=operator, text=f"Published. {reason}".strip())


def refuse_if_stored(rulebook: Rulebook) -> None:
    if Edition.objects.filter(standard__code=rulebook.standard, name=rulebook.edition).exists():
        raise InputError(f"{rulebook} already exists. Give this edition another name.")


def edition_named(name: str, drafts: bool = False) -> Edition:
    """CODE for its newest published edition, or CODE@EDITION, which may be a draft if those are allowed."""
    code, _, wanted = (part.strip() for part in plain_name(name).partition("@"))
    editions = (Edition.objects.all() if drafts and wanted else Edition.objects.published()).filter(
        standard__code=code.lower()
    )
    if edition := (editions.filter(name=wanted) if wanted else editions).first():
        return edition
    if names := dict.fromkeys(editions.values_list("name", flat=True)):
        raise InputError(f"{code} has no edition {wanted}. Its editions are {listed(names)}.")
    codes = sorted(set(Edition.objects.published().values_list("standard__code", flat=True)))
    raise InputError(f"There is no standard {code}. The standards are: {listed(codes)}.{did_you_mean(code, codes)}")
