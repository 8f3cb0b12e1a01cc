"""Every change to an application goes through here, whoever asks for it."""

import hashlib
import json
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone

from accounts.models import Council, Role, User
from assessments import jobs
from assessments.designs import Upload, notes_of, read_files, unsaved
from assessments.models import Application, Assessment, DesignFile, Revision
from engineering.assess.claims import check_claims
from engineering.assess.fit import check_fit, concerned, concerns
from engineering.errors import InputError
from engineering.proposal import Proposal, Site, parse_proposal
from engineering.readers import Reading
from engineering.revising import answers_in, with_earlier_answers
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


@transaction.atomic
def start_application(user: User, council: Council, title: str, address: str, uploads: Sequence[Upload]) -> Application:
    application = Application.objects.create(council=council, applicant=user, title=title, address=address)
    _store_draft(application, Proposal())
    change_files(user, application, uploads)
    application.refresh_from_db()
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


def change_files(
    user: User,
    application: Application,
    uploads: Sequence[Upload] = (),
    removed: Collection[str] = (),
    choices: Mapping[str, Mapping[str, str]] | None = None,
    confirmed: bool = False,
) -> None:
    """Add, replace or remove files, or choose afresh what is read from them, and bring the draft into line.

    An upload replaces any file of its name. Answers are kept for whatever is still drawn, and losing a street's needs
    confirming. Nothing changes unless every file can be read.
    """
    if application.applicant_id != user.pk:
        raise PermissionDenied
    added = unsaved(list(dict(uploads).items()))
    before = list(application.current_files())
    gone = [file for file in before if file.name in {*removed, *(new.name for new in added)}]
    files = [*(file for file in before if file not in gone), *added]
    inherited = {key: answer for file in gone for key, answer in application.choices.get(file.name, {}).items()}
    answers = {file.name: inherited for file in added} | application.choices | dict(choices or {})
    reading = read_files(files, answers)
    if added and all(file.is_document for file in added):
        gone = [file for file in gone if file.is_document]
    with transaction.atomic():
        application = _own(application, user)
        if list(application.current_files()) != before:
            raise InputError("The files were changed on another page. Open this one again.")
        if reading:
            _adopt_reading(application, reading, any(file.is_proposal for file in added), confirmed, files[-1])
        application.choices = {file.name: answers.get(file.name, {}) for file in files}
        application.save(update_fields=["choices", "imported"])
        application.design_files.filter(pk__in=[file.pk for file in gone]).update(current=False)
        for file in files:
            file.application = application
            file.save()


def _adopt_reading(
    application: Application, reading: Reading, afresh: bool, confirmed: bool, noted_on: DesignFile
) -> None:
    earlier, kept = parse_proposal(application.draft), {street.name for street in reading.proposal.streets}
    lost = [s.name for s in earlier.streets if s.name not in kept and (s.street_class or s.existing)]
    if lost and not confirmed:
        raise WouldLoseAnswers(
            f"The files would no longer have {listed(lost, 'or', most=6)}, so your answers for them would be lost. If "
            "that is right, tick the box and try again."
        )
    _store_draft(
        application,
        reading.proposal if afresh else with_earlier_answers(reading.proposal, earlier, application.imported),
    )
    application.imported = answers_in(reading.proposal)
    used = {part for name in application.draft["standards"] for part in (name, name.partition("@")[0])}
    if not used.issuperset(reading.proposal.standards):
        noted_on.notes.append(
            f"The standards that {application.council} has adopted are used, in place of those that the file names."
        )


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
    files = list(application.current_files())
    if any(question["chosen"] is None for file in files for question in file.questions) or not (
        data.keys() & {"streets", "lots", "paths", "site"}
    ):
        raise InputError("There is no design to assess yet. Open the design files, and answer what they ask.")
    if latest and latest.content_hash == digest and set(latest.design_files.all()) == set(files):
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
        notes=notes_of(files),
        submitted_by=user,
    )
    revision.design_files.set(files)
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
