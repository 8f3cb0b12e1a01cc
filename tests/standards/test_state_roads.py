"""The TMR supplement's calculations. Expected figures are the source's, or are worked out here."""

import math
from pathlib import Path

import pytest
import yaml

from engineering.assess import assess
from engineering.proposal import parse_proposal
from engineering.rulebook import parse_rulebook
from tests.designs import LATEST, MAIN_ROAD, meeting, rulebook, street

TMR = "tmr-part-4a@2025-09"
LANES = yaml.safe_load(Path(__file__).with_name("acceleration_lanes.yaml").read_text("utf-8"))
FLOWS = {"through_approach": 190, "through_opposing": 200, "right": 60, "left": 50}
EXAMPLE = {"speed": 70, "major_lanes": 2, "flows": FLOWS, "splitter_island": False}
"""Commentary 10's intersection, where QM is 440 for the right turn and 200 for the left."""


def proposal(main=None, setting="residential", **details):
    return {
        "setting": setting,
        "streets": [MAIN_ROAD | (main or {}), street()],
        "intersections": [meeting("Main Road", "A", 1000, **details)],
    }


def checked(check, book=None, **details):
    (only,) = assess(parse_proposal(proposal(**details)), [book or rulebook(TMR)], only=[check]).findings
    return only


@pytest.mark.parametrize(
    ("lanes", "splitter", "right", "left"),
    [
        (2, False, 440, 200),
        (2, True, 390, 200),
        (4, False, 345, 100),
        (4, True, 295, 100),
        (6, False, 312.7, 66),
        (6, True, 262.7, 66),
    ],
)
def test_the_major_road_flow_depends_on_the_lanes_and_the_splitter_island(lanes, splitter, right, left):
    details = EXAMPLE | {"major_lanes": lanes, "splitter_island": splitter}
    found = [checked(f"major_road_flow_{turn}", **details) for turn in ("right", "left")]
    assert [(f.outcome, f.value) for f in found] == [("information", right), ("information", left)]


def test_only_the_right_turn_asks_about_a_splitter_island():
    details = EXAMPLE | {"splitter_island": None}
    assert checked("major_road_flow_right", **details).missing.endswith("splitter_island")
    assert checked("major_road_flow_left", **details).value == 200


def test_three_lanes_have_no_major_road_flow():
    found = checked("major_road_flow_right", **EXAMPLE | {"major_lanes": 3})
    assert (found.outcome, found.value) == ("needs_judgement", None)


def benefit(turning, major, lower, higher):
    return 2.75e-12 * 38974 * 10 * turning**0.406 * major**0.912 * 70**2.94 * (math.exp(lower) - math.exp(higher))


def upgraded(check, **upgrade):
    return checked(check, **EXAMPLE, right_turn="BAR", left_turn="BAL", upgrade={"design_life": 10, **upgrade})


def test_the_worked_example_saves_17429_dollars():
    found = upgraded("safety_benefit_right", right_turn="CHR")
    assert (found.outcome, round(found.value)) == ("information", 17429)
    assert "$17,429" in found.working


@pytest.mark.parametrize(
    ("turn", "lower", "higher", "expected"),
    [
        ("right", "BAR", "CHR(S)", benefit(60, 440, 3.83, 0)),
        ("right", "MNR", "CHR", benefit(60, 440, 4.59, 0)),
        ("right", "CHR(S)", "CHR", 0),
        ("left", "BAL", "AUL(S)", benefit(50, 200, 0.666, 0.0493)),
        ("left", "BAL", "AUL", benefit(50, 200, 0.666, 0.0493)),
        ("right", "SR", "CHR", None),
        ("right", "AUR", "CHR", None),
        ("left", "SL", "BAL", None),
        ("left", "BAL", "CHL", None),
    ],
)
def test_only_treatments_with_a_term_have_a_safety_benefit(turn, lower, higher, expected):
    field = f"{turn}_turn"
    found = checked(f"safety_benefit_{turn}", **EXAMPLE, **{field: lower}, upgrade={field: higher, "design_life": 10})
    assert found.outcome == ("needs_judgement" if expected is None else "information")
    assert found.value == pytest.approx(expected, abs=0.01)


def test_the_benefit_cost_ratio_counts_both_turns():
    assert upgraded("benefit_cost_ratio", right_turn="CHR", cost=25000).value == 0.7
    both = upgraded("benefit_cost_ratio", right_turn="CHR", left_turn="AUL", cost=1000)
    assert both.value == round((17429 + benefit(50, 200, 0.666, 0.0493)) / 1000, 2)


