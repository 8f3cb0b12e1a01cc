"""What the workers do. Each task takes the id of a job."""

import hashlib

from celery import shared_task
from django.core.files.base import ContentFile

import engineering
from assessments import impact, reports
from assessments.models import Application, Assessment, Finding, ImpactChunk, Report
from engineering.assess import assess
from engineering.findings import tally, worst_first
from jobs import lifecycle, store


@shared_task(name=Assessment.TASK)  # type: ignore[untyped-decorator]
def check_revision(pk: int) -> None:
    lifecycle.run(Assessment, pk, _check)


@shared_task(name=Report.TASK)  # type: ignore[untyped-decorator]
def draw_report(pk: int) -> None:
    lifecycle.run(Report, pk, _draw)


@shared_task(name=ImpactChunk.TASK)  # type: ignore[untyped-decorator]
def preview_impact(pk: int) -> None:
    lifecycle.run(ImpactChunk, pk, impact.run_chunk)


def _check(assessment: Assessment) -> None:
    revision = assessment.revision
    rulebooks = assessment.rulebooks()
    result = assess(
        assessment.submitted(),
        rulebooks,
        lambda done, total: lifecycle.note_progress(assessment, 95 * done // total),
    )
    counts = {outcome.value: count for outcome, count in tally(result.findings).items()}
    with lifecycle.finishing(
        assessment,
        edition_hashes={str(rulebook): rulebook.content_hash for rulebook in rulebooks},
        engine_version=engineering.__version__,
        layout=result.proposal.as_data(),
        notes=[*revision.notes, *result.notes],
        counts=counts,
    ):
        rows = (
            Finding(
                assessment=assessment,
                position=position,
                standard=f.standard,
                rule=f.rule,
                check_name=f.check,
                subject=f.subject,
                start=f.chainage[0] if f.chainage else None,
                outcome=f.outcome.value,
                data=f.as_data(),
            )
            for position, f in enumerate(worst_first(result.findings))
        )
        Finding.objects.bulk_create(rows, batch_size=500)
        if (
            revision.number
            and not Assessment.objects.filter(
                revision__application=revision.application_id, revision__number__gt=0, pk__gt=assessment.pk
            ).exists()
        ):
            Application.objects.filter(pk=revision.application_id).update(counts=counts)
        lifecycle.dispatch(Report.objects.create(assessment=assessment))


def _draw(report: Report) -> None:
    document = reports.draw(report)
    name = store.put("reports", ContentFile(document))
    try:
        lifecycle.finish(report, file=name, sha256=hashlib.sha256(document).hexdigest())
    except lifecycle.Superseded:
        store.discard(name)
        raise
