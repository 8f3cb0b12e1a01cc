from datetime import date

import pytest
from django.utils.html import escape

from assessments import services, tasks
from assessments.models import Assessment
from assessments.samples import SHOP
from engineering.assess import assess
from engineering.proposal import parse_proposal
from standards.models import Adoption
from standards.services import edition_named
from tests.designs import rulebook
from tests.web.conftest import lodge, signed_in, staff, upload
from tests.web.test_forms import answers, post

SITES = "site-access-parking@2026"
PAGES = ("site", "roads", "rates", "swept-paths", "claims")
AWKWARD = b"""
site:
  uses: {Shop: 330.5, Child care: 40, gym: 200}
  rates: [{use: Child care, parking: 0.125, trips: 0, source: A guide}, {use: gym, parking: 0, source: A count}]
  roads: [{name: Mill Lane, frontage: true, speed_limit: 50, footpaths: 0, bus_route: false}]
  parking: {spaces: 0, accessible_spaces: 0, through_aisles: true}
  access: {queue_space: 0, inbound_share: 0, grades: [{length: 6, grade: -2.5}]}
  service_vehicle: none
  kerbs: [[[6.1e-17, 6950002.123456], [30, 6950002.123456]]]
  manoeuvres:
    - name: Back in
      vehicle: SRV
      start: [0.00001, 6950000]
      moves: [{to: [10, 6950000]}, {length: 3, bearing: 95}, {reverse: true, to: [0, 6949994], radius: 8}]
claims: {queue_vehicles: 0.10, parking_spaces: [0, {value: 17, subject: Site, working: By area}]}
"""


@pytest.fixture
def site_council(council):
    Adoption.objects.create(council=council, edition=edition_named(SITES), starts_on=date(2020, 1, 1))
    return council


@pytest.fixture
def shop(site_council, applicant):
    return services.start_application(applicant, site_council, "Shop", "", upload(SHOP.name, SHOP.read_bytes()))


def results(application):
    return assess(parse_proposal(application.draft), [rulebook(SITES)]).findings


def preview(applicant, application, **changes):
    client = signed_in(applicant)
    data = answers(client, f"/applications/{application.pk}/describe/swept-paths/") | changes
    return client.post(f"/applications/{application.pk}/swept-paths/preview/", data).text


def test_a_site_is_started_with_no_file_and_nothing_in_it_passes(site_council, applicant):
    client = signed_in(applicant)
    page = client.post("/applications/new/", {"council": site_council.pk, "title": "Shop"}, follow=True)
    assert page.context["topic"].slug == "site"
    assert "complies" not in {f.outcome for f in results(page.context["application"])}


@pytest.mark.parametrize("page", PAGES)
@pytest.mark.parametrize("content", [SHOP.read_bytes(), AWKWARD, b"site: {}"], ids=["shop", "awkward", "empty"])
def test_saving_a_page_untouched_changes_no_finding(site_council, applicant, content, page):
    application = services.start_application(applicant, site_council, "Shop", "", upload("site.yaml", content))
    before = results(application)
    response = post(applicant, application, page)
    assert response.status_code == 302, response.context["form"].errors
    assert results(application) == before


@pytest.mark.parametrize(
    ("field", "typed", "message"),
    [
        ("kerbs", "0,0", "Line 1 needs 2 or more points"),
        ("kerbs", "0,0 5,5\n1,2 by the gate", "Line 2 needs 2 or more points"),
        ("kerbs", "0,0 99999999999,5", "or less"),
        ("obstacles", "0,0 5,5", "Line 1 needs 3 or more points"),
        ("path-0", "drive in", "“drive in” is not understood"),
        ("path-0", "from 0,0 facing 90; sideways 3", "“sideways 3” is not understood"),
        ("path-0", "from 0,0", "Add a move"),
        ("path-0", "from 0,0; forward 10", "The path needs a bearing"),
        ("path-0", "from 0,0 facing 900; forward 10", "The bearing must be 360 or less"),
        ("path-0", "from 0,0 facing 90; forward -10", "The length of move 1 must be more than 0"),
        ("path-0", "from 0,0 facing 90; forward 1; forward 5 left 0", "The radius of move 2 must be"),
        ("path-0", "from 0,0 facing 90; reverse 5 facing 80", "Move 1 can have a bearing only"),
        ("path-0", "from 0,0; forward to 9000,0", "The path runs 9,000 m"),
        ("name-2", "Car in", "Another path is named Car in."),
        ("passes-0", "Bus", "There is no other path named Bus."),
        ("passes-0", "Car in", "There is no other path named Car in."),
    ],
)
def test_bad_input_in_a_path_box_is_explained_and_kept(applicant, shop, field, typed, message):
    before = shop.draft
    page = post(applicant, shop, "swept-paths", **{field: typed, "name-3": "Also typed"}).text
    assert message in page
    assert escape(typed) in page
    assert 'value="Also typed"' in page
    assert shop.draft == before
    assert message in preview(applicant, shop, **{field: typed})


@pytest.mark.parametrize("typed", ["car out", "Path 2", "2"])
def test_a_path_to_pass_is_named_or_numbered(applicant, shop, typed):
    post(applicant, shop, "swept-paths", passes__0=typed)
    assert shop.draft["site"]["manoeuvres"][0]["passes"] == "Car out"


def test_a_preview_draws_what_is_typed_and_saves_nothing(applicant, shop):
    before = shop.draft
    assert "strikes an obstacle" in preview(applicant, shop, obstacles="0,-10 6,-10 6,-12")
    assert "too long to check" in preview(
        applicant, shop, **{"path-2": "from 0,0 facing 0; forward to 0,-9 radius 9000"}
    )
    shop.refresh_from_db()
    assert shop.draft == before


@pytest.mark.parametrize(("field", "typed"), [("uses-0", "0 shop"), ("uses-0", "-330 shop"), ("area-0", "0")])
def test_an_area_of_nothing_is_refused_and_kept(applicant, shop, field, typed):
    page = post(applicant, shop, "site", **{field: typed}).text
    assert "more than 0" in page
    assert f'value="{typed}"' in page


def test_the_engineers_claims_make_a_new_assessment_of_the_same_revision(applicant, shop):
    first = lodge(applicant, shop)
    tasks.check_revision(first.pk)
    address, engineer = f"/applications/{shop.pk}/claims/", signed_in(staff(shop.council))
    assert signed_in(applicant).get(address).status_code == 403
    data = answers(engineer, address) | {"check-0": "queue_vehicles"}
    page = engineer.post(address, data | {"value-0": "a few"}).text
    assert "must be a number" in page
    assert 'value="a few"' in page
    assert engineer.post(address, data | {"value-0": "0.10"}).status_code == 302
    second = Assessment.objects.exclude(pk=first.pk).get(revision=first.revision)
    tasks.check_revision(second.pk)
    claims = {(f.subject, f.value): f.outcome for f in second.results() if f.check == "claim"}
    assert (len(claims), claims["queue_vehicles", 0.1], claims["peak_trips", 35]) == (4, "fails", "complies")
