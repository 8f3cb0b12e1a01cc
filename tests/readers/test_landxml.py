import math
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engineering.errors import InputError
from engineering.geometry.plan import Alignment
from engineering.readers import read_bytes
from tests.engine.test_plan import elements, line

METRES = '<Metric linearUnit="meter"/>'
LINE = "<Line><Start>200 100</Start><End>300 100</End></Line>"
QUARTER = '<Curve rot="cw" radius="20"><Start>300 100</Start><Center>300 120</Center><End>320 120</End></Curve>'


def document(body, units=METRES):
    root = '<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2">'
    return f'<?xml version="1.0"?>\n{root}<Units>{units}</Units>\n{body}</LandXML>'


def alignment(geometry=LINE + QUARTER, more="", name="A", attributes=""):
    body = f"<CoordGeom>{geometry}</CoordGeom>{more}"
    return f'<Alignments><Alignment name="{name}" {attributes}>{body}</Alignment></Alignments>'


def parcel(name, east=0, size=20, attributes=""):
    corners = [(0, east), (size, east), (size, east + size), (0, east + size), (0, east)]
    sides = "".join(f"<Line><Start>{a} {b}</Start><End>{c} {d}</End></Line>" for (a, b), (c, d) in pairwise(corners))
    return f'<Parcel name="{name}" {attributes}><CoordGeom>{sides}</CoordGeom></Parcel>'


def read(body, units=METRES):
    return read_bytes(document(body, units).encode(), "design.xml")


def only_street(body, units=METRES):
    (street,) = read(body, units).proposal.streets
    return street


def test_northing_comes_first_and_cw_is_a_right_turn():
    plan = only_street(alignment()).plan.as_data()
    assert plan == {
        "start": [100, 200],
        "bearing": 0,
        "elements": [{"straight": 100}, {"arc": 31.415927, "radius": 20, "turn": "right"}],
    }


@pytest.mark.parametrize(("unit", "metres"), [("foot", 0.3048), ("USSurveyFoot", 1200 / 3937)])
def test_feet_become_metres_in_plan_and_profile(unit, metres):
    points = '<PVI>1000 10</PVI><ParaCurve length="40">1050 12</ParaCurve><PVI>1100 11</PVI>'
    profile = f"<Profile><ProfAlign>{points}</ProfAlign></Profile>"
    street = only_street(alignment(LINE, profile, attributes='staStart="1000"'), f'<Imperial linearUnit="{unit}"/>')
    assert (street.start_chainage, street.plan.length, *street.profile[1]) == pytest.approx(
        [n * metres for n in (1000, 100, 1050, 12, 40)], abs=1e-6
    )


@given(elements, st.floats(0, 360))
def test_any_plan_written_as_landxml_reads_back_the_same(items, bearing):
    drawn, parts = line(*items, start=(502_000, 6_960_000), bearing=bearing), []
    for segment in drawn.segments:
        element, ends = segment.element, {"Start": segment.origin, "End": segment.point_at(segment.end)}
        rot = f'rot="{"cw" if element.turn == "right" else "ccw"}"'
        if element.arc:
            tag, attributes = "Curve", rot
            ends["Center"] = (
                segment.origin + complex(math.cos(segment.bearing), -math.sin(segment.bearing)) / segment.curvature
            )
        elif element.spiral:
            first, last = (radius or "INF" for radius in element.radii)
            tag, attributes = "Spiral", f'{rot} length="{element.spiral}" radiusStart="{first}" radiusEnd="{last}"'
        else:
            tag, attributes = "Line", ""
        points = "".join(f"<{name}>{point.imag:.6f} {point.real:.6f}</{name}>" for name, point in ends.items())
        parts.append(f"<{tag} {attributes}>{points}</{tag}>")
    found = Alignment(only_street(alignment("".join(parts))).plan)
    for share in (0.3, 0.7, 1):
        assert abs(found.point_at(found.length * share) - drawn.point_at(drawn.length * share)) < 0.02


def test_a_kink_and_a_gap_are_kept_so_that_they_can_be_reported():
    kink, gap = (
        "<Line><Start>300 100</Start><End>350 150</End></Line>",
        "<Line><Start>353 154</Start><End>403 204</End></Line>",
    )
    _, second, third = Alignment(only_street(alignment(LINE + kink + gap)).plan).segments
    assert (math.degrees(second.kink), third.gap) == pytest.approx((45, 5))


def test_only_lots_are_counted_as_lots():
    others = [
        ("Park 1", ""),
        ("OPEN SPACE_ 100", ""),
        ("E1", 'class="Easement"'),
        ("R1", 'class="Road"'),
        ("9", 'state="adjoining"'),
        ("Lot 900", 'desc="Drainage reserve"'),
    ]
    parcels = [
        parcel("Lot 1"),
        parcel("Lot 2 Park Road", 20),
        parcel("Parent", size=400),
        *(parcel(name, 40, attributes=more) for name, more in others),
    ]
    reading = read(f"<Parcels>{''.join(parcels)}</Parcels>")
    assert [lot.name for lot in reading.proposal.lots] == ["Lot 1", "Lot 2 Park Road"]
    assert "Not counted as lots, being site boundaries: Parent." in reading.notes


def test_alignments_of_one_name_are_both_kept():
    assert [street.name for street in read(alignment() + alignment()).proposal.streets] == ["A", "A (2)"]


def test_entities_are_never_resolved(tmp_path):
    (secret := tmp_path / "secret").write_text("300 100")
    body = document(alignment("<Line><Start>0 0</Start><End>&e;</End></Line>"))
    for encoding in ("utf-8", "utf-16"):
        with pytest.raises(InputError, match="entities"):
            read_bytes(
                body.replace("\n", f'<!DOCTYPE LandXML [<!ENTITY e SYSTEM "{secret.as_uri()}">]>', 1).encode(encoding),
                "d.xml",
            )
    (dtd := tmp_path / "outside.dtd").write_text('<!ENTITY e "300 100">')
    with pytest.raises(InputError):
        read_bytes(body.replace("\n", f'<!DOCTYPE LandXML SYSTEM "{dtd.as_uri()}">', 1).encode(), "d.xml")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (document(alignment())[:-40], "cut short at line 3"),
        ("<kml><Placemark/></kml>", "not LandXML"),
        (document(""), "no alignments and no lots"),
        (document(alignment(), ""), "no Units"),
        (document(alignment(), '<Metric linearUnit="cubit"/>'), "cubit"),
        (document(alignment("<Line><Start>0 0</Start><End>ten 5</End></Line>")), "End on line 3 of A holds 'ten'"),
        (document(alignment(QUARTER.replace('radius="20"', 'radius="35"'))), "disagree"),
        (document(alignment(QUARTER.replace('rot="cw"', 'rot="ccw" length="31.4"'))), "make it 94.25 m"),
    ],
)
def test_a_file_that_cannot_be_trusted_is_refused_with_the_cause(text, message):
    with pytest.raises(InputError, match=message):
        read_bytes(text.encode(), "design.xml")


@given(st.integers(0, 400), st.text('0123456789.-e "<>/', max_size=4), st.integers(0, 6))
def test_damaged_landxml_gives_a_proposal_or_a_refusal(position, noise, cut):
    text = document(alignment())
    try:
        assert read_bytes((text[:position] + noise + text[position + cut :]).encode(), "d.xml").proposal.streets
    except InputError as error:
        assert error.problems
