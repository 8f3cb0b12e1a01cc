"""Who is told of each step, and reminded of each deadline."""

from collections.abc import Iterable

from django.conf import settings
from django.db import transaction
from django.db.models import F
from django.utils.dateformat import format as formatted

from accounts.models import Council, Role, User
from assessments.models import Application, Event
from assessments.workflow.clock import RESPOND, Clock, reset_deadline
from jobs import mail

_QUIET = ("note", "rule", "conditions", "invite", "uninvite")


def send(addresses: Iterable[str], subject: str, body: str, path: str) -> None:
    mail.send(addresses, subject, f"{body}\n\n{settings.KERBLINE_URL}{path}\n")


def _applicants(application: Application) -> set[str]:
    return {application.applicant.email.lower(), *application.collaborators.values_list("email", flat=True)}


def _staff(application: Application, deciding: bool = False) -> set[str]:
    """Whoever has it in hand, or else every engineer."""
    roles = (
        Role.assessing()
        if application.assignee and not deciding
        else [Role.DELEGATE, *[Role.ENGINEER] * (not deciding)]
    )
    users = User.objects.filter(is_active=True, memberships__council=application.council, memberships__role__in=roles)
    users = users.filter(pk=application.assignee.pk) if application.assignee and not deciding else users
    return {email.lower() for email in users.values_list("email", flat=True)} - _applicants(application)


def tell_of(event: Event) -> None:
    application = event.application
    if event.action in _QUIET:
        return
    told = set() if event.internal else _applicants(application)
    if application.lodged_at:
        told |= _staff(application, deciding=event.action == "recommend") - {event.author.email.lower()}
    body = "\n\n".join(
        filter(
            None, (f"{application}, with {application.council}.", f"{event.title}, by {event.author}.", event.detail)
        )
    )
    send(told, f"{application}: {event.title.lower()}", body, application.get_absolute_url())


def remind() -> None:
    """Once for each deadline, a few days before it."""
    for council in Council.objects.in_service():
        clock = Clock(council)
        soon = council.applications.filter(due_on__lte=clock.after(clock.today, clock.periods.remind_before))
        for application in soon.filter(due_for="request information", due_on__lt=clock.today).defer("draft"):
            reset_deadline(application)
        for application in soon.exclude(reminded_of=F("due_on")).defer("draft"):
            _remind(application, clock)


@transaction.atomic
def _remind(application: Application, clock: Clock) -> None:
    due = application.due_on
    if due and Application.objects.filter(pk=application.pk, due_on=due).exclude(reminded_of=due).update(
        reminded_of=due
    ):
        text = f"The last day to {application.due_for} is {formatted(due, 'j F Y')}: {clock.left(due)}."
        told = _applicants(application) if application.due_for == RESPOND else _staff(application)
        send(told, f"{application}: reminder to {application.due_for}", text, application.get_absolute_url())
