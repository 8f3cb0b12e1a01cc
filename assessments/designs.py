"""Reading an application's files into one proposal."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict
from typing import Any, BinaryIO, cast

from django.core.files import File

from assessments.models import DesignFile
from engineering.errors import InputError
from engineering.readers import Reading
from engineering.readers.combining import combine
from engineering.readers.files import OnlyADocument, read_stream
from engineering.readers.reading import Unanswered

Upload = tuple[str, "File[Any]"]
"""A file's name, and its content."""


def unsaved(uploads: Sequence[Upload]) -> list[DesignFile]:
    files = []
    for name, content in uploads:
        digest = hashlib.sha256()
        for chunk in content.chunks():
            digest.update(chunk)
        content.name = "design"
        files.append(DesignFile(name=name[-255:], file=content, sha256=digest.hexdigest()))
    return files


@contextmanager
def _opened(file: DesignFile) -> Iterator[BinaryIO]:
    stream = file.file.open("rb")
    try:
        yield cast(BinaryIO, stream)
    finally:
        if file.pk:
            stream.close()


def notes_of(files: Sequence[DesignFile]) -> list[str]:
    return [f"{file.name}: " * (len(files) > 1) + note for file in files for note in file.notes]


def read_files(files: Sequence[DesignFile], choices: Mapping[str, Mapping[str, str]]) -> Reading | None:
    """Sets each file's kind, notes and questions. None if none is a design, or if one waits on an answer.

    `choices` are by the name of the file. A proposal's `design:` can name only another of these files.
    """
    by_name, followed = {file.name: file for file in files}, set()

    @contextmanager
    def neighbour(name: str) -> Iterator[BinaryIO]:
        file = by_name.get(name.replace("\\", "/").rpartition("/")[2])
        if file is None:
            raise InputError("It was not sent with the proposal. Choose both files together.")
        followed.add(file.name)
        with _opened(file) as stream:
            yield stream

    readings, waiting = [], set()
    for file in files:
        file.is_document, file.questions = False, []
        try:
            with _opened(file) as stream:
                reading = read_stream(stream, file.name, neighbour, choices.get(file.name, {}))
            readings.append((file.name, reading))
            file.is_proposal = not reading.bare_design
            file.notes, file.questions = list(reading.notes), [asdict(question) for question in reading.questions]
        except OnlyADocument as error:
            file.is_document, file.notes = True, [f"{error} It is kept as a document."]
        except Unanswered as error:
            file.notes, file.questions = [str(error)], [asdict(question) for question in error.questions]
            waiting.add(file.name)
        except InputError as error:
            raise InputError(f"{file.name}: " * (len(files) > 1) + problem for problem in error.problems) from None
    for name in followed:
        by_name[name].notes, by_name[name].questions = [], []
    own_readings = [(name, reading) for name, reading in readings if name not in followed]
    return combine(own_readings) if own_readings and not waiting - followed else None
