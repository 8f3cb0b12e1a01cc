"""The production services on loopback: two check workers against one, and 500 lodgements with a worker killed."""

import time
from concurrent.futures import ThreadPoolExecutor

from benchmarks.neighbourhood import neighbourhood
from benchmarks.timing import Result
from scripts.stack import Stack, stack, until

BACKLOG, ROUNDS = 40, 3
LODGEMENTS, CLIENTS = 500, 20
_UNFINISHED = "SELECT count(*) FROM assessments_assessment WHERE state IN ('queued', 'running')"


def _checks_a_second(running: Stack, *workers: str) -> float:
    """Through a backlog of 300-lot subdivisions, from when every worker has warmed up."""
    for _ in range(BACKLOG):
        running.call("POST", f"applications/{running.prepared(neighbourhood(300))}/lodge/").raise_for_status()
    for worker in workers:
        running.start(worker)
    until(lambda: running.sql(_UNFINISHED) == [(0,)], pause=2)
    running.kill(*workers)
    rows = running.sql("SELECT finished_at FROM assessments_assessment ORDER BY 1 DESC LIMIT %s", BACKLOG - 6)
    return float((len(rows) - 1) / (rows[0][0] - rows[-1][0]).total_seconds())


def _under_load(running: Stack) -> tuple[int, int, float]:
    """The lodgements lost or doubled, the answers that were not a success, and the seconds that lodging took."""
    design = neighbourhood(20)
    design |= {"streets": design["streets"][:4], "lots": design["lots"][:3]}

    def client(who: str) -> list[tuple[int, int]]:
        answers = []
        for _ in range(LODGEMENTS // CLIENTS):
            number = running.prepared(design, who)
            # Each is sent twice, as by a client that did not hear the first answer.
            answers += [(number, running.call("POST", f"applications/{number}/lodge/", who).status_code) for _ in "ab"]
        return answers

    running.up("checks", "checks-2", "scheduler")
    started = time.perf_counter()
    with ThreadPoolExecutor(CLIENTS) as pool:
        work = pool.map(client, [who for who in running.tokens if who != "staff"])
        until(lambda: running.sql("SELECT count(*) FROM assessments_revision")[0][0] > LODGEMENTS / 3, pause=0.5)
        with running.connect() as connection, connection.transaction():
            # The worker is killed while it is held at the point of writing its findings.
            connection.execute("LOCK assessments_finding IN EXCLUSIVE MODE")
            blocked = "SELECT 1 FROM pg_locks WHERE NOT granted AND relation = 'assessments_finding'::regclass"
            until(lambda: len(running.sql(blocked)) == 2)
            running.kill("checks-2")
        answers = [answer for each in work for answer in each]
    seconds = time.perf_counter() - started
    until(lambda: running.sql(_UNFINISHED) == [(0,)], 600, 1)
    records = running.sql(
        """SELECT revision.application_id, count(*), min(assessment.state),
            min((SELECT count(*) FROM assessments_finding WHERE assessment_id = assessment.id)),
            min((SELECT count(*) FROM assessments_event WHERE application_id = revision.application_id))
        FROM assessments_revision revision JOIN assessments_assessment assessment ON revision_id = revision.id
        GROUP BY 1"""
    )
    sound = {number for number, *rest in records if rest == [1, "done", records[0][3] or None, 1]}
    return LODGEMENTS - len(sound), sum(status != 200 for _, status in answers), seconds


def results() -> list[Result]:
    with stack("web", KERBLINE_CHECK_RATE="1000/minute") as running:
        running.seed()
        rounds = [
            (_checks_a_second(running, "checks"), _checks_a_second(running, "checks", "checks-2"))
            for _ in range(ROUNDS)
        ]
        ((stored,),) = running.sql("SELECT pg_database_size('kerbline') / count(*) FROM assessments_assessment")
    one, two = map(max, zip(*rounds, strict=True))
    print(f"Checks of 300 lots a second: {one:.2f} with one worker and {two:.2f} with two")
    print(f"Each of those applications takes {stored / 2**20:.1f} MB of database")
    with stack("web") as running:
        running.seed(CLIENTS)
        wrong, refused, seconds = _under_load(running)
    print(f"{LODGEMENTS} applications made, declared and lodged by {CLIENTS} clients in {seconds:.0f} s")
    return [
        Result("Two check workers, in times the throughput of one", two / one, 1.7, at_least=True),
        Result("Lodgements lost or doubled", wrong, 0),
        Result("Lodgements that were refused or met a server error", refused, 0),
    ]
