import pytest
from hypothesis import given
from hypothesis import strategies as st

from engineering.geometry.layout import laid_out
from engineering.proposal import parse_proposal
from tests.designs import finding, placed, rectangle

ROAD = placed("Road", (0, 0), 90, 400, existing=True)
NORTH = placed("North", (100, 0), 0, 200, **{"class": "collector"})
EAST = placed("East", (100, 100), 90, 150, **{"class": "access_street"})


def lots(*drawn, closed=()):
    layout = laid_out(parse_proposal({"streets": [ROAD, NORTH, EAST], "lots": list(drawn)}), closed=closed)
    return [(lot.street, lot.chainage, lot.frontage, lot.area) for lot in layout.proposal.lots]


@given(st.floats(10, 40), st.floats(20, 60), st.integers(0, 3), st.booleans())
def test_frontage_is_the_boundary_that_faces_the_street_whichever_way_it_is_drawn(width, depth, first, backwards):
    corners = rectangle("1", 160, 107, width, depth)["boundary"]
    corners = (corners[first:] + corners[:first])[:: -1 if backwards else 1]
    ((street, *measured),) = lots({"name": "1", "boundary": corners})
    assert street == "East"
    assert measured == pytest.approx([60 + width / 2, width, width * depth], abs=0.06)


def test_a_corner_lot_counts_once_on_its_narrower_frontage():
    corner = rectangle("1", 108, 107, 18, 32)
    assert lots(corner) == [("East", 17, 18, 576)]
    data = {"streets": [ROAD, NORTH, EAST], "lots": [corner]}
    assert finding(data, check="traffic_volume", subject="North").value == 10


def test_a_lot_avoids_a_street_that_allows_no_frontage():
    assert lots(rectangle("1", 108, 107, 18, 32), closed={"East"})[0][0] == "North"


def test_a_side_boundary_behind_a_neighbour_is_no_frontage():
    assert lots(rectangle("1", 108, 107, 15, 10), rectangle("2", 123, 107, 20, 10))[1][:3] == ("East", 33, 20)


def test_what_is_declared_is_kept():
    assert lots(rectangle("1", 108, 107, 18, 32, street="North")) == [("North", 123, 32, 576)]


def test_a_lot_far_from_every_street_is_named_and_stops_a_catchment_passing():
    data = {"streets": [ROAD, NORTH], "lots": [rectangle("Far", 900, 900, 20, 30)]}
    assert finding(data, check="lot_access").missing == "lots[Far].street"
    assert finding(data, check="catchment").outcome == "needs_information"
