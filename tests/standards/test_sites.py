"""What the rule cases cannot say about a site. Figures are printed in the source, or worked out beside the test."""

import pytest

from engineering.assess import assess
from engineering.errors import InputError
from engineering.proposal import parse_proposal
from engineering.readers import read_bytes
from engineering.rulebook import parse_rulebook
from tests.designs import finding, off_main_road, rulebook, street

SITES = "site-access-parking@2026"
SHOP = {"uses": {"shop": 330}}
EXAMPLE = {"peak_trips": 100, "inbound_share": 80}
GYM_RATE = {"use": "gym", "per": 100, "parking": 3, "trips": 9, "service_vehicle": "SRV", "source": "A survey"}
GYM = {"uses": {"gym": 200}, "rates": [GYM_RATE]}


def changed(**rows):
    """A copy of the edition with other rows in the tables named."""
    data = rulebook(SITES).as_data()
    tables = [table | {"rows": rows[table["key"]]} if table["key"] in rows else table for table in data["tables"]]
    return parse_rulebook(data | {"tables": tables})


def every(check, site, book=None, **claims):
    found = assess(parse_proposal({"site": site, "claims": claims}), [book or rulebook(SITES)]).findings
    return [f for f in found if f.check == check]


def one(check, site, book=None, **claims):
    (only,) = every(check, site, book, **claims)
    return only


def test_the_practice_notes_worked_example():
    site = {"access": EXAMPLE | {"queue_space": 12}}
    queue, space = one("queue_vehicles", site), one("queue_space", site)
    assert (queue.outcome, queue.value) == ("information", 1.68)
    assert all(figure in queue.working for figure in ("244.9", "0.327", "95th"))
    assert (space.limit, round(space.absolute, 1)) == (12, 10.1)


def test_mechanical_parking_takes_the_98th_percentile():
    """log 0.02 / log 0.32667 − 1 = 2.497."""
    queue = one("queue_vehicles", {"access": EXAMPLE | {"mechanical": True}})
    assert queue.value == 2.5
    assert "98th" in queue.working
    assert "No service time is given" in queue.working


@pytest.mark.parametrize(("seconds", "vehicles"), [(None, 0.14), (12.2, 0.06)])
def test_the_shops_queue_goes_by_the_service_time(seconds, vehicles):
    """17.655 arrivals give ρ = 0.0721 or 0.0598, and queues of 0.139 or 0.064."""
    assert one("queue_vehicles", SHOP | {"access": {"service_time": seconds}}).value == vehicles


@pytest.mark.parametrize("trips", [0, 1, 12])
def test_a_queue_is_never_below_zero(trips):
    assert one("queue_vehicles", {"access": {"peak_trips": trips, "inbound_share": 100}}).value == 0


@pytest.mark.parametrize("trips", [240, 241, 10_000])
def test_arrivals_at_or_above_the_service_rate_queue_without_bound(trips):
    site = {"access": {"peak_trips": trips, "inbound_share": 100, "service_time": 15}}
    assert one("queue_vehicles", site).value == "unbounded"
    assert (one("queue_space", site).outcome, one("queue_space", site).limit) == ("fails", None)
    assert [f.outcome for f in every("claim", site, queue_vehicles=2, queue_space=12)] == ["fails", "fails"]


def test_the_queue_is_for_the_peak_with_most_arrivals():
    """The morning has 90 arrivals of 100 trips, and the evening 12 of 120. log 0.05 / log 0.3675 − 1 = 1.99."""
    book = changed(trip_rates=[["shop", "morning", 500, 100, 100, 90], ["shop", "evening", 500, 120, 100, 10]])
    site = {"uses": {"shop": 100}}
    assert (one("peak_trips", site, book).value, one("queue_vehicles", site, book).value) == (120, 1.99)


