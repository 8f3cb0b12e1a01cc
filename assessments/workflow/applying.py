"""The applicant's steps."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from django.db import transaction
from django.utils import timezone

from accounts.limits import spend
from accounts.models import Role, User
from assessments import services
from assessments.designs import Upload, notes_of, stored
from assessments.models import Application, Assessment, Collaborator, Report, Revision, Status
from assessments.models.applications import PRIVATE
from assessments.workflow import mail
from assessments.workflow.states import Step, require, step
from engineering.assess.fit import concerned
from engineering.errors import InputError
from engineering.proposal import parse_proposal
from engineering.wording import numbered
from jobs import lifecycle, store
from standards.models import Edition


def declare(user: User, application: Application, certifier: str, registration: str, declared: bool) -> None:
    if not declared:
        raise InputError("Tick the declaration.")
    with step(user, application, "edit") as taken:
        taken.application.declaration = {"certifier": certifier, "registration": registration}
        taken.application.declared_design = _design_hash(taken.application)


def _design_hash(application: Application) -> str:
    return services.content_hash(application.draft | {"title": None, "standards": None})


def is_declared(application: Application) -> bool:
    """A declaration certifies one design, so it must be made again once that changes."""
    return application.declared_design == _design_hash(application)


def justify(user: User, application: Application, justifications: Mapping[str, str]) -> None:
    """By the key of each finding. Empty text removes one."""
    with step(user, application, "edit") as taken:
        merged = taken.application.justifications | dict(justifications)
        taken.application.justifications = {key: text for key, text in merged.items() if text}


def add_documents(user: User, application: Application, uploads: Sequence[Upload]) -> None:
    """One with the name of an earlier document is its next version."""
    require(user, application, "edit")
    spend(user, "uploads")
    with stored(uploads) as files, step(user, application, "edit") as taken:
        services.refuse_design_names(taken.application.current_files(), files)
        for file in files:
            taken.application.current_files().filter(name=file.name).update(current=False)
            file.application, file.is_document = taken.application, True
            file.save()


def _assesses(application: Application, email: str) -> bool:
    return application.council.memberships.filter(user__email__iexact=email, role__in=Role.assessing()).exists()


def invite(user: User, application: Application, email: str) -> None:
    """A colleague cannot assess the application, so only the council's own applications may name its staff."""
    spend(user, "invitations")
    with step(user, application, "invite") as taken:
        locked, email = taken.application, email.lower()
        if _assesses(locked, email) and not locked.council.memberships.filter(user=locked.applicant).exists():
            raise InputError(f"{email} assesses applications for {locked.council}, so cannot be a colleague on one.")
        _, taken.recorded = Collaborator.objects.get_or_create(application=locked, email=email)
        taken.detail = f"{email} can work on it, after registering or signing in with that address."
        if taken.recorded:
            text = f"{user} has invited a colleague to {locked}. {taken.detail}"
            mail.send([email, locked.applicant.email], f"{locked}: colleague invited", text, locked.get_absolute_url())


def uninvite(user: User, application: Application, email: str) -> None:
    with step(user, application, "uninvite") as taken:
        colleague = taken.application.collaborators.filter(email=email.lower())
        if colleague and _assesses(application, email):
            raise InputError(f"{email} must stay a colleague, so that they can never assess this application.")
        taken.recorded, taken.detail = bool(colleague.delete()[0]), email


def check_privately(user: User, application: Application) -> Assessment:
    """Only the latest private check is kept, and the council never sees it."""
    spend(user, "checks")
    with step(user, application, "edit") as taken:
        # The locks make a worker that is just finishing the last check do so either wholly before this or not at all.
        earlier = Assessment.objects.filter(revision__in=application.revisions.filter(number=PRIVATE))
        for report in Report.objects.filter(
            assessment__in=list(earlier.select_for_update().only("pk"))
        ).select_for_update():
            transaction.on_commit(partial(store.discard, report.file.name))
        taken.application.revisions.filter(number=PRIVATE).delete()
        return _revised(user, taken.application, PRIVATE)


