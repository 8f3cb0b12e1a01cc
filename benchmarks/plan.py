"""Panning and zooming the plan of 1,800 lots in Chromium, against the browser's frames when nothing moves."""

import shutil
from pathlib import Path
from typing import Any

from playwright.sync_api import sync_playwright

from benchmarks.neighbourhood import neighbourhood
from benchmarks.timing import Result
from engineering.assess import assess
from engineering.drawings.marks import marks_of
from engineering.drawings.plan import draw_plan
from engineering.grouping import grouped
from engineering.proposal import parse_proposal
from standards.shipped import shipped_editions

STATIC = Path(__file__).parents[1] / "static"
_FRAMES = """async (moving) => {
  const view = window.viewOf(document.querySelector("svg")), frame = () => new Promise(requestAnimationFrame);
  const started = await frame();
  for (let n = 0; n < 179; n++) {
    if (moving === "zoom") view.zoom(n % 90 < 45 ? 1.05 : 1 / 1.05);
    if (moving === "pan") view.set(4, -200 - 8 * n, -200);
    await frame();
  }
  return (await frame() - started) / 180;
}"""


def results() -> list[Result]:
    rulebook = next(e.rulebook for e in shipped_editions() if e.name == "1993-commentary")
    found = assess(parse_proposal(neighbourhood(1800)), [rulebook])
    plan = draw_plan(found.proposal, marks_of(grouped(found.findings)), links=True)
    with sync_playwright() as playwright:
        page: Any = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.set_content(f'<figure class="plan">{plan}</figure>')
        page.add_style_tag(path=STATIC / "css" / "drawings.css")
        page.add_script_tag(content=(STATIC / "js" / "zoom.js").read_text() + "window.viewOf = viewOf;", type="module")
        page.wait_for_function("'viewOf' in window")
        still, pan, zoom = (min(page.evaluate(_FRAMES, moving) for _ in range(3)) for moving in ("", "pan", "zoom"))
    print(f"A frame of the plan: {still:.1f} ms still, {pan:.1f} ms panning and {zoom:.1f} ms zooming")
    return [Result("The slower of panning and zooming, in still frames", max(pan, zoom) / still, 2)]
