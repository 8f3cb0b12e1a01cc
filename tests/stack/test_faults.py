"""Each fault, against real processes. No lodgement is lost, nothing is recorded twice, and the work ends."""

import hashlib
import json
import re
import subprocess
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import pytest
from aiosmtpd.controller import Controller
from aiosmtpd.handlers import Message
from celery import Celery

from benchmarks.neighbourhood import neighbourhood
from scripts.stack import until
from tests.designs import findings
from tests.web.conftest import DESIGN

pytestmark = pytest.mark.stack


def lodged(stack, design=DESIGN):
    number = stack.prepared(design)
    assert stack.call("POST", f"applications/{number}/lodge/").status_code == 200
    return number


def job(stack, number, table="assessment"):
    """Its id, state, attempts and error."""
    report = "JOIN assessments_report report ON report.assessment_id = assessment.id" * (table == "report")
    rows = stack.sql(
        f"SELECT {table}.id, {table}.state, {table}.attempts, {table}.error FROM assessments_assessment assessment "
        f"JOIN assessments_revision revision ON revision.id = assessment.revision_id {report} "
        "WHERE revision.application_id = %s",
        number,
    )
    assert len(rows) <= 1
    return rows[0] if rows else (None,) * 4


def reaches(stack, number, state, table="assessment"):
    return until(lambda: (found := job(stack, number, table))[1] == state and found)


def assert_recorded_once(stack, number, design=DESIGN):
    reaches(stack, number, "done")
    stored = stack.call("GET", f"applications/{number}/findings/").json()["findings"]
    assert Counter((f["rule"], f["subject"]) for f in stored) == Counter((f.rule, f.subject) for f in findings(design))
    events = stack.call("GET", f"applications/{number}/timeline/").json()["events"]
    assert [event["action"] for event in events] == ["lodge"]
    assert job(stack, number, "report")[0]


def assert_reported_once(stack, number):
    report, *_ = reaches(stack, number, "done", "report")
    document = stack.call("GET", f"applications/{number}/report/").content
    assert stack.sql("SELECT sha256 FROM assessments_report WHERE id = %s", report) == [
        (hashlib.sha256(document).hexdigest(),)
    ]
    assert document.startswith(b"%PDF-")


@contextmanager
def part_way(stack, step="lodge"):
    """Holds a check at the moment that it writes its findings, and yields its application and its connection's id."""
    with stack.connect() as connection, connection.transaction():
        connection.execute("LOCK assessments_finding IN EXCLUSIVE MODE")
        stack.call("POST", f"applications/{(number := stack.prepared(DESIGN))}/{step}/").raise_for_status()
        blocked = "SELECT pid FROM pg_locks WHERE NOT granted AND relation = 'assessments_finding'::regclass"
        yield number, until(lambda: stack.sql(blocked))[0][0]


def test_a_worker_is_killed_during_a_check(stack):
    with part_way(stack) as (number, _):
        stack.kill("checks")
    stack.up("checks")
    assert_recorded_once(stack, number)
    assert job(stack, number)[2] == 2


def test_a_worker_is_killed_during_a_pdf_and_the_findings_do_not_wait(stack):
    number = lodged(stack)
    reaches(stack, number, "running", "report")
    stack.kill("reports")
    assert_recorded_once(stack, number)
    assert stack.call("GET", f"applications/{number}/report/").status_code == 404
    stack.up("reports")
    assert_reported_once(stack, number)
    assert job(stack, number, "report")[2] == 2


def test_redis_stops_at_the_moment_of_lodging_and_comes_back_empty(stack):
    number = stack.prepared(DESIGN)
    stack.kill("checks")
    waiting = lodged(stack)
    stack.kill("redis")
    stack.start("checks")
    assert stack.call("POST", f"applications/{number}/lodge/").json()["status"] == "lodged"
    assert (job(stack, number)[1], stack.healthy("web")) == ("queued", True)
    stack.up("redis")
    assert_recorded_once(stack, number)
    assert_recorded_once(stack, waiting)


def test_running_workers_outlive_a_restart_of_redis(stack):
    with part_way(stack) as (busy, _):
        stack.kill("redis")
    number = lodged(stack)
    until(lambda: "Couldn't ack" in stack.log("checks"))
    stack.up("redis")
    for each in (busy, number):
        assert_recorded_once(stack, each)
        assert_reported_once(stack, each)


def test_a_check_loses_its_database_connection(stack):
    with part_way(stack) as (number, backend):
        stack.sql("SELECT pg_terminate_backend(%s)", backend)
        until(lambda: "A job lost the database." in stack.log("checks"))
    assert_recorded_once(stack, number)


def test_the_database_stops_at_the_moment_of_lodging(stack):
    number = stack.prepared(DESIGN)
    stack.kill("postgres")
    refused = stack.call("POST", f"applications/{number}/lodge/")
    assert (refused.status_code, stack.healthy("web")) == (503, False)
    stack.up("postgres")
    assert stack.call("POST", f"applications/{number}/lodge/").status_code == 200
    assert_recorded_once(stack, number)


