import re

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from assessments.samples import DESIGN, PROPOSAL


def accessible(page):
    assert Axe().run(page).generate_report() == "Found 0 accessibility violations:\n", page.url


def report_of(page):
    page.goto("/applications/2/")
    link = page.get_by_role("link", name="Download the report (PDF)")
    expect(link).to_be_visible(timeout=180_000)
    return page.request.get(link.get_attribute("href")).body(), page.locator(".verdict").inner_text()


def test_a_wider_collector_fails_a_new_application_and_leaves_a_lodged_one_alone(signed_in):
    applicant, page = signed_in("applicant"), signed_in("administrator")
    before = report_of(applicant)

    page.goto("/standards/_councils/example-shire/")
    accessible(page)
    page.get_by_label("Start from").select_option(label="Queensland Streets, 1993-commentary")
    page.get_by_label("Title").fill("Example Shire streets")
    page.get_by_label("Code").fill("example-streets")
    page.get_by_label("Edition", exact=True).fill("2027")
    page.get_by_role("button", name="Start the draft").click()
    accessible(page)
    draft = page.url

    page.goto(f"{draft}tables/lane_widths/")
    accessible(page)
    cell = page.locator('input[value="7.5"]')
    cell.evaluate(
        """(input) => { const clipboardData = new DataTransfer(); clipboardData.setData("text/plain", "8\\t14.5\\n");
        input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true })); }"""
    )
    page.get_by_role("button", name="Save the table").click()
    expect(page.get_by_text("7.5 -> 8").first).to_be_visible()

    page.get_by_role("link", name="Preview the impact").click()
    page.get_by_role("button", name="Run the preview").click()
    expect(
        page.get_by_role("row", name=re.compile("Least carriageway width.*Banksia Drive.*Complies.*Fails"))
    ).to_be_visible()
    accessible(page)

    page.goto(draft)
    page.get_by_label("Reason for the change").fill("Buses need the room.")
    page.get_by_role("button", name="Publish").click()
    page.get_by_role("button", name="Adopt").click()
    expect(page.locator("li", has_text="Example Shire streets").get_by_text("In force")).to_be_visible()

    applicant.goto("/applications/new/")
    applicant.get_by_label("Name of the development").fill("After the change")
    applicant.get_by_label("Design files").set_input_files([PROPOSAL, DESIGN])
    applicant.get_by_role("button", name="Continue").click()
    applicant.get_by_role("button", name="Check it in private").click()
    expect(applicant.locator(".group.fails", has_text="Least carriageway width")).to_contain_text("minimum 8")
    assert report_of(applicant) == before