def test_there_is_no_ratio_where_one_turn_has_no_benefit():
    found = upgraded("benefit_cost_ratio", right_turn="CHR", left_turn="CHL", cost=25000)
    assert (found.outcome, found.value) == ("needs_judgement", None)


def curves(*heights, speed=70):
    """Made-up straight lines, numbered from 1, that fall from their heights to nothing at a QM of 880."""
    return [row for n, top in enumerate(heights, 1) if top for row in ([speed, n, 0, top], [speed, n, 880, 0])]


def with_curves(normal=(), extended=()):
    data, rows = rulebook(TMR).as_data(), {"normal_warrants": normal, "extended_warrants": extended}
    tables = [table | {"rows": rows[table["key"]]} if table["key"] in rows else table for table in data["tables"]]
    return parse_rulebook(data | {"tables": tables})


NORMAL = curves(40, 120) + curves(20, 60, speed=100)
FILLED = with_curves(NORMAL, curves(80, 200))
"""At 70 km/h and a QM of 440, the normal curves are at 20 and 60 veh/h, and the extended ones at 40 and 100."""


def warrant(treatment, turning, book=FILLED, **details):
    """With a QM of 440 on two lanes, for either turn."""
    turn = "left" if "L" in treatment else "right"
    flows = {"through_approach": 0, "through_opposing": 440, "right": 0, "left": 0, turn: turning}
    return checked(f"{turn}_turn_warrant", book, **EXAMPLE | {"flows": flows, f"{turn}_turn": treatment} | details)


@pytest.mark.parametrize("constrained", [False, True])
@pytest.mark.parametrize("treatment", ["BAR", "CHR", "BAL", "CHL"])
def test_a_warrant_is_left_to_the_engineer_until_its_table_is_filled(treatment, constrained):
    found = warrant(treatment, 1, rulebook(TMR), constrained=constrained)
    assert (found.outcome, found.domain) == ("needs_judgement", None)
    assert "has not been filled in" in found.working


@pytest.mark.parametrize(
    ("treatment", "most", "next_up"),
    [("BAR", 20, "CHR(S)"), ("CHR(S)", 60, "CHR"), ("BAL", 20, "AUL(S)"), ("AUL(S)", 60, "AUL")],
)
def test_a_flow_above_a_curve_warrants_the_next_treatment(treatment, most, next_up):
    on, above = warrant(treatment, most), warrant(treatment, most + 0.1)
    assert (on.outcome, on.domain) == ("complies", "normal")
    assert (above.outcome, above.domain, above.limit) == ("fails", "design_exception", next_up)
    assert above.edits[0].value == next_up
    assert warrant(next_up, most + 0.1).outcome == "complies"


@pytest.mark.parametrize(
    ("treatment", "normal", "extended"), [("BAR", 20, 40), ("CHR(S)", 60, 100), ("BAL", 20, 40), ("AUL(S)", 60, 100)]
)
def test_a_constrained_site_may_use_the_extended_curves(treatment, normal, extended):
    found = [warrant(treatment, flow, constrained=True) for flow in (normal, normal + 0.1, extended, extended + 0.1)]
    assert [(f.outcome, f.domain) for f in found] == [
        ("complies", "normal"),
        ("departure", "extended"),
        ("departure", "extended"),
        ("fails", "design_exception"),
    ]


def test_a_constrained_site_does_not_fail_for_want_of_the_extended_curves():
    found = [warrant("BAR", flow, with_curves(NORMAL), constrained=True) for flow in (20, 21)]
    assert [(f.outcome, f.domain) for f in found] == [("complies", "normal"), ("needs_judgement", None)]


@pytest.mark.parametrize(
    ("treatment", "within", "beyond", "layout"),
    [("BAL", 20, 21, {"constrained_left_turn": {"clearance": 3}}), ("CHR(S)", 60, 61, {"right_turn_lane_width": 3})],
)
def test_an_extended_warrant_with_an_extended_layout_is_a_design_exception(treatment, within, beyond, layout):
    found = [warrant(treatment, flow, constrained=True, **layout) for flow in (within, beyond)]
    assert [(f.outcome, f.domain) for f in found] == [("complies", "normal"), ("departure", "design_exception")]


def test_four_lanes_warrant_a_channelised_right_turn_at_any_flow():
    cases = [("BAR", 1), ("CHR(S)", 60), ("CHR(S)", 61)]
    assert [warrant(*case, major_lanes=4).outcome for case in cases] == ["fails", "complies", "fails"]


@pytest.mark.parametrize(
    ("speed", "outcome"), [(50, "complies"), (70, "complies"), (71, "fails"), (100, "fails"), (101, "needs_judgement")]
)
def test_the_speed_chooses_the_curves(speed, outcome):
    assert warrant("BAR", 15, speed=speed).outcome == outcome


