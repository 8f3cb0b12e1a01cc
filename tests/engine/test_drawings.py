import cmath
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from assessments.drawings import Drawings
from assessments.samples import PROPOSAL
from engineering.assess import assess
from engineering.drawings.colouring import RAMP, SCHEMES, colouring
from engineering.drawings.lines import lines_of
from engineering.drawings.sight import available
from engineering.grouping import grouped
from engineering.proposal import parse_proposal
from engineering.readers import read_path
from tests.designs import LATEST, bend, meeting, off_main_road, rulebook, street
from tests.standards.rule_cases import TRIALS

CREST = [[0, 10], [200, 18, 60], [400, 10]]


def drawn(data, edition=LATEST):
    found = assess(parse_proposal(data), [rulebook(edition)])
    return Drawings(found.proposal, grouped(found.findings), [rulebook(edition)])


def figure(data, title):
    drawings = drawn(data)
    return next((f for f in drawings.of_street(drawings.streets["A"]) if f.title == title), None)


def words(svg):
    return list(etree.fromstring(svg).itertext())


def straight(length):
    return {"elements": [{"straight": length}]}


def test_a_long_section_gives_levels_depths_grades_and_k():
    section = figure(off_main_road(street(length=400, profile=CREST, ground=[[0, 10], [400, 14]])), "Long section")
    rows = {row[0]: row[1:] for row in section.rows}
    # The curve lies A L / 800 = 8 × 60 / 800 = 0.6 m below its point, and K is 60 / 8.
    assert rows["200"] == ("12.00", "17.40", "+5.40", "Crest, L 60, K 7.5")
    assert rows["400"] == ("14.00", "10.00", "-4.00", "-4%")
    assert {"17.40", "+5.40", "4.00", "-4.00", "L 60", "K 7.5"} <= set(words(section.svg))


@pytest.mark.parametrize(("rise", "shaded"), [(12, 0), (12.1, 1)])
def test_only_an_offending_length_is_shaded(rise, shaded):
    section = figure(off_main_road(street(profile=[[0, 0], [100, rise]])), "Long section")
    assert section.svg.count("data-extent") == shaded


def test_a_long_street_takes_several_sheets():
    drawings = drawn(off_main_road(street(length=1600, profile=[[0, 0], [1600, 20]])))
    sheets = [f for f in drawings.of_street(drawings.streets["A"]) if f.title.startswith("Long")]
    assert [(sheet.rows[0][0], sheet.rows[-1][0]) for sheet in sheets] == [
        ("0", "533.33"),
        ("533.33", "1066.67"),
        ("1066.67", "1600"),
    ]


@given(st.floats(40, 150), st.floats(6, 12))
def test_the_least_sight_drawn_over_a_crest_is_the_formulas(length, change):
    levels = [[0, 0], [300, 1.5 * change, length], [600, 0]]
    facts = drawn(off_main_road(street(length=600, profile=levels))).streets["A"]
    within = math.sqrt(920 * length / change)
    for seen in available(facts, np.linspace(0, 600, 601), 200)[0]:
        assert seen.min() == pytest.approx((within if within <= length else (length + 920 / change) / 2) - 0.5, abs=0.6)


@given(st.floats(40, 120), st.floats(3, 8), st.sampled_from([-150, 150]))
def test_the_least_sight_drawn_round_a_bend_is_the_chords(radius, clear, degrees):
    plan = {"elements": [{"straight": 50}, bend(radius, degrees, sight_clearance=clear), {"straight": 50}]}
    facts = drawn(off_main_road(street(plan=plan))).streets["A"]
    for seen in available(facts, np.linspace(*facts.extent, 400), 120)[0]:
        assert seen.min() == pytest.approx(2 * radius * math.acos(1 - clear / radius), abs=1.0)


def test_sight_that_leaves_out_the_bends_says_so():
    assert "no account of bends" in figure(off_main_road(street(length=400, profile=CREST)), "Sight distance").caption
    assert (
        "no account" not in figure(off_main_road(street(plan=straight(400), profile=CREST)), "Sight distance").caption
    )


@pytest.mark.parametrize(("length", "speed"), [(75, "30"), (120, "40"), (140, "45")])
def test_the_speed_profile_peaks_at_the_speed_that_the_table_gives_for_the_leg(length, speed):
    """Table 2.3.D, between two restrictions of 20 km/h."""
    slowed = street(
        plan=straight(length + 30), profile=[[0, 0], [length + 30, 1]], devices=[{"chainage": length, "speed": 20}]
    )
    assert figure(off_main_road(slowed), "Speed profile").rows[0][1:3] == (speed, "30")


def test_no_speed_is_drawn_for_a_street_whose_ends_are_unknown():
    assert figure({"streets": [street(plan=straight(100), profile=[[0, 0], [100, 1]])]}, "Speed profile") is None


def test_a_cross_section_sets_what_is_required_beside_what_is_proposed():
    section = figure(off_main_road(street(verge_width=2.5, crossfall=3)), "Typical cross-section")
    rows = {name: rest for name, *rest in section.rows}
    assert rows["Verge"] == ["2.5 m", "3 m or more", "Fails"]
    assert rows["Crossfall"] == ["3%", "2.5 to 4%", "Complies"]
    assert (rows["Carriageway"][0], rows["Carriageway"][2]) == ("not given", "Needs information")
    assert {"Verge 2.5 m", "Required: 3 m or more"} <= set(words(section.svg))


