"""The statutory clock. A period starts on the day after the thing that starts it."""

import calendar
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache
from pathlib import Path
from typing import Any

from accounts.models import Council
from assessments.models import Application, Status, Timetable
from engineering.documents import from_yaml

DAY = timedelta(days=1)
RESPOND = "respond"


@cache
def _presets() -> Any:
    return from_yaml((Path(__file__).parent / "timetables.yaml").read_text("utf-8"))


@cache
def _holidays(state: str, year: int) -> frozenset[date]:
    import holidays

    return frozenset(holidays.country_holidays("AU", subdiv=state, years=year))


def timetable_of(council: Council) -> Timetable:
    saved: Timetable | None = getattr(council, "timetable", None)
    return saved or Timetable(council_id=council.pk, **_presets()[council.state])


@dataclass(frozen=True)
class Deadline:
    task: str
    due: date


class Clock:
    def __init__(self, council: Council) -> None:
        self.state, self.periods, self.today = council.state, timetable_of(council), council.today()

    def counts(self, day: date) -> bool:
        if not self.periods.business_days:
            return True
        if self.periods.closed:
            (first, last), now = self.periods.closed.split(), f"{day:%m-%d}"
            if first <= now <= last if first <= last else now >= first or now <= last:
                return False
        return day.weekday() < 5 and day not in _holidays(self.state, day.year)

    def after(self, start: date, days: int) -> date:
        for _ in range(10 * days + 366):
            if days <= 0:
                break
            start += DAY
            days -= self.counts(start)
        return start

    def between(self, start: date, end: date) -> int:
        """The days that count after one date, up to and including another."""
        return sum(self.counts(start + DAY * n) for n in range(1, (end - start).days + 1))

    def days(self, count: int) -> str:
        return f"{count} {'business' if self.periods.business_days else 'calendar'} day{'s' * (count != 1)}"

    def left(self, due: date) -> str:
        if due == self.today:
            return "due today"
        if due > self.today:
            return f"{self.days(self.between(self.today, due))} left"
        return f"{self.days(late)} overdue" if (late := self.between(due, self.today)) else "overdue"

    def deadlines(self, application: Application) -> list[Deadline]:
        """Those that are running. While a request stops the clock, only the applicant's is."""
        periods, lodged, status = self.periods, application.clock_started_on, application.status
        if lodged is None or status not in Status.running():
            return []
        requests, found = list(application.requests.all()), []
        start = (application.confirmed_on if periods.to_confirm else None) or lodged
        if periods.to_confirm and status == Status.LODGED:
            return [Deadline("confirm", self.after(lodged, periods.to_confirm))]
        if periods.to_request and status == Status.UNDER_ASSESSMENT and not requests:
            due = self.after(start, periods.to_request)
            found += [Deadline("request information", due)] * (due >= self.today)
        allowed = (application.referred and periods.to_decide_referred) or periods.to_decide
        for request in requests:
            stops = periods.request_stops and self.between(lodged, request.sent_on) <= (periods.stops_within or 10**6)
            if request.answered_on is None and request.due_on:
                found.append(Deadline(RESPOND, request.due_on))
            if stops and request.answered_on is None:
                return found
            allowed += self.between(request.sent_on, request.answered_on) if stops and request.answered_on else 0
        return [*found, Deadline("decide", self.after(start, allowed + application.extension))]


def months_after(day: date, months: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def reset_deadline(application: Application) -> None:
    """Store the next deadline, by which the queue is sorted."""
    first = min(Clock(application.council).deadlines(application), key=lambda deadline: deadline.due, default=None)
    application.due_on, application.due_for = (first.due, first.task) if first else (None, "")
    Application.objects.filter(pk=application.pk).update(due_on=application.due_on, due_for=application.due_for)
