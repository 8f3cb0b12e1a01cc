"""What exporters really write. Expected figures are worked by hand."""

import codecs
import math
import tracemalloc

import pytest

from engineering.errors import InputError
from engineering.geometry.plan import Alignment
from engineering.readers import read_bytes
from engineering.readers.landxml import bulk
from engineering.readers.reading import Unanswered
from tests.designs import findings, long_section_of
from tests.readers.test_landxml import LINE, QUARTER, alignment, document, only_street, parcel, read

BEND = [{"straight": 100}, {"arc": 31.415927, "radius": 20, "turn": "right"}]
SURFACE = "<Surfaces><Surface><Pnts>\n{}</Pnts></Surface></Surfaces>"


def straight(north, east, to_north, to_east):
    return f"<Line><Start>{north} {east}</Start><End>{to_north} {to_east}</End></Line>"


def profile(points, name="Design", attributes=""):
    return f'<ProfAlign name="{name}" {attributes}>{points}</ProfAlign>'


def levels(*profiles):
    return f"<Profile>{''.join(profiles)}</Profile>"


def clothoid(length, radius):
    """Along and across its tangent, by the series."""
    turn = length / (2 * radius)
    return length * (1 - turn**2 / 10 + turn**4 / 216), length * (turn / 3 - turn**3 / 42 + turn**5 / 1320)


def spiral(attributes):
    along, across = clothoid(40, 100)
    return f'<Spiral rot="cw" {attributes}><Start>0 0</Start><End>{along} {across}</End></Spiral>'


@pytest.mark.parametrize(
    ("unit", "direction"), [("decimal degrees", 90), ("decimal dd.mm.ss", 359.5959), ("grads", 100), ("radians", 1.57)]
)
def test_stated_directions_do_not_matter(unit, direction):
    geometry = LINE.replace("<Line>", f'<Line dir="{direction}">') + QUARTER.replace("rot", f'delta="{direction}" rot')
    plan = only_street(alignment(geometry), f'<Metric linearUnit="meter" directionUnit="{unit}"/>').plan
    assert (plan.bearing, plan.as_data()["elements"]) == (0, BEND)


def test_no_units_is_a_question():
    content = document(alignment(LINE), "").encode()
    with pytest.raises(Unanswered) as raised:
        read_bytes(content, "d.xml")
    assert [question.key for question in raised.value.questions] == ["units"]
    assert read_bytes(content, "d.xml", choices={"units": "Feet"}).proposal.streets[0].plan.length == 30.48


@pytest.mark.parametrize(
    ("declared", "encoding", "name"),
    [
        ("UTF-8", "utf-16", "Bähr"),
        ("UTF-16", "utf-8-sig", "Bähr"),
        ("UTF-16", "utf-8", "Bähr"),
        ("UTF-16", "utf-16-be", "Bähr"),
        ("ISO-8859-1", "latin-1", "Bähr"),
        ("UTF-8", "cp1252", "Bähr"),
        ("windows-1254", "cp1254", "Bağ"),
        ("Shift_JIS", "shift_jis", "本線"),
    ],
)
def test_encodings(declared, encoding, name):
    text = document(alignment(name=name)).replace("?>", f' encoding="{declared}"?>')
    assert read_bytes(text.encode(encoding), "d.xml").proposal.streets[0].name == name


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('LandXML-1.2"', 'LandXML-1.0" version="2.0"'),
        ("http://www.landxml.org/schema/LandXML-1.2", "http://www.inframodel.fi/inframodel"),
        (' xmlns="http://www.landxml.org/schema/LandXML-1.2"', ""),
        ("?>", "?>" + "\n<!-- A line of its licence -->" * 60),
        ("<?xml ", "\n<?xml\n"),
    ],
)
def test_namespaces_and_preambles(old, new):
    (street,) = read_bytes(document(alignment()).replace(old, new).encode(), "d.xml").proposal.streets
    assert street.plan.as_data()["elements"] == BEND


def test_points_by_reference():
    points = '<CgPoints><CgPoint name="1">200 100 5</CgPoint><CgPoint name="2">300 100</CgPoint></CgPoints>'
    geometry = alignment('<Line><Start pntRef="1"/><End pntRef="2"/></Line>' + QUARTER)
    for held in (points, points * 2, f"<Survey>{points}</Survey>"):
        assert only_street(held + geometry).plan.as_data()["elements"] == BEND
    with pytest.raises(InputError, match="points in 2 places have that name"):
        read(points + points.replace("300", "350") + geometry)
    with pytest.raises(InputError, match="point 1, which is not in the file"):
        read(geometry)


