// Ties the findings to the drawings: choosing a finding shows it on the plan and the section, and the reverse.
import { enliven, viewOf } from "./zoom.js";

const viewer = document.querySelector(".viewer");
const all = (selector) => [...document.querySelectorAll(selector)];
const planOf = () => viewer.querySelector('[data-part="plan"] svg');
const loads = {};
let chosen = [], street = null;

function highlight() {
  for (const each of all("[data-key], [data-marks], [data-extent]")) {
    each.classList.toggle("chosen", chosen.includes(each.dataset.key ?? each.dataset.marks ?? each.dataset.extent));
  }
  for (const extent of all("path.chosen[data-extent]")) extent.parentNode.append(extent);
}

// Only the latest request for a part is shown, whichever answers last.
async function load(part) {
  const query = new URLSearchParams([["part", part], ...all(".viewer select").map((box) => [box.name, box.value])]);
  if (street) query.set("street", street);
  const request = loads[part] = fetch(`${viewer.dataset.drawings}?${query}`)
    .then((response) => response.ok && !response.redirected && response.text()).catch(() => null);
  const markup = await request, place = viewer.querySelector(`[data-part="${part}"]`);
  if (request !== loads[part]) return;
  const before = part === "plan" && planOf() && viewOf(planOf());
  place.innerHTML = markup || '<p class="error">The drawing could not be fetched. Reload the page.</p>';
  enliven(place);
  if (before && planOf()) viewOf(planOf()).set(before.k, before.x, before.y);
  highlight();
}

function choose(item, { move = true } = {}) {
  chosen = [item.dataset.key];
  highlight();
  const extents = all('[data-part="plan"] .chosen[data-extent]');
  const shown = extents.length ? extents : all('[data-part="plan"] .chosen[data-marks]').filter((a) => a.checkVisibility());
  if (move && shown.length) viewOf(planOf()).reveal(shown);
  if (item.dataset.on !== street) {
    street = item.dataset.on;
    load("street");
  }
}

function open(group) {
  if (group?.matches("details")) group.open = true;
}

document.addEventListener("click", (event) => {
  const marker = event.target.closest("[data-marks]");
  const elsewhere = marker?.closest("[data-findings]");
  const item = marker && document.querySelector(`[data-key="${marker.dataset.marks}"]`);
  if (elsewhere) {
    event.preventDefault();
    location = elsewhere.dataset.findings + marker.getAttribute("href");
  } else if (item) {
    event.preventDefault();
    open(item.closest("details"));
    choose(item, { move: false });
    item.querySelector(".show").focus({ preventScroll: true });
    item.scrollIntoView({ block: "nearest" });
  }
  const group = event.target.closest(".group > summary")?.parentElement;
  const first = viewer && group && !group.open && group.querySelector("[data-on]");
  if (first) choose(first);
});

if (viewer) {
  viewer.querySelector(".tools").hidden = false;
  viewer.addEventListener("change", (event) => {
    load("plan");
    if (street && event.target.name === "against") load("street");
  });
  for (const item of all("[data-on]")) {
    const button = Object.assign(document.createElement("button"), { type: "button", className: "link show", textContent: "Show" });
    button.ariaLabel = `Show on the drawings: ${item.querySelector(".what").textContent}`;
    button.addEventListener("click", () => {
      choose(item);
      viewer.scrollIntoView({ block: "nearest" });
    });
    item.querySelector(".what").append(button);
  }
  open(location.hash.startsWith("#finding-") ? document.getElementById(location.hash.slice(1)) : null);
}
