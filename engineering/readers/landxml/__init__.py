"""LandXML: alignments, their profiles, and parcels."""

from collections.abc import Mapping
from typing import BinaryIO

from engineering.errors import InputError
from engineering.readers.landxml.alignments import read_street
from engineering.readers.landxml.document import Document
from engineering.readers.landxml.parcels import read_lots
from engineering.readers.limits import MOST_STREETS, at_most
from engineering.readers.reading import Reading

_PASSED_OVER = {
    "Surfaces": "surfaces",
    "CrossSects": "cross-sections",
    "PipeNetworks": "pipe networks",
    "Superelevation": "superelevation tables",
}


def read_landxml(stream: BinaryIO, choices: Mapping[str, str]) -> Reading:
    document = Document(stream, choices)
    alignments = document.root.findall(".//Alignments/Alignment")
    at_most(len(alignments), MOST_STREETS, "alignments")
    streets = [street for alignment in alignments if (street := read_street(document, alignment))]
    lots = read_lots(document)
    for tag, what in _PASSED_OVER.items():
        if any(map(len, document.root.iter(tag))):
            document.note(f"The file's {what} were skipped.")
    if not streets and not lots:
        problem = "The LandXML file holds no alignments and no lots. Export the centrelines with it."
        raise InputError(" ".join((problem, *(note for note in document.notes if "skipped" in note))))
    return document.design(streets, lots, coordinates={"unit": document.metre} if document.metre != 1 else None)
