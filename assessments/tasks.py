"""What the workers do. Each task takes the id of a job."""

import hashlib

from celery import shared_task
from django.core.files.base import ContentFile

import engineering
from assessments import jobs
from assessments.models import Assessment, Finding, Report
from assessments.reports import content_of, render_pdf
from engineering.assess import assess
from engineering.findings import tally, worst_first


@shared_task(name=jobs.TASKS[Assessment])  # type: ignore[untyped-decorator]
def check_revision(pk: int) -> None:
    jobs.run(Assessment, pk, _check)


@shared_task(name=jobs.TASKS[Report])  # type: ignore[untyped-decorator]
def draw_report(pk: int) -> None:
    jobs.run(Report, pk, _draw)


def _check(assessment: Assessment) -> None:
    revision = assessment.revision
    rulebooks = [edition.rulebook for edition in assessment.editions.all()]
    result = assess(
        assessment.submitted(),
        rulebooks,
        lambda done, total: jobs.note_progress(assessment, 95 * done // total),
    )
    with jobs.finishing(
        assessment,
        edition_hashes={str(rulebook): rulebook.content_hash for rulebook in rulebooks},
        engine_version=engineering.__version__,
        layout=result.proposal.as_data(),
        notes=[*revision.notes, *result.notes],
        counts={outcome.value: count for outcome, count in tally(result.findings).items()},
    ):
        rows = (
            Finding(
                assessment=assessment,
                position=position,
                standard=f.standard,
                rule=f.rule,
                subject=f.subject,
                outcome=f.outcome.value,
                data=f.as_data(),
            )
            for position, f in enumerate(worst_first(result.findings))
        )
        Finding.objects.bulk_create(rows, batch_size=500)
        jobs.dispatch(Report.objects.create(assessment=assessment))


def _draw(report: Report) -> None:
    document = render_pdf(content_of(report.assessment))
    report.file.save("report.pdf", ContentFile(document), save=False)
    try:
        with jobs.finishing(report, file=report.file.name, sha256=hashlib.sha256(document).hexdigest()):
            pass
    except jobs.Superseded:
        report.file.delete(save=False)
        raise
