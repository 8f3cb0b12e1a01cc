"""From a design file to the engineer's report, in Chromium, against `kerbline demo` and its real worker."""

import os
import signal

import pytest
from playwright.sync_api import expect

from assessments.samples import DESIGN
from tests.browser.pages import assert_sound, declare, downloaded_text, follow, lodge, press

pytestmark = pytest.mark.browser


def upload(page, title):
    page.get_by_role("link", name="Start an application").click()
    page.get_by_label("Name of the development").fill(title)
    page.get_by_label("Design files").set_input_files(DESIGN)
    page.get_by_role("button", name="Continue").click()


def test_a_design_goes_in_and_a_checked_report_comes_out(signed_in, demo):
    applicant = signed_in("applicant")
    upload(applicant, "Journey Rise")
    expect(applicant.get_by_role("group", name="Plan of 12 streets")).to_contain_text("Banksia Drive")
    applicant.get_by_label("Existing street of Ridge Road").check()
    applicant.get_by_label("Class of Banksia Drive").select_option("collector")
    applicant.get_by_label("Class of Grevillea Street").select_option("access_street")
    applicant.get_by_label("Class of Hakea Place").select_option("access_place")
    for label, value in (
        ("Carriageway width of Banksia Drive", "7.5"),
        ("Carriageway width of Grevillea Street", "5.5 m"),
        ("Verge width of Banksia Drive", "3.2"),
    ):
        applicant.get_by_label(label).fill(value)
    for column in ("Class", "Carriageway width", "Verge width"):
        applicant.get_by_role("button", name=f"Fill down {column}").click()
    expect(applicant.get_by_label("Class of Myrtle Place")).to_have_value("access_place")
    assert_sound(applicant)

    # With the workers held still, the page must show that it is waiting, and then move on by itself.
    for worker in (workers := demo.children()):
        os.killpg(worker, signal.SIGSTOP)
    try:
        applicant.get_by_role("button", name="Check it in private").click()
        expect(applicant.get_by_role("progressbar")).to_be_visible()
        assert_sound(applicant)
    finally:
        for worker in workers:
            os.killpg(worker, signal.SIGCONT)
    expect(applicant.get_by_role("heading", name="The design does not comply as it stands.")).to_be_visible()
    applicant.locator(".plan").get_by_role("link", name="Fails: Intersection angle").click()
    expect(applicant.get_by_text("Correa Close meets Banksia Drive at 65°.")).to_be_visible()
    assert_sound(applicant)

    lodge(applicant)

    engineer = signed_in("engineer")
    engineer.get_by_role("link", name="Journey Rise").click()
    text = downloaded_text(engineer, "Download the report")
    for wanted in ("Journey Rise", "Example Shire Council", "Increase the verge width from 3.2 m to 3.5 m."):
        assert wanted in text

    follow(applicant, "Findings")
    applicant.get_by_role("link", name="Add kerb", exact=True).click()
    applicant.get_by_label("Kerb of Banksia Drive").select_option("barrier")
    press(applicant, "Back to your tasks")
    follow(applicant, "Declaration")
    declare(applicant)
    follow(applicant, "Check your answers and lodge")
    press(applicant, "Send as a new revision")
    follow(applicant, "Findings")
    expect(applicant.locator(".group.fails", has_text="barrier, wanted driveover")).to_be_visible()


def test_the_pages_work_on_a_phone_without_javascript(signed_in):
    page = signed_in("applicant", java_script_enabled=False, viewport={"width": 375, "height": 700})
    upload(page, "Phone Rise")
    page.get_by_label("Existing street of Ridge Road").check()
    page.get_by_role("button", name="Turning areas").click()
    page.get_by_label("Turning area of Wattle Close", exact=True).select_option("none")
    page.get_by_role("button", name="Check it in private").click()
    expect(page.locator(".group.fails", has_text="Turning area")).to_be_visible()


@pytest.mark.parametrize("width", [375, 1280])
def test_every_page_is_accessible_and_fits(signed_in, width):
    page = signed_in("applicant", viewport={"width": width, "height": 800})
    edition = "/standards/queensland-streets/1993/"
    topics = [f"/applications/2/describe/{topic}/" for topic in ("streets", "curves", "intersections")]
    for address in (
        "/applications/",
        "/applications/new/",
        "/applications/2/",
        *topics,
        "/standards/",
        edition,
        f"{edition}tables/",
    ):
        assert page.goto(address).ok
        assert_sound(page)
