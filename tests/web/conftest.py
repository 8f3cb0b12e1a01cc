import json
from datetime import date

import pytest
from django.core.cache import cache
from django.core.files.base import ContentFile
from django.test import Client

from accounts.models import Council, Membership, Role, User
from assessments import services, tasks
from assessments.models import Assessment, Report
from assessments.workflow import applying
from engineering.rulebook import parse_rulebook
from jobs.errands import in_this_process
from standards import drafts
from standards.models import Adoption
from standards.services import edition_named
from tests.designs import LATEST, bend, placed, rectangle

DESIGN = {
    "streets": [
        placed("Main Road", (0, 0), 90, 400, existing=True),
        placed(
            "Side Street",
            (200, 0),
            0,
            60,
            bend(25, 40),
            20,
            profile=[[0, 0], [97.45, 2]],
            verge_width=2,
            **{"class": "access_street"},
        ),
    ],
    "lots": [rectangle("1", 207, 35, 30, 18)],
}


@pytest.fixture(autouse=True)
def sent(db, monkeypatch):
    """The messages for the broker, apart from mail. The browser and command tests use a real one."""
    messages = []
    monkeypatch.setattr("jobs.broker.send", lambda job: job.QUEUE == "mail" or messages.append((job.TASK, job.pk)))
    cache.clear()
    with in_this_process():
        yield messages


@pytest.fixture
def council():
    council = Council.objects.create(name="Test Shire", slug="test")
    Adoption.objects.create(council=council, edition=edition_named(LATEST), starts_on=date(2020, 1, 1))
    return council


@pytest.fixture
def applicant():
    return User.objects.create_user("applicant@example.org", "a long password")


@pytest.fixture
def draft(council, applicant):
    return services.start_application(
        applicant, council, "Test Rise", "", upload("design.json", json.dumps(DESIGN).encode())
    )


@pytest.fixture
def checked(draft, applicant):
    assessment = lodge(applicant, draft)
    tasks.check_revision(assessment.pk)
    return Assessment.objects.get(pk=assessment.pk)


@pytest.fixture
def reported(checked):
    tasks.draw_report(checked.reports.get().pk)
    return Report.objects.get(assessment=checked)


def lodge(user, application):
    applying.declare(user, application, "Certifying engineer", "RPEQ 00000", declared=True)
    return applying.lodge(user, application)


def variation(administrator, council, name=LATEST):
    base = edition_named(name)
    return drafts.start(
        administrator, council, parse_rulebook(base.rulebook.as_data() | {"standard": "ours", "edition": "1"}), base
    )


def upload(name, content):
    return [(name, ContentFile(content))]


def signed_in(user):
    client = Client()
    if user:
        client.force_login(user)
    return client


def staff(council, role=Role.ENGINEER):
    user = User.objects.create_user(f"{role}-{council.slug}@example.org")
    Membership.objects.create(user=user, council=council, role=role)
    return user
