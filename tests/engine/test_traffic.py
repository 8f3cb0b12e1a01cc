import pytest
from hypothesis import given
from hypothesis import strategies as st

from engineering.proposal import parse_proposal
from engineering.study import Study
from tests.designs import MAIN_ROAD, finding, findings, meeting, off_main_road, rulebook, street


def values(data, check):
    return {found.subject: found.value for found in findings(data, check=check)}


def test_the_example_of_table_2_2_e():
    assert values(off_main_road(street(uses={"retirement_unit": 20})), "catchment") == {"A": 8}


def test_the_example_of_table_2_2_f_at_each_of_its_nodes():
    data = {
        "streets": [MAIN_ROAD | {"length": 1700}, street("Loop", "collector", length=3500, uses={"house": 350})],
        "intersections": [meeting("Main Road", "Loop", 100), meeting("Main Road", "Loop", 1600, minor_end="end")],
        "attractions": [
            {"street": "Main Road", "chainage": 0, "trips": 6},
            {"street": "Main Road", "chainage": 1700, "trips": 4},
        ],
    }
    trips = Study(parse_proposal(data), rulebook()).traffic.trips
    assert [trips.at("Loop", chainage) for chainage in (0, 1000, 2500, 3500)] == pytest.approx([1900, 900, 600, 1600])


trees = st.lists(
    st.tuples(st.integers(0, 99), st.integers(5, 95), st.integers(0, 40), st.booleans()), min_size=1, max_size=10
)


@given(trees)
def test_in_a_tree_each_street_carries_all_that_hangs_from_it(branches):
    streets, intersections, served, parents = [MAIN_ROAD], [], {}, {}
    for number, (choice, chainage, houses, reverse) in enumerate(branches):
        name, parent = f"S{number}", streets[choice % len(streets)]["name"]
        streets.append(street(name, uses={"house": houses}))
        intersections.append(meeting(parent, name, chainage, minor_end="end" if reverse else "start"))
        parents[name] = parent
        while name in parents:
            served[name], name = served.get(name, 0) + houses, parents[name]
    assert values({"streets": streets, "intersections": intersections}, "catchment") == served


@given(st.lists(st.tuples(st.integers(1, 399), st.integers(1, 9)), min_size=1, max_size=12), st.integers(0, 300))
def test_round_a_loop_each_lot_takes_its_shorter_way(lots, apart):
    data = {
        "streets": [MAIN_ROAD, street(length=400)],
        "intersections": [meeting("Main Road", "A", 500), meeting("Main Road", "A", 500.6 + apart, minor_end="end")],
        "lots": [{"name": n, "street": "A", "chainage": c, "uses": {"house": h}} for n, (c, h) in enumerate(lots)],
        "attractions": [{"street": "Main Road", "chainage": 0, "trips": 1}],
    }
    by_start = sum(houses for chainage, houses in lots if chainage < 400 - chainage + apart + 0.6)
    assert values(data, "catchment")["A"] == max(by_start, sum(houses for _, houses in lots) - by_start)


def test_equally_short_ways_share_the_traffic():
    data = off_main_road(
        street(length=400, uses={}),
        street("B", uses={"house": 40}),
        intersections=[meeting("Main Road", "A", 1300, minor_end="end"), meeting("A", "B", 200)],
    )
    assert values(data, "catchment") == {"A": 20, "B": 40}


def test_two_existing_roads_are_both_ways_out_and_their_link_is_a_short_cut():
    data = off_main_road(
        street(length=600, uses={"house": 100}),
        MAIN_ROAD | {"name": "Other Road"},
        intersections=[meeting("Other Road", "A", 50, minor_end="end")],
    )
    assert values(data, "catchment") == {"A": 50}
    assert finding(data, check="short_cut").value == 600


def test_settings_mix_by_their_trips():
    data = off_main_road(
        street("Spine", "collector", uses={"house": 10}),
        street("Mews", setting="multi_unit", uses={"unit": 40}),
        street("Yard", setting="industrial", uses={"industry": 2}),
        intersections=[meeting("Spine", "Mews", 20), meeting("Spine", "Yard", 90)],
    )
    assert values(data, "traffic_volume") == {"Spine": 100 + 260 + 800, "Mews": 260, "Yard": 800}
    assert {(f.value, f.unit) for f in findings(data, check="catchment")} == {
        (116, "equivalent dwellings"),
        (40, "units"),
        (2, "hectares"),
    }


@pytest.mark.parametrize(("houses", "outcome"), [(10, "needs_information"), (80, "fails")])
def test_a_branch_with_no_uses_stops_a_pass_downstream_but_not_a_failure(houses, outcome):
    data = off_main_road(
        street(uses={"house": houses}),
        street("B"),
        street("C", uses={"house": 1}),
        intersections=[meeting("A", "B", 50), meeting("Main Road", "C", 50)],
    )
    assert finding(data, check="catchment", subject="A").outcome == outcome
    assert finding(data, check="catchment", subject="C").outcome == "complies"


def test_travel_time_through_a_street_of_no_class_is_not_passed():
    data = off_main_road(street("Spine", None), street("B"), intersections=[meeting("Spine", "B", 50)])
    assert finding(data, check="travel_time", subject="B").missing == "streets[Spine].class"


def test_a_precinct_is_reported_once_at_its_mouth_even_with_a_loop_behind_it():
    data = off_main_road(
        street("Stem", "collector", length=300, uses={"house": 30}),
        street("Loop", length=400, uses={"house": 80}),
        intersections=[meeting("Stem", "Loop", 100), meeting("Stem", "Loop", 200, minor_end="end")],
    )
    only = finding(data, check="sole_access")
    assert (only.subject, only.value, only.chainage, only.outcome) == ("Stem", 110, (0, 0), "fails")