def lodge(user: User, application: Application) -> Assessment:
    """Lodge the draft, or add it as a new revision. Doing so again with nothing changed adds nothing."""
    spend(user, "checks")
    with transaction.atomic():
        status = Application.objects.select_for_update().get(pk=application.pk).status
        first = status in (Status.DRAFT, Status.RETURNED)
        with step(user, application, "lodge" if first else "revise") as taken:
            locked = taken.application
            if not locked.lodged_at:
                locked.editions.set(locked.governing_editions())
                locked.lodged_at = timezone.now()
            if first:
                locked.clock_started_on, locked.extension = locked.council.today(), 0
            assessment = _submitted(user, taken)
            taken.recorded = first or bool(taken.detail)
            return assessment


def respond(user: User, application: Application, responses: Sequence[str]) -> None:
    """Answer each item of the open request, with the draft as a new revision if it has changed."""
    with step(user, application, "respond") as taken:
        request = taken.application.requests.get(answered_on=None)
        if len(responses) != len(request.items) or not all(map(str.strip, responses)):
            raise InputError(f"Answer each of the request's {len(request.items)} items.")
        request.responses, request.answered_on = list(responses), taken.application.council.today()
        request.save()
        _submitted(user, taken)
        taken.detail = f"{numbered(responses)}\n{taken.detail}".strip()


def withdraw(user: User, application: Application, reason: str = "") -> None:
    with step(user, application, "withdraw") as taken:
        taken.detail = reason


def unsubmitted(application: Application) -> bool:
    """Whether the applicant has anything that the latest revision lacks."""
    latest = application.revisions.exclude(number=PRIVATE).first()
    return not (
        latest
        and latest.content_hash == services.content_hash(application.draft)
        and (latest.justifications, latest.declaration) == (application.justifications, application.declaration)
        and set(latest.design_files.all()) == set(application.current_files())
    )


def _submitted(user: User, taken: Step) -> Assessment:
    application = taken.application
    if not application.declaration:
        raise InputError("Make the declaration, with the certifying engineer's registration.")
    if not is_declared(application):
        raise InputError("The design has changed since it was certified. Make the declaration again.")
    latest = application.latest_assessment()
    if latest and not unsubmitted(application):
        return latest
    assessment = _revised(
        user, application, latest.revision.number + 1 if latest else 1, latest.claims if latest else {}
    )
    taken.detail = f"{assessment.revision}."
    return assessment


def _revised(user: User, application: Application, number: int, claims: dict[str, Any] | None = None) -> Assessment:
    editions, files = application.governing_editions(), list(application.current_files())
    proposal = services.fitted(parse_proposal(application.draft), editions, application.council)
    unanswered = any(question["chosen"] is None for file in files for question in file.questions)
    if unanswered or not (proposal.streets or proposal.lots or proposal.paths or proposal.site):
        raise InputError(
            "There is no design to assess yet. Describe it, or open the design files and answer what they ask."
        )
    if all(s.existing for s in proposal.streets) and not (
        proposal.lots or proposal.site or proposal.intersections or proposal.paths
    ):
        raise InputError("Every street is marked as existing, so there is nothing to assess.")
    application.draft = proposal.as_data()
    revision = Revision.objects.create(
        application=application,
        number=number,
        proposal=application.draft,
        content_hash=services.content_hash(application.draft),
        notes=notes_of(files),
        justifications=application.justifications,
        declaration=application.declaration,
        submitted_by=user,
    )
    revision.design_files.set(files)
    wanted = concerned([edition.rulebook for edition in editions], proposal)
    return queued(revision, [edition for edition in editions if edition.rulebook in wanted], user, claims or {})


def queued(revision: Revision, editions: Sequence[Edition], user: User, claims: dict[str, Any]) -> Assessment:
    assessment = Assessment.objects.create(revision=revision, requested_by=user, claims=claims)
    assessment.editions.set(editions)
    lifecycle.dispatch(assessment)
    return assessment


def try_again(user: User, revision: Revision) -> None:
    """Whichever of its checks and documents failed. One that was drawn is never drawn again."""
    spend(user, "checks")
    for job in (*revision.assessments.all(), *Report.objects.filter(assessment__revision=revision)):
        lifecycle.retry(job)
