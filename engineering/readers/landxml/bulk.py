"""Passing over terrain and other bulk as the file streams by, without parsing it or holding it."""

import codecs
import re
from collections.abc import Iterator
from typing import BinaryIO

from engineering.documents import marked_encoding
from engineering.errors import InputError
from engineering.readers.limits import LARGEST_READ, MEGABYTE

_OPENING = re.compile(
    rb"<!--|<!\[CDATA\[|<((?:[\w.-]{1,40}:)?(?:Surfaces|CrossSects|PipeNetworks|ObservationGroup|GradeModel))(?:\s[^<>]{0,2000})?(?<!/)>"
)
_CLOSINGS = {b"<!--": b"-->", b"<![CDATA[": rb"\]\]>"}
_HELD_BACK = 2100
"""Bytes kept from the end of each block, so that no tag is cut in two."""


def _blocks(stream: BinaryIO) -> Iterator[bytes]:
    """In an encoding whose tags are ASCII."""
    block = stream.read(MEGABYTE)
    encoding = marked_encoding(block)
    decoder = codecs.getincrementaldecoder(encoding)() if encoding and encoding != "utf-8-sig" else None
    try:
        while block:
            yield decoder.decode(block).encode() if decoder else block
            block = stream.read(MEGABYTE)
    except UnicodeError:
        raise InputError(f"The file is damaged: it is not all {encoding}.") from None


def without_bulk(stream: BinaryIO) -> bytes:
    """The file with its bulky elements emptied. Their line breaks stay, so that errors name the right line."""
    kept, waiting, skipping = bytearray(), b"", False
    closing: re.Pattern[bytes] | None = None
    for block in _ended(_blocks(stream)):
        data, position = waiting + block, 0
        safe = max(len(data) - _HELD_BACK, 0) if block else len(data)
        while position < safe:
            if closing:
                found = closing.search(data, position)
                end = found.start() if found else safe
                kept += b"\n" * data.count(b"\n", position, end) + b"<_/>" if skipping else data[position:end]
                position, closing = end, None if found else closing
            elif opening := _OPENING.search(data, position):
                kept += data[position : opening.end()]
                position, skipping = opening.end(), bool(opening[1])
                closing = re.compile(rb"</%b\s*>" % re.escape(opening[1]) if skipping else _CLOSINGS[opening[0]])
            else:
                kept += data[position:safe]
                position = safe
        waiting = data[position:]
        if len(kept) > LARGEST_READ:
            raise InputError(f"Apart from its surfaces, the file is larger than {LARGEST_READ // MEGABYTE} MB.")
    return bytes(kept)


def _ended(blocks: Iterator[bytes]) -> Iterator[bytes]:
    yield from filter(None, blocks)
    yield b""
