"""Storing an application's files, and having a worker read or check what a user has sent."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict
from typing import Any, BinaryIO

from django.core.files import File

from assessments.models import DesignFile
from engineering.assess import assess
from engineering.errors import InputError
from engineering.findings import worst_first
from engineering.proposal import Proposal, parse_proposal
from engineering.readers.combining import combine
from engineering.readers.files import OnlyADocument, read_stream
from engineering.readers.reading import Unanswered
from jobs import store
from jobs.errands import errand
from jobs.errors import Unavailable
from standards.services import edition_named

Upload = tuple[str, "File[Any]"]
"""A file's name, and its content."""
Choices = Mapping[str, Mapping[str, str]]
"""Answers to the readers' questions, by the name of the file."""


@contextmanager
def stored(uploads: Sequence[Upload]) -> Iterator[list[DesignFile]]:
    """Rows, not yet saved, for files that are now in the store. If the block refuses them, they are taken out."""
    files: list[DesignFile] = []
    try:
        for name, content in dict(uploads).items():
            digest = hashlib.sha256()
            for chunk in content.chunks():
                digest.update(chunk)
            files.append(DesignFile(name=name[-255:], file=store.put("uploads", content), sha256=digest.hexdigest()))
        yield files
    except InputError:
        for file in files:
            store.discard(file.file.name)
        raise


def notes_of(files: Sequence[DesignFile]) -> list[str]:
    return [f"{file.name}: " * (len(files) > 1) + note for file in files for note in file.notes]


def read_files(files: Sequence[DesignFile], choices: Choices) -> Proposal | None:
    """Sets each file's kind, notes and questions. None if none is a design, or if one waits on an answer."""
    designs = {file.name: file for file in files if not file.is_document}
    if not designs:
        return None
    data, found = _read({name: file.file.name for name, file in designs.items()}, choices)
    for name, fields in found.items():
        for field, value in fields.items():
            setattr(designs[name], field, value)
    return data and parse_proposal(data)


@errand
def _read(files: dict[str, str], choices: Choices) -> tuple[dict[str, Any] | None, dict[str, dict[str, Any]]]:
    """A proposal's `design:` can name only another of these files."""
    followed = set()

    def neighbour(path: str) -> BinaryIO:
        if (name := path.replace("\\", "/").rpartition("/")[2]) not in files:
            raise InputError("It was not sent with the proposal. Choose both files together.")
        followed.add(name)
        return store.opened(files[name])

    readings, waiting, found = [], set(), dict[str, dict[str, Any]]()
    for name, place in files.items():
        try:
            with store.opened(place) as stream:
                reading = read_stream(stream, name, neighbour, choices.get(name, {}))
            readings.append((name, reading))
            questions = list(map(asdict, reading.questions))
            found[name] = {"is_proposal": not reading.bare_design, "notes": reading.notes, "questions": questions}
        except OnlyADocument as error:
            found[name] = {"is_document": True, "notes": [f"{error} It is kept as a document."]}
        except Unanswered as error:
            found[name] = {"notes": [str(error)], "questions": list(map(asdict, error.questions))}
            waiting.add(name)
        except Unavailable:
            raise
        except InputError as error:
            raise InputError(f"{name}: " * (len(files) > 1) + problem for problem in error.problems) from None
    for name in followed:
        found[name] |= {"notes": [], "questions": []}
    own = [(name, reading) for name, reading in readings if name not in followed]
    return combine(own).proposal.as_data() if own and not waiting - followed else None, found


@errand
def check_only(data: object) -> dict[str, Any]:
    proposal = parse_proposal(data)
    if proposal.design or not proposal.standards:
        raise InputError("design cannot be followed here." if proposal.design else "standards is missing.")
    result = assess(proposal, [edition.rulebook for edition in dict.fromkeys(map(edition_named, proposal.standards))])
    return {"findings": [finding.as_data() for finding in worst_first(result.findings)], "notes": result.notes}
