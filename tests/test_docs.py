import re
from pathlib import Path

import pytest

from engineering.readers import read_bytes
from scripts.write_reference import pages

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_the_generated_pages_are_current():
    assert [path.name for path, text in pages().items() if path.read_text("utf-8") != text] == [], "run make docs"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\(([^)#:]+)[)#]", page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_example_proposals_read():
    examples = [
        text for page in PAGES for text in re.findall(r"```yaml\n(standards:.*?)```", page.read_text("utf-8"), re.S)
    ]
    assert examples
    assert all(read_bytes(text.encode(), "example.yaml").proposal.standards for text in examples)


def test_every_setting_is_in_the_manual():
    read = set(re.findall(r'env\.\w+\("(\w+)"', (ROOT / "config" / "settings.py").read_text("utf-8")))
    manual = (ROOT / "docs" / "running.md").read_text("utf-8")
    assert {name for name in read if f"`{name}`" not in manual} == {"KERBLINE_DEMO"}
