import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.installation import environment, running

MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser():
    found = map(shutil.which, ("chromium", "chromium-browser", "google-chrome", MAC_CHROME))
    path = os.environ.get("CHROMIUM") or next(filter(None, found), None)
    if path is None or not Path(path).exists():
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path, args=["--no-proxy-server"])
        yield chromium
        chromium.close()


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    with environment(tmp_path_factory.mktemp("demo")) as variables, running("demo", variables) as server:
        yield server


@pytest.fixture
def signed_in(browser, demo):
    """Opens a browser as one of the demo's roles. A script error on any page fails the test."""
    contexts, errors = [], []

    def sign_in(role, **options):
        contexts.append(browser.new_context(base_url=demo.address, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", errors.append)
        page.goto("/")
        page.get_by_label("Email address").fill(f"{role}@example.org")
        page.get_by_label("Password").fill("kerbline-demo")
        page.get_by_role("button", name="Sign in").click()
        return page

    yield sign_in
    for context in contexts:
        context.close()
    assert not errors
