import pytest

from scripts import stack as stacks

SERVICES = ("web", "checks", "reports", "scheduler")


@pytest.fixture(scope="session")
def started():
    """All at once on an empty database, as Compose starts them. A short lease only makes recovery quicker."""
    rates = {f"KERBLINE_{name}_RATE": "100000/second" for name in ("API", "CHECK", "UPLOAD")}
    with stacks.stack(*SERVICES, KERBLINE_LEASE_SECONDS="6", **rates) as running:
        running.seed()
        yield running


@pytest.fixture
def stack(started):
    started.up("postgres", "redis")
    started.up(*SERVICES)
    yield started
    started.sql("DELETE FROM assessments_report WHERE state = 'queued' AND request_id IS NULL")
