"""A LandXML file as a tree without namespaces or surfaces, with its units and named points."""

import math
import re
from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from typing import BinaryIO

from lxml import etree

from engineering.documents import decoded
from engineering.errors import InputError
from engineering.readers.landxml.bulk import without_bulk
from engineering.readers.reading import Reader, plain_name

Node = etree._Element
METRES = {
    "meter": 1.0,
    "metre": 1.0,
    "millimeter": 0.001,
    "centimeter": 0.01,
    "kilometer": 1000.0,
    "foot": 0.3048,
    "feet": 0.3048,
    "internationalfoot": 0.3048,
    "ussurveyfoot": 1200 / 3937,
    "inch": 0.0254,
    "mile": 1609.344,
    "miles": 1609.344,
}
ENDLESS = 1e7
"""A radius of this many metres, or more, is how some exporters write infinity."""


class Document(Reader):
    def __init__(self, stream: BinaryIO, choices: Mapping[str, str] | None = None) -> None:
        super().__init__(choices)
        content = without_bulk(stream)
        declared = re.match(rb"\s*<\?xml[^>]*encoding\s*=\s*[\"']([\w.-]+)", content[:200])
        text, self.notes = decoded(content, declared[1].decode() if declared else None)
        self.root = _parsed(text)
        units = self.root.find("Units/*[@linearUnit]")
        if units is None:
            self.metre = self.height = self.unit(
                "The LandXML file has no Units element, so its lengths could be metres or feet."
            )
        else:
            self.metre = _scale(units, "linearUnit")
            # The schema's default for elevationUnit is metres, but exporters that omit it mean their linear unit.
            self.height = _scale(units, "elevationUnit") if units.get("elevationUnit") else self.metre
            self.height = self.metre if abs(self.height / self.metre - 1) < 1e-5 else self.height
            if self.metre != 1:
                self.note(f"The file's unit of length is the {units.get('linearUnit')}. It was converted to metres.")
            if self.height != self.metre:
                self.note(f"The file gives its levels a unit of their own, the {units.get('elevationUnit')}.")
        self._named: dict[str | None, list[Node]] = defaultdict(list)
        for point in self.root.iter("CgPoint"):
            if (point.text or "").strip() or point.get("pntRef") != point.get("name"):
                self._named[point.get("name")].append(point)

    def point(self, parent: Node, tag: str) -> complex | None:
        """A child's coordinates in metres. LandXML writes northing first."""
        return self._coordinates(parent.find(tag))

    def chain(self, element: Node) -> list[complex]:
        """The points that an element lists by name."""
        points = [self._coordinates(self._referred(element, name)) for name in (element.text or "").split()]
        if None in points:
            raise fault(element, "names a point that is not in the file")
        return [point for point in points if point is not None]

    def _referred(self, node: Node, name: str) -> Node:
        points = self._named.get(name)
        if not points:
            raise fault(node, f"refers to the point {name}, which is not in the file")
        places = {tuple(round(value, 2) for value in numbers(point)[:2]) for point in points} - {()}
        if len(places) > 1:
            raise fault(node, f"refers to the point {name}, but points in {len(places)} places have that name")
        self._named[name] = [next((point for point in points if numbers(point)), points[0])]
        return self._named[name][0]

    def _coordinates(self, node: Node | None) -> complex | None:
        for _ in range(8):
            if node is None or (node.text or "").strip() or not (name := node.get("pntRef")):
                break
            node = self._referred(node, name)
        if node is None or not (values := numbers(node)):
            return None
        if len(values) < 2:
            raise fault(node, "needs a northing and an easting")
        return complex(values[1], values[0]) * self.metre

    def ends(self, element: Node) -> tuple[complex, complex]:
        start, end = self.point(element, "Start"), self.point(element, "End")
        if start is None or end is None:
            raise fault(
                element,
                f"has no {'Start' if start is None else 'End'} coordinates. Export the alignment with every "
                "element's ends",
            )
        return start, end

    def length(self, node: Node, attribute: str) -> float | None:
        """An attribute in metres, or None where it is absent or infinite."""
        text = node.get(attribute, "").strip()
        if not text or text.upper().lstrip("+-") in ("INF", "INFINITY", "1.#INF", "∞"):
            return None
        with suppress(ValueError):
            if attribute.startswith("radius") and abs(float(text)) >= ENDLESS / min(self.metre, 1):
                return None
        if station := re.fullmatch(r"(-?\d+)\+(\d{2,3}(?:\.\d*)?)", text):
            text = "".join(station.groups())
        return _number(node, text, f"has {attribute}") * self.metre


def fault(node: Node, problem: str) -> InputError:
    owner = next((f" of {a.get('name')}" for a in node.iterancestors("Alignment", "Parcel") if a.get("name")), "")
    return InputError(f"The {node.tag} on line {node.sourceline}{owner} {problem}.")


def name_of(node: Node, fallback: str) -> str:
    return plain_name(node.get("name")) or fallback


def numbers(node: Node) -> list[float]:
    """Some exporters wrap a line between a minus sign and its digits."""
    return [_number(node, word, "holds") for word in re.sub(r"-\s+(?=\d)", "-", node.text or "").split()]


def _number(node: Node, text: str, verb: str) -> float:
    try:
        if math.isfinite(value := float(text)) and abs(value) < 1e12:
            return value
    except ValueError:
        pass
    raise fault(node, f"{verb} {text[:40]!r}, which is not a usable number")


def _scale(units: Node, attribute: str) -> float:
    name = units.get(attribute, "").strip()
    if name.lower() not in METRES:
        raise fault(units, f"gives {attribute} as {name!r}, which is not a LandXML unit")
    return METRES[name.lower()]


def _parsed(text: str) -> Node:
    """Entities are never resolved and nothing is fetched: a file that declares any is refused."""
    if "<!ENTITY" in text:
        raise InputError(
            "The XML declares entities, which Kerbline never resolves. Export the design again without them."
        )
    # The text is already decoded, so a declaration of its encoding could only mislead the parser.
    body = re.sub(r"\A\s*<\?xml[^>]*\?>", lambda found: "\n" * found[0].count("\n"), text, count=1)
    parser = etree.XMLParser(
        encoding="utf-8",
        resolve_entities=False,
        no_network=True,
        load_dtd=False,
        remove_comments=True,
        remove_pis=True,
    )
    opening = re.search(r"<(?:[\w.-]+:)?([A-Za-z][\w.-]*)", re.sub(r"<!--.*?(-->|$)", "", body[:20_000], flags=re.S))
    if opening and not "LandXML".startswith(opening[1]):
        raise InputError(f"This is not LandXML: its first element is {opening[1]}.")
    try:
        root: Node = etree.fromstring(body.encode("utf-8", "replace"), parser)
    except etree.XMLSyntaxError as error:
        cause = re.sub(r", line \d+, column \d+.*", "", str(error.msg), flags=re.S).strip()
        raise InputError(f"The XML is broken or cut short at line {error.lineno}: {cause}.") from None
    for element in root.iter("{*}*"):
        element.tag = str(element.tag).rpartition("}")[2]
    return root
