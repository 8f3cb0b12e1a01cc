"""The work queue and the review page among 10,000 applications, against the same among 100."""

from datetime import timedelta
from functools import partial

from benchmarks.timing import Result, best_of, embedded


def _times() -> list[list[float]]:
    from django.test import Client
    from django.utils import timezone

    from accounts.models import User
    from assessments.models import Application
    from assessments.samples import load_samples

    load_samples()
    model, client = Application.objects.get(status="under_assessment"), Client(headers={"Host": "localhost"})
    client.force_login(User.objects.get(email="engineer@example.org"))

    def fetch(address: str) -> None:
        if client.get(address).status_code != 200:
            raise RuntimeError(f"{address} did not open.")

    times = []
    shared = {name: getattr(model, name) for name in ("council", "applicant", "status", "counts", "draft", "due_for")}
    for total in (100, 10_000):
        numbers, today = range(total - Application.objects.count()), model.council.today()
        Application.objects.bulk_create(
            Application(title=f"Site {n}", lodged_at=timezone.now(), due_on=today + timedelta(n % 40), **shared)
            for n in numbers
        )
        times.append(
            best_of(*(partial(fetch, address) for address in ("/applications/", model.get_absolute_url())), rounds=15)
        )
    return times


def results() -> list[Result]:
    few, many = embedded(_times)
    print(f"Among 10,000 applications, the queue takes {many[0]:.3f} s and the review page {many[1]:.3f} s")
    return [
        Result(f"The {name} among 10,000, against 100", b / a, 2)
        for name, a, b in zip(("queue", "review page"), few, many, strict=True)
    ]
