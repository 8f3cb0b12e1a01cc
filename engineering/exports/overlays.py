"""Findings on the map, in the design file's own coordinates."""

import io
import json
import re
from collections.abc import Iterator, Sequence
from typing import Any

from engineering.findings import Finding, Outcome
from engineering.geometry.layout import alignments_of
from engineering.geometry.projection import to_own
from engineering.grouping import grouped
from engineering.proposal import Proposal
from engineering.proposal.coordinates import Coordinates

_COLOURS = {Outcome.FAILS: 1, Outcome.NEEDS_INFORMATION: 5, Outcome.DEPARTURE: 30, Outcome.NEEDS_JUDGEMENT: 6}
_UNIT_CODES = {1.0: 6, 0.001: 4, 0.3048: 2, round(1200 / 3937, 9): 21}
TEXT_HEIGHT = 1.5
"""In metres on the ground."""


def _placed(proposal: Proposal, findings: Sequence[Finding]) -> Iterator[tuple[int, Finding, list[complex]]]:
    """Each finding with its number and its points in metres: one, a line of them, or none if it has no place."""
    alignments = {name: alignment for name, alignment in alignments_of(proposal).items() if alignment.placed}
    for group in grouped(findings):
        for finding in group.findings:
            points = []
            if alignment := alignments.get(finding.street or ""):
                start, end = finding.extent or (alignment.start, alignment.end)
                points = alignment.points_between(start, end) if end - start > 0.01 else [alignment.point_at(start)]
            yield group.number, finding, points


def as_geojson(proposal: Proposal, findings: Sequence[Finding]) -> bytes:
    coordinates = proposal.coordinates or Coordinates()
    convert, features = to_own(coordinates), []
    for number, finding, points in _placed(proposal, findings):
        pairs = [[round(own.real, 8), round(own.imag, 8)] for own in map(convert, points)]
        kind, place = ("Point", pairs[0]) if len(pairs) == 1 else ("LineString", pairs)
        properties = {"number": number, **finding.as_data(), "sources": finding.citation}
        features.append(
            {
                "type": "Feature",
                "geometry": {"type": kind, "coordinates": place} if pairs else None,
                "properties": properties,
            }
        )
    collection: dict[str, Any] = {"type": "FeatureCollection", "features": features}
    if coordinates.system and coordinates.system != "EPSG:4326":
        collection["crs"] = {
            "type": "name",
            "properties": {"name": f"urn:ogc:def:crs:{coordinates.system.replace(':', '::')}"},
        }
    return json.dumps(collection, ensure_ascii=False).encode()


def as_dxf(proposal: Proposal, findings: Sequence[Finding]) -> bytes:
    """The exceptions that have a place, a layer for each outcome. A design in degrees is drawn in its UTM zone."""
    from ezdxf.filemanagement import new

    unit = (proposal.coordinates or Coordinates()).unit
    document = new("R2010", units=_UNIT_CODES.get(round(unit, 9), 0))
    space, labels = document.modelspace(), dict[tuple[int, int], int]()
    for outcome, colour in _COLOURS.items():
        document.layers.add(f"KERBLINE-{outcome.upper()}", color=colour)
    for number, finding, points in _placed(proposal, findings):
        if not points or finding.outcome not in _COLOURS:
            continue
        layer, own = {"layer": f"KERBLINE-{finding.outcome.upper()}"}, [point / unit for point in points]
        if len(own) > 1:
            space.add_lwpolyline([(point.real, point.imag) for point in own], dxfattribs=layer)
        middle = (points[len(points) // 2] + points[(len(points) - 1) // 2]) / 2
        spot = round(middle.real / 20), round(middle.imag / 20)
        labels[spot] = labels.get(spot, -1) + 1
        at = (middle + TEXT_HEIGHT * (1.5 - 1.6j * labels[spot])) / unit
        space.add_circle((middle.real / unit, middle.imag / unit), TEXT_HEIGHT / unit, dxfattribs=layer)
        words = f"{number}. {finding.title}, {finding.subject}: {finding.result or finding.outcome.label}"
        # A per cent sign or a backslash would start one of CAD's own codes.
        plain = re.sub("%(?=[%<])", "% ", words).replace("\\", "/").replace("^", "^ ")
        space.add_text(plain[:250], height=TEXT_HEIGHT / unit, dxfattribs=layer | {"insert": (at.real, at.imag)})
    out = io.StringIO()
    document.write(out)
    return document.encode(out.getvalue())
