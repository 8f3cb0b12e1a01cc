"""A LandXML file as a tree without namespaces or surfaces, with its units and named points."""

import math
import re
from typing import cast

from lxml import etree

from engineering.documents import decoded
from engineering.errors import InputError

Node = etree._Element
BULK = ("Surface", "CrossSects", "PipeNetwork", "Survey", "Faces", "Pnts", "P", "F")
"""Elements that are dropped as they are read."""
METRES = {
    "meter": 1.0,
    "metre": 1.0,
    "millimeter": 0.001,
    "centimeter": 0.01,
    "kilometer": 1000.0,
    "foot": 0.3048,
    "feet": 0.3048,
    "ussurveyfoot": 1200 / 3937,
    "inch": 0.0254,
    "mile": 1609.344,
    "miles": 1609.344,
}


class Document:
    def __init__(self, content: bytes) -> None:
        declared = re.match(rb"\s*<\?xml[^>]*encoding\s*=\s*[\"']([\w.-]+)", content[:200])
        text, self.notes = decoded(content, declared[1].decode() if declared else None)
        self.root = _parsed(text)
        units = self.root.find("Units/*[@linearUnit]")
        if units is None:
            raise InputError(
                "The LandXML file has no Units element, so its lengths could be metres or feet. Export it with units."
            )
        self.metre = _scale(units, "linearUnit")
        # The schema's default for elevationUnit is metres, but exporters that omit it mean their linear unit.
        self.height = _scale(units, "elevationUnit") if units.get("elevationUnit") else self.metre
        if abs(self.height / self.metre - 1) < 1e-5:
            self.height = self.metre
        if self.metre != 1:
            self.notes.append(
                f"The file's unit of length is the {units.get('linearUnit')}. It was converted to metres."
            )
        self._named = {point.get("name"): point for point in self.root.iterfind(".//CgPoint")}

    def point(self, parent: Node, tag: str) -> complex | None:
        """A child's coordinates in metres. LandXML writes northing first."""
        node = parent.find(tag)
        for _ in range(8):
            if node is None or (node.text or "").strip() or not (name := node.get("pntRef")):
                break
            if name not in self._named:
                raise fault(node, f"refers to the point {name}, which is not in the file")
            node = self._named[name]
        if node is None or not (values := numbers(node)):
            return None
        if len(values) < 2:
            raise fault(node, "needs a northing and an easting")
        return complex(values[1], values[0]) * self.metre

    def ends(self, element: Node) -> tuple[complex, complex]:
        start, end = self.point(element, "Start"), self.point(element, "End")
        if start is None or end is None:
            raise fault(element, f"has no {'Start' if start is None else 'End'} coordinates")
        return start, end

    def length(self, node: Node, attribute: str) -> float | None:
        """An attribute in metres, or None where it is absent or infinite."""
        text = node.get(attribute, "").strip()
        if not text or text.upper().lstrip("+-") in ("INF", "INFINITY"):
            return None
        return _number(node, text, f"has {attribute}") * self.metre


def fault(node: Node, problem: str) -> InputError:
    owner = next((f" of {a.get('name')}" for a in node.iterancestors("Alignment", "Parcel") if a.get("name")), "")
    return InputError(f"The {node.tag} on line {node.sourceline}{owner} {problem}.")


def name_of(node: Node, fallback: str) -> str:
    return " ".join((node.get("name") or "").split())[:180] or fallback


def numbers(node: Node) -> list[float]:
    return [_number(node, word, "holds") for word in (node.text or "").split()]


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


def _drop(element: Node) -> None:
    """The parser still holds the element itself, so it is emptied now and removed when the next of its kind ends."""
    element.clear()
    before, parent = element.getprevious(), element.getparent()
    if before is not None and parent is not None and before.tag == element.tag:
        parent.remove(before)


def _parsed(text: str) -> Node:
    """Entities are never resolved and nothing is fetched: a file that declares any is refused."""
    if "<!ENTITY" in text:
        raise InputError(
            "The XML declares entities, which Kerbline never resolves. Export the design again without them."
        )
    # The text is already decoded, so a declaration of its encoding could only mislead the parser.
    body = re.sub(r"\A(\s*)<\?xml[^>\n]*\?>", r"\1", text, count=1)
    parser = etree.XMLPullParser(
        tag=[f"{{*}}{tag}" for tag in BULK],
        encoding="utf-8",
        resolve_entities=False,
        no_network=True,
        load_dtd=False,
        remove_comments=True,
        remove_pis=True,
    )
    opening = re.search(r"<(?:[\w.-]+:)?([A-Za-z][\w.-]*)", re.sub(r"<!--.*?-->", "", body[:20_000], flags=re.S))
    if opening and not "LandXML".startswith(opening[1]):
        raise InputError(f"This is not LandXML: its first element is {opening[1]}.")
    try:
        for position in range(0, max(len(body), 1), 2**20):
            parser.feed(body[position : position + 2**20].encode("utf-8", "replace"))
            for _, read in parser.read_events():
                _drop(cast(Node, read))
        root: Node = parser.close()
    except etree.XMLSyntaxError as error:
        cause = re.sub(r", line \d+, column \d+.*", "", str(error.msg), flags=re.S).strip()
        raise InputError(f"The XML is broken or cut short at line {error.lineno}: {cause}.") from None
    for element in root.iter("{*}*"):
        element.tag = str(element.tag).rpartition("}")[2]
    return root
