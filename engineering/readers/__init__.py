"""One module a file format. Each returns a proposal, and notes on what it assumed or skipped."""

from engineering.readers.files import read_bytes, read_path
from engineering.readers.reading import Reading

__all__ = ["Reading", "read_bytes", "read_path"]
