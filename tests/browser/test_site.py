"""A shop entered by form and by clicks on the plan, through to the engineer's report."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.pages import assert_sound, downloaded_text, lodge

pytestmark = pytest.mark.browser

SHOP = {
    "Uses": "330 shop, 40 kiosk",
    "Building class": "5 and 6",
    "Parking spaces": "15",
    "Accessible spaces": "1",
    "User class": "3",
    "Bay width": "2.6",
    "Bay length": "5.4",
    "Aisle width": "5.8",
    "Accessible bay width": "2.4",
    "Accessible bay length": "5.4",
    "Shared area width": "2.4",
    "Shared area length": "5.4",
    "Blind aisle extension": "1",
    "Driveway width": "6 m",
    "Distance from the kerb tangent": "30",
    "Sight distance is unchanged": True,
    "Turns allowed": ["no_right_out"],
    "Driveway grades": "6 at 2.5, 20 at 4",
    "Way in for pedestrians": ["separate"],
    "Queue space": "3.9",
    "Share of trips that arrive": "50",
    "Service vehicle": ["SRV"],
    "Refuse collection": ["kerbside"],
    "Bins at the kerb": "4",
    "Frontage for bins": "6",
    "Walk to the nearest stop": "200",
}
ON_SCREEN = """(svg, [east, north]) => {
  const [left, top, scale] = svg.dataset.ground.split(" ").map(Number);
  const spot = new DOMPoint((east - left) * scale, (top - north) * scale).matrixTransform(svg.getScreenCTM());
  return [spot.x, spot.y];
}"""


def answer(page, answers, suffix=""):
    """True ticks a box, a list chooses an option, and text is typed."""
    for label, value in answers.items():
        field = page.get_by_label(label + suffix, exact=True)
        (field.set_checked if value is True else field.select_option if isinstance(value, list) else field.fill)(value)


def turn_to(page, topic):
    assert_sound(page)
    page.get_by_role("button", name=topic, exact=True).click()
    expect(page.get_by_role("heading", name=topic, exact=True)).to_be_visible()


def click_at(page, *points):
    for point in points:
        page.evaluate("document.querySelector('#board svg').scrollIntoView({block: 'center'})")
        page.mouse.click(*page.evaluate(f"p => ({ON_SCREEN})(document.querySelector('#board svg'), p)", list(point)))


def figures_in(box):
    return [float(figure) for figure in re.findall(r"-?[\d.]+", box.input_value())]


def start(page, title):
    page.get_by_role("link", name="Start an application").click()
    page.get_by_label("Name of the development").fill(title)
    page.get_by_label("Name of the development").press("Enter")
    expect(page.get_by_role("heading", name="Site", exact=True)).to_be_visible()


def test_a_shop_is_entered_by_form_and_its_report_is_audited(signed_in):
    page = signed_in("applicant")
    start(page, "Corner shop")
    answer(page, SHOP)
    turn_to(page, "Roads")
    answer(page, {"Road": "High Street", "Frontage": True, "Hierarchy": "Local", "Speed limit": "60"}, " of Road 1")
    turn_to(page, "Own rates")
    rate = {"Use": "Kiosks", "For each": "20", "Parking": "1", "Busiest hour": "2", "Source": "A count in May"}
    answer(page, rate | {"Service vehicle": ["B99"]}, " of Rate 1")

    turn_to(page, "Swept paths")
    click_at(page, (-15, 3), (15, 3))
    page.get_by_role("button", name="New line").click()
    click_at(page, (-15, -3), (15, -3))
    assert figures_in(page.get_by_label("Kerbs")) == pytest.approx([-15, 3, 15, 3, -15, -3, 15, -3], abs=0.15)
    page.get_by_role("group", name="Path 1").get_by_label("Vehicle").focus()
    page.get_by_role("group", name="Path 1").get_by_label("Vehicle").select_option("SRV")
    click_at(page, (-10, 0), (5, 0), (14, 3))
    expect(page.locator(".results")).to_contain_text("The SRV strikes a kerb")
    page.get_by_role("button", name="Undo a point").click()
    page.get_by_label("In reverse", exact=True).check()
    click_at(page, (-8, 0))
    expect(page.locator(".results")).to_contain_text(re.compile(r"The SRV comes within 1\.[6-9]\d* m of a kerb"))

    turn_to(page, "Claims")
    answer(page, {"Check": ["parking_spaces"], "Figure stated": "16"}, " of Claim 1")
    assert_sound(page)
    page.get_by_role("button", name="Check it in private").click()
    # 330 / 20 + 40 / 20 = 18.5.
    expect(page.locator(".group.fails", has_text="Claimed parking supply")).to_contain_text("recomputed 19")
    expect(page.get_by_role("img", name="Path 1 (SRV)")).to_be_visible()
    expect(page.get_by_role("heading", name="Needs information")).to_have_count(0)
    assert_sound(page)

    lodge(page)

    engineer = signed_in("engineer")
    engineer.get_by_role("link", name="Corner shop").click()
    engineer.get_by_role("link", name="Check the consultant's figures").click()
    claim = {"Check": ["queue_vehicles"], "Figure stated": "0.07", "Its working": "From the time to park"}
    answer(engineer, claim, " of Claim 1")
    assert_sound(engineer)
    engineer.get_by_role("button", name="Recompute them").click()
    expect(engineer.locator(".group.fails", has_text="Claimed design queue")).to_be_visible()
    text = downloaded_text(engineer, "Download the report")
    topics = ("High Street", "Public transport", "Access location", "Sight distance", "Queuing", "Accessible parking")
    topics += ("Car park design", "Refuse collection", "Deliveries", "Pedestrians", "Traffic generation", "Swept paths")
    for wanted in (*topics, "A count in May", "From the time to park", "39.31 trips"):
        assert wanted in text


def test_a_plan_that_cannot_be_redrawn_does_not_keep_its_passes(signed_in):
    page = signed_in("applicant")
    page.goto("/applications/3/describe/swept-paths/")
    expect(page.locator(".results")).to_contain_text("Complies")
    page.route("**/preview/", lambda route: route.abort())
    page.get_by_label("Obstacles").fill("0,-10 6,-10 6,-12")
    expect(page.locator(".results")).to_have_text("The plan could not be redrawn, so it is out of date.")


@pytest.mark.parametrize("width", [390, 1280])
def test_every_page_of_the_demos_shop_is_accessible_and_fits(signed_in, width):
    page = signed_in("applicant", viewport={"width": width, "height": 800})
    page.get_by_role("link", name="Station Street shop").click()
    expect(page.get_by_role("heading", name="The design does not comply as it stands.")).to_be_visible()
    assert_sound(page)
    page.get_by_role("link", name="Change answers").click()
    for topic in ("Roads", "Own rates", "Swept paths", "Claims"):
        turn_to(page, topic)
    assert_sound(page)
