"""What the workers do. Each task takes the id of a job."""

import hashlib

from celery import shared_task
from django.core.files.base import ContentFile
from django.core.mail import send_mail

import engineering
from assessments import impact, jobs
from assessments.models import Application, Assessment, Finding, ImpactChunk, Mail, Report
from assessments.reports import content_of, render_pdf
from engineering.assess import assess
from engineering.findings import tally, worst_first


@shared_task(name=jobs.TASKS[Assessment])  # type: ignore[untyped-decorator]
def check_revision(pk: int) -> None:
    jobs.run(Assessment, pk, _check)


@shared_task(name=jobs.TASKS[Report])  # type: ignore[untyped-decorator]
def draw_report(pk: int) -> None:
    jobs.run(Report, pk, _draw)


@shared_task(name=jobs.TASKS[Mail])  # type: ignore[untyped-decorator]
def send_message(pk: int) -> None:
    jobs.run(Mail, pk, _send)


@shared_task(name=jobs.TASKS[ImpactChunk])  # type: ignore[untyped-decorator]
def preview_impact(pk: int) -> None:
    jobs.run(ImpactChunk, pk, impact.run_chunk)


def _send(mail: Mail) -> None:
    send_mail(mail.subject, mail.body, None, [mail.to])
    with jobs.finishing(mail):
        pass


def _check(assessment: Assessment) -> None:
    revision = assessment.revision
    rulebooks = [edition.rulebook for edition in assessment.editions.all()]
    result = assess(
        assessment.submitted(),
        rulebooks,
        lambda done, total: jobs.note_progress(assessment, 95 * done // total),
    )
    counts = {outcome.value: count for outcome, count in tally(result.findings).items()}
    with jobs.finishing(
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
        jobs.dispatch(Report.objects.create(assessment=assessment))


def _draw(report: Report) -> None:
    document = render_pdf(
        content_of(report.assessment, report.kind != Report.Kind.ADVICE),
        "notice" if report.kind == Report.Kind.NOTICE else "assessment",
    )
    report.file.save("report.pdf", ContentFile(document), save=False)
    try:
        with jobs.finishing(report, file=report.file.name, sha256=hashlib.sha256(document).hexdigest()):
            pass
    except jobs.Superseded:
        report.file.delete(save=False)
        raise
