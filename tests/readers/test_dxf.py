import io
import math

import ezdxf
import pytest
import shapely

from engineering.errors import InputError
from engineering.geometry.plan import Alignment
from engineering.readers import read_bytes
from engineering.readers.reading import Unanswered

CL = {"layer": "C-ROAD-CNTR"}
# East for 100 m, left through a quarter of a 20 m circle, then north for 50 m.
POINTS = [(0, 0, 0), (100, 0, math.tan(math.pi / 8)), (120, 20, 0), (120, 70, 0)]


def drawing(units=6, version="R2010"):
    document = ezdxf.new(version, units=units)
    return document, document.modelspace()


def saved(document, binary=False):
    out = io.BytesIO() if binary else io.StringIO()
    document.write(out, fmt="bin" if binary else "asc")
    return out.getvalue() if binary else document.encode(out.getvalue())


def read(document, **choices):
    return read_bytes(saved(document), "d.dxf", choices=choices).proposal


def road(units=6, scale=1):
    document, space = drawing(units)
    space.add_lwpolyline([(x * scale, y * scale, b) for x, y, b in POINTS], "xyb", dxfattribs=CL)
    return document


def assert_is_the_road(proposal, end=120 + 70j, turn="left"):
    (street,) = proposal.streets
    alignment = Alignment(street.plan)
    assert [s.length for s in alignment.segments] == pytest.approx([100, 10 * math.pi, 50], abs=0.01)
    assert (street.plan.elements[1].radius, street.plan.elements[1].turn) == (pytest.approx(20, abs=0.01), turn)
    assert alignment.point_at(alignment.end) == pytest.approx(end, abs=0.01)
    assert not any(segment.kink or segment.gap for segment in alignment.segments)


@pytest.mark.parametrize("binary", [False, True])
@pytest.mark.parametrize(("units", "scale"), [(6, 1), (4, 1000), (2, 1 / 0.3048), (21, 3937 / 1200)])
def test_bulges_and_units(units, scale, binary):
    assert_is_the_road(read_bytes(saved(road(units, scale), binary), "d.dxf").proposal)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r", "  \n"])
def test_a_drawing_saved_again_as_text(encoding, newline):
    text = "999\nA comment \n" * 40 + saved(road()).decode()
    assert_is_the_road(read_bytes(text.replace("\n", newline).encode(encoding), "d.dxf").proposal)


@pytest.mark.parametrize(("units", "scale"), [(0, 1), (1, 1), (4, 1), (4, 30)])
def test_units_that_are_missing_or_left_from_a_template_are_asked(units, scale):
    with pytest.raises(Unanswered, match="Choose its units"):
        read(road(units, scale))
    assert_is_the_road(read(road(units), units="metres"))


BARE = "0 SECTION 2 ENTITIES 0 LINE 8 CL 10 0 20 0 11 90 21 0 0 ENDSEC 0 EOF ".replace(" ", "\n")


def test_a_drawing_with_no_header_has_no_units():
    with pytest.raises(Unanswered):
        read_bytes(BARE.encode(), "d.dxf")
    assert read_bytes(BARE.encode(), "d.dxf", choices={"units": "metres"}).proposal.streets[0].plan.length == 90


def test_a_choice_against_the_stated_unit_is_noted():
    assert "though the file suggests metres" in read_bytes(saved(road()), "d.dxf", choices={"units": "feet"}).notes[0]


def test_a_label_with_no_place_is_passed_over():
    document = road()
    document.modelspace().add_text("Ash Street", dxfattribs={"insert": (1e308, 0)})
    assert_is_the_road(read(document))


def test_an_old_polyline():
    document, space = drawing()
    space.add_polyline2d(POINTS, "xyb", dxfattribs=CL)
    assert_is_the_road(read(document))


def test_a_mirrored_polyline():
    document, space = drawing()
    space.add_lwpolyline(POINTS, "xyb", dxfattribs=CL | {"extrusion": (0, 0, -1)})
    assert_is_the_road(read(document), -120 + 70j, "right")


@pytest.mark.parametrize("arc", ["plain", "mirrored", "chords"])
def test_loose_lines_and_arcs_are_joined(arc):
    document, space = drawing()
    space.add_line((0, 0), (100, 0), dxfattribs=CL)
    space.add_line((120, 70), (120, 20), dxfattribs=CL)
    if arc == "plain":
        space.add_arc((100, 20), 20, 270, 0, dxfattribs=CL)
    elif arc == "mirrored":
        space.add_arc((-100, 20), 20, 180, 270, dxfattribs=CL | {"extrusion": (0, 0, -1)})
    for n in range(9 * (arc == "chords")):
        ends = [(100 + 20 * math.sin(a), 20 - 20 * math.cos(a)) for a in (math.radians(10 * m) for m in (n, n + 1))]
        space.add_line(*ends, dxfattribs=CL)
    assert_is_the_road(read(document))