def test_a_flow_beyond_the_end_of_the_curves_is_left_to_the_engineer():
    assert warrant("BAR", 1, flows=FLOWS | {"through_opposing": 900}).outcome == "needs_judgement"


@pytest.mark.parametrize(("heights", "treatment", "flow"), [((40,), "CHR(S)", 500), ((None, 120), "BAR", 50)])
def test_a_table_with_only_one_curve_passes_nothing(heights, treatment, flow):
    assert warrant(treatment, flow, with_curves(curves(*heights))).outcome == "needs_judgement"


def test_curve_3_warrants_no_higher_treatment():
    assert warrant("BAR", 15, with_curves(curves(40, 120, 10))).outcome == "complies"


def lane(road, entry, grade, length=5000):
    details = {"length": length, "entry_speed": entry, "road_speed": road, "grade": grade}
    return checked("acceleration_lane_length", acceleration_lane=details)


def assert_needs(length, *case):
    enough, short = lane(*case, length), lane(*case, length - 0.01)
    assert (enough.limit, enough.outcome, short.outcome) == (round(length, 2), "complies", "fails"), case


@pytest.mark.parametrize("road", LANES["level"])
def test_every_level_acceleration_length(road):
    for entry, level in zip(LANES["entry_speeds"], LANES["level"][road], strict=True):
        for grade in (-1, 0, 1):
            assert_needs(max(level or 0, LANES["least"][road]), road, entry, grade)


@pytest.mark.parametrize("road", LANES["level"])
@pytest.mark.parametrize("band", LANES["bands"], ids=lambda band: str(band["grades"]))
def test_every_ratio_for_grade(band, road):
    """The working is read too, since the least length hides many cells from the limit."""
    over, top = band["grades"]
    for entry, level, ratio in zip(LANES["entry_speeds"], LANES["level"][road], band["ratios"][road], strict=True):
        for grade in (over + math.copysign(0.01, over), top):
            found = lane(road, entry, grade)
            if level is None:
                assert_needs(LANES["least"][road], road, entry, grade)
            elif ratio is None:
                assert (found.outcome, found.limit) == ("fails", "added_lane")
            else:
                assert_needs(max(level * ratio, LANES["least"][road]), road, entry, grade)
                assert f"takes {level} m on the level, × {ratio:g} for" in found.working


@pytest.mark.parametrize(
    ("road", "entry", "grade", "length"),
    [(95, 30, 0, 385), (100, 39, 0, 385), (91, 79, 4, 265 * 1.7), (105, 10, -2, 600 * 0.8), (55, 50, 0, 125)],
)
def test_between_rows_the_faster_road_and_the_slower_entry_govern(road, entry, grade, length):
    assert_needs(length, road, entry, grade)


def test_a_steep_rise_to_just_over_100_needs_an_added_lane():
    assert lane(101, 30, 4).limit == "added_lane"


@pytest.mark.parametrize(
    ("road", "entry", "grade"),
    [(49, 0, 0), (111, 0, 0), (111, 0, 4), (100, 81, 0), (100, 30, 6.01), (100, 30, -6.01), (60, 60, 6.01)],
)
def test_a_lane_outside_the_tables_is_left_to_the_engineer(road, entry, grade):
    found = lane(road, entry, grade)
    assert (found.outcome, found.limit) == ("needs_judgement", None)


def stopping(seconds, speed, grade):
    return seconds * speed / 3.6 + speed**2 / (254 * (0.36 + 0.01 * grade))


def assert_sight(field, needed, sight=None, **details):
    """The limit is the next whole metre."""
    enough, short = (
        checked(f"{field}_sight_distance", sight={field: given, **(sight or {})}, **details)
        for given in (math.ceil(needed), needed - 0.02)
    )
    assert (enough.limit, enough.outcome, short.outcome) == (math.ceil(needed), "complies", "fails")


@pytest.mark.parametrize("grade", [-8, 0, 2.5])
@pytest.mark.parametrize("speed", [40, 60, 80, 110])
def test_approach_sight_distance_allows_2_seconds_on_the_minor_road_s_grade(speed, grade):
    assert_sight("approach", stopping(2, speed, grade), {"minor_speed": speed, "minor_grade": grade}, speed=100)


@pytest.mark.parametrize("grade", [-6, 0, 2.5])
@pytest.mark.parametrize("speed", [40, 60, 80, 110])
def test_safe_intersection_sight_distance_allows_5_seconds_downhill(speed, grade):
    assert_sight("safe_intersection", stopping(5, speed, -abs(grade)), speed=speed, major_grade=grade)


