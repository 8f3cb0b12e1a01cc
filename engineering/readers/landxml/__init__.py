"""LandXML: alignments, their design profiles, and parcels."""

from collections import Counter
from typing import Any

from engineering.errors import InputError
from engineering.proposal import parse_proposal
from engineering.readers.landxml.alignments import read_street
from engineering.readers.landxml.document import Document
from engineering.readers.landxml.parcels import read_lots
from engineering.readers.reading import Reading


def read_landxml(content: bytes) -> Reading:
    document = Document(content)
    streets = [read_street(document, alignment) for alignment in document.root.iterfind(".//Alignments/Alignment")]
    lots = read_lots(document)
    if not streets and not lots:
        raise InputError("The LandXML file holds no alignments and no lots. Export the centrelines with it.")
    for kind, items in (("alignments", streets), ("lots", lots)):
        _name_apart(kind, items, document.notes)
    return Reading(parse_proposal({"streets": streets, "lots": lots}), document.notes, bare_design=True)


def _name_apart(kind: str, items: list[dict[str, Any]], notes: list[str]) -> None:
    taken, seen = {item["name"] for item in items}, Counter[str]()
    for item in items:
        name = item["name"]
        seen[name] += 1
        if seen[name] > 1:
            while (renamed := f"{name} ({seen[name]})") in taken:
                seen[name] += 1
            item["name"] = renamed
            notes.append(f"Two {kind} are named {name}, so the later is called {renamed}.")
