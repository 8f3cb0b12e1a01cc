"""18,000 lots against 1,800, from a file to its stored findings."""

import json
import resource
import time
from functools import partial

from benchmarks.neighbourhood import neighbourhood
from benchmarks.timing import Result, embedded, megabytes

LOTS, ROUNDS = 1800, 3


def _lodged_and_checked(lots: int) -> tuple[float, float]:
    """The seconds, and the megabytes above those of a process that has done the same for a few lots."""
    from django.conf import settings
    from django.core.files.base import ContentFile

    from accounts.samples import sample_council
    from assessments import services, tasks
    from assessments.workflow import applying
    from jobs.errands import in_this_process
    from standards.services import edition_named

    council = sample_council()
    council.adoptions.create(edition=edition_named(settings.KERBLINE_STANDARD), starts_on=council.today())
    user, measured = council.memberships.all()[0].user, []
    for size in (10, lots):
        upload, started = ContentFile(json.dumps(neighbourhood(size)).encode()), time.perf_counter()
        with in_this_process():
            application = services.start_application(user, council, "Neighbourhood", "", [("design.json", upload)])
        applying.declare(user, application, "Certifying engineer", "RPEQ 00000", declared=True)
        tasks.check_revision((assessment := applying.lodge(user, application)).pk)
        measured.append((time.perf_counter() - started, megabytes(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)))
        if not assessment.findings.exists():
            raise RuntimeError("The check stored no findings.")
    return measured[1][0], measured[1][1] - measured[0][1]


def results() -> list[Result]:
    rounds = [[embedded(partial(_lodged_and_checked, lots)) for lots in (LOTS, 10 * LOTS)] for _ in range(ROUNDS)]
    (seconds, memory), (more_seconds, more_memory) = map(min, zip(*rounds, strict=True))
    print(
        f"From file to stored findings: {seconds:.1f} s and {memory:.0f} MB more for {LOTS:,} lots, "
        f"and {more_seconds:.1f} s and {more_memory:.0f} MB for ten times as many"
    )
    return [
        Result("Ten times the lots, in times the time", more_seconds / seconds, 12),
        Result("Ten times the lots, in times the memory", more_memory / memory, 12),
    ]
