"""The dates are counted on a calendar. Queensland's holidays here are 25 and 28 December, 1 and 26 January."""

from datetime import date

import pytest

from accounts.models import Council
from assessments.workflow import applying, deciding, mail
from assessments.workflow.clock import Clock, months_after
from jobs.models import Mail
from tests.web.conftest import lodge, staff


@pytest.fixture
def on(monkeypatch):
    return lambda *day: monkeypatch.setattr(Council, "today", lambda _: date(*day))


def due(application):
    application.refresh_from_db()
    return {deadline.task: deadline.due for deadline in Clock(application.council).deadlines(application)}


def test_queensland_counts_business_days_and_waits_for_the_applicant(on, council, draft, applicant):
    engineer = staff(council)
    on(2026, 12, 18)
    lodge(applicant, draft)
    assert due(draft) == {"confirm": date(2027, 1, 11)}
    on(2027, 1, 8)
    deciding.confirm(engineer, draft)
    assert due(draft) == {"request information": date(2027, 1, 22), "decide": date(2027, 3, 1)}
    on(2027, 1, 15)
    deciding.request_information(engineer, draft, ["More."])
    assert due(draft) == {"respond": date(2027, 4, 15)}
    on(2027, 1, 29)
    applying.respond(applicant, draft, ["Here."])
    assert due(draft) == {"decide": date(2027, 3, 12)}
    deciding.extend(engineer, draft, 2, "By letter.")
    assert (draft.due_on, Clock(council).left(draft.due_on)) == (date(2027, 3, 16), "32 business days left")


@pytest.mark.parametrize(
    ("state", "referred", "asked", "last"),
    [
        ("NSW", False, 26, (4, 14)),
        ("NSW", False, 27, (4, 10)),
        ("NSW", True, 27, (4, 30)),
        ("WA", False, 5, (4, 30)),
        ("WA", True, 5, (5, 30)),
    ],
)
def test_calendar_periods_stop_only_as_their_state_allows(on, council, draft, applicant, state, referred, asked, last):
    Council.objects.update(state=state)
    engineer = staff(council)
    on(2027, 3, 1)
    lodge(applicant, draft)
    deciding.confirm(engineer, draft, referred)
    on(2027, 3, asked)
    deciding.request_information(engineer, draft, ["More."])
    on(2027, 3, asked + 4)
    applying.respond(applicant, draft, ["Here."])
    assert due(draft) == {"decide": date(2027, *last)}


def test_a_month_ends_on_its_last_day():
    assert months_after(date(2026, 11, 30), 3) == date(2027, 2, 28)


def test_a_reminder_goes_once_three_days_before(on, council, draft, applicant):
    staff(council)
    on(2027, 2, 1)
    lodge(applicant, draft)
    counts = []
    for day in (9, 10, 11):
        on(2027, 2, day)
        mail.remind()
        counts.append(Mail.objects.filter(subject__contains="reminder", body__contains="3 business days left").count())
    assert (counts, Mail.objects.filter(subject__contains="reminder").count()) == ([0, 1, 1], 1)
