"""Telling a file's format from its content, and following `design:` to the files it names."""

import io
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Any, BinaryIO

from engineering.documents import decoded, from_json, from_yaml, marked_encoding
from engineering.errors import InputError
from engineering.proposal import combined, parse_proposal
from engineering.readers import geojson, schedule
from engineering.readers.combining import combine
from engineering.readers.landxml import read_landxml
from engineering.readers.limits import LARGEST_FILE, MEGABYTE, whole
from engineering.readers.reading import Reading, Unanswered
from engineering.readers.twelve_d import read_12d

Opener = Callable[[str], AbstractContextManager[BinaryIO]]
Choices = Mapping[str, str]
ACCEPTED = (
    "Kerbline reads LandXML, 12d reports, DXF, GeoJSON, street schedules in XLSX or CSV, and proposals in YAML or JSON."
)
_DOCUMENTS = {
    rb"%PDF-": "a PDF, which holds no centrelines that can be measured. Export the design as LandXML or DXF",
    rb"AC10\d\d": "a DWG drawing, which only its own programs read. Export the design as LandXML, or save it as DXF",
}
_UNREAD = {
    rb"\xd0\xcf\x11\xe0": "an old or locked Office document. Save a schedule as XLSX, with no password",
    rb"\x89PNG|\xff\xd8\xff|GIF8": "a picture",
    rb"\x1f\x8b": "a compressed file",
    rb"\x00\x00\x27\x0a": "a shapefile. Export it as GeoJSON",
}


class OnlyADocument(InputError):
    """A drawing that is worth keeping with an application, though nothing can be read from it."""


@contextmanager
def opened(path: Path) -> Iterator[BinaryIO]:
    try:
        if path.stat().st_size > LARGEST_FILE:
            raise InputError(f"{path.name} is larger than {LARGEST_FILE // MEGABYTE:,} MB.")
        stream = path.open("rb")
    except FileNotFoundError:
        raise InputError(f"There is no file {path}.") from None
    except (OSError, ValueError) as error:
        raise InputError(f"{path} cannot be opened: {getattr(error, 'strerror', None) or error}.") from None
    with stream:
        yield stream if stream.seekable() else io.BytesIO(whole(stream))


def read_path(path: Path, choices: Choices | None = None) -> Reading:
    with opened(path) as stream:
        return read_stream(stream, path.name, lambda name: opened(path.parent / name.replace("\\", "/")), choices)


def read_bytes(content: bytes, name: str, neighbour: Opener | None = None, choices: Choices | None = None) -> Reading:
    return read_stream(io.BytesIO(content), name, neighbour, choices)


def read_stream(
    stream: BinaryIO, name: str, neighbour: Opener | None = None, choices: Choices | None = None
) -> Reading:
    """`neighbour` opens a file that a proposal's `design:` names. Without it, no other file is ever opened."""
    head, choices, suffix = stream.read(4096), choices or {}, Path(name).suffix.lower()
    stream.seek(0)
    if head.startswith(b"PK\x03\x04"):
        return schedule.read_workbook(whole(stream))
    if head.startswith(b"AutoCAD Binary DXF") or re.match(
        r"(?>999\s+[^\r\n]*\s+)*0\s+SECTION\s", opening := _opening(head)
    ):
        from engineering.readers.dxf import read_dxf  # ezdxf is slow to import.

        return read_dxf(whole(stream), choices)
    if re.match(r"(<\?xml[^>]*>\s*)?(?><!--.*?-->\s*)*<(!doctype html|html)", opening, re.I | re.S):
        return read_12d(whole(stream), choices)
    if opening.startswith("<"):
        return read_landxml(stream, choices)
    text, notes = decoded(whole(stream))
    if suffix in (".csv", ".tsv") or (
        suffix not in (".yaml", ".yml", ".json", ".geojson") and schedule.separator_of(text)
    ):
        return schedule.read_text_schedule(text, notes)
    is_json = suffix in (".json", ".geojson") or (
        re.match(r'\{\s*"', opening) is not None and suffix not in (".yaml", ".yml")
    )
    data = from_json(text) if is_json else from_yaml(text)
    if data is None:
        raise InputError("The file is empty, apart from comments.")
    if not isinstance(data, Mapping):
        raise InputError(f"This is not a proposal or a design: it holds plain text or a list. {ACCEPTED}")
    if data.get("type") in geojson.KINDS:
        return geojson.read_geojson(data, choices)
    return (
        Reading(parse_proposal(data), notes)
        if data.get("design") is None
        else _with_design(data, notes, neighbour, choices)
    )


def _with_design(data: Mapping[str, Any], notes: list[str], neighbour: Opener | None, choices: Choices) -> Reading:
    stated = parse_proposal({key: data.get(key) for key in ("design", "design_choices")})
    readings = []
    for name in [stated.design] if isinstance(stated.design, str) else stated.design or ():
        if neighbour is None:
            raise InputError(
                f"design: {name} cannot be followed here. It must name a design file sent with the proposal."
            )
        try:
            with neighbour(name) as stream:
                readings.append((name, read_stream(stream, name, None, {**stated.design_choices, **choices})))
        except Unanswered as error:
            raise Unanswered(f"design {name}: {error}", error.questions) from None
        except InputError as error:
            raise InputError(f"design {name}: {problem}" for problem in error.problems) from None
    drawn = combine(readings)
    return Reading(combined(drawn.proposal, data), notes + drawn.notes, False, drawn.questions)


def _opening(head: bytes) -> str:
    """The start of a text file, or a refusal that says what kind of file this is."""
    for signature, kind in (_DOCUMENTS | _UNREAD).items():
        if re.match(signature, head):
            raise (
                OnlyADocument(f"This is {kind}.")
                if signature in _DOCUMENTS
                else InputError(f"This is {kind}. {ACCEPTED}")
            )
    text = head.decode(marked_encoding(head) or "latin-1", "ignore").lstrip("\ufeff \t\r\n")
    if not text and len(head) < 4096:
        raise InputError("The file is empty.")
    if "\x00" in text:
        raise InputError(f"This is not a text file. {ACCEPTED}")
    return text