@pytest.mark.parametrize(
    "geometry",
    [
        LINE + QUARTER.replace(' radius="20"', ""),
        LINE + QUARTER.replace('radius="20"', 'radius="-20" length="-31.416"'),
        LINE + QUARTER.replace("<Center>300 120</Center>", ""),
        LINE + QUARTER.replace(' radius="20"', "").replace("<Center>300 120</Center>", "<PI>320 100</PI>"),
        LINE + straight(300, 100, 300, 100) + '<Spiral length="0"/>' + QUARTER,
    ],
)
def test_missing_figures_and_elements_of_no_length(geometry):
    street = only_street(alignment(geometry))
    assert (street.start_chainage, street.plan.as_data()["elements"]) == (0, BEND)


def test_rounding_at_a_join_is_no_gap_or_kink():
    _, arc = Alignment(only_street(alignment(straight(200, 100, 300.004, 99.997) + QUARTER)).plan).segments
    assert (arc.gap, arc.kink) == (0, 0)


@pytest.mark.parametrize("infinite", ["INF", "0", "0.0", "Infinity", "1.#INF", "1E+20", "99999999", "1.7976931E+308"])
def test_an_infinite_radius(infinite):
    plan = only_street(alignment(spiral(f'length="40" radiusStart="{infinite}" radiusEnd="100"'))).plan
    assert plan.as_data()["elements"] == [{"spiral": 40, "radii": [None, 100], "turn": "right"}]
    assert math.remainder(plan.bearing, 360) == pytest.approx(0, abs=1e-4)


def test_a_spiral_between_two_radii_with_no_length():
    # The part from 20 m to 40 m of a clothoid with A² = 4000.
    (a, b), (c, d) = clothoid(20, 200), clothoid(40, 100)
    text = f'<Spiral rot="cw" radiusStart="200" radiusEnd="100"><Start>{a} {b}</Start><End>{c} {d}</End></Spiral>'
    plan = only_street(alignment(text)).plan
    assert plan.elements[0].radii == (200, 100)
    assert (plan.length, plan.bearing) == pytest.approx((20, math.degrees(0.05)), abs=1e-4)


def test_other_spirals_are_noted_and_one_with_no_radii_is_refused():
    reading = read(alignment(spiral('length="40" radiusStart="INF" radiusEnd="100" spiType="cubic"')))
    assert "has cubic spirals" in reading.notes[0]
    with pytest.raises(InputError, match="no radiusStart"):
        read(alignment(spiral('length="40"')))


@pytest.mark.parametrize("transition", [0, 40])
def test_intersection_points(transition):
    along, across = clothoid(transition, 100)
    turn = transition / 200
    tangent = 100 + across - 100 * (1 - math.cos(turn)) + along - 100 * math.sin(turn)
    ends = [f'<{tag}><Spiral length="{transition}"/></{tag}>' * bool(transition) for tag in ("InSpiral", "OutSpiral")]
    corners = (
        "<PI>0 0</PI>",
        f'{ends[0]}<Curve1><Curve radius="100"/></Curve1><PI>300 0</PI>{ends[1]}',
        "<PI>300 -400</PI>",
    )
    points = "".join(f"<AlignPI>{corner}</AlignPI>" for corner in corners)
    plan = only_street(alignment("", f"<AlignPIs>{points}</AlignPIs>")).plan
    lengths = [300 - tangent, transition, 50 * math.pi - transition, transition, 400 - tangent]
    assert [element.length for element in plan.elements] == pytest.approx(list(filter(None, lengths)), abs=1e-3)
    assert {element.turn for element in plan.elements[1:-1]} == {"left"}
    assert not any(segment.kink or segment.gap for segment in Alignment(plan).segments)


def test_a_list_of_points_must_be_whole():
    irregular = "<IrregularLine><PntList2D>0 0 30 40 30 90{}</PntList2D></IrregularLine>"
    assert only_street(alignment(irregular.format(""))).plan.length == 100
    with pytest.raises(InputError, match="2 numbers for every point"):
        read(alignment(irregular.format(" 7")))


@pytest.mark.parametrize(
    ("curve", "lengths"),
    [
        ('ParaCurve length="30"', (30,)),
        ('UnsymParaCurve lengthIn="10" lengthOut="30"', (40, 10)),
        ('CircCurve length="30" radius="-500"', (30,)),
        ('CircCurve radius="-500"', (30,)),  # From +4% to -2%.
    ],
)
def test_vertical_curves(curve, lengths):
    points = f"<PVI>0 10</PVI><{curve}>50 12</{curve.split()[0]}><PVI>100 11</PVI>"
    assert only_street(alignment(LINE, levels(profile(points)))).profile == ((0, 10), (50, 12, *lengths), (100, 11))


