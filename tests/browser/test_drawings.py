import re
from itertools import combinations

import pytest
import shapely
from playwright.sync_api import expect

from assessments.drawings import Drawings
from benchmarks.neighbourhood import neighbourhood
from engineering.assess import assess
from engineering.grouping import grouped
from engineering.proposal import parse_proposal
from tests.browser.pages import assert_sound, follow, press
from tests.designs import rulebook

pytestmark = pytest.mark.browser

PLAN = '[data-part="plan"] svg'
CORNERS = """(svg) => [...svg.querySelectorAll(".label :is(text, a)")]
  .filter((label) => label.getClientRects().length && !label.parentNode.closest("a"))
  .map((label) => {
    const { x, y, width, height } = label.getBBox(), trim = height * 0.18;
    return [[x, y + trim], [x + width, y + trim], [x + width, y + height - trim], [x, y + height - trim]]
      .map((corner) => new DOMPoint(...corner).matrixTransform(label.getScreenCTM()))
      .map((point) => [point.x, point.y]);
  })"""


def placing(page):
    return [float(n) for n in re.findall(r"-?[\d.]+", page.locator(f"{PLAN} .world").get_attribute("transform"))]


@pytest.fixture
def review(signed_in):
    page = signed_in("engineer")
    page.goto("/applications/2/")
    expect(page.get_by_label("Colour by")).to_be_visible()
    return page


def test_a_finding_is_shown_on_the_plan_and_the_section_and_the_reverse_by_keyboard(review):
    review.locator("summary", has_text="Steepest grade").press("Enter")
    section = review.get_by_role("group", name="Long section of Hakea Place", exact=True)
    expect(section.locator("rect.chosen")).to_have_count(1)
    expect(review.locator(f"{PLAN} a.chosen")).to_have_attribute(
        "aria-label", re.compile("Steepest grade, Hakea Place")
    )
    assert placing(review)[2] > 1
    assert_sound(review)

    review.locator(PLAN).get_by_role("link", name=re.compile("Crest sight distance")).press("Enter")
    expect(review.locator("li.chosen")).to_contain_text("Banksia Drive, chainage 324 to 336")
    section = review.get_by_role("group", name="Long section of Banksia Drive", exact=True)
    section.get_by_role("link", name=re.compile("Approach sight distance")).press("Enter")
    expect(review.locator("li.chosen")).to_contain_text("to the road surface")
    expect(review.locator("li.chosen .show")).to_be_focused()


def test_the_plan_pans_and_zooms_by_key_and_pointer_and_keeps_its_scale_true(review):
    plan, bar = review.locator(PLAN), review.locator(f"{PLAN} [data-scale]")

    def pixels_a_metre():
        return float(bar.locator("rect").first.get_attribute("width")) / float(bar.text_content().split()[0])

    whole = pixels_a_metre()
    plan.press("+")
    x, y, scale = placing(review)
    assert (scale, pixels_a_metre()) == (2, pytest.approx(2 * whole, rel=0.01))
    plan.press("ArrowRight")
    assert placing(review) == [x - 60, y, 2]
    plan.drag_to(plan, source_position={"x": 200, "y": 200}, target_position={"x": 200, "y": 240})
    assert placing(review)[1] > y
    review.get_by_label("Colour by").select_option("Grade")
    expect(plan).to_contain_text("Over 15")
    assert placing(review)[2] == 2
    plan.press("0")
    assert placing(review) == [0, 0, 1]


@pytest.mark.parametrize("lots", [0, 1800], ids=["sample", "1,800 lots"])
def test_no_two_labels_collide_at_any_zoom(review, lots):
    plan = review.locator(PLAN)
    if lots:
        found = assess(parse_proposal(neighbourhood(lots)), [rulebook()])
        swap = """async ([markup]) => {
          const place = document.querySelector('[data-part="plan"] figure');
          place.innerHTML = markup;
          (await import("/static/js/zoom.js")).enliven(place);
        }"""
        review.evaluate(swap, [Drawings(found.proposal, grouped(found.findings)).plan])
    counts = []
    for _ in range(5):
        boxes = [shapely.Polygon(corners) for corners in plan.evaluate(CORNERS)]
        assert [(a.centroid, b.centroid) for a, b in combinations(boxes, 2) if a.intersects(b)] == []
        counts.append(len(boxes))
        plan.press("+")
    assert 20 < counts[0] < counts[-1]


def test_the_drawings_page_works_on_a_phone_without_javascript(signed_in):
    page = signed_in("engineer", viewport={"width": 375, "height": 700}, java_script_enabled=False)
    page.goto("/applications/2/")
    follow(page, "Drawings")
    page.get_by_label("Colour by").select_option("Class")
    press(page, "Show")
    follow(page, "Lomandra Place")
    expect(page.locator(".reading svg").first).to_contain_text("Access place")
    page.get_by_text("Typical cross-section as a table").click()
    expect(page.get_by_role("row", name="Verge 2.8 m 3 m or more Fails")).to_be_visible()