def test_a_task_is_delivered_twice(stack):
    stack.up("checks-2")
    broker = Celery(broker=stack.environment()["CELERY_BROKER_URL"], set_as_current=False)
    with part_way(stack) as (number, _):
        broker.send_task("assessments.check_revision", [job(stack, number)[0]], queue="checks")
    assert_reported_once(stack, number)
    broker.send_task("assessments.check_revision", [job(stack, number)[0]], queue="checks")
    broker.send_task("assessments.draw_report", [job(stack, number, "report")[0]], queue="reports")
    assert_reported_once(stack, lodged(stack))
    stack.kill("checks-2")
    assert_recorded_once(stack, number)
    assert (job(stack, number)[2], job(stack, number, "report")[2]) == (1, 1)


def test_of_simultaneous_steps_only_one_wins(stack):
    number = stack.prepared(DESIGN)
    with ThreadPoolExecutor(8) as pool:
        lodgings = pool.map(lambda _: stack.call("POST", f"applications/{number}/lodge/").status_code, range(8))
        assert set(lodgings) == {200}
        assert_recorded_once(stack, number)
        steps = [f"applications/{number}/{step}/" for step in ("confirm", "return")] * 4
        answers = pool.map(lambda step: stack.call("POST", step, "staff", json={"reason": "No."}).status_code, steps)
        assert Counter(answers) == {200: 1, 409: 7}


def test_a_private_check_is_replaced_just_as_it_finishes(stack):
    with ThreadPoolExecutor(1) as pool:
        with part_way(stack, "check") as (number, _):
            again = pool.submit(stack.call, "POST", f"applications/{number}/check/")
            until(lambda: len(stack.sql("SELECT 1 FROM pg_locks WHERE NOT granted")) == 2)
        assert again.result().status_code == 200
    assert reaches(stack, number, "done")[2] == 1


def test_the_mail_server_is_down_and_then_returns(stack):
    received = []

    class Inbox(Message):
        def handle_message(self, message):
            received.append((message["To"], message["Subject"]))

    number = lodged(stack)
    states = "SELECT DISTINCT state FROM jobs_mail WHERE subject LIKE %s", f"KL-{number:05}%"
    until(lambda: stack.sql(*states) == [("failed",)])
    assert_recorded_once(stack, number)
    (server := Controller(Inbox(), "127.0.0.1", stack.ports["mail"])).start()
    try:
        until(lambda: stack.sql(*states) == [("done",)])
    finally:
        server.stop()
    told = sorted(to for to, subject in received if subject.startswith(f"KL-{number:05}"))
    assert told == ["test-applicant@example.org", "test-staff@example.org"]


def test_the_file_store_fails(stack):
    files, draft = stack.home / "files", stack.prepared({})
    files.mkdir(exist_ok=True)
    aside = files.rename(stack.home / "aside")
    files.touch()
    try:
        upload = stack.call("POST", f"applications/{draft}/files/", files={"files": ("a.json", json.dumps(DESIGN))})
        number = lodged(stack)
        assert "file store" in reaches(stack, number, "failed", "report")[3]
        assert_recorded_once(stack, number)
    finally:
        files.unlink()
        aside.rename(files)
    assert (upload.status_code, stack.call("GET", f"applications/{draft}/").json()["files"]) == (503, [])
    stack.call("POST", f"applications/{number}/retry/")
    assert_reported_once(stack, number)


def idle_megabytes(stack):
    """What a check worker's process has taken before it is given any work."""
    children = subprocess.run(["pgrep", "-P", str(stack.processes["checks"].pid)], capture_output=True, check=True)
    status = Path(f"/proc/{int(children.stdout.split()[0])}/status").read_text()
    return int(re.search(r"VmData:\s*(\d+)", status)[1]) // 1024


@pytest.mark.parametrize("limit", ["SECONDS", "MEGABYTES"])
def test_a_proposal_exhausts_its_limit(stack, limit):
    stack.kill("checks", "reports")
    stack.up("checks")
    allowed = 1 if limit == "SECONDS" else idle_megabytes(stack) + 60
    stack.kill("checks")
    stack.up("checks", **{f"KERBLINE_JOB_{limit}": str(allowed)})
    number = lodged(stack, large := neighbourhood(9000))
    # A library that is refused memory may end its process, which then counts as a worker that stopped.
    assert re.search(
        f"{allowed} seconds allowed|{allowed} MB allowed|worker stopped", reaches(stack, number, "failed")[3]
    )
    assert stack.call("GET", f"applications/{number}/findings/").json()["findings"] == []
    assert_recorded_once(stack, lodged(stack))
    stack.kill("checks")
    stack.up("checks")
    stack.call("POST", f"applications/{number}/retry/")
    assert_recorded_once(stack, number, large)


def test_an_upload_is_read_by_a_worker_and_by_nothing_else(stack):
    number, files = stack.prepared({}), {"files": ("a.json", json.dumps(DESIGN))}
    stack.kill("checks")
    assert stack.call("POST", f"applications/{number}/files/", files=files).status_code == 503
    stack.up("checks")
    read = stack.call("POST", f"applications/{number}/files/", files=files).json()
    assert [street["name"] for street in read["proposal"]["streets"]] == ["Main Road", "Side Street"]
    served = stack.call("GET", f"applications/{number}/files/{read['files'][0]['id']}/")
    assert served.headers["Content-Disposition"].startswith("attachment")
    assert stack.sql("SELECT count(*) FROM jobs_errand") == [(0,)]
