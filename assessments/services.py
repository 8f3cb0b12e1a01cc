"""Every change to an application's draft goes through here, whoever asks for it."""

import hashlib
import json
from collections.abc import Collection, Iterable, Sequence
from typing import Any

from django.db import transaction

from accounts.limits import spend
from accounts.models import Council, User
from assessments.designs import Choices, Upload, read_files, stored
from assessments.models import Application, DesignFile, Status
from assessments.workflow.states import require, step
from engineering.assess.claims import check_claims
from engineering.assess.fit import check_fit, concerns
from engineering.errors import InputError
from engineering.proposal import Proposal, Site, parse_proposal
from engineering.readers.reading import plain_name
from engineering.revising import answers_in, with_earlier_answers
from engineering.wording import listed
from standards.models import Edition


class StaleDraft(InputError):
    def __init__(self) -> None:
        super().__init__(
            "This application was changed on another page after you opened this one. What you typed is now "
            "shown together with those changes: check it, then save again to keep it."
        )


class WouldLoseAnswers(InputError):
    pass


def fitted(proposal: Proposal, editions: list[Edition], council: Council) -> Proposal:
    if not editions:
        raise InputError(f"{council} has not adopted any standard, so it cannot take applications yet.")
    for edition in editions:
        check_fit(proposal, edition.rulebook)
    check_claims(proposal, [edition.rulebook for edition in editions])
    return proposal.model_copy(update={"standards": tuple(str(edition.rulebook) for edition in editions)})


def start_application(user: User, council: Council, title: str, address: str, uploads: Sequence[Upload]) -> Application:
    if uploads:
        spend(user, "uploads")
    with stored(uploads) as files:
        drawn = read_files(files, {})
        with transaction.atomic():
            application = Application.objects.create(council=council, applicant=user, title=title, address=address)
            _store_draft(application, Proposal())
            if drawn:
                _adopt(application, drawn, any(file.is_proposal for file in files), False, files[-1])
            _keep(application, files, {})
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
    _store_draft(application, proposal.model_copy(update={"standards": tuple(covering)}))
    application.save()
    return application


def change_files(
    user: User,
    application: Application,
    uploads: Sequence[Upload] = (),
    removed: Collection[str] = (),
    choices: Choices | None = None,
    confirmed: bool = False,
) -> None:
    """Add, replace or remove files, or choose afresh what is read from them, and bring the draft into line.

    An upload replaces any file of its name. Answers are kept for whatever is still drawn, and losing a street's needs
    confirming. Nothing changes unless every file can be read.
    """
    require(user, application, "edit")
    spend(user, "uploads")
    before = list(application.current_files())
    with stored(uploads) as added:
        gone = [file for file in before if file.name in {*removed, *(new.name for new in added)}]
        inherited = {key: answer for file in gone for key, answer in application.choices.get(file.name, {}).items()}
        answers = {file.name: inherited for file in added} | application.choices | dict(choices or {})
        drawn = read_files([*(file for file in before if file not in gone), *added], answers)
        if added and all(file.is_document for file in added):
            refuse_design_names(before, added)
            gone, drawn = [file for file in gone if file.is_document], None
        files = [*(file for file in before if file not in gone), *added]
        with step(user, application, "edit") as taken:
            if list(taken.application.current_files()) != before:
                raise InputError("The files were changed on another page. Open this one again.")
            if drawn:
                _adopt(taken.application, drawn, any(file.is_proposal for file in added), confirmed, files[-1])
            taken.application.design_files.filter(pk__in=[file.pk for file in gone]).update(current=False)
            _keep(taken.application, files, answers)


def refuse_design_names(current: Iterable[DesignFile], documents: Iterable[DesignFile]) -> None:
    for name in {file.name for file in current if not file.is_document} & {file.name for file in documents}:
        raise InputError(f"{name} is the name of a design file, so a document cannot take its place.")


def _keep(application: Application, files: Sequence[DesignFile], answers: Choices) -> None:
    application.choices = {file.name: answers.get(file.name, {}) for file in files}
    application.save()
    for file in files:
        file.application = application
        file.save()


def _adopt(application: Application, drawn: Proposal, afresh: bool, confirmed: bool, noted_on: DesignFile) -> None:
    earlier, kept = parse_proposal(application.draft), {street.name for street in drawn.streets}
    lost = [s.name for s in earlier.streets if s.name not in kept and (s.street_class or s.existing)]
    if lost and not confirmed:
        raise WouldLoseAnswers(
            f"The files would no longer have {listed(lost, 'or', most=6)}, so your answers for them would be lost. If "
            "that is right, tick the box and try again."
        )
    _store_draft(
        application,
        drawn if afresh else with_earlier_answers(drawn, earlier, application.imported),
    )
    application.imported = answers_in(drawn)
    used = {part for name in application.draft["standards"] for part in (name, name.partition("@")[0])}
    if not used.issuperset(drawn.standards):
        noted_on.notes.append(
            f"The standards that {application.council} has adopted are used, in place of those that the file names."
        )


def _store_draft(application: Application, proposal: Proposal) -> None:
    """The caller saves."""
    proposal = fitted(proposal, application.governing_editions(proposal.standards), application.council)
    application.draft = proposal.as_data() | {"title": plain_name(application.title)}
    application.draft_version += 1


def save_draft(user: User, application: Application, data: dict[str, Any], version: int) -> None:
    """`version` is that of the draft which `data` was made from."""
    with step(user, application, "edit") as taken:
        if version != taken.application.draft_version:
            raise StaleDraft
        if (proposal := parse_proposal(data)).design:
            raise InputError("design cannot be followed here. Upload the file instead.")
        _store_draft(taken.application, proposal)


def rename(user: User, application: Application, title: str, address: str) -> None:
    with step(user, application, "edit") as taken:
        if address != taken.application.address and taken.application.status in Status.running():
            raise InputError("The site cannot be changed while the council has the application. Ask it to return it.")
        taken.application.title, taken.application.address = title, address
        _store_draft(taken.application, parse_proposal(taken.application.draft))


def content_hash(proposal: dict[str, Any]) -> str:
    return hashlib.sha256(json.dumps(parse_proposal(proposal).as_data(), sort_keys=True).encode()).hexdigest()
