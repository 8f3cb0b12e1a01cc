"""Answers that save themselves."""

import pytest
from playwright.sync_api import expect

from tests.browser.pages import press

pytestmark = pytest.mark.browser

INTERSECTIONS = "/applications/1/describe/intersections/"


def enter(page, box, text, status="Saved."):
    box.fill(text)
    box.blur()
    expect(page.locator("#saved")).to_have_text(status)


def radii(page):
    return page.locator('[data-column="kerb_radius"] input')


def test_answers_stay_with_their_rows_when_a_save_reorders_them(signed_in):
    page = signed_in("applicant")
    page.goto(INTERSECTIONS)
    wanted = {box.get_attribute("aria-label"): "" for box in radii(page).all()}
    for position, text in ((3, "7"), (1, "9")):
        box = radii(page).nth(position)
        wanted[box.get_attribute("aria-label")] = text
        enter(page, box, text)
    page.reload()
    assert {box.get_attribute("aria-label"): box.input_value() for box in radii(page).all()} == wanted


def test_a_second_tab_does_not_save_over_the_first(signed_in):
    first = signed_in("applicant")
    first.goto(INTERSECTIONS)
    second = first.context.new_page()
    second.goto(INTERSECTIONS)
    enter(first, radii(first).first, "11")
    enter(second, radii(second).first, "12", "Not saved yet. Press Save to see why.")
    press(second, "Save")
    expect(second.get_by_role("alert")).to_be_visible()
    first.reload()
    expect(radii(first).first).to_have_value("11")