@pytest.mark.parametrize(("reserve", "outcome"), [(14, "Complies"), (13.9, "Needs information")])
def test_widths_that_do_not_add_up_get_no_tick(reserve, outcome):
    section = figure(
        off_main_road(street(carriageway_width=5.5, verge_width=4.25, reserve_width=reserve)), "Typical cross-section"
    )
    assert [row[3] for row in section.rows[:3]] == [outcome] * 3
    assert ("but the reserve is" in section.caption) is (outcome != "Complies")


def test_the_queue_lengths_have_their_geometric_probabilities():
    # 72 arrivals an hour, served in 25 s each, make ρ one half.
    site = {"uses": {"shop": 330}, "access": {"peak_trips": 144, "inbound_share": 50, "service_time": 25}}
    rows = drawn({"site": site}, "site-access-parking@2026").queue.rows
    assert rows[:3] == [("0", "50.0%", "50.0%"), ("1", "25.0%", "25.0%"), ("2", "12.5%", "12.5%")]
    assert sum(float(row[1][:-1]) for row in rows) == pytest.approx(100, abs=0.2)
    site["access"]["service_time"] = 50
    assert drawn({"site": site}, "site-access-parking@2026").queue is None


@given(st.floats(20, 160), st.sampled_from(["left", "right"]), st.sampled_from(["start", "end"]), st.floats(0, 300))
def test_a_schematic_puts_a_street_where_it_is_said_to_meet(angle, side, end, chainage):
    met = meeting("Main", "A", chainage, side, angle=angle, minor_end=end)
    lines = lines_of(parse_proposal({"streets": [street(), street("Main", length=300)], "intersections": [met]}))
    near, far = (lines["A"].at(c) for c in ((0, 100) if end == "start" else (100, 0)))
    turn = math.degrees(cmath.phase((far - near) / lines["Main"].direction(chainage)))
    assert (abs(near - lines["Main"].at(chainage)), turn) == pytest.approx(
        (0, angle if side == "left" else -angle), abs=1e-6
    )


def test_a_schematic_says_that_it_is_one_and_claims_no_scale_or_north():
    schematic, placed = (
        words(drawn(data).plan) for data in (off_main_road(street()), read_path(PROPOSAL).proposal.as_data())
    )
    assert ("SCHEMATIC" in "".join(schematic), "N" in schematic) == (True, False)
    assert ("SCHEMATIC" in "".join(placed), {"N", "100 m", "Wattle Close", "250"} <= set(placed)) == (False, True)


def test_a_street_does_not_comply_while_its_intersection_fails():
    streets = drawn(read_path(PROPOSAL).proposal.as_data()).streets
    assert (streets["Correa Close"].worst, streets["Acacia Close"].worst) == ("fails", "complies")


@pytest.mark.parametrize(("rise", "band"), [(6, 2), (6.1, 3)])
def test_a_grade_is_coloured_by_its_band(rise, band):
    streets = drawn(off_main_road(street(profile=[[0, 0], [100, rise]]))).streets
    assert colouring("grade", list(streets.values())).lengths["A"] == [(0, 100, RAMP[band])]


@pytest.mark.parametrize("scheme", ["class", "volume", "speed", "grade"])
def test_what_is_not_known_is_not_coloured(scheme):
    streets = drawn(off_main_road({"name": "A", "length": 100})).streets
    assert not any(colouring(scheme, list(streets.values())).lengths.values())


def test_the_ramp_darkens_so_that_it_reads_in_greyscale():
    greys = [np.dot(list(bytes.fromhex(colour[1:])), (0.299, 0.587, 0.114)) for colour in RAMP]
    assert np.diff(greys).max() < -20


def test_another_revision_is_laid_over_the_plan_and_the_section():
    earlier = parse_proposal(off_main_road(street(profile=[[0, 0], [100, 5]])))
    drawings = drawn(off_main_road(street(profile=[[0, 0], [100, 2]])))
    overlaid = drawings.coloured_plan(earlier=earlier), drawings.of_street(drawings.streets["A"], earlier)[0].svg
    assert ["The other revision" in words(svg) for svg in (*overlaid, drawings.plan)] == [True, True, False]


@pytest.mark.parametrize("edition", sorted({trial.edition for trial in TRIALS}))
def test_a_case_of_every_rule_can_be_drawn(edition):
    trials = {trial.rule: trial for trial in TRIALS if trial.edition == edition}
    for position, trial in enumerate(trials.values()):
        drawings = drawn(trial.proposal, edition)
        figures = [f for each in drawings.new_streets[:2] for f in drawings.of_street(each)]
        plan = drawings.coloured_plan(list(SCHEMES)[position % len(SCHEMES)])
        for svg in filter(None, (plan, *(f.svg for f in (*figures, *drawings.of_site, drawings.queue) if f))):
            assert not any(
                bad in value
                for part in etree.fromstring(svg).iter()
                for value in part.values()
                for bad in ("nan", "inf ")
            )
