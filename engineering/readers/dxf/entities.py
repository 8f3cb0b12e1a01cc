"""A DXF's lines and labels, flat and in metres, by layer."""

import cmath
import io
import logging
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice, pairwise
from typing import Any

from ezdxf import recover, upright
from ezdxf.document import Drawing
from ezdxf.lldxf.tagger import binary_tags_loader

from engineering.documents import decoded, marked_encoding
from engineering.errors import InputError
from engineering.readers.fitting import fitted
from engineering.readers.limits import MOST_ENTITIES, MOST_POINTS, at_most
from engineering.readers.pieces import SPECK, Piece, arcs, straights
from engineering.readers.reading import plain_name

BINARY = b"AutoCAD Binary DXF"
LINES = ("LINE", "ARC", "CIRCLE", "LWPOLYLINE", "POLYLINE", "SPLINE", "ELLIPSE")
DEEPEST_BLOCK = 16
logging.getLogger("ezdxf").setLevel(logging.CRITICAL)


@dataclass
class Contents:
    unit_code: int
    lines: dict[str, list[Any]] = field(default_factory=lambda: defaultdict(list))
    labels: list[tuple[str, complex]] = field(default_factory=list)
    unread: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    """The kinds of custom object on each layer, such as Civil 3D's own alignments."""
    absent: set[str] = field(default_factory=set)
    """Blocks and external references whose contents are not in the file."""


def contents(content: bytes) -> Contents:
    if encoding := marked_encoding(content):
        content = decoded(content)[0].encode() if encoding != "utf-8-sig" else content[3:]
    if b"EOF" not in content.rstrip()[-200:]:
        raise InputError("The DXF is cut short: it has no EOF at its end. Export it again.")
    try:
        document = (
            Drawing.load(binary_tags_loader(content))
            if content.startswith(BINARY)
            else recover.read(io.BytesIO(_trimmed(content)))[0]
        )
        # ezdxf gives a drawing with no header one of its own, in metres.
        found = Contents(int(document.header.get("$INSUNITS", 0)) if b"$INSUNITS" in content else 0)
        _count(document.modelspace(), {}, 0)
        for entity, layer in _flat(document.modelspace(), "0"):
            kind = entity.dxftype()
            if kind in ("TEXT", "MTEXT", "ATTRIB") and (text := plain_name(entity.plain_text())):
                place = complex(entity.dxf.insert.x, entity.dxf.insert.y)
                found.labels += [(text, place)] if abs(place) < 1e10 else []
            elif kind in LINES and not (kind == "POLYLINE" and (entity.is_polygon_mesh or entity.is_poly_face_mesh)):
                found.lines[layer].append(entity)
            elif kind.startswith(("AECC", "ACAD_PROXY")):
                found.unread[layer].add(kind)
            elif kind == "INSERT" and ((block := entity.block()) is None or block.block.is_xref):
                found.absent.add(plain_name(entity.dxf.name))
    except InputError:
        raise
    except Exception as error:  # ezdxf raises many kinds on a damaged file.
        raise InputError(f"The DXF is damaged: {str(error)[:200] or type(error).__name__}") from None
    return found


def _trimmed(content: bytes) -> bytes:
    """Whatever its line endings, and without the trailing spaces that would hide a section from ezdxf."""
    lines = io.BytesIO(content.lstrip() if b"\n" in content else content.lstrip().replace(b"\r", b"\n"))
    out = io.BytesIO()
    out.writelines(line.rstrip() + b"\n" for line in lines)
    return out.getvalue()


def _count(entities: Iterable[Any], blocks: dict[str, int], depth: int) -> int:
    """How many there would be with their blocks exploded, found without exploding any."""
    at_most(depth, DEEPEST_BLOCK, "blocks within blocks")
    count = 0
    for entity in entities:
        count += 1
        if entity.dxftype() == "INSERT":
            if entity.dxf.name not in blocks:
                blocks[entity.dxf.name] = _count(entity.block() or (), blocks, depth + 1)
            count += entity.mcount * (blocks[entity.dxf.name] + 1) - 1
        at_most(count, MOST_ENTITIES, "entities, with its blocks exploded")
    return count


def _flat(entities: Iterable[Any], inherited: str) -> Iterator[tuple[Any, str]]:
    """What a block draws on layer 0 takes the layer of the block's insertion."""
    for entity in entities:
        custom = hasattr(entity, "graphic_properties")
        layer = plain_name(entity.graphic_properties().get("layer") if custom else entity.dxf.layer)
        layer = inherited if layer in ("0", "") else layer
        yield entity, layer
        if entity.dxftype() == "INSERT" and entity.block() is not None:
            for copy in entity.multi_insert() if entity.mcount > 1 else (entity,):
                yield from _flat((*copy.attribs, *copy.virtual_entities()), layer)


def pieces_of(entity: Any, metre: float) -> list[Piece]:
    try:
        pieces = _pieces(entity, metre)
    except (ArithmeticError, ValueError, TypeError, IndexError, AttributeError):
        pieces = [Piece(0j, 0j, math.nan)]
    if not all(piece.length < 1e6 and abs(piece.start) + abs(piece.end) < 1e10 for piece in pieces):
        raise InputError(f"A {entity.dxftype()} on the layer {entity.dxf.layer} has figures that make no line.")
    return pieces


def _pieces(entity: Any, metre: float) -> list[Piece]:
    def flat(point: Any) -> complex:
        if not abs(place := complex(point[0], point[1]) * metre) < 1e10:
            raise ValueError(point)
        return place

    upright.upright(entity)  # A mirrored arc or polyline is stored as seen from below.
    kind, dxf = entity.dxftype(), entity.dxf
    if kind == "LINE":
        return straights((flat(dxf.start), flat(dxf.end)))
    if kind in ("ARC", "CIRCLE"):
        first, last = (math.radians(dxf.start_angle), math.radians(dxf.end_angle)) if kind == "ARC" else (0.0, 0.0)
        centre, radius, sweep = flat(dxf.center), abs(dxf.radius) * metre, (last - first) % math.tau or math.tau
        return arcs(centre + cmath.rect(radius, first), centre + cmath.rect(radius, last), centre, -sweep, radius)
    if kind in ("SPLINE", "ELLIPSE"):
        return fitted([flat(point) for point in islice(entity.flattening(0.002 / metre), MOST_POINTS + 1)])
    if kind == "LWPOLYLINE":
        vertices, closed = [(flat(point), float(point[2])) for point in entity.get_points("xyb")], entity.closed
    else:
        drawn = (vertex for vertex in entity.vertices if not vertex.dxf.flags & 16)  # 16 marks a spline's frame.
        vertices, closed = [(flat(v.dxf.location), v.dxf.bulge) for v in drawn], entity.is_closed
    at_most(len(vertices), MOST_POINTS, "points in one line")
    return list(_bulged(vertices + vertices[:closed]))


def _bulged(vertices: list[tuple[complex, float]]) -> Iterator[Piece]:
    """A bulge is the tangent of a quarter of an arc's sweep, anticlockwise. Runs with none may be curves in chords."""
    run = [point for point, _ in vertices[:1]]
    for (start, bulge), (end, _) in pairwise(vertices):
        if abs(bulge) > 1e-7 and abs(end - start) >= SPECK:
            yield from fitted(run)
            centre = (start + end) / 2 + 1j * (end - start) * (1 - bulge**2) / (4 * bulge)
            yield from arcs(start, end, centre, -4 * math.atan(bulge), abs(start - centre))
            run = []
        run.append(end)
    yield from fitted(run)