@pytest.mark.parametrize(("length", "speed", "needed"), [(7, 60, 97.22), (12, 50, 138.89), (3.5, 80, 64.81)])
def test_crossing_sight_distance_is_the_travel_while_someone_crosses(length, speed, needed):
    assert_sight("crossing", needed, {"crossing_length": length}, speed=speed)


@pytest.mark.parametrize(
    ("check", "details", "outcome", "domain"),
    [
        ("major_road_grade", {"major_grade": 2}, "complies", "normal"),
        ("major_road_grade", {"major_grade": 5}, "departure", "normal"),
        ("major_road_grade", {"major_grade": 7}, "fails", "design_exception"),
        ("major_road_grade", {}, "needs_information", None),
        ("major_road_flow_left", EXAMPLE, "information", None),
        ("right_turn_treatment", {"major_lanes": 4, "right_turn": "MNR"}, "fails", "design_exception"),
        ("right_turn_lane_width", {"right_turn_lane_width": 3.5}, "complies", "normal"),
        ("right_turn_lane_width", {"right_turn_lane_width": 3}, "departure", "extended"),
        ("right_turn_lane_width", {"right_turn_lane_width": 2.99}, "departure", "design_exception"),
        ("right_turn_lane_width", {"right_turn_lane_width": 2.49}, "fails", "design_exception"),
        (
            "adjacent_lane_width",
            {"right_turn_lane_width": 2.5, "adjacent_lane_width": 3.5},
            "complies",
            "design_exception",
        ),
        ("constrained_left_turn_clearance", {"constrained_left_turn": {"clearance": 2.5}}, "complies", "extended"),
        ("constrained_left_turn_clearance", {"constrained_left_turn": {"clearance": 2}}, "fails", "design_exception"),
        ("island_width", {"island": {"width": 1.5, "sign_width": 0.3}}, "needs_judgement", None),
    ],
)
def test_a_finding_names_its_design_domain(check, details, outcome, domain):
    found = checked(check, setting="rural", **details)
    assert (found.outcome, found.as_data()["domain"]) == (outcome, domain)


@pytest.mark.parametrize(
    ("check", "main"),
    [
        ("major_road_grade", {"profile": [[0, 0], [2000, 140]]}),
        (
            "tangent_point_time",
            {"length": None, "plan": {"elements": [{"straight": 990}, {"arc": 900, "radius": 2000, "turn": "left"}]}},
        ),
    ],
)
def test_a_remedy_does_not_type_a_figure_over_the_geometry(check, main):
    found = checked(check, main=main, speed=70)
    assert found.remedy
    assert not found.edits


DETAILED = EXAMPLE | {
    "major_grade": 2,
    "tangent_distance": 100,
    "right_turn": "BAR",
    "left_turn": "BAL",
    "upgrade": {"right_turn": "CHR", "design_life": 10, "cost": 25000},
    "acceleration_lane": {"length": 300, "entry_speed": 30, "road_speed": 100, "grade": 2},
    "sight": {
        "safe_intersection": 200,
        "approach": 20,
        "minor_speed": 50,
        "minor_grade": 0,
        "crossing": 150,
        "crossing_length": 7,
    },
}
SIGHTS = {"approach_sight_distance", "safe_intersection_sight_distance", "crossing_sight_distance"}


@pytest.mark.parametrize(
    ("book", "second_hand"),
    [(rulebook(TMR), SIGHTS), (FILLED, SIGHTS | {"right_turn_warrant", "left_turn_warrant"})],
    ids=["as shipped", "with curves"],
)
def test_only_findings_that_rest_on_second_hand_figures_are_unconfirmed(book, second_hand):
    found = assess(parse_proposal(proposal(**DETAILED)), [book]).findings
    assert {f.check for f in found if f.unconfirmed} == second_hand
    assert {f.check for f in found if "unconfirmed" in f.working} == second_hand


def test_under_two_standards_each_finding_names_its_own():
    design, books = parse_proposal(proposal(**DETAILED)), [rulebook(LATEST), rulebook(TMR)]
    found = assess(design, books).findings
    for book in books:
        own = [f for f in found if (f.standard, f.edition) == (book.standard, book.edition)]
        assert own == assess(design, [book]).findings
    named = {(f.check, f.standard) for f in found if f.check in ("intersection_angle", "major_road_grade")}
    assert named == {("intersection_angle", "queensland-streets"), ("major_road_grade", "tmr-part-4a")}
    assert {f.standard for f in found if f.domain} == {"tmr-part-4a"}
