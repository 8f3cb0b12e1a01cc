"""The council's steps."""

from collections.abc import Collection, Sequence
from typing import Any

from accounts.limits import spend
from accounts.models import User
from assessments.models import Application, Decision, InformationRequest, Report, Ruling, Status
from assessments.workflow.applying import queued
from assessments.workflow.case import Case, named
from assessments.workflow.clock import Clock, months_after
from assessments.workflow.states import ENGINEER, OutOfTurn, parties, step
from engineering.assess.claims import check_claims
from engineering.errors import InputError
from engineering.proposal import parse_proposal
from engineering.wording import numbered
from jobs import lifecycle
from jobs.models import Job


def assign(user: User, application: Application, email: str = "") -> None:
    with step(user, application, "assign") as taken:
        assignee = User.objects.filter(email__iexact=email, is_active=True).first() if email else None
        if email and (assignee is None or ENGINEER not in parties(assignee, taken.application)):
            raise InputError(f"{email} is not one of the council's engineers for this application.")
        taken.application.assignee, taken.detail = assignee, f"To {assignee or 'nobody'}."


def note(user: User, application: Application, text: str) -> None:
    with step(user, application, "note") as taken:
        taken.detail = text


def extend(user: User, application: Application, days: int, reason: str) -> None:
    with step(user, application, "extension") as taken:
        taken.application.extension += days
        taken.detail = f"By {Clock(taken.application.council).days(days)}. {reason}"


def confirm(user: User, application: Application, referred: bool = False) -> None:
    with step(user, application, "confirm") as taken:
        locked = taken.application
        locked.confirmed_on, locked.referred, locked.assignee = (
            locked.council.today(),
            referred,
            locked.assignee or user,
        )
        taken.detail = "It is to be referred or advertised." * referred


def give_back(user: User, application: Application, reason: str) -> None:
    with step(user, application, "return") as taken:
        taken.detail = reason


def audit_claims(user: User, application: Application, claims: dict[str, Any]) -> None:
    """Check the latest revision again with the engineer's claims. The earlier assessment stays as it was."""
    spend(user, "checks")
    with step(user, application, "claims") as taken:
        latest, stated = taken.application.latest_assessment(), parse_proposal({"claims": claims})
        claims, editions = stated.as_data().get("claims", {}), list(latest.editions.all() if latest else ())
        check_claims(stated, [edition.rulebook for edition in editions])
        taken.recorded = latest is not None and claims != latest.claims
        if latest and taken.recorded:
            queued(latest.revision, editions, user, claims)


def condition_fault(kind: str, condition: str) -> str:
    if kind == Ruling.Kind.CONDITION:
        return "" if condition else "Write the condition, or choose another ruling."
    return "Clear the condition, or choose “Accept with a condition”." if condition else ""


def rule(
    user: User, application: Application, findings: Collection[str], kind: str, reason: str, condition: str = ""
) -> None:
    """On one finding or many, by their fingerprints."""
    if fault := condition_fault(kind, condition):
        raise InputError(fault)
    with step(user, application, "rule") as taken:
        chosen = {f.fingerprint: f for f in Case(taken.application).findings if f.fingerprint in findings}
        if not findings or chosen.keys() != set(findings):
            raise OutOfTurn("Choose findings of the latest revision. It may have changed since you opened this page.")
        Ruling.objects.bulk_create(
            Ruling(
                application=taken.application,
                author=user,
                fingerprint=mark,
                kind=kind,
                reason=reason,
                condition=condition,
            )
            for mark in chosen
        )
        taken.detail = f"{Ruling.Kind(kind).label}: {named(chosen.values())}. {reason}"


def set_conditions(user: User, application: Application, conditions: Sequence[str]) -> None:
    """Those besides the ones that rulings make."""
    with step(user, application, "conditions") as taken:
        taken.application.conditions = list(dict.fromkeys(conditions))
        taken.detail = numbered(taken.application.conditions)


def request_information(user: User, application: Application, items: Sequence[str] = ()) -> None:
    """One request, of all that the rulings ask and any further items."""
    with step(user, application, "request") as taken:
        case, clock = Case(taken.application), Clock(taken.application.council)
        unchecked = case.assessment and case.assessment.state != Job.State.DONE
        if unchecked and application.rulings.filter(kind=Ruling.Kind.ASK).exists():
            raise OutOfTurn("The latest check has not finished, so what your rulings ask would be left out.")
        if not (gathered := [*case.questions, *items]):
            raise InputError("There is nothing to ask. Rule “Ask for information” on a finding, or add an item.")
        months = clock.periods.months_to_respond
        request = InformationRequest.objects.create(
            application=taken.application,
            items=gathered,
            sent_by=user,
            sent_on=clock.today,
            due_on=months_after(clock.today, months) if months else None,
        )
        if case.assessment:
            lifecycle.dispatch(
                Report.objects.create(assessment=case.assessment, kind=Report.Kind.REQUEST, request=request)
            )
        taken.detail = numbered(gathered)


def _ready(application: Application, outcome: str) -> Case:
    case = Case(application)
    problems = list(case.obstacles())
    if outcome != Status.REFUSED and case.rejection:
        problems.append(case.rejection)
    if outcome != Status.REFUSED and bool(case.conditions) != (outcome == Status.APPROVED_WITH_CONDITIONS):
        problems.append(
            "There are conditions, so approve it with them."
            if case.conditions
            else "There are no conditions to approve it with."
        )
    if problems:
        raise InputError(problems)
    return case


def recommend(user: User, application: Application, outcome: str, reasons: str, revision: int) -> None:
    """`revision` is the one that the engineer has read, in case another has come in since."""
    with step(user, application, "recommend") as taken:
        assessment = _ready(taken.application, outcome).assessment
        if assessment is None or assessment.revision.number != revision:
            raise OutOfTurn(f"Revision {revision} is not the latest. Read the latest before recommending.")
        fields = {"assessment": assessment, "recommended": outcome, "recommendation": reasons, "recommended_by": user}
        Decision.objects.update_or_create(application=taken.application, defaults=fields)
        taken.detail = f"{Status(outcome).label}. {reasons}"


def send_back(user: User, application: Application, reason: str) -> None:
    with step(user, application, "send-back") as taken:
        Decision.objects.filter(application=application).delete()
        taken.detail = reason


def decide(user: User, application: Application, outcome: str, reasons: str, revision: int) -> None:
    """Freezes the record, and issues the notice and the report."""
    with step(user, application, "decision") as taken:
        locked = taken.application
        decision, case = locked.decision, _ready(locked, outcome)
        if decision.assessment.revision.number != revision:
            raise OutOfTurn(f"Revision {revision} is not the one recommended on. Read the latest before deciding.")
        if decision.recommended_by == user and not locked.council.one_person_decides:
            raise InputError("You made the recommendation, so a second engineer with delegation must decide.")
        decision.outcome, decision.reasons, decision.decided_by = outcome, reasons, user
        decision.conditions, decision.decided_on = case.conditions * (outcome != Status.REFUSED), locked.council.today()
        decision.appeal_rights = locked.council.appeal_rights
        decision.save()
        for kind in (Report.Kind.DECIDED, Report.Kind.NOTICE):
            lifecycle.dispatch(Report.objects.create(assessment=decision.assessment, kind=kind))
        taken.target, taken.detail = (
            Status(outcome),
            f"{Status(outcome).label}. {reasons}\n{numbered(decision.conditions)}".strip(),
        )
