import csv
import io
import json

import ezdxf
import openpyxl
import pytest

from engineering.exports import FORMATS
from engineering.proposal import parse_proposal
from engineering.readers import read_bytes
from tests.designs import findings
from tests.readers.test_geojson import collection, feature
from tests.readers.test_landxml import LINE, alignment, document

KINKED = LINE + "<Line><Start>300 100</Start><End>350 150</End></Line>"
EQUATION = '<StaEquation staInternal="50" staAhead="1000"/>'
NAME = "=1+1"


def exported(text, kind):
    """Only the finding at the kink."""
    data = read_bytes(text.encode(), "design").proposal.as_data()
    data["streets"][0]["class"] = "access_street"
    proposal = parse_proposal(data)
    kink = proposal.streets[0].plan.elements[0].length
    found = [f for f in findings(data) if f.outcome.is_exception and f.extent == pytest.approx((kink, kink), abs=0.01)]
    return FORMATS[kind].write(proposal, found[:1])


def test_text_stays_text_and_figures_stay_figures():
    design = document(alignment(KINKED, name=NAME, attributes='staStart="0"').replace("<Coord", EQUATION + "<Coord", 1))
    (row,) = csv.DictReader(io.StringIO(exported(design, "csv").decode("utf-8-sig")))
    assert (row["Street"], float(row["From chainage"])) == (f"'{NAME}", 1050)
    headings, cells = openpyxl.load_workbook(io.BytesIO(exported(design, "xlsx"))).active.rows
    row = {heading.value: (cell.value, cell.data_type) for heading, cell in zip(headings, cells, strict=True)}
    assert (row["Street"], row["From chainage"]) == ((NAME, "s"), (1050, "n"))


def overlay(design):
    plan = ezdxf.read(io.StringIO(exported(design, "dxf").decode()))
    (circle,) = plan.modelspace().query("CIRCLE")
    return plan.units, circle.dxf.center.x, circle.dxf.center.y


@pytest.mark.parametrize(("unit", "code"), [("meter", 6), ("foot", 2), ("USSurveyFoot", 21)])
def test_overlays_are_in_the_designs_own_coordinates(unit, code):
    design = document(alignment(KINKED, EQUATION), f'<Metric linearUnit="{unit}"/>')
    (mark,) = json.loads(exported(design, "geojson"))["features"]
    assert mark["geometry"]["coordinates"] == pytest.approx([100, 300], abs=0.02)
    assert overlay(design) == pytest.approx((code, 100, 300), abs=0.02)


def test_a_design_in_degrees():
    design = collection(feature("LineString", [[153, -27.5], [153, -27.499], [153.001, -27.498]]))
    data = json.loads(exported(design, "geojson"))
    assert "crs" not in data
    assert data["features"][0]["geometry"]["coordinates"] == pytest.approx([153, -27.499], abs=1e-7)
    assert overlay(design)[:2] == pytest.approx((6, 500_000), abs=0.01)


def test_a_projected_design_names_its_system():
    points = [[6_500_000, 1_850_000], [6_500_300, 1_850_000], [6_500_400, 1_850_100]]
    design = collection(feature("LineString", points), crs="EPSG:2229")
    assert json.loads(exported(design, "geojson"))["crs"]["properties"]["name"] == "urn:ogc:def:crs:EPSG::2229"
    assert overlay(design) == pytest.approx((21, *points[1]), abs=0.02)