@pytest.mark.parametrize(
    ("check", "rows"),
    [
        ("queue_space", {"queue_percentiles": [[False, 100]]}),
        ("queue_space", {"queuing": [[0, 6]]}),
        ("accessible_spaces", {"accessible_rates": [["6", 0, None, None]]}),
        ("parking_spaces", {"parking_rounding": [["sideways", False]]}),
    ],
)
def test_a_table_that_makes_no_sense_passes_nothing(check, rows):
    parking = {"spaces": 20, "accessible_spaces": 1}
    site = SHOP | {"building_class": "6", "parking": parking, "access": {"queue_space": 60}}
    assert one(check, site, changed(**rows)).outcome == "needs_judgement"


def test_trips_for_each_period_with_their_split():
    """3.3 × 2.8, 5.6 and 10.7, which the report prints as 9, 18 and 35."""
    morning, evening, saturday = every("period_trips", SHOP)
    assert [f.value for f in (morning, evening, saturday)] == [9.24, 18.48, 35.31]
    assert "4.62 in and 4.62 out" in morning.working
    assert "14.78 in and 3.7 out" in every("period_trips", SHOP | {"access": {"inbound_share": 80}})[1].working
    assert one("peak_trips", SHOP).value == 35.31


@pytest.mark.parametrize(("area", "outcome"), [(499.99, "information"), (500, "needs_information")])
def test_the_trip_rates_stop_below_500_square_metres(area, outcome):
    assert one("peak_trips", {"uses": {"shop": area}}).outcome == outcome


@pytest.mark.parametrize(
    ("direction", "each_use", "office", "demand"),
    [
        ("up", False, 90, 19),
        ("up", True, 90, 20),
        ("down", False, 110, 19),
        ("down", True, 110, 18),
        ("to_nearest", False, 110, 19),
        ("to_nearest", True, 110, 20),
        ("to_nearest", False, 80, 19),
        ("to_nearest", False, 79, 18),
    ],
)
def test_each_rounding_rule(direction, each_use, office, demand):
    """The shop calls for 16.5 spaces, and the office for 2.25, 2.75, 2 or 1.975."""
    rates = [["shop", 1, 20, "m²"], ["office", 1, 40, "m²"]]
    book = changed(parking_rates=rates, parking_rounding=[[direction, each_use]])
    for spaces, outcome in ((demand, "complies"), (demand - 1, "fails")):
        found = one("parking_spaces", {"uses": {"shop": 330, "office": office}, "parking": {"spaces": spaces}}, book)
        assert (found.outcome, found.limit) == (outcome, demand)


def test_several_uses_are_added():
    """The gym adds 6 spaces to 16.5, and 18 trips to each peak."""
    site = GYM | {"uses": {"shop": 330, "gym": 200}, "parking": {"spaces": 22}, "service_vehicle": "MRV"}
    assert (one("parking_spaces", site).limit, one("service_vehicle", site).limit) == (23, "HRV")
    assert [f.value for f in every("period_trips", site)] == [27.24, 36.48, 53.31]


def test_a_shortfall_says_which_use_it_leaves_out():
    site = {"uses": {"shop": 330, "gym": 200}, "parking": {"spaces": 10}}
    assert "leaves out gym" in one("parking_spaces", site).working
    assert one("claim", site, parking_spaces=17).outcome != "complies"


@pytest.mark.parametrize(("vehicle", "outcome"), [("single_unit_truck", "fails"), ("B_double", "needs_judgement")])
def test_no_use_loses_its_service_vehicle_to_another(vehicle, outcome):
    book = changed(service_vehicles=[["shop", 500, "HRV"], ["depot", 500, vehicle]])
    site = {"uses": {"shop": 100, "depot": 100}, "service_vehicle": "HRV"}
    assert one("service_vehicle", site, book).outcome == outcome


@pytest.mark.parametrize("uses", [{"shop": 330}, {"Shop": 330}, {"shops": 330}, {"shop": 300, "SHOP": 30}])
def test_the_councils_rate_governs_however_the_use_is_typed(uses):
    site = {"uses": uses, "rates": [GYM_RATE | {"use": next(iter(uses))}], "parking": {"spaces": 16}}
    found = one("parking_spaces", site)
    assert (found.outcome, found.limit, one("peak_trips", site).value) == ("fails", 17, 35.31)


