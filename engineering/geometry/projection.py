"""Between a file's own coordinates and the metres that a proposal is in."""

from collections.abc import Callable
from typing import Any

from engineering.errors import InputError
from engineering.proposal.coordinates import Coordinates

Conversion = Callable[[complex], complex]
TRUE_TO_SCALE = 0.002
"""A projection that stretches lengths by more than this share, as Web Mercator does, is not measured in."""


def _transformer(source: str, target: str) -> Conversion:
    import pyproj

    transform = pyproj.Transformer.from_crs(source, target, always_xy=True).transform
    return lambda point: complex(*transform(point.real, point.imag))


def measurable(code: str, centre: complex) -> Coordinates:
    """How to measure near a point that is given in an EPSG system: as it is, or in its own UTM zone."""
    import pyproj

    try:
        system: Any = pyproj.CRS(code)
        place = _transformer(code, "EPSG:4326")(centre)
        if not (abs(place.real) <= 180 and abs(place.imag) <= 85):
            raise InputError(f"The coordinates are not on the earth in {code}. Longitude, or easting, must come first.")
        if system.is_projected:
            scales = pyproj.Proj(system).get_factors(place.real, place.imag)
            if (
                max(abs(scales.meridional_scale - 1), abs(scales.parallel_scale - 1)) <= TRUE_TO_SCALE
                and "Pseudo" not in system.name
            ):
                return Coordinates(unit=system.axis_info[0].unit_conversion_factor, system=code)
    except pyproj.exceptions.ProjError:
        raise InputError(f"The coordinate system {code} is not one that Kerbline knows.") from None
    zone = int((place.real + 180) // 6) % 60 + 1
    return Coordinates(system=code, projected_to=f"EPSG:{(32700 if place.imag < 0 else 32600) + zone}")


def is_projected(code: str) -> bool:
    import pyproj

    try:
        return pyproj.CRS(code).is_projected
    except pyproj.exceptions.CRSError:
        return False


def to_metres(coordinates: Coordinates) -> Conversion:
    if coordinates.system and coordinates.projected_to:
        return _transformer(coordinates.system, coordinates.projected_to)
    return lambda point: point * coordinates.unit


def to_own(coordinates: Coordinates) -> Conversion:
    if coordinates.system and coordinates.projected_to:
        return _transformer(coordinates.projected_to, coordinates.system)
    return lambda point: point / coordinates.unit
