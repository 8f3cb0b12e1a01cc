"""Every change to a standard goes through here: drafting, publishing and adopting."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet

from accounts.models import Council, Role, User
from engineering.errors import InputError
from engineering.rulebook import Rulebook, parse_rulebook
from engineering.rulebook.differences import differences
from standards.models import Adoption, Change, Edition, Standard
from standards.services import freeze, refuse_if_stored, store_draft, write_parts


class Conflict(InputError):
    def __init__(self) -> None:
        super().__init__(
            "Someone else changed this draft after you opened this page. What you typed is still here. Look at "
            "their change in the draft's history, then save again to replace it."
        )


def administered(user: User) -> QuerySet[Council]:
    return Council.objects.filter(memberships__user=user, memberships__role=Role.ADMINISTRATOR)


def may_change(user: User, standard: Standard) -> bool:
    """A shipped standard belongs to the installation."""
    return administered(user).filter(pk=standard.owner_id).exists() if standard.owner_id else user.is_superuser


def open_to(user: User) -> list[Edition]:
    unpublished = Edition.objects.filter(published_at=None).select_related("standard")
    return [draft for draft in unpublished if may_change(user, draft.standard)]


def _administrator(user: User, council: Council) -> None:
    if not administered(user).filter(pk=council.pk).exists():
        raise PermissionDenied


@transaction.atomic
def start(user: User, council: Council, rulebook: Rulebook, base: Edition | None = None) -> Edition:
    """A new code makes a standard of the council's own. Begun from another's edition, it is a variation of that."""
    _administrator(user, council)
    parent = (base.standard.varies or base.standard) if base else None
    standard, _ = Standard.objects.get_or_create(
        code=rulebook.standard, defaults={"name": rulebook.name, "owner": council, "varies": parent}
    )
    if not may_change(user, standard):
        raise InputError(
            f"The code {standard.code} belongs to {standard.owner or 'the installation'}. Choose one of your own."
        )
    refuse_if_stored(rulebook)
    draft = store_draft(rulebook)
    draft.based_on = base
    draft.save()
    Change.objects.create(edition=draft, author=user, text=f"Started from {base}." if base else "Started.")
    return draft


@contextmanager
def _held(user: User, draft: Edition, version: int) -> Iterator[Edition]:
    with transaction.atomic():
        locked = Edition.objects.select_for_update().get(pk=draft.pk)
        if not may_change(user, locked.standard):
            raise PermissionDenied
        locked.refuse_if_published()
        if locked.version != version:
            raise Conflict
        locked.version += 1
        yield locked
    draft.refresh_from_db()


@contextmanager
def editing(user: User, draft: Edition, version: int) -> Iterator[dict[str, Any]]:
    """Yields the draft as plain data, and stores what the block makes of it, or nothing at all."""
    with _held(user, draft, version) as locked:
        before = locked.rulebook
        yield (data := before.as_data())
        after = parse_rulebook(data | {"standard": before.standard, "edition": before.edition})
        if after.content_hash != before.content_hash:
            write_parts(locked, after)
            Change.objects.create(
                edition=locked, author=user, text="\n".join(differences(before, after)) or "The order was changed."
            )


def publish(user: User, draft: Edition, version: int, reason: str) -> None:
    with _held(user, draft, version) as locked:
        freeze(locked)
        Change.objects.create(edition=locked, author=user, text=f"Published. {reason}")


def discard(user: User, draft: Edition, version: int) -> None:
    with transaction.atomic():
        with _held(user, draft, version):
            pass
        standard = draft.standard
        draft.delete()
        Standard.objects.filter(pk=standard.pk, editions=None).delete()


@transaction.atomic
def adopt(user: User, council: Council, edition: Edition, starts_on: date, optional: bool = False) -> Adoption:
    """From its first day it takes the place of the same standard's, and of the standard that it varies."""
    _administrator(user, council)
    if edition.published_at is None or starts_on < council.today():
        raise InputError("An adoption needs a published edition, and cannot start in the past.")
    Change.objects.create(edition=edition, author=user, council=council, text=f"Adopted from {starts_on}.")
    return Adoption.objects.create(council=council, edition=edition, starts_on=starts_on, optional=optional)


@transaction.atomic
def withdraw(user: User, adoption: Adoption) -> None:
    """It governs no new application from now on. Any earlier adoption of the standard is then in force again."""
    _administrator(user, adoption.council)
    Change.objects.create(
        edition=adoption.edition,
        author=user,
        council=adoption.council,
        text=f"The adoption from {adoption.starts_on} was withdrawn.",
    )
    adoption.delete()
