"""GeoJSON: lines are centrelines and polygons are lots. Their properties are read as a schedule's columns are."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from statistics import median
from typing import Any

import shapely

from engineering.errors import InputError
from engineering.geometry.projection import is_projected, measurable, to_metres
from engineering.proposal.coordinates import Coordinates
from engineering.readers.fitting import fitted
from engineering.readers.limits import MOST_ENTITIES, at_most
from engineering.readers.lots import as_lots, not_a_lot, polygon
from engineering.readers.pieces import SEAM, plan_of
from engineering.readers.reading import Reader, Reading, plain_name
from engineering.readers.street_fields import field_named, simplified, street_from
from engineering.wording import listed

KINDS = ("FeatureCollection", "Feature", "LineString", "MultiLineString", "Polygon", "MultiPolygon")
WIDEST = 1.0
"""Degrees that a development may span. Lines with small coordinates that are longer than this are in metres."""
Feature = tuple[str, dict[str, Any], list[list[complex]]]
"""Line or polygon, its properties, and its parts."""


def read_geojson(data: Mapping[str, Any], choices: Mapping[str, str]) -> Reading:
    reader = Reader(choices)
    items = data.get("features") if data["type"] == "FeatureCollection" else [data]
    if not isinstance(items, list):
        raise InputError("The GeoJSON has no list of features.")
    at_most(len(items), MOST_ENTITIES, "features")
    features = [feature for position, item in enumerate(items, 1) for feature in _feature(reader, item, position)]
    points = [point for _, _, parts in features for part in parts for point in part]
    if not points:
        raise InputError("The GeoJSON holds no lines and no polygons.")
    coordinates = _coordinates(reader, data.get("crs"), points, features)
    convert, tolerance = to_metres(coordinates), _tolerance(reader, points, coordinates)
    streets, outlines, skipped = [], [], defaultdict(list)
    for position, (kind, properties, parts) in enumerate(features, 1):
        parts = [[convert(point) for point in part] for part in parts]
        if not all(abs(point) < 1e9 for part in parts for point in part):
            raise InputError(f"Feature {position} lies outside its coordinate system.")
        if kind == "line":
            streets += _streets(reader, properties, parts, tolerance, position)
            continue
        name = _property(properties, "name", "lot", "lot number", "lot no", "lotplan", "id") or f"Lot {position}"
        if reason := not_a_lot(name, _property(properties, "class", "type", "use", "parcel typ", "parcel type")):
            skipped[reason].append(name)
        else:
            if len(parts) > 1:
                reader.note("A lot in several parts was read as its largest part.")
            outlines.append(
                (
                    name,
                    max((part[:-1] if part[0] == part[-1] else part for part in parts), key=lambda p: polygon(p).area),
                )
            )
    if streets:
        reader.note("GeoJSON has no curves or design levels. Arcs were fitted to its points, so check their radii.")
    own = coordinates.as_data() or None
    return reader.design(streets, as_lots(reader, outlines, skipped), coordinates=own)


def _feature(reader: Reader, item: Any, position: int) -> Iterator[Feature]:
    try:
        geometry, properties = (item["geometry"], item.get("properties") or {}) if "geometry" in item else (item, {})
        kind = geometry["type"] if geometry else "no geometry"
        kind = next((known for known in KINDS if known.lower() == kind.strip().lower()), kind)
        if kind == "GeometryCollection":
            members = [member for member in geometry["geometries"] if member["type"] != kind]
            if len(members) < len(geometry["geometries"]):
                raise ValueError
            for member in members:
                yield from _feature(reader, {"type": "Feature", "geometry": member, "properties": properties}, position)
            return
        if kind in KINDS[2:] and geometry["coordinates"] == []:
            kind = "no geometry"
        if kind not in KINDS[2:]:
            reader.note(f"Features of the type {plain_name(kind)} were skipped.")
            return
        parts = geometry["coordinates"] if kind.startswith("Multi") else [geometry["coordinates"]]
        lines = [
            [complex(float(p[0]), float(p[1])) for p in (part[0] if "Polygon" in kind else part)] for part in parts
        ]
        if (
            not lines
            or min(map(len, lines)) < (4 if "Polygon" in kind else 2)
            or not all(abs(p) < 1e10 for line in lines for p in line)
        ):
            raise ValueError
        yield "polygon" if "Polygon" in kind else "line", dict(properties), lines
    except (KeyError, TypeError, ValueError, IndexError, AttributeError, OverflowError):
        raise InputError(f"Feature {position} of the GeoJSON does not have usable coordinates.") from None


def _coordinates(reader: Reader, crs: Any, points: list[complex], features: list[Feature]) -> Coordinates:
    stated = re.search(r"EPSG\D{1,30}(?:\d+\.[\d.]+:|0/)?(\d{4,6})\b|CRS84", str(crs), re.I) if crs else None
    if crs and not stated:
        raise InputError(
            "The GeoJSON's crs is not an EPSG code. Export it in longitude and latitude, or name its code."
        )
    span = max(max(values) - min(values) for values in ([p.real for p in points], [p.imag for p in points]))
    size = median(max(abs(point - part[0]) for point in part) for _, _, parts in features for part in parts)
    in_degrees = size < WIDEST and max(abs(points[0].real), abs(points[0].imag)) <= 180
    if in_degrees and span > WIDEST:
        raise InputError(
            f"The features span {span:,.1f} degrees, which is too far for one development. Export only it."
        )
    if stated or in_degrees:
        code = f"EPSG:{stated[1] if stated and stated[1] else 4326}"
        if in_degrees and is_projected(code):
            raise InputError(f"The GeoJSON's crs is {code}, but its coordinates are in degrees.")
        coordinates = measurable(code, points[0])
        if coordinates.projected_to:
            reader.note(
                f"The coordinates are in {coordinates.system}. They were projected to "
                f"{coordinates.projected_to} to be measured."
            )
        return coordinates
    reader.note("The GeoJSON names no coordinate system and is not in degrees, so it is taken to be true to scale.")
    return Coordinates(unit=reader.unit("", "metres"))


def _tolerance(reader: Reader, points: list[complex], coordinates: Coordinates) -> float:
    """How far rounding may have moved a point, in metres."""
    step = abs(to_metres(coordinates)(points[0] + 1e-4j) - to_metres(coordinates)(points[0])) * 1e4
    places = next(
        (n for n in range(9) if all(abs(round(v, n) - v) < 1e-11 for p in points[:500] for v in (p.real, p.imag))), 9
    )
    rounding = step / 10**places if coordinates.projected_to or places > 1 else 0.0
    if rounding > 0.2:
        reader.note(f"The coordinates are rounded to about {rounding:.1f} m, so angles and radii are rough.")
    return min(max(SEAM, 1.5 * rounding), 1.0)


def _property(properties: Mapping[str, Any], *names: str) -> str:
    given = {simplified(key): value for key, value in properties.items() if value not in (None, "")}
    return next((plain_name(given[name]) for name in names if name in given), "")


def _streets(
    reader: Reader, properties: dict[str, Any], parts: list[list[complex]], tolerance: float, position: int
) -> list[dict[str, Any]]:
    known = {key: value for key, value in properties.items() if field_named(key) not in (None, "length")}
    if unknown := [plain_name(key) for key in properties if not field_named(key)]:
        reader.note(f"Properties of lines that were skipped: {listed(unknown, most=8)}.")
    street = {"name": f"Line {position}"} | street_from(
        sorted(known.items(), key=lambda item: simplified(item[0]) == field_named(item[0])), f"Feature {position}"
    )
    if len(parts) > 1:
        drawn = shapely.MultiLineString([[(p.real, p.imag) for p in part] for part in parts])
        # Chainages follow the direction drawn, unless parts must be turned round to join.
        merged = min((shapely.line_merge(drawn, directed=way) for way in (True, False)), key=shapely.get_num_geometries)
        parts = [[complex(*point) for point in line.coords] for line in shapely.get_parts(merged)]
    return [street | {"plan": plan_of(pieces)} for part in parts if (pieces := fitted(part, tolerance))]
