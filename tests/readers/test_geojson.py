import json
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engineering.errors import InputError
from engineering.geometry.plan import Alignment
from engineering.readers import read_bytes
from tests.designs import bend
from tests.engine.test_plan import line

EAST, NORTH = 502_000, 6_960_000


def feature(kind, coordinates, **properties):
    return {"type": "Feature", "properties": properties, "geometry": {"type": kind, "coordinates": coordinates}}


def collection(*features, crs=None):
    crs = {"type": "name", "properties": {"name": crs}} if isinstance(crs, str) else crs
    return json.dumps({"type": "FeatureCollection", "crs": crs, "features": features})


def read(*features, crs=None):
    return read_bytes(collection(*features, crs=crs).encode(), "d.geojson")


def square(east, size=20):
    return [[[EAST + east + x, NORTH + y] for x, y in ((0, 0), (size, 0), (size, size), (0, size), (0, 0))]]


ROAD = feature("LineString", [[EAST, NORTH], [EAST + 60, NORTH + 80]], name="A")
MERIDIAN = feature("LineString", [[153, -27.5], [153, -27.499]], name="A")


@pytest.mark.parametrize(
    "crs",
    [
        None,
        "EPSG:7856",
        "urn:ogc:def:crs:EPSG::7856",
        "urn:ogc:def:crs:EPSG:6.18.3:7856",
        {"type": "EPSG", "properties": {"code": 7856}},
    ],
)
def test_projected(crs):
    proposal = read(ROAD, crs=crs).proposal
    plan = proposal.streets[0].plan
    assert (*plan.start, plan.length, plan.bearing) == pytest.approx((EAST, NORTH, 100, math.degrees(math.atan(0.75))))
    assert (proposal.coordinates and proposal.coordinates.system) == (crs and "EPSG:7856")


@pytest.mark.parametrize("crs", [None, "urn:ogc:def:crs:OGC:1.3:CRS84", "EPSG:7844"])
def test_longitude_and_latitude(crs):
    # A degree of latitude there is 110,811 m, and 153° is the middle of its zone, where the scale is 0.9996.
    plan = read(MERIDIAN, crs=crs).proposal.streets[0].plan
    assert (plan.start[0], plan.length) == pytest.approx((500_000, 110.811 * 0.9996), abs=0.01)


def test_web_mercator_is_not_measured_in():
    east = 6378137 * math.radians(153)
    points = [[east, 6378137 * math.asinh(math.tan(math.radians(north)))] for north in (-27.5, -27.499)]
    plan = read(feature("LineString", points), crs="EPSG:3857").proposal.streets[0].plan
    assert plan.length == pytest.approx(110.811 * 0.9996, abs=0.01)


def test_a_system_in_feet():
    road = feature("LineString", [[6_500_000, 1_850_000], [6_503_937, 1_850_000]])
    assert read(road, crs="EPSG:2229").proposal.streets[0].plan.length == pytest.approx(1200)


def test_properties_lots_and_other_features():
    properties = {"Name": "A", "road": "Sealed", "Class": "Access Street", "carriageway_width": "5,5 m", "fid": 3}
    reading = read(
        ROAD | {"properties": properties},
        feature("Polygon", square(100), lot=7),
        feature("MultiPolygon", [square(150, 5), square(120)], lot=8),
        feature("Polygon", square(200), lot=9, type="Easement"),
        feature("Point", [EAST, NORTH]),
        feature("LineString", []),
    )
    (street,) = reading.proposal.streets
    assert (street.name, street.street_class, street.carriageway_width) == ("A", "access_street", 5.5)
    assert [(lot.name, lot.boundary[0][0] - EAST) for lot in reading.proposal.lots] == [("7", 100), ("8", 120)]
    assert all(word in " ".join(reading.notes) for word in ("fid", "Point", "largest part", "easements"))


def test_types_in_other_letter_case():
    assert read(feature("LINESTRING", [[500, 0], [590, 0]]) | {"type": "feature"}).proposal.streets[0].plan.length == 90


