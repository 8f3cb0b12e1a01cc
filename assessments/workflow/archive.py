"""A whole case as one ZIP file, holding only what its reader may see."""

import json
import re
import shutil
import tempfile
import zipfile
from typing import IO

from django.db.models.fields.files import FieldFile

from assessments.models import Application, Assessment, Event
from engineering.exports.spreadsheets import as_csv, finding_rows
from jobs import store
from jobs.models import Job


def timeline(application: Application, staff: bool) -> list[Event]:
    """The one way in which events reach a page, the API or a file."""
    events = application.events.select_related("author")
    return list(events if staff else events.filter(internal=False))


def archive(application: Application, staff: bool) -> IO[bytes]:
    out = tempfile.TemporaryFile()  # noqa: SIM115 - the response closes it.
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as bundle:

        def add(name: str, file: FieldFile) -> None:
            with store.opened(file.name) as source, bundle.open(name, "w", force_zip64=True) as target:
                shutil.copyfileobj(source, target)

        rows = [
            (e.at.astimezone(application.council.zone).isoformat(timespec="seconds"), str(e.author), e.title, e.detail)
            for e in timeline(application, staff)
        ]
        bundle.writestr("timeline.csv", as_csv([("When", "Who", "What", "Detail"), *rows]))
        for revision in application.revisions.filter(number__gt=0):
            folder = f"revision-{revision.number}"
            bundle.writestr(f"{folder}/proposal.json", json.dumps(revision.proposal))
            bundle.writestr(
                f"{folder}/statements.json",
                json.dumps({"declaration": revision.declaration, "justifications": revision.justifications}),
            )
            for file in revision.design_files.all():
                add(f"{folder}/files/{file.pk}-" + re.sub(r"[^\w .-]", "_", file.name), file.file)
            for assessment in Assessment.objects.filter(revision=revision, state=Job.State.DONE):
                bundle.writestr(f"{folder}/findings-{assessment.pk}.csv", as_csv(finding_rows(assessment.results())))
                for report in assessment.reports.filter(state=Job.State.DONE):
                    add(f"{folder}/{report.kind}-{report.pk}.pdf", report.file)
    out.seek(0)
    return out
