"""Draws Banksia Rise, the demo's made-up subdivision, as LandXML: python scripts/draw_sample.py"""

import cmath
import math
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from lxml import etree

from engineering.geometry.plan import Alignment, heading
from engineering.proposal import Plan

OUT = Path(__file__).parent.parent / "assessments" / "samples" / "banksia-rise.xml"
DEPTH, FRONTAGE, SMALLEST_LOT, HEAD = 30.0, 18.5, 400.0, 13.0


def straight(length: float) -> dict[str, Any]:
    return {"straight": length}


def arc(radius: float, degrees: float) -> dict[str, Any]:
    """Degrees are positive to the right."""
    return {"arc": radius * math.radians(abs(degrees)), "radius": radius, "turn": "right" if degrees > 0 else "left"}


@dataclass
class Street:
    name: str
    line: Alignment
    profile: list[tuple[float, float, float]]
    reserve: float
    dead_end: bool

    def level_at(self, chainage: float) -> float:
        return float(np.interp(chainage, [point[0] for point in self.profile], [point[1] for point in self.profile]))

    def beside(self, chainage: float, offset: float) -> tuple[float, float]:
        point = self.line.point_at(chainage) + offset * heading(self.line.bearing_at(chainage) + math.pi / 2)
        return point.real, point.imag

    def land(self) -> shapely.Geometry:
        points = [(point.real, point.imag) for point in self.line.polyline[1].tolist()]
        strip = shapely.LineString(points).buffer(self.reserve / 2, cap_style="flat")
        return strip.union(shapely.Point(points[-1]).buffer(HEAD, quad_segs=8)) if self.dead_end else strip


def laid(start: complex, bearing: float, elements: list[dict[str, Any]]) -> Alignment:
    return Alignment(
        Plan.model_validate({"start": [start.real, start.imag], "bearing": bearing % 360, "elements": elements})
    )


def graded(
    line: Alignment, level: float, grade: float, changes: list[tuple[float, float, float]]
) -> list[tuple[float, float, float]]:
    """Each change is a chainage, the grade that follows, and the length of its curve."""
    points = [(0.0, level, 0.0)]
    for chainage, following, curve in (*changes, (line.end, 0.0, 0.0)):
        points.append((chainage, points[-1][1] + grade * (chainage - points[-1][0]) / 100, curve))
        grade = following
    return points


def branch(
    name: str,
    major: Street,
    chainage: float,
    turn: float,
    elements: list[dict[str, Any]],
    grade: float,
    *changes: tuple[float, float, float],
) -> Street:
    line = laid(major.line.point_at(chainage), math.degrees(major.line.bearing_at(chainage)) + turn, elements)
    return Street(name, line, graded(line, major.level_at(chainage), grade, list(changes)), 14.0, dead_end=True)


def streets() -> list[Street]:
    line = laid(complex(502_000, 6_960_000), 84, [straight(600)])
    ridge = Street("Ridge Road", line, graded(line, 40.0, 0.8, []), 26.0, dead_end=False)
    loop = [
        straight(170),
        arc(40, 90),
        straight(105),
        arc(300, 10),
        straight(86),
        arc(40, 90),
        straight(40),
        arc(150, -10),
    ]
    banksia = branch("Banksia Drive", ridge, 140, -90, loop, 0)
    rest = ((banksia.line.point_at(banksia.line.end) - line.point_at(0)) / heading(line.bearing_at(0))).imag
    # A crest at chainage 330 that is too short is one of the design's deliberate faults.
    banksia = branch(
        "Banksia Drive", ridge, 140, -90, [*loop, straight(rest)], 3.0, (200, 4.5, 40), (330, -4.8, 12), (480, -3.0, 40)
    )
    arrival = line.nearest(banksia.line.point_at(banksia.line.end))
    banksia.profile[-1], banksia.reserve, banksia.dead_end = (
        (banksia.line.end, ridge.level_at(arrival), 0.0),
        16.0,
        False,
    )
    grevillea = branch(
        "Grevillea Street", banksia, 386, -90, [straight(130), arc(120, 22), straight(28)], 2.5, (100, 1.0, 30)
    )
    return [
        ridge,
        banksia,
        grevillea,
        branch("Acacia Close", banksia, 75, -90, [straight(35), arc(90, 25), straight(18)], -2.0),
        branch("Boronia Close", banksia, 152, -90, [straight(30), arc(80, 32), straight(14)], 1.5),
        branch("Wattle Close", banksia, 272, 90, [straight(132)], -3.0),
        branch("Casuarina Close", banksia, 346, 90, [straight(40), arc(200, -4), straight(42)], -4.0),
        branch("Kurrajong Close", banksia, 428, 90, [straight(40), arc(200, -8), straight(28)], -2.5),
        branch("Correa Close", banksia, 625, -115, [straight(40), arc(70, 25), straight(24)], 2.0),
        branch("Hakea Place", grevillea, 62, -90, [straight(40), arc(110, -14), straight(28)], 3.0, (30, 13.5, 30)),
        branch("Lomandra Place", grevillea, 104, 90, [straight(40), arc(100, 20), straight(22)], -1.5),
        branch("Myrtle Place", grevillea, 146, -90, [straight(40), arc(100, -20), straight(24)], 1.2),
    ]


