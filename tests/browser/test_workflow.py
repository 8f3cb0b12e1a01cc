"""From lodgement to decision, as each role meets it on a phone."""

import re

import pytest
from playwright.sync_api import expect

from assessments.samples import SHOP
from tests.browser.pages import assert_sound, declare, downloaded_text, follow, press

pytestmark = pytest.mark.browser

PHONE = {"width": 390, "height": 800}
CONDITION = "No vehicle larger than an SRV may serve the site."


def visit(page, name):
    follow(page, name)
    assert_sound(page)


def expect_notice(page, text):
    expect(page.locator(".notice", has_text=text)).to_be_visible()


def once_drawn(page, locator):
    """These pages show the worker's result when they are next loaded."""
    for _ in range(120):
        page.wait_for_load_state()
        if locator.count():
            break
        page.wait_for_timeout(500)
        page.reload()
    assert_sound(page)


def rule(page, groups, kind, reason, condition=""):
    page.wait_for_load_state()
    for box in groups.get_by_role("checkbox").all():
        box.check()
    page.get_by_label("Ruling", exact=True).select_option(label=kind)
    page.get_by_label("Reason, or what to ask").fill(reason)
    page.get_by_label("Condition, if there is one").fill(condition)
    press(page, "Record the ruling")


def conclude(page, step, label, outcome, reasons):
    visit(page, step)
    page.get_by_label(label, exact=True).select_option(label=outcome)
    page.get_by_label("Reasons").fill(reasons)
    press(page, step)


def test_an_application_is_lodged_questioned_revised_and_approved(signed_in):
    applicant = signed_in("applicant", viewport=PHONE)
    follow(applicant, "Start an application")
    applicant.get_by_label("Name of the development").fill("Workflow shop")
    applicant.get_by_label("Design files").set_input_files(SHOP)
    press(applicant, "Continue")
    press(applicant, "Back to your tasks")
    expect(applicant.get_by_role("heading", name="Lodge it")).to_be_visible()
    assert_sound(applicant)
    visit(applicant, "Declaration")
    declare(applicant)
    visit(applicant, "Check your answers and lodge")
    press(applicant, "Lodge the application")
    expect_notice(applicant, "now has it")

    engineer = signed_in("engineer", viewport=PHONE)
    follow(engineer, "Workflow shop")
    expect(engineer.get_by_role("heading", name="The design does not comply as it stands.")).to_be_visible()
    visit(engineer, "Overview")
    visit(engineer, "Confirm the application")
    press(engineer, "Confirm the application")
    visit(engineer, "Rulings")
    failures = engineer.locator(".group.fails")
    rule(engineer, failures.first, "Ask for information", "Show where customers will park.")
    expect_notice(engineer, "The ruling is recorded.")
    visit(engineer, "Request information")
    press(engineer, "Request information")
    expect_notice(engineer, "The request has been sent.")

    follow(applicant, "Findings")
    expect_notice(applicant, "has asked for information")
    follow(applicant, "Change answers")
    applicant.get_by_label("Parking spaces", exact=True).fill("40")
    press(applicant, "Back to your tasks")
    visit(applicant, "Declaration")
    declare(applicant)
    applicant.get_by_role("link", name="Answer the request").first.click()
    applicant.get_by_label("Show where customers will park.").fill("There are now 40 spaces.")
    assert_sound(applicant)
    press(applicant, "Send the answers")
    expect_notice(applicant, "now has it")

    engineer.reload()
    follow(engineer, "See what changed")
    once_drawn(engineer, engineer.get_by_role("heading", name="Fixed"))
    expect(engineer.get_by_text("15 → 40", exact=True)).to_be_visible()
    expect(engineer.get_by_text("There are now 40 spaces.")).to_be_visible()
    engineer.go_back()
    follow(engineer, "Rulings")
    rule(engineer, failures, "Accept with a condition", "A small shop can manage.", CONDITION)
    expect_notice(engineer, "The ruling is recorded.")
    conclude(engineer, "Recommend", "Recommendation", "Approved with conditions", "For the delegate's eyes.")
    expect_notice(engineer, "The recommendation is recorded.")

    delegate = signed_in("delegate", viewport=PHONE)
    follow(delegate, "Workflow shop")
    follow(delegate, "Overview")
    conclude(delegate, "Decide", "Decision", "Approved with conditions", "The site works within limits.")
    expect_notice(delegate, "The decision is made.")

    applicant.reload()
    once_drawn(applicant, applicant.get_by_role("link", name="Decision notice"))
    expect(applicant.get_by_text("For the delegate's eyes.")).to_have_count(0)
    notice = downloaded_text(applicant, "Decision notice")
    for wanted in ("Workflow shop", "The site works within limits.", CONDITION):
        assert wanted in notice


def test_an_application_is_refused(signed_in):
    engineer = signed_in("engineer", viewport=PHONE)
    engineer.get_by_label("Status").select_option("under_assessment")
    press(engineer, "Filter")
    engineer.wait_for_url(re.compile("status=under_assessment"))
    assert_sound(engineer)
    link = engineer.get_by_role("link", name="Shop at")
    title = link.inner_text()
    link.click()
    follow(engineer, "Rulings")
    failures = engineer.locator(".group.fails")
    rule(engineer, failures, "Accept with a condition", "The site is too small.")
    expect(engineer.get_by_role("alert").get_by_role("link")).to_contain_text("Write the condition")
    assert_sound(engineer)
    rule(engineer, failures, "Reject", "The site is too small.")
    expect_notice(engineer, "The ruling is recorded.")
    conclude(engineer, "Recommend", "Recommendation", "Refused", "It cannot be put right.")
    expect_notice(engineer, "The recommendation is recorded.")

    delegate = signed_in("delegate", viewport=PHONE)
    follow(delegate, title)
    follow(delegate, "Overview")
    conclude(delegate, "Decide", "Decision", "Refused", "The site cannot hold its parking.")
    once_drawn(delegate, delegate.get_by_role("link", name="Decision notice"))
    expect(delegate.get_by_role("heading", name="Refused on")).to_be_visible()
    assert "The site cannot hold its parking." in downloaded_text(delegate, "Decision notice")


def test_the_pages_around_a_case_are_accessible_and_fit(signed_in):
    manager = signed_in("manager", viewport=PHONE)
    visit(manager, "Figures for Example Shire Council")
    visit(manager, "Account")
    visit(manager, "Change your password")
    press(manager, "Sign out")
    visit(manager, "Reset a forgotten password")
    visit(manager, "Sign in")
    visit(manager, "Register")
    manager.get_by_label("Email").fill("newcomer@example.org")
    manager.get_by_label("Password").fill("short")
    manager.get_by_label("Password").press("Enter")
    expect(manager.get_by_role("alert")).to_be_visible()
    assert_sound(manager)
    manager.get_by_label("Password").fill("a long walk by the kerb")
    manager.get_by_label("Password").press("Enter")
    expect(manager.get_by_role("heading", name="Verify")).to_be_visible()
    assert_sound(manager)

    administrator = signed_in("administrator", viewport=PHONE)
    visit(administrator, "Manage Example Shire Council")
    visit(administrator, "Settings")
