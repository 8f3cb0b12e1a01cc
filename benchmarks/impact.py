"""Previewing a draft on 1,000 applications, against the engine's own time for them."""

import resource
import time
from typing import Any

from benchmarks.neighbourhood import neighbourhood
from benchmarks.timing import Result, embedded

APPLICATIONS, LOTS = 1000, 40


def _times() -> tuple[float, float, float]:
    from django.conf import settings
    from django.db import connection

    from accounts.samples import sample_council
    from assessments import impact, tasks
    from assessments.models import Application, Assessment, Revision
    from engineering.assess import assess
    from engineering.proposal import parse_proposal
    from standards.services import edition_named

    council, edition = sample_council(), edition_named(settings.KERBLINE_STANDARD)
    user, data = council.memberships.all()[0].user, dict[str, Any](neighbourhood(LOTS))
    columns = "position, standard, rule, check_name, subject, start, outcome, data"
    copy = f"INSERT INTO assessments_finding (assessment_id, {columns}) SELECT %s, {columns} FROM assessments_finding"
    for number in range(APPLICATIONS):
        application = Application.objects.create(council=council, applicant=user, title="Subdivision")
        revision = Revision.objects.create(application=application, number=1, proposal=data, submitted_by=user)
        assessment = Assessment.objects.create(revision=revision, state="done" if number else "queued")
        assessment.editions.set([edition])
        if number:
            connection.cursor().execute(f"{copy} WHERE assessment_id = 1", [assessment.pk])
        else:
            tasks.check_revision(assessment.pk)
    peaks = []
    engine = preview = 0.0
    for chunk in impact.start(user, council, edition).chunks.all():
        started = time.perf_counter()
        for _ in chunk.assessments:
            assess(parse_proposal(data), [edition.rulebook])
        between = time.perf_counter()
        tasks.preview_impact(chunk.pk)
        engine, preview = engine + between - started, preview + time.perf_counter() - between
        peaks.append(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
    return engine, preview, peaks[-1] / peaks[len(peaks) // 10]


def results() -> list[Result]:
    engine, preview, growth = embedded(_times)
    print(f"A preview of {APPLICATIONS:,} applications, in one process: {preview:.1f} s, against {engine:.1f} s")
    return [
        Result("Impact preview, in the engine's own time", preview / engine, 1.5),
        Result("Its peak memory after them all, against after a tenth", growth, 1.1),
    ]
