// A click on the plan adds a point to the box last chosen. The server redraws the plan from the boxes.
const area = document.querySelector(".board");
const board = document.getElementById("board");
const form = area.closest("form");
let target, view = board.querySelector("svg")?.dataset.view ?? "", latest = 0, waiting;

function choose(box) {
  target?.classList.remove("drawing-into");
  target = box;
  box.classList.add("drawing-into");
  const path = box.dataset.draws === "path";
  const name = path ? box.closest("fieldset").querySelector("legend") : box.labels[0];
  document.getElementById("drawing-into").textContent = `Clicks add to: ${name.textContent}`;
  document.getElementById("reversing").parentElement.style.display = path ? "" : "none";
  area.querySelector('[data-tool="line"]').style.display = path ? "none" : "";
}

async function redraw() {
  const body = new FormData(form), request = ++latest;
  body.set("view", view);
  const page = await fetch(area.dataset.preview, { method: "POST", body })
    .then((response) => (response.ok ? response.text() : ""))
    .catch(() => "");
  const answer = new DOMParser().parseFromString(page, "text/html");
  if (request !== latest) return;
  if (!answer.querySelector(".results")) {
    board.querySelector(".results").innerHTML = '<li class="error">The plan could not be redrawn, so it is out of date.</li>';
    return;
  }
  board.querySelector(".results").replaceWith(answer.querySelector(".results"));
  if (answer.querySelector("svg[data-ground]")) board.querySelector(".plan").replaceWith(answer.querySelector(".plan"));
  view = board.querySelector("svg")?.dataset.view ?? "";
}

board.addEventListener("click", (event) => {
  const svg = event.target.closest("svg[data-ground]");
  if (!svg) return;
  const [east, north, scale] = svg.dataset.ground.split(" ").map(Number);
  const spot = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  const point = `${+(east + spot.x / scale).toFixed(1)},${+(north - spot.y / scale).toFixed(1)}`;
  if (target.dataset.draws === "line") {
    target.value += (/(^|\n)$/.test(target.value) ? "" : " ") + point;
  } else {
    const way = document.getElementById("reversing").checked ? "reverse" : "forward";
    target.value = target.value.trim() ? `${target.value.trim()}; ${way} to ${point}` : `from ${point}`;
    const vehicle = target.closest("fieldset").querySelector("select");
    vehicle.selectedIndex ||= 1;
  }
  form.dispatchEvent(new Event("change"));
  svg.insertAdjacentHTML("beforeend", `<circle cx="${spot.x}" cy="${spot.y}" r="3"/>`);
  if (target.value.split("\n").pop().split(",").length > (target.name === "obstacles" ? 3 : 2)) redraw();
});

const tools = {
  line: () => (target.value = `${target.value.trimEnd()}\n`),
  undo: () => (target.value = target.value.trimEnd().replace(target.dataset.draws === "path" ? /;?[^;]*$/ : /\s*\S+$/, "")),
  fit: () => (view = ""),
};
for (const button of area.querySelectorAll("[data-tool]")) {
  button.addEventListener("click", () => {
    tools[button.dataset.tool]();
    form.dispatchEvent(new Event("change"));
    redraw();
  });
}
area.addEventListener("focusin", (event) => {
  const box = event.target.dataset.draws ? event.target : event.target.closest("fieldset")?.querySelector("[data-draws]");
  if (box) choose(box);
});
area.addEventListener("input", (event) => {
  clearTimeout(waiting);
  if (event.target.name) waiting = setTimeout(redraw, 300);
});

const boxes = [...area.querySelectorAll("[data-draws]")];
choose(boxes[0].value ? boxes.slice(2).find((box) => !box.value) : boxes[0]);
area.querySelector(".tools").hidden = false;