def test_parts_join_in_the_direction_drawn():
    parts = feature("MultiLineString", [[[500, 900], [500, 800]], [[500, 800], [500, 750]]])
    for item in (
        parts,
        {"type": "Feature", "geometry": {"type": "GeometryCollection", "geometries": [parts["geometry"]]}},
    ):
        plan = read(item).proposal.streets[0].plan
        assert (plan.start, plan.length) == ((500, 900), 150)


@pytest.mark.parametrize(
    ("features", "crs", "message"),
    [
        ([feature("LineString", [[-27.5, 153], [-27.499, 153]])], None, "must come first"),
        ([MERIDIAN], "EPSG:7856", "coordinates are in degrees"),
        ([MERIDIAN, feature("LineString", [[151, -33.5], [151, -33.499]])], None, "too far for one development"),
        ([ROAD], "EPSG:4326", "not on the earth"),
        ([ROAD], "EPSG:999999", "not one that Kerbline knows"),
        ([feature("LineString", [[0, "x"], [1, 2]])], None, "Feature 1"),
        ([], None, "no lines and no polygons"),
    ],
)
def test_refusals(features, crs, message):
    with pytest.raises(InputError, match=message):
        read(*features, crs=crs)


def fit(drawn, chainages, places):
    points = [[round(p.real, places), round(p.imag, places)] for p in map(drawn.point_at, chainages)]
    return Alignment(read(feature("LineString", points)).proposal.streets[0].plan)


def assert_same(found, drawn, share):
    assert [s.curvature for s in found.segments] == pytest.approx([s.curvature for s in drawn.segments], rel=share)
    assert max(abs(math.degrees(segment.kink)) for segment in found.segments) < 0.1
    assert found.length == pytest.approx(drawn.length, abs=0.05)


bends = st.tuples(st.integers(12, 400), st.integers(25, 120), st.sampled_from([-1, 1]), st.integers(15, 150))


def plan_with(curves, bearing):
    items = [{"straight": 40}]
    for radius, degrees, side, after in curves:
        items += [bend(radius, side * degrees), {"straight": after}]
    return line(*items, start=(EAST, NORTH), bearing=bearing)


@given(
    st.lists(bends, min_size=1, max_size=3),
    st.integers(0, 359),
    st.floats(0.5, 5),
    st.booleans(),
    st.sampled_from([3, 8]),
)
def test_a_densified_plan_gives_back_its_radii_and_no_kinks(curves, bearing, step, straights_too, places):
    drawn, chainages = plan_with(curves, bearing), [0.0]
    for segment in drawn.segments:
        count = max(4, math.ceil(segment.length / step)) if segment.curvature or straights_too else 1
        chainages += np.linspace(segment.start, segment.end, count + 1)[1:].tolist()
    assert_same(fit(drawn, chainages, places), drawn, 0.01)


@given(st.lists(bends.filter(lambda b: b[0] >= 30), min_size=1, max_size=3), st.integers(0, 359), st.floats(0.5, 2))
def test_points_at_even_steps_need_not_fall_on_the_tangent_points(curves, bearing, step):
    drawn = plan_with(curves, bearing)
    assert_same(fit(drawn, np.linspace(0, drawn.end, int(drawn.end / step)).tolist(), 4), drawn, 0.01)


@pytest.mark.parametrize("step", [5, 7, 10])
def test_chords_that_straddle_a_tangent_point_are_no_elements(step):
    drawn = plan_with([(174, 26, 1, 45), (50, 115, -1, 136)], 20)
    assert_same(fit(drawn, [*range(0, int(drawn.end), step), drawn.end], 4), drawn, 0.01)


@pytest.mark.parametrize("second", [bend(80, 40), bend(30, -60)])
def test_compound_and_reverse_curves(second):
    drawn = line({"straight": 40}, bend(40, 50), second, {"straight": 40}, start=(EAST, NORTH), bearing=10)
    assert_same(fit(drawn, np.linspace(0, drawn.end, 150).tolist(), 4), drawn, 0.01)


def test_a_real_corner_stays_a_kink():
    drawn = line({"straight": 50}, {"straight": 50, "bearing": 8}, start=(EAST, NORTH), bearing=0)
    assert [math.degrees(s.kink) for s in fit(drawn, range(0, 101, 2), 4).segments] == pytest.approx([0, 8], abs=0.01)