@pytest.mark.parametrize("check", ["parking_spaces", "service_vehicle", "peak_trips", "queue_vehicles", "queue_space"])
def test_what_rests_on_the_applicants_rate_is_marked_as_theirs(check):
    access = {"queue_space": 60, "inbound_share": 50}
    found = one(check, GYM | {"parking": {"spaces": 60}, "service_vehicle": "HRV", "access": access})
    assert found.outcome == "needs_judgement"
    assert "applicant's own rate" in found.working
    assert ("A survey", "gym", "the applicant's") in found.sources


def test_the_applicants_rate_is_shown_in_full_and_found_by_any_spelling():
    rates = [{"use": "Child care centres", "parking": 0.125, "source": "A guide"}]
    found = one("parking_spaces", {"uses": {"child_care_centre": 80}, "rates": rates, "parking": {"spaces": 9}})
    assert (found.outcome, found.limit) == ("fails", 10)
    assert "80 × 0.125 / 1 (the applicant's rate)" in found.working


@pytest.mark.parametrize(
    ("site", "message"),
    [
        ({"uses": {"shop": 0}}, "site.uses.shop must be more than 0"),
        ({"uses": {"shop": -330}}, "site.uses.shop must be more than 0"),
        ({"area": 0}, "site.area must be more than 0"),
        ({"area": -1}, "site.area must be more than 0"),
        ({"rates": [GYM_RATE | {"per": 0}]}, "per must be more than 0"),
        ({"rates": [{"use": "gym", "parking": 1}]}, "source is missing"),
        ({"rates": [GYM_RATE, GYM_RATE | {"use": "Gym"}]}, "two rates for gym"),
        ({"service_vehicle": "ute"}, "ute is not a vehicle"),
    ],
)
def test_an_impossible_site_is_refused_by_field(site, message):
    with pytest.raises(InputError, match=message):
        every("", site)


@pytest.mark.parametrize(("distance", "outcome"), [(80, "complies"), (79.9, "fails")])
def test_a_filled_table_of_sight_distances_takes_the_fastest_frontage(distance, outcome):
    book = changed(driveway_sight_distances=[[50, 60], [60, 80], [80, 120]])
    roads = [{"name": str(speed), "speed_limit": speed, "frontage": speed < 80} for speed in (50, 60, 80)]
    site = {"roads": roads, "access": {"sight_distance": distance, "sight_unchanged": True}}
    assert one("driveway_sight_distance", site, book).outcome == outcome


@pytest.mark.parametrize(("frontage", "outcome"), [(4.8, "complies"), (4.79, "fails")])
def test_a_filled_table_of_bin_frontages(frontage, outcome):
    site = {"refuse": {"collection": "kerbside", "bins": 4, "frontage": frontage}}
    assert one("bin_frontage", site, changed(bin_frontages=[[1.2]])).outcome == outcome


@pytest.mark.parametrize(
    ("check", "claimed", "outcome"),
    [
        ("parking_spaces", 17, "complies"),
        ("parking_spaces", 16, "fails"),
        ("parking_spaces", 14, "fails"),
        ("peak_trips", 35, "complies"),
        ("peak_trips", 36, "fails"),
        ("peak_trips", 35.3, "complies"),
        ("peak_trips", "35.0", "fails"),
        ("queue_vehicles", 0.07, "fails"),
        ("queue_vehicles", 0.14, "complies"),
        ("queue_vehicles", 0.139, "complies"),
        ("queue_vehicles", 0.138, "fails"),
        ("queue_space", 6, "complies"),
        ("queue_space", 0.8, "needs_judgement"),
        ("queue_space", 0.4, "fails"),
    ],
)
def test_a_claim_is_held_to_its_own_rounding(check, claimed, outcome):
    """The shop needs 17 spaces, makes 35.31 trips, and queues 0.1391 vehicles: 0.83 m, or 6 m for a whole one."""
    found = one("claim", SHOP, **{check: claimed})
    assert (found.subject, found.outcome, found.value) == (check, outcome, float(claimed))


