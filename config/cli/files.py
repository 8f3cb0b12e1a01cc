"""The files named on a command line: read singly or as one proposal, or written."""

import argparse
import sys
from pathlib import Path

from engineering.errors import InputError
from engineering.readers import Reading, read_path
from engineering.readers.combining import combine
from engineering.readers.reading import Unanswered


def batches(options: argparse.Namespace) -> list[list[str]]:
    return [options.files] if options.combine else [[file] for file in options.files]


def read_batch(files: list[str], options: argparse.Namespace) -> Reading:
    readings = []
    for file in files:
        place = f"{file}: " * (len(files) > 1)
        try:
            readings.append((Path(file).name, read_path(Path(file), dict(options.choose or ()))))
        except Unanswered as error:
            question = next((q for q in error.questions if q.chosen is None), error.questions[0])
            example = next(option for option in ("centrelines", *question.options) if option in question.options)
            raise InputError(f"{place}{error} For example: --choose '{question.key}={example}'") from None
        except InputError as error:
            raise InputError(place + problem for problem in error.problems) from None
    return combine(readings)


def write(out: Path, document: bytes) -> None:
    try:
        out.parent.mkdir(parents=True, exist_ok=True)
        out.write_bytes(document)
    except OSError as error:
        raise InputError(f"Cannot write to {out}: {error.strerror}.") from None
    print(f"Wrote {out}", file=sys.stderr)
