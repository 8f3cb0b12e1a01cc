"""What a council's administrator changes, and what its manager is shown."""

import base64
import io
from statistics import median
from typing import Any

from django.core.files import File
from django.db import transaction
from django.db.models import Count, OuterRef, Q, Subquery
from django.urls import reverse

from accounts.limits import spend
from accounts.models import Council, Membership, Role, User
from assessments.models import Assessment, Decision, Finding, LibraryCondition, Status, Timetable
from assessments.workflow import mail
from assessments.workflow.clock import RESPOND, Clock, reset_deadline
from engineering.errors import InputError
from engineering.findings import Outcome
from jobs import store
from jobs.errands import errand

POLICIES = ("one_person_decides", "requires_mfa", "appeal_rights")
LOGO_PIXELS = 900, 300


@transaction.atomic
def appoint(council: Council, email: str, role: str) -> Membership:
    known = Q(email__iexact=email) | Q(emailaddress__email=email.lower(), emailaddress__verified=True)
    user = User.objects.filter(known).first() or User.objects.create_user(email.lower())
    membership, new = Membership.objects.get_or_create(user=user, council=council, role=role)
    if new:
        text = (
            f"You are now {membership.get_role_display().lower()} at {council}. If you have no password, set one here."
        )
        mail.send([user.email], f"Your role at {council}", text, reverse("account_reset_password"))
    return membership


@transaction.atomic
def dismiss(administrator: User, membership: Membership) -> None:
    """Whatever an engineer had in hand goes back to the queue."""
    council, user = membership.council, membership.user
    if user == administrator and membership.role == Role.ADMINISTRATOR:
        raise InputError("Another administrator must remove you, so that the council always has one.")
    membership.delete()
    if not council.memberships.filter(user=user, role__in=(Role.ENGINEER, Role.DELEGATE)).exists():
        council.applications.filter(assignee=user, status__in=Status.running()).update(assignee=None)


@transaction.atomic
def save_settings(council: Council, periods: Timetable | None, library: list[str], **policies: Any) -> None:
    """Saving its periods confirms them, and works out every running deadline again."""
    Council.objects.filter(pk=council.pk).update(**{name: policies[name] for name in POLICIES})
    council.library.all().delete()
    LibraryCondition.objects.bulk_create(LibraryCondition(council=council, text=text) for text in library)
    if periods:
        periods.save()
        running = Council.objects.get(pk=council.pk).applications.filter(status__in=Status.running())
        for application in running.defer("draft"):
            reset_deadline(application)


def set_logo(administrator: User, council: Council, upload: "File[Any] | None") -> None:
    council.logo = ""
    if upload:
        spend(administrator, "uploads")
        with store.lent(upload) as name:
            council.logo = _as_logo(name)
    council.save(update_fields=["logo"])


@errand
def _as_logo(name: str) -> str:
    """Drawn again on white, so that nothing but its pixels reaches a report."""
    from PIL import Image, ImageOps

    with store.opened(name) as stream:
        try:
            picture = ImageOps.exif_transpose(Image.open(stream, formats=("PNG", "JPEG"))).convert("RGBA")
        except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
            raise InputError("The logo must be a whole PNG or JPEG picture.") from None
    picture.thumbnail(LOGO_PIXELS)
    flat = Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture).convert("RGB")
    flat.save(out := io.BytesIO(), "PNG", optimize=True)
    return base64.b64encode(out.getvalue()).decode()


def figures(council: Council) -> dict[str, Any]:
    clock, lodged = Clock(council), council.applications.filter(lodged_at__isnull=False)
    running = lodged.filter(status__in=Status.running())
    dates = Decision.objects.filter(application__council=council, decided_on__isnull=False).order_by("-decided_on")
    taken = [
        (end - start).days
        for start, end in dates.values_list("application__clock_started_on", "decided_on")[:200]
        if start and end
    ]
    first = Assessment.objects.filter(revision__application=OuterRef("pk"), revision__number=1).values("pk")[:1]
    failures = Finding.objects.filter(assessment__in=lodged.values(first=Subquery(first)), outcome=Outcome.FAILS)
    by_clause = failures.values("standard", "data__clause", "data__title").annotate(
        count=Count("assessment", distinct=True)
    )
    return {
        "open": running.count(),
        "overdue": running.filter(due_on__lt=clock.today).exclude(due_for=RESPOND).count(),
        "median_calendar_days": median(taken) if taken else None,
        "decided": len(taken),
        "by_status": dict(running.values_list("status").annotate(Count("pk")).order_by("status")),
        "by_engineer": [
            {"email": email, "count": count}
            for email, count in running.values_list("assignee__email").annotate(count=Count("pk")).order_by("-count")
        ],
        "clauses": [
            {
                "standard": row["standard"],
                "clause": row["data__clause"],
                "title": row["data__title"],
                "count": row["count"],
            }
            for row in by_clause.order_by("-count", "standard")[:10]
        ],
    }