def test_a_difference_is_shown_with_both_workings_to_the_claims_places():
    found = one("claim", SHOP, queue_vehicles={"value": 0.136, "working": "From the time to park."})
    assert all(part in found.working for part in ("0.136", "From the time to park", "0.139 vehicles", "3600 / 14.7"))


@pytest.mark.parametrize(("written", "outcome"), [("0.1", "complies"), ("0.10", "fails")])
@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.yaml", "site: {uses: {shop: 330}}\nclaims: {queue_vehicles: X}"),
        ("a.yaml", "site: {uses: {shop: 330}}\nclaims: {queue_vehicles: [X]}"),
        ("a.json", '{"site": {"uses": {"shop": 330}}, "claims": {"queue_vehicles": X}}'),
        ("a.json", '{"site": {"uses": {"shop": 330}}, "claims": {"queue_vehicles": [{"value": X}]}}'),
    ],
)
def test_a_final_zero_counts_and_survives_being_stored(name, text, written, outcome):
    proposal = read_bytes(text.replace("X", written).encode(), name).proposal
    assert finding(proposal.as_data(), SITES, check="claim").outcome == outcome


@pytest.mark.parametrize(
    ("value", "subject", "outcome"),
    [
        (9, "weekday morning", "complies"),
        (18, "Evening", "complies"),
        (35, "Saturday peak", "complies"),
        (9, "Saturday", "fails"),
        (9, "Sunday", "needs_judgement"),
        (35, None, "complies"),
        (9, None, "needs_judgement"),
        (12, None, "fails"),
    ],
)
def test_the_trips_of_each_peak_can_be_claimed(value, subject, outcome):
    assert one("claim", SHOP, period_trips={"value": value, "subject": subject}).outcome == outcome


@pytest.mark.parametrize(
    ("value", "subject", "outcome"),
    [(13, None, "complies"), (4, None, "fails"), (4, "b", "complies"), (13, "B", "fails"), (4, "C", "needs_judgement")],
)
def test_a_claim_on_a_street_check_means_the_steepest_unless_it_names_one(value, subject, outcome):
    streets = street("A", profile=[[0, 0], [100, 13]]), street("B", profile=[[0, 0], [100, 4]])
    data = off_main_road(*streets, claims={"max_grade": {"value": value, "subject": subject}})
    assert finding(data, check="claim").outcome == outcome


@pytest.mark.parametrize("spaces", [60, 2, None])
def test_a_claim_on_the_applicants_own_rate_is_never_a_plain_pass(spaces):
    site = GYM | {"parking": {"spaces": spaces}}
    assert [f.outcome for f in every("claim", site, parking_spaces=[6, 5])] == ["needs_judgement", "fails"]


@pytest.mark.parametrize(("trips", "outcome"), [(35, "complies"), (34, "needs_judgement")])
def test_trips_given_below_the_rates_do_not_vouch_for_themselves(trips, outcome):
    assert one("claim", SHOP | {"access": {"peak_trips": trips}}, peak_trips=trips).outcome == outcome


@pytest.mark.parametrize(
    ("site", "check", "missing"),
    [
        ({}, "parking_spaces", "site.uses"),
        ({"uses": {"gym": 200}}, "peak_trips", "site.rates"),
        ({"access": {"peak_trips": 100}}, "queue_vehicles", "site.access.inbound_share"),
    ],
)
def test_a_claim_whose_basis_is_missing_asks_for_it(site, check, missing):
    found = one("claim", site, **{check: 0})
    assert (found.outcome, found.missing) == ("needs_information", missing)


@pytest.mark.parametrize(
    ("claims", "message"),
    [
        ({"parking_space": 16}, "claims.parking_space is not a numeric check.*Did you mean parking_spaces"),
        ({"service_vehicle": 1}, "claims.service_vehicle is not a numeric check"),
        ({"peak_trips": "many"}, "claims.peak_trips must be a number"),
        ({"peak_trips": True}, "claims.peak_trips must be a number"),
    ],
)
def test_a_claim_that_cannot_be_checked_is_refused(claims, message):
    with pytest.raises(InputError, match=message):
        every("claim", SHOP, **claims)