def cuts(street: Street) -> list[shapely.Polygon]:
    """The lots that a street would have if nothing stood in their way."""
    first = 7.0 if street.dead_end else 13.0
    count = int((street.line.end - first) / FRONTAGE)
    chainages, back = np.linspace(first, street.line.end, count + 1).tolist(), street.reserve / 2 + DEPTH
    pieces = [
        shapely.Polygon([street.beside(a, 0), street.beside(b, 0), street.beside(b, side), street.beside(a, side)])
        for side in (-back, back)
        for a, b in pairwise(chainages)
    ]
    if street.dead_end:
        tip, ahead = street.line.point_at(street.line.end), heading(street.line.bearing_at(street.line.end))
        fan = ([1j, 1.1 + 1j, 1.1 + 0.6j], [1.1 + 0.6j, 1.1 - 0.6j], [1.1 - 0.6j, 1.1 - 1j, -1j])
        corners = ([tip, *(tip + ahead * back * corner for corner in wedge)] for wedge in fan)
        pieces += [shapely.Polygon([(point.real, point.imag) for point in wedge]) for wedge in corners]
    return pieces


def lots(drawn: list[Street]) -> list[shapely.Polygon]:
    """Dead ends take their lots first. What is left of a cut is kept if a house would fit on it."""
    roads = shapely.union_all([street.land() for street in drawn])
    taken, kept = roads, []
    for street in reversed(drawn[1:]):
        for cut in cuts(street):
            parts = shapely.get_parts(
                cut.buffer(0).difference(taken).buffer(-1.5, join_style="mitre").buffer(1.5, join_style="mitre")
            )
            lot = max(parts, key=lambda part: part.area, default=None)
            if (
                lot is not None
                and lot.area >= SMALLEST_LOT
                and lot.exterior.intersection(street.land().buffer(0.1)).length > 10
            ):
                kept.append(lot.simplify(0.1))
                taken = taken.union(lot)
    return kept[::-1]


def add(parent: etree._Element, tag: str, text: str | None = None, **attributes: object) -> etree._Element:
    child = etree.SubElement(
        parent, tag, {k: f"{v:.4f}" if isinstance(v, float) else str(v) for k, v in attributes.items()}
    )
    child.text = text
    return child


def add_points(element: etree._Element, **points: complex) -> None:
    for tag, point in points.items():
        add(element, tag, f"{point.imag:.4f} {point.real:.4f}")


def add_alignment(parent: etree._Element, street: Street) -> None:
    alignment = add(parent, "Alignment", name=street.name, length=street.line.length, staStart=0.0)
    geometry = add(alignment, "CoordGeom")
    for segment in street.line.segments:
        start, end = segment.origin, segment.point_at(segment.end)
        if segment.curvature:
            centre = start + heading(segment.bearing) * cmath.exp(-0.5j * math.pi) / segment.curvature
            curve = add(
                geometry,
                "Curve",
                rot="cw" if segment.curvature > 0 else "ccw",
                radius=float(segment.radius),
                length=segment.length,
            )
            add_points(curve, Start=start, Center=centre, End=end)
        else:
            add_points(add(geometry, "Line", length=segment.length), Start=start, End=end)
    levels = add(alignment, "Profile")
    add(add(levels, "ProfSurf", name="Ground", state="existing"), "PntList2D", _ground(street))
    profile = add(levels, "ProfAlign", name="Design")
    for chainage, level, length in street.profile:
        if length:
            add(profile, "ParaCurve", f"{chainage:.4f} {level:.4f}", length=float(length))
        else:
            add(profile, "PVI", f"{chainage:.4f} {level:.4f}")


def _ground(street: Street) -> str:
    """It rolls gently about the gradeline, and meets it at the street's ends."""
    chainages, levels, _ = zip(*street.profile, strict=True)
    places = np.linspace(0, chainages[-1], int(chainages[-1] / 10) + 1)
    rolls = np.sin(np.pi * places / chainages[-1]) * (0.5 * np.sin(places / 23 + levels[0]) + 0.3 * np.sin(places / 61))
    return " ".join(
        f"{c:.2f} {z:.2f}" for c, z in zip(places, np.interp(places, chainages, levels) + rolls, strict=True)
    )


def landxml() -> bytes:
    drawn = streets()
    root = etree.Element(
        "LandXML", xmlns="http://www.landxml.org/schema/LandXML-1.2", version="1.2", date="2026-01-01", time="00:00:00"
    )
    add(add(root, "Units"), "Metric", linearUnit="meter", areaUnit="squareMeter", volumeUnit="cubicMeter")
    add(root, "Project", name="Banksia Rise", desc="A made-up subdivision")
    alignments, parcels = add(root, "Alignments"), add(root, "Parcels")
    for street in drawn:
        add_alignment(alignments, street)
    for number, lot in enumerate(lots(drawn), 1):
        line = add(add(add(parcels, "Parcel", name=f"Lot {number}", area=lot.area), "CoordGeom"), "IrregularLine")
        corners = [complex(*corner) for corner in lot.exterior.coords]
        add_points(line, Start=corners[0], End=corners[-1])
        add(line, "PntList2D", " ".join(f"{corner.imag:.3f} {corner.real:.3f}" for corner in corners))
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)


if __name__ == "__main__":
    OUT.write_bytes(landxml())