def test_the_design_profile_is_preferred_and_another_can_be_chosen():
    kinds = (("EG-A", ""), ("Survey", 'state="existing"'), ("Left kerb", ""), ("Finished ground", ""), ("Option 2", ""))
    profiles = (profile(f"<PVI>0 {n}</PVI><PVI>100 9</PVI>", *kind) for n, kind in enumerate(kinds))
    content = document(alignment(LINE, levels(profile("<Feature/>", "Empty"), *profiles))).encode()
    for choices, level in (({}, 3), ({"profile:A": "Option 2"}, 4)):
        reading = read_bytes(content, "d.xml", choices=choices)
        assert reading.proposal.streets[0].profile[0] == (0, level)
        assert "several design profiles" in reading.notes[0]


def test_a_lone_profile_of_the_ground_is_noted():
    reading = read(alignment(LINE, levels(profile("<PVI>0 1</PVI><PVI>100 2</PVI>", "Existing"))))
    assert "may be existing ground" in reading.notes[0]


def test_a_profile_may_overrun_or_stop_short():
    street = only_street(alignment(LINE, levels(profile("<PVI>-20 10</PVI><PVI>60 12</PVI>"))))
    assert street.profile == ((-20, 10), (60, 12))
    found = findings({"streets": [street.as_data() | {"class": "access_street"}]}, outcome="needs_information")
    assert (60, 100) in [finding.chainage for finding in found]


def test_the_ground_line_is_drawn_and_is_not_the_design():
    ground = '<ProfSurf name="EG"><PntList2D>0 10 25 11 50 12 100 9</PntList2D></ProfSurf>'
    street = only_street(alignment(LINE, levels(ground)))
    assert (street.profile, street.ground) == (None, ((0, 10), (50, 12), (100, 9)))
    assert ">11.40<" in long_section_of(street)


@pytest.mark.parametrize(("written", "start"), [("-25.5", -25.5), ("1+050.5", 1050.5), ("10+00", 1000), ("-0+20", -20)])
def test_start_stations(written, start):
    assert only_street(alignment(attributes=f'staStart="{written}"')).start_chainage == start


@pytest.mark.parametrize("place", ['staInternal="30"', 'staBack="30"', 'staInternal="50" staBack="30"'])
def test_findings_quote_the_designers_chainages(place):
    # It starts at -20, so the kink 100 m along is at 80 unbroken, and at 550 on the drawings.
    geometry = LINE + straight(300, 100, 350, 150)
    grades = levels(profile("<PVI>-20 10</PVI><PVI>60 11</PVI><PVI>100 21</PVI>"))
    more = f'<StaEquation {place} staAhead="500"/>{grades}'
    street = only_street(alignment(geometry, more, attributes='staStart="-20"'))
    found = findings({"streets": [street.as_data() | {"class": "access_street"}]})
    assert {(550, 550), (530, 570)} <= {finding.chainage for finding in found}
    said = " ".join(f"{finding.working} {finding.remedy}" for finding in found)
    assert "chainage 570" in said
    assert not any(f"chainage {unbroken}" in said for unbroken in (60, 80, 100))
    assert ">550<" in long_section_of(street)


@pytest.mark.parametrize("stations", [(0, 20, 70, 100), (0, 20, 530, 560)])
def test_a_profile_in_either_kind_of_station(stations):
    points = "".join(f"<PVI>{station} 10</PVI>" for station in stations)
    street = only_street(alignment(LINE, '<StaEquation staInternal="40" staAhead="500"/>' + levels(profile(points))))
    assert [point[0] for point in street.profile] == [0, 20, 70, 100]


def test_falling_stations():
    more = (
        '<StaEquation staBack="20" staAhead="500" staIncrement="decreasing"/><StaEquation staBack="470" staAhead="0"/>'
    )
    street = only_street(alignment(LINE, more))
    assert [street.as_drawn(chainage) for chainage in (10, 30, 60)] == [10, 490, 10]


def skipped(lines):
    body = "".join(alignment(geometry, name=name) for name, geometry in lines.items())
    return {street.name for street in read(body).proposal.streets if street.skip}


NOT_STREETS = ["KR01", "Kerb Return Smith St", "Road 1-Left-3.500", "Offset Main Road", "Cable route", "Sewer Road 1"]
STREETS = ["Boundary Road", "Boundary Road North", "Cable Street CL", "Cable Beach Road", "Kerb Lane", "MC01"]


