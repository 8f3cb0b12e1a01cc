"""Who may do what to an application, in which state, and the one function that holds them to it."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from django.core.exceptions import PermissionDenied
from django.db import transaction

from accounts.models import Role, User
from assessments.models import Application, Event, Status
from assessments.workflow import mail
from assessments.workflow.clock import reset_deadline
from engineering.errors import InputError

APPLICANT, STAFF = "applicant", "staff"
ENGINEER, DELEGATE = Role.ENGINEER.value, Role.DELEGATE.value


@dataclass(frozen=True)
class Rule:
    party: str
    sources: tuple[Status, ...]
    target: Status | None = None
    title: str = ""
    """What the audit trail calls it. With none, it is private work on the draft and is not recorded."""
    internal: bool = False


_S = Status
_REVIEWING = (_S.UNDER_ASSESSMENT, _S.INFORMATION_REQUESTED)
_EDITABLE = (_S.DRAFT, _S.RETURNED, _S.LODGED, *_REVIEWING)
RULES = {
    "edit": Rule(APPLICANT, _EDITABLE),
    "invite": Rule(APPLICANT, tuple(Status), None, "Colleague invited"),
    "uninvite": Rule(APPLICANT, tuple(Status), None, "Colleague removed"),
    "lodge": Rule(APPLICANT, (_S.DRAFT, _S.RETURNED), _S.LODGED, "Lodged"),
    "revise": Rule(APPLICANT, (_S.LODGED, _S.UNDER_ASSESSMENT), None, "Revised"),
    "respond": Rule(APPLICANT, (_S.INFORMATION_REQUESTED,), _S.UNDER_ASSESSMENT, "Request answered"),
    "withdraw": Rule(APPLICANT, (*_EDITABLE, _S.RECOMMENDED), _S.WITHDRAWN, "Withdrawn"),
    "assign": Rule(STAFF, Status.running(), None, "Assigned", internal=True),
    "note": Rule(STAFF, Status.running(), None, "Internal note", internal=True),
    "extension": Rule(ENGINEER, Status.running(), None, "Time extended by agreement"),
    "confirm": Rule(ENGINEER, (_S.LODGED,), _S.UNDER_ASSESSMENT, "Confirmed"),
    "return": Rule(ENGINEER, (_S.LODGED,), _S.RETURNED, "Returned"),
    "claims": Rule(ENGINEER, (_S.LODGED, *_REVIEWING), None, "The consultant's figures checked"),
    "rule": Rule(ENGINEER, _REVIEWING, None, "Ruling", internal=True),
    "conditions": Rule(ENGINEER, _REVIEWING, None, "Conditions changed", internal=True),
    "request": Rule(ENGINEER, (_S.UNDER_ASSESSMENT,), _S.INFORMATION_REQUESTED, "Information requested"),
    "recommend": Rule(ENGINEER, (_S.UNDER_ASSESSMENT,), _S.RECOMMENDED, "Recommendation", internal=True),
    "send-back": Rule(DELEGATE, (_S.RECOMMENDED,), _S.UNDER_ASSESSMENT, "Recommendation sent back", internal=True),
    "decision": Rule(DELEGATE, (_S.RECOMMENDED,), None, "Decided"),
}
"""A decision's target is its outcome."""


class OutOfTurn(InputError):
    """The application is not, or is no longer, in a state for this."""


def parties(user: User, application: Application) -> set[str]:
    """A council's own staff are only applicants on an application of their own."""
    if application.applicant_id == user.pk or application.collaborators.filter(email=user.email.lower()).exists():
        return {APPLICANT}
    roles = set(user.memberships.filter(council=application.council_id).values_list("role", flat=True))
    if not application.lodged_at or roles.isdisjoint(Role.assessing()):
        return set()
    return {STAFF} | ({ENGINEER, DELEGATE} if DELEGATE in roles else roles & {ENGINEER})


def available(held: set[str], application: Application) -> set[str]:
    return {action for action, rule in RULES.items() if rule.party in held and application.status in rule.sources}


def require(user: User, application: Application, action: str) -> Rule:
    rule = RULES[action]
    if rule.party not in parties(user, application):
        raise PermissionDenied
    if application.status not in rule.sources:
        raise OutOfTurn(
            f"That cannot be done now, because the application's status is “{application.get_status_display()}”."
        )
    return rule


@dataclass
class Step:
    application: Application
    """Freshly read, and locked."""
    target: Status | None
    detail: str = ""
    recorded: bool = True


@contextmanager
def step(user: User, application: Application, action: str) -> Iterator[Step]:
    """The block's changes, the new state, the audit entry and the mail are one transaction.

    Of two at once, one waits.
    """
    with transaction.atomic():
        locked = Application.objects.select_for_update().get(pk=application.pk)
        rule = require(user, locked, action)
        yield (taken := Step(locked, rule.target))
        locked.status = taken.target or locked.status
        locked.save()
        if rule.title and taken.recorded:
            reset_deadline(locked)
            event = Event.objects.create(
                application=locked,
                author=user,
                action=action,
                title=rule.title,
                detail=taken.detail,
                internal=rule.internal,
            )
            mail.tell_of(event)
    application.refresh_from_db()
