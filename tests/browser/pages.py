"""What the browser tests do on more than one journey."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from pypdf import PdfReader


def assert_sound(page):
    """No accessibility violation, and nothing wider than the window."""
    page.wait_for_load_state()
    results = Axe().run(page)
    assert results.violations_count == 0, f"{page.url}\n{results.generate_report()}"
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), page.url


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).click()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def declare(page):
    page.get_by_label("Certifying engineer").fill("Sam Lee")
    page.get_by_label("Registration").fill("RPEQ 00000")
    page.get_by_label("true and complete").check()
    press(page, "Make the declaration")


def lodge(page):
    """From a private check."""
    follow(page, "finish the tasks and lodge")
    follow(page, "Declaration")
    declare(page)
    follow(page, "Check your answers and lodge")
    press(page, "Lodge the application")
    expect(page.get_by_role("status")).to_contain_text("now has it")


def downloaded_text(page, link):
    with page.expect_download(timeout=240_000) as download:
        page.get_by_role("link", name=link).click(timeout=240_000)
    return " ".join(" ".join(sheet.extract_text() for sheet in PdfReader(download.value.path()).pages).split())
