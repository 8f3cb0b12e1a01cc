"""Telling a file's format from its content, and following `design:` to the file it names."""

import re
from collections.abc import Callable, Mapping
from pathlib import Path

from engineering.documents import decoded, from_json, from_yaml, marked_encoding
from engineering.errors import InputError
from engineering.proposal import combined, parse_proposal
from engineering.readers.landxml import read_landxml
from engineering.readers.reading import Reading

LARGEST_FILE = 500 * 1024 * 1024
ACCEPTED = "Kerbline reads LandXML, and proposals in YAML or JSON."
_SIGNATURES = {
    rb"%PDF-": "a PDF, which holds no centrelines. Export the design as LandXML",
    rb"AC10\d\d": "a DWG drawing. Export the design as LandXML",
    rb"PK\x03\x04": "a ZIP archive or an Office document",
    rb"\xd0\xcf\x11\xe0": "an Office document",
    rb"\x89PNG|\xff\xd8\xff|GIF8": "a picture",
    rb"\s*0\s+SECTION\s": "a DXF drawing. Export the design as LandXML",
}


def read_path(path: Path) -> Reading:
    return read_bytes(file_content(path), path.name, lambda name: file_content(path.parent / name.replace("\\", "/")))


def file_content(path: Path) -> bytes:
    try:
        if path.stat().st_size > LARGEST_FILE:
            raise InputError(f"{path.name} is larger than {LARGEST_FILE // 2**20} MB.")
        return path.read_bytes()
    except FileNotFoundError:
        raise InputError(f"There is no file {path}.") from None
    except (OSError, ValueError) as error:
        raise InputError(f"{path} cannot be opened: {getattr(error, 'strerror', None) or error}.") from None


def read_bytes(content: bytes, name: str, neighbour: Callable[[str], bytes] | None = None) -> Reading:
    """`neighbour` supplies the file that a proposal's `design:` names. Without it, no other file is ever opened."""
    opening = _opening(content)
    if opening.startswith("<"):
        return read_landxml(content)
    text, notes = decoded(content)
    is_json = name.lower().endswith(".json") or (
        re.match(r'\{\s*"', opening) is not None and not name.lower().endswith((".yaml", ".yml"))
    )
    data = from_json(text) if is_json else from_yaml(text)
    if data is None:
        raise InputError("The file is empty, apart from comments.")
    if not isinstance(data, Mapping):
        raise InputError(f"This is not a proposal or a design: it holds plain text or a list. {ACCEPTED}")
    if (design := data.get("design")) is None:
        return Reading(parse_proposal(data), notes)
    if not isinstance(design, str) or neighbour is None:
        raise InputError(
            f"design: {design} cannot be followed here. It must name a design file sent with the proposal."
        )
    try:
        drawn = read_bytes(neighbour(design), design)
    except InputError as error:
        raise InputError(f"design {design}: {problem}" for problem in error.problems) from None
    return Reading(combined(drawn.proposal, data), notes + drawn.notes)


def _opening(content: bytes) -> str:
    """The start of a text file, or a refusal that says what kind of file this is."""
    for signature, kind in _SIGNATURES.items():
        if re.match(signature, content[:64]):
            raise InputError(f"This is {kind}. {ACCEPTED}")
    text = content[:4096].decode(marked_encoding(content) or "latin-1", "ignore").lstrip("\ufeff \t\r\n")
    if not text and len(content) <= 4096:
        raise InputError("The file is empty.")
    if "\x00" in text:
        raise InputError(f"This is not a text file. {ACCEPTED}")
    return text
