"""Every change to an application goes through here, whoever asks for it."""

import hashlib
import json
from collections.abc import Iterable
from typing import Any

from django.core.exceptions import PermissionDenied
from django.core.files.base import ContentFile
from django.db import transaction
from django.utils import timezone

from accounts.models import Council, Role, User
from assessments import jobs
from assessments.models import Application, Assessment, DesignFile, Revision
from engineering.assess.claims import check_claims
from engineering.assess.fit import check_fit, concerned, concerns
from engineering.errors import InputError
from engineering.proposal import Proposal, Site, parse_proposal
from engineering.readers import Reading, read_bytes
from engineering.revising import with_earlier_answers
from engineering.wording import listed
from standards.models import Edition


class StaleDraft(InputError):
    def __init__(self) -> None:
        super().__init__(
            "This application was changed on another page after you opened this one. What you typed is still "
            "here: check it, then save again to keep it."
        )


class WouldLoseAnswers(InputError):
    pass


def _own(application: Application, user: User) -> Application:
    """The application, locked until the transaction ends, if this user may change it."""
    if application.applicant_id != user.pk:
        raise PermissionDenied
    return Application.objects.select_for_update().get(pk=application.pk)


def _fitted(proposal: Proposal, editions: list[Edition], council: Council) -> Proposal:
    if not editions:
        raise InputError(f"{council} has not adopted any standard, so it cannot take applications yet.")
    for edition in editions:
        check_fit(proposal, edition.rulebook)
    check_claims(proposal, [edition.rulebook for edition in editions])
    return proposal.model_copy(update={"standards": tuple(str(edition.rulebook) for edition in editions)})


def start_application(user: User, council: Council, title: str, address: str, name: str, content: bytes) -> Application:
    reading = read_bytes(content, name)
    with transaction.atomic():
        application = Application.objects.create(council=council, applicant=user, title=title, address=address)
        _keep_design(application, name, content, reading, reading.proposal)
    return application


@transaction.atomic
def start_site(user: User, council: Council, title: str, address: str) -> Application:
    """A single site, to be described by form."""
    application, proposal = (
        Application(council=council, applicant=user, title=title, address=address),
        Proposal(site=Site()),
    )
    covering = [str(a.edition.rulebook) for a in application.adoptions() if concerns(a.edition.rulebook, proposal)]
    if not covering:
        raise InputError(f"{council} has adopted no standard for single sites. Choose a design file.")
    application.save()
    _store_draft(application, proposal.model_copy(update={"standards": tuple(covering)}))
    return application


def replace_design(user: User, application: Application, name: str, content: bytes, confirmed: bool = False) -> None:
    """A revised drawing keeps the answers given for whatever is still in it. Losing a street's needs confirming."""
    reading = read_bytes(content, name)
    with transaction.atomic():
        application = _own(application, user)
        earlier = parse_proposal(application.draft)
        kept = {street.name for street in reading.proposal.streets}
        lost = [s.name for s in earlier.streets if s.name not in kept and (s.street_class or s.existing)]
        if lost and not confirmed:
            raise WouldLoseAnswers(
                f"This file does not have {listed(lost, 'or', most=6)}, so your answers for them would be lost. "
                "If it is "
                "the right file, tick the box and choose it again."
            )
        proposal = with_earlier_answers(reading.proposal, earlier) if reading.bare_design else reading.proposal
        _keep_design(application, name, content, reading, proposal)


def _keep_design(application: Application, name: str, content: bytes, reading: Reading, proposal: Proposal) -> None:
    _store_draft(application, proposal)
    notes = list(reading.notes)
    used = {part for name in application.draft["standards"] for part in (name, name.partition("@")[0])}
    if not used.issuperset(reading.proposal.standards):
        notes.append(
            f"The standards that {application.council} has adopted are used, in place of those that the file names."
        )
    design = DesignFile(
        application=application, name=name[-255:], sha256=hashlib.sha256(content).hexdigest(), notes=notes
    )
    design.file.save("design", ContentFile(content))


def _store_draft(application: Application, proposal: Proposal) -> None:
    proposal = _fitted(proposal, application.governing_editions(proposal.standards), application.council)
    application.draft = proposal.as_data() | {"title": application.title}
    application.draft_version += 1
    application.save(update_fields=["draft", "draft_version"])


@transaction.atomic
def save_draft(user: User, application: Application, data: dict[str, Any], version: int) -> None:
    """`version` is that of the draft which `data` was made from."""
    application = _own(application, user)
    if version != application.draft_version:
        raise StaleDraft
    _store_draft(application, parse_proposal(data))


def content_hash(proposal: dict[str, Any]) -> str:
    return hashlib.sha256(json.dumps(parse_proposal(proposal).as_data(), sort_keys=True).encode()).hexdigest()


@transaction.atomic
def submit(user: User, application: Application) -> Assessment:
    """Lodge the draft, or add it as a new revision, and queue its check. Submitting it unchanged adds nothing."""
    application = _own(application, user)
    editions = application.governing_editions()
    proposal = _fitted(parse_proposal(application.draft), editions, application.council)
    if (
        proposal.streets
        and all(street.existing for street in proposal.streets)
        and not (proposal.lots or proposal.site or proposal.intersections)
    ):
        raise InputError("Every street is marked as existing, so there is nothing to assess.")
    data, latest = proposal.as_data(), application.revisions.first()
    digest = content_hash(data)
    if latest and latest.content_hash == digest:
        return latest.assessments.all()[0]
    if not application.lodged_at:
        application.status, application.lodged_at = Application.Status.LODGED, timezone.now()
        application.save(update_fields=["status", "lodged_at"])
        application.editions.set(editions)
    revision = Revision.objects.create(
        application=application,
        number=latest.number + 1 if latest else 1,
        proposal=data,
        content_hash=digest,
        submitted_by=user,
    )
    revision.design_files.set(list(application.design_files.all()[:1]))
    wanted = concerned([edition.rulebook for edition in editions], proposal)
    return _queued(revision, [edition for edition in editions if edition.rulebook in wanted], user)


def _queued(
    revision: Revision, editions: Iterable[Edition], user: User, claims: dict[str, Any] | None = None
) -> Assessment:
    assessment = Assessment.objects.create(revision=revision, requested_by=user, claims=claims or {})
    assessment.editions.set(editions)
    jobs.dispatch(assessment)
    return assessment


def may_review(user: User, application: Application) -> bool:
    return user.memberships.filter(council=application.council, role=Role.ENGINEER).exists()


@transaction.atomic
def audit_claims(user: User, assessment: Assessment, claims: dict[str, Any]) -> Assessment:
    """Check the same revision again with the engineer's claims. The earlier assessment stays as it was."""
    if not may_review(user, assessment.revision.application):
        raise PermissionDenied
    editions, stated = list(assessment.editions.all()), parse_proposal({"claims": claims})
    check_claims(stated, [edition.rulebook for edition in editions])
    claims = stated.as_data().get("claims", {})
    return assessment if claims == assessment.claims else _queued(assessment.revision, editions, user, claims)
