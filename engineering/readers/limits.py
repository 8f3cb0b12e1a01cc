"""How large a file may be. Each limit is well above real use, and docs/design-files.md repeats them."""

from typing import BinaryIO

from engineering.errors import InputError

MEGABYTE = 2**20
LARGEST_FILE = 1000 * MEGABYTE
LARGEST_READ = 100 * MEGABYTE
"""What is held in memory: a whole file, a workbook unpacked, or LandXML without its surfaces."""
MOST_STREETS = 5000
MOST_LOTS = 100_000
MOST_ENTITIES = 500_000
MOST_ELEMENTS = 20_000
MOST_POINTS = 50_000
"""In one line or boundary."""
MOST_ROWS, MOST_COLUMNS = 20_000, 200


def at_most(count: int, most: int, what: str) -> None:
    if count > most:
        raise InputError(f"The file has more than {most:,} {what}, which is the most that Kerbline reads. Split it up.")


def whole(stream: BinaryIO) -> bytes:
    content = stream.read(LARGEST_READ + 1)
    at_most(-(-len(content) // MEGABYTE), LARGEST_READ // MEGABYTE, "MB")
    return content
