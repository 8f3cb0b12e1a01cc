"""Doing what a remedy says makes its check comply."""

import re

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.designs import FIRST, LATEST, bend, finding, findings, meeting, off_main_road, remedied, street

SHORTFALLS = ("fails", "departure")


def tenths(low, high):
    return st.integers(low * 10, high * 10).map(lambda value: value / 10)


@st.composite
def designs(draw):
    setting = draw(st.sampled_from(["residential", "residential", "rural_residential", "industrial", "multi_unit"]))
    elements = [{"straight": draw(tenths(20, 250))}]
    for _ in range(draw(st.integers(0, 2))):
        curve = bend(draw(tenths(6, 120)), draw(st.sampled_from([-100, -40, 40, 95])), widening=draw(tenths(0, 1)))
        elements += [curve, {"straight": draw(tenths(5, 200))}]
    length = sum(element.get("straight") or element["arc"] for element in elements)
    pieces, profile = draw(st.integers(1, 4)), [[0, 50]]
    for piece in range(1, pieces + 1):
        level = profile[-1][1] + length / pieces * draw(tenths(-22, 22)) / 100
        profile.append([length * piece / pieces, level, draw(tenths(0, 40)) if piece < pieces else 0])
    widths = {name: draw(tenths(2, 15)) for name in ("carriageway_width", "verge_width", "reserve_width", "crossfall")}
    first = street(
        "A",
        draw(st.sampled_from(["access_street", "collector"])),
        plan={"elements": elements},
        profile=profile,
        **widths,
    )
    first |= {
        "uses": {"house": draw(st.integers(0, 90))},
        "parking_spaces": draw(st.integers(0, 30)),
        "lanes": draw(st.sampled_from([None, 1])),
    }
    junctions = [
        meeting("A", name, draw(tenths(1, 19)), draw(st.sampled_from(["left", "right"])), angle=draw(tenths(40, 140)))
        for name in "BC"
    ]
    data = off_main_road(
        first | {"passing_places": []},
        street("B", uses={}),
        street("C", uses={}),
        intersections=junctions,
        setting=setting,
    )
    return data, draw(st.sampled_from([FIRST, LATEST])) if setting == "residential" else LATEST


def same_place(before, after):
    """An edit to a curve moves its ends, so a finding is followed by its order or by its middle."""
    if before.chainage is None or after.chainage is None:
        return True
    if before.check in ("curve_radius", "bend_speed"):
        return after.chainage[0] == before.chainage[0]
    if before.check in ("leg_length", "passing_place_spacing"):
        return before.chainage[0] <= sum(after.chainage) / 2 <= before.chainage[1]
    return abs(sum(after.chainage) - sum(before.chainage)) < 0.05


@settings(max_examples=40)
@given(designs())
def test_every_remedy_has_a_number_and_its_edits_cure_the_shortfall(design):
    data, edition = design
    for before in findings(data, edition):
        if before.outcome in SHORTFALLS:
            assert isinstance(before.value, str) or re.search(r"\d", before.remedy), before
            if before.edits:
                after = findings(remedied(data, before.edits), edition, rule=before.rule, subject=before.subject)
                assert not [f.working for f in after if f.outcome in SHORTFALLS and same_place(before, f)], before


def amount(found, unit):
    return float(re.search(rf"([\d,.]+) {unit}", found.remedy)[1].replace(",", ""))


@given(
    st.integers(76, 400),
    st.sampled_from(
        [("catchment", "equivalent dwellings", 1), ("sole_access", "dwelling", 1), ("traffic_volume", "vehicles", 10)]
    ),
)
def test_taking_off_what_the_remedy_says_is_just_enough(houses, case):
    check, unit, each = case

    def result(count):
        return finding(off_main_road(street(uses={"house": count})), check=check)

    if (before := result(houses)).outcome in SHORTFALLS:
        fewer = houses - amount(before, unit) / each
        assert (result(fewer).outcome, result(fewer + 1).outcome in SHORTFALLS) == ("complies", True)


@given(tenths(626, 2000))
def test_shortening_by_what_the_remedy_says_meets_the_travel_time(length):
    before = finding(off_main_road(street(length=length)), check="travel_time")
    after = finding(off_main_road(street(length=length - amount(before, "m of this street"))), check="travel_time")
    assert (after.outcome, round(after.value)) == ("complies", 90)


@given(tenths(1, 19))
def test_starting_the_curve_where_the_remedy_says_gives_a_straight_approach(straight):
    def result(length):
        data = off_main_road(street(carriageway_width=5.5, plan={"elements": [{"straight": length}, bend(50, 30)]}))
        data["streets"][0], data["intersections"][0]["kerb_radius"] = data["streets"][0] | {"carriageway_width": 7.5}, 6
        return finding(data, check="approach_straight")

    assert result(straight + amount(result(straight), "m farther")).outcome == "complies"
