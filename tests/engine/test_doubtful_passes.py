"""Designs that look as if they pass only because something is left out or contradicted."""

import pytest

from engineering.assess import check_rulebook
from engineering.errors import InputError
from engineering.readers import read_bytes
from engineering.readers.combining import combine
from engineering.readers.dxf.paths import manoeuvre
from engineering.readers.pieces import straights
from engineering.rulebook import parse_rulebook
from tests.designs import LATEST, bend, findings, meeting, off_main_road, rulebook, street

COFFS, TMR, SITE = "coffs-harbour-0041@2009", "tmr-part-4a@2025-09", "site-access-parking@2026"


def worst(data, edition, check):
    return findings(data, edition, check=check)[0].outcome


@pytest.mark.parametrize(("houses", "outcome"), [("TBC", "needs_information"), ("-", "complies"), ("200", "fails")])
def test_houses_to_be_confirmed_are_not_none(houses, outcome):
    schedule = read_bytes(f"Street,Class,Length,Houses,Units\nA,access_place,100,{houses},2\n".encode(), "a.csv")
    assert worst(off_main_road(*schedule.proposal.as_data()["streets"]), LATEST, "catchment") == outcome


def test_two_files_may_not_disagree_about_whether_a_street_exists():
    files = [
        (f"{said}.csv", read_bytes(f"Street,Existing,Length\nA,{said},100\n".encode(), "a.csv"))
        for said in ("no", "yes")
    ]
    with pytest.raises(InputError, match="a different existing"):
        combine(files)


@pytest.mark.parametrize("end", [5, 18])
def test_a_drawn_path_reverses_until_its_front_axle_is_at_the_end_of_the_line(end):
    """An SRV's tail is 6.4 - 1.05 = 5.35 m behind its front axle, and it starts with that axle at 20."""
    path = manoeuvre("In", "PATH-SRV", straights([20j, 30j, complex(0, end)]))
    (found,) = findings({"site": {"kerbs": [[[-5, -2], [5, -2]]], "manoeuvres": [path]}}, SITE, check="swept_clearance")
    assert found.value == pytest.approx(end - 5.35 + 2, abs=0.01)


@pytest.mark.parametrize(("cleared", "outcome"), [([51], "fails"), ([51, 80], "complies")])
def test_one_arcs_clearance_does_not_cover_the_rest_of_its_bend(cleared, outcome):
    plan = {"elements": [{"straight": 50}, bend(200, 1), bend(40, 80), {"straight": 90}]}
    curves = [{"chainage": chainage, "sight_clearance": 30} for chainage in cleared]
    design = street(
        "A", "collector", plan=plan, curves=curves, profile=[[0, 0], [200, 2]], carriageway_width=7.5, verge_width=1
    )
    assert worst(off_main_road(design), LATEST, "horizontal_sight_distance") == outcome


@pytest.mark.parametrize(
    ("rise", "straight", "outcomes"),
    [(9, 1000, ["complies"] * 3), (91, 505, ["needs_judgement", "needs_judgement", "fails"])],
)
def test_a_typed_figure_does_not_pass_against_the_drawing(rise, straight, outcomes):
    plan = {"elements": [{"straight": straight}, bend(400, 30)]}
    major = {"name": "M", "existing": True, "plan": plan, "profile": [[0, 0], [910, rise]]}
    met = meeting("M", "A", 500, speed=80, sight={"safe_intersection": 190}, major_grade=1, tangent_distance=500)
    checks = "major_road_grade", "tangent_point_time", "safe_intersection_sight_distance"
    assert [worst({"streets": [major, street()], "intersections": [met]}, TMR, check) for check in checks] == outcomes


@pytest.mark.parametrize(("last", "outcome"), [(92, "needs_information"), (100, "complies")])
def test_a_turning_area_needs_levels_to_its_end(last, outcome):
    design = street("A", "local_street", turning_area="circle", turning_radius=9, profile=[[0, 0], [last, 1]])
    assert worst(off_main_road(design), COFFS, "turning_grade") == outcome


@pytest.mark.parametrize(("crest", "outcome"), [(105, "needs_judgement"), (160, "complies")])
def test_a_sag_that_overlaps_its_neighbour_is_comfortable_only_if_it_still_would_be(crest, outcome):
    levels = [[0, 10], [100, 2, 60], [crest, 2 + 0.08 * (crest - 100), 60], [200, -5]]
    assert (
        worst(off_main_road(street("A", "local_street", length=200, profile=levels)), COFFS, "sag_comfort") == outcome
    )


@pytest.mark.parametrize(("chainage", "outcome"), [(None, "needs_information"), (50, "departure"), (90, "complies")])
def test_a_side_street_with_no_chainage_may_be_a_fourth_leg(chainage, outcome):
    met = [meeting("A", "B", 50), meeting("A", "C", chainage, "right")]
    design = off_main_road(*(street(name, "local_street") for name in "ABC"), intersections=met)
    assert worst(design, COFFS, "intersection_legs") == outcome


def test_a_side_street_with_no_chainage_may_be_near_a_crest():
    crested = street("A", "collector", length=200, profile=[[0, 0], [100, 3, 30], [200, 0]])
    design = off_main_road(crested, street("B"), intersections=[meeting("A", "B", None)])
    assert "needs_information" in {f.outcome for f in findings(design, check="approach_sight_distance", subject="A")}


def test_a_worked_out_fact_cannot_be_mistyped_in_a_clause():
    data = rulebook(COFFS).as_data()
    next(clause for clause in data["clauses"] if "shape" in clause.get("where", {}))["where"]["shape"] = "crests"
    with pytest.raises(InputError, match="Did you mean crest"):
        check_rulebook(parse_rulebook(data))