@pytest.mark.parametrize(
    ("placing", "end", "turn"), [({"rotation": 90}, 930 + 2120j, "left"), ({"xscale": -1}, 880 + 2070j, "right")]
)
def test_blocks_are_placed_and_lend_their_layer(placing, end, turn):
    document, space = drawing()
    document.blocks.new("INNER").add_lwpolyline([(x / 2, y / 2, b) for x, y, b in POINTS], "xyb")
    document.blocks.new("OUTER").add_blockref("INNER", (0, 0), {"xscale": 2, "yscale": 2})
    space.add_blockref("OUTER", (1000, 2000), CL | placing)
    assert_is_the_road(read(document), end, turn)


def test_an_array_of_blocks_and_a_reference_to_another_drawing():
    document, space = drawing()
    document.blocks.new("LOT").add_lwpolyline([(0, 0), (15, 0), (15, 30), (0, 30)], close=True)
    space.add_blockref("LOT", (0, 0), {"layer": "LOTS"}).grid((1, 3), (0, 15))
    document.add_xref_def("survey.dwg", "SURVEY")
    space.add_blockref("SURVEY", (0, 0))
    reading = read_bytes(saved(document), "d.dxf")
    assert [lot.boundary[0] for lot in reading.proposal.lots] == [(0, 0), (15, 0), (30, 0)]
    assert "refers to SURVEY" in reading.notes[0]


def test_layers_are_suggested_by_name_and_can_be_chosen():
    document, space = drawing()
    layers = ("RoadCentreline", "Stormwater CL", "Design")
    for n, layer in enumerate(layers):
        space.add_line((0, 50 * n), (90 + n, 50 * n), dxfattribs={"layer": layer})
    assert [street.plan.length for street in read(document).streets] == [90]
    assert [s.plan.length for s in read(document, **{"layer:Design": "centrelines"}).streets] == [92, 90]


def test_a_street_takes_its_name_and_not_a_neighbours():
    document = road()
    for text, north in (("Bähr Street", 6), ("DRAINAGE RESERVE", 1), ("CH 50", 0), ("Match line", 2)):
        document.modelspace().add_text(text, dxfattribs={"insert": (50, north)})
    assert read(document).streets[0].name == "Bähr Street"


def areas(document):
    return {lot.name: shapely.Polygon(lot.boundary).area for lot in read(document).lots}


def test_closed_lots():
    document, space = drawing()
    for n, label in enumerate(("Lot 7", "8", "PARK")):
        corners = [(20 * n, 0, n == 1), (20 * n + 20, 0, 0), (20 * n + 20, 30, 0), (20 * n, 30, 0)]
        space.add_lwpolyline(corners, "xyb", close=True, dxfattribs={"layer": "LOTS"})
        space.add_mtext(label, {"insert": (20 * n + 10, 15)})
    assert areas(document) == pytest.approx({"Lot 7": 600, "8": 600 + 50 * math.pi}, abs=0.5)


def test_lots_from_loose_lines_that_fall_just_short():
    document, space = drawing()
    space.add_lwpolyline([(0, 0), (45, 0), (45, 30), (0, 30)], close=True, dxfattribs={"layer": "LOTS"})
    for east in (15, 30):
        space.add_line((east, 0.008), (east, 29.992), dxfattribs={"layer": "LOTS"})
    assert list(areas(document).values()) == pytest.approx([450] * 3)


def test_kerbs_obstacles_and_a_vehicle_path():
    document, space = drawing()
    space.add_lwpolyline([(0, -3), (40, -3)], dxfattribs={"layer": "KERB"})
    space.add_lwpolyline([(0, 9), (5, 9), (5, 14)], close=True, dxfattribs={"layer": "BUILDING"})
    path = [(0, 0, 0), (20, 0, math.tan(math.pi / 8)), (30, 10, 0), (30, 25, 0), (30, 18, 0)]
    space.add_lwpolyline(path, "xyb", dxfattribs={"layer": "PATH-SRV"})
    site = read(document).site
    assert (site.kerbs, site.obstacles) == ((((0, -3), (40, -3)),), (((0, 9), (5, 9), (5, 14)),))
    (run,) = site.manoeuvres
    assert (run.vehicle, run.start, run.bearing) == ("SRV", (0, 0), 90)
    assert [move.length for move in run.moves[:3]] == pytest.approx([20, 5 * math.pi, 15], abs=1e-3)
    assert (run.moves[1].radius, run.moves[1].turn, run.moves[3].reverse, run.moves[3].to) == (
        10,
        "left",
        True,
        (30, 18),
    )


def test_refusals():
    for content, message in ((saved(road())[:-300], "cut short"), (saved(drawing()[0]), "no lines")):
        with pytest.raises(InputError, match=message):
            read_bytes(content, "d.dxf")
