import argparse
import json
import sys
from dataclasses import dataclass
from pathlib import Path

from django.conf import settings

from config.cli.files import batches, read_batch, write
from config.cli.installation import prepare
from config.cli.table import short_table
from engineering.assess import Assessment, assess
from engineering.assess.suggestions import with_suggestions
from engineering.errors import InputError
from engineering.exports import FORMATS
from engineering.findings import Outcome, worst_first
from engineering.readers import Reading
from engineering.rulebook import Rulebook
from engineering.wording import listed


@dataclass(frozen=True)
class Checked:
    assessment: Assessment
    rulebooks: list[Rulebook]
    notes: list[str]


def run(options: argparse.Namespace) -> int:
    prepare()
    unread = failed = False
    names = [files[0] for files in batches(options)]
    for out in options.export or ():
        if len(names) > 1 or out.suffix.lower()[1:] not in FORMATS:
            raise InputError(f"--export takes one proposal, and a file that ends in {listed(FORMATS, 'or')}.")
    for file, files, report in zip(names, batches(options), _report_paths(names, options.pdf), strict=True):
        try:
            checked = _check(read_batch(files, options), options.standard)
        except InputError as error:
            unread = True
            if options.json:
                print(json.dumps({"file": file, "error": str(error)}), flush=True)
            else:
                print("\n".join(f"{file}: {problem}" for problem in error.problems), file=sys.stderr)
            continue
        findings = worst_first(checked.assessment.findings)
        failed |= any(finding.outcome is Outcome.FAILS for finding in findings)
        if options.json:
            print(
                json.dumps({"file": file, "findings": [f.as_data() for f in findings], "notes": checked.notes}),
                flush=True,
            )
        else:
            print(short_table(file, checked.rulebooks, findings, checked.notes), flush=True)
        if report:
            write(report, _report(Path(file), checked))
        for out in options.export or ():
            write(out, FORMATS[out.suffix.lower()[1:]].write(checked.assessment.proposal, findings))
    return 2 if unread else int(failed and options.strict)


def _check(reading: Reading, standards: list[str] | None) -> Checked:
    from standards.services import edition_named

    proposal, notes = reading.proposal, list(reading.notes)
    names = standards or list(proposal.standards)
    if not names and not reading.bare_design:
        raise InputError("standards is missing. Name one, such as standards: [queensland-streets], or pass --standard.")
    editions = dict.fromkeys(edition_named(name, drafts=True) for name in names or [settings.KERBLINE_STANDARD])
    rulebooks = [edition.rulebook for edition in editions]
    if not names:
        notes.append(f"No standard was named, so {rulebooks[0]} is assumed. Choose another with --standard.")
    if reading.bare_design:
        proposal, assumed = with_suggestions(proposal, rulebooks)
        notes += assumed
    assessment = assess(proposal, rulebooks)
    return Checked(assessment, rulebooks, notes + assessment.notes)


def _report_paths(files: list[str], out: Path | None) -> list[Path | None]:
    if out is None:
        return [None] * len(files)
    if len(files) == 1 and not out.is_dir():
        return [out]
    if out.suffix.lower() == ".pdf" and not out.is_dir():
        raise InputError(f"--pdf {out} names one file, but there are {len(files)} to report on. Name a folder.")
    stems = [Path(file).stem for file in files]
    return [out / f"{stem}{f'-{n}' if stems.count(stem) > 1 else ''}.pdf" for n, stem in enumerate(stems, 1)]


def _report(source: Path, checked: Checked) -> bytes:
    from django.utils import timezone

    from assessments.reports import ReportContent, render_pdf
    from assessments.services import content_hash

    proposal = checked.assessment.proposal
    content = ReportContent(
        title=proposal.title or source.stem,
        checked_at=timezone.now().astimezone(),
        proposal=proposal,
        findings=checked.assessment.findings,
        rulebooks=checked.rulebooks,
        notes=checked.notes,
        control=[("File", source.name)],
        hashes=[("The proposal, as it was read", content_hash(proposal.as_data()))],
    )
    return render_pdf(content)