@pytest.mark.parametrize("name", NOT_STREETS + STREETS)
def test_lines_are_told_apart_by_name(name):
    assert skipped({"A": LINE, name: straight(0, 500, 90, 500)}) == ({name} if name in NOT_STREETS else set())


@pytest.mark.parametrize("offsets", [(-3.5, 3.5), (-3, 4), (-6, -3, 3, 6)])
def test_offsets_and_kerb_returns_are_told_by_shape(offsets):
    sides = {f"S{n}": straight(0, east, 200, east) for n, east in enumerate(offsets)}
    e = offsets[-1]
    turn = f'<Curve rot="cw"><Start>89 {e}</Start><Center>89 {e + 8}</Center><End>97 {e + 8}</End></Curve>'
    streets = {"A": straight(0, 0, 200, 0), "B": straight(100, 0, 100, 80)}
    assert skipped(streets | sides | {"C": turn}) == {*sides, "C"}


@pytest.mark.parametrize(
    "others",
    [
        {"B": straight(200, 8, 0, 8)},
        {"B": straight(150, 9, 20, 9)},
        {"B": straight(150, 6, 20, 6), "C": straight(77, 6, 77, 90)},
        {"A NB": straight(0, -5, 200, -5), "A SB": straight(200, 5, 0, 5)},
        {"B": '<Curve rot="cw" length="62.83"><Start>200 0</Start><Center>210 0</Center><End>200 0</End></Curve>'},
        {"B": '<Curve rot="cw"><Start>90 0</Start><Center>70 0</Center><End>70 20</End></Curve>'},
    ],
)
def test_dual_carriageways_rings_and_short_streets_are_kept(others):
    assert skipped({"A": straight(0, 0, 200, 0)} | others) == set()


def test_the_user_has_the_last_word_on_streets():
    content = document(alignment() + alignment(straight(0, 0, 9, 0), name="Kerb 1")).encode()
    streets = read_bytes(content, "d.xml", choices={"street:A": "no", "street:Kerb 1": "yes"}).proposal.streets
    assert [street.skip for street in streets] == [True, False]


def lots(*parcels):
    return {lot.name: lot.boundary for lot in read(f"<Parcels>{''.join(parcels)}</Parcels>").proposal.lots}


def test_a_lot_in_parts_is_counted_once():
    whole = (
        '<Parcel name="7" parcelType="Multipart"><Parcels><Parcel pclRef="7a"/><Parcel pclRef="7b"/></Parcels></Parcel>'
    )
    assert lots(whole, parcel("7a", 50, 5), parcel("7b")) == {"7": ((0, 0), (0, 20), (20, 20), (20, 0))}


def test_lots_within_a_parent_parcel():
    inner = f"<Parcels>{parcel('1')}{parcel('12 Park Road', 20)}</Parcels></Parcel>"
    for parent in (parcel("Stage", size=100).removesuffix("</Parcel>"), '<Parcel name="Stage">'):
        assert list(lots(parent + inner)) == ["1", "12 Park Road"]


def test_sides_may_run_either_way_but_must_close():
    sides = [straight(0, 20, 0, 0), straight(0, 20, 20, 20), straight(20, 0, 20, 20), straight(20, 0, 0, 0)]
    shut, gaping = (f'<Parcel name="{n}"><CoordGeom>{"".join(sides[:n])}</CoordGeom></Parcel>' for n in (4, 2))
    assert lots(shut, gaping) == {"4": ((0, 0), (20, 0), (20, 20), (0, 20))}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("block", [7, 64, 1001, 2100, 4096])
def test_surfaces_are_skipped_wherever_blocks_fall(monkeypatch, encoding, block):
    monkeypatch.setattr(bulk, "MEGABYTE", block)
    surface = SURFACE.format("<P>not even & well formed</P>\n" * 300)
    text = document(f"<!-- <Surfaces> --><Surfaces/>{surface}{alignment(name='Bähr')}{surface}")
    reading = read_bytes(text.encode(encoding), "d.xml")
    assert [(s.name, s.plan.as_data()["elements"]) for s in reading.proposal.streets] == [("Bähr", BEND)]
    assert reading.notes == ["The file's surfaces were skipped."]
    with pytest.raises(InputError, match="End on line 304"):
        read_bytes(text.replace("<End>300", "<End>x").encode(encoding), "d.xml")


def test_a_surface_is_not_held_in_memory():
    content = codecs.BOM_UTF8 + document(SURFACE.format("<P>1.000 2.000 3.000</P>" * 10**6) + alignment()).encode()
    tracemalloc.start()
    try:
        assert read_bytes(content, "d.xml").proposal.streets
        assert tracemalloc.get_traced_memory()[1] < len(content) / 3
    finally:
        tracemalloc.stop()
