// Pans and zooms each drawing that has data-zoom, by pointer, wheel, buttons or keys.
const CLOSEST = 20;
// The zooms at which engineering/drawings/labels.py has kept the labels apart.
const STEPS = [1, 1.4, 2, 2.8, 4, 5.6, 8, 12];
const views = new WeakMap();

class View {
  k = 1; x = 0; y = 0;
  pointers = new Map();

  constructor(svg) {
    this.svg = svg;
    this.world = svg.querySelector(".world");
    this.width = svg.viewBox.baseVal.width;
    this.height = Number(svg.dataset.zoom);
    // No closer than shows some 300 m of ground, so that a place keeps its surroundings.
    this.closeUp = Math.min(this.width / 300 / (svg.querySelector("[data-scale]")?.dataset.scale ?? Infinity), 8);
    svg.tabIndex = 0;
    svg.setAttribute("aria-description", "Plus and minus zoom, the arrow keys move, and 0 shows it all.");
    this.addButtons();
    svg.addEventListener("keydown", (event) => this.key(event));
    svg.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    svg.addEventListener("dblclick", (event) => this.zoom(2, this.spot(event)));
    svg.addEventListener("dragstart", (event) => event.preventDefault());
    svg.addEventListener("pointerdown", (event) => this.pointers.set(event.pointerId, this.spot(event)));
    svg.addEventListener("pointermove", (event) => this.drag(event));
    for (const end of ["pointerup", "pointercancel", "pointerleave"]) {
      svg.addEventListener(end, (event) => this.pointers.delete(event.pointerId));
    }
    svg.addEventListener("focusin", (event) => event.target.matches("a:focus-visible") && this.reveal([event.target], this.k));
  }

  addButtons() {
    const bar = Object.assign(document.createElement("div"), { className: "zoom" });
    for (const [text, name, factor] of [["+", "Zoom in", 2], ["−", "Zoom out", 0.5], ["Fit", "Fit", 0]]) {
      const button = Object.assign(document.createElement("button"), { type: "button", textContent: text });
      button.ariaLabel = `${name}: ${this.svg.ariaLabel}`;
      button.addEventListener("click", () => this.zoom(factor));
      bar.append(button);
    }
    this.svg.after(bar);
  }

  spot(event) {
    return new DOMPoint(event.clientX, event.clientY).matrixTransform(this.svg.getScreenCTM().inverse());
  }

  key(event) {
    const factor = { "+": 2, "=": 2, "-": 0.5, 0: 0 }[event.key];
    const step = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || (factor === undefined && !(step && this.k > 1))) return;
    event.preventDefault();
    if (step) this.set(this.k, this.x + 60 * step[0], this.y + 60 * step[1]);
    else this.zoom(factor);
  }

  // The wheel scrolls the page as usual until the drawing has been clicked, or Ctrl is held.
  wheel(event) {
    if (!event.ctrlKey && document.activeElement !== this.svg) return;
    event.preventDefault();
    this.zoom(2 ** (-Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY) / 100, 0.5)), this.spot(event));
  }

  drag(event) {
    const was = this.pointers.get(event.pointerId), now = this.spot(event);
    if (!was) return;
    const other = [...this.pointers].find(([id]) => id !== event.pointerId)?.[1];
    const apart = (point) => Math.hypot(point.x - other.x, point.y - other.y) || 1;
    if (other) this.zoom(apart(now) / apart(was), other);
    else this.set(this.k, this.x + now.x - was.x, this.y + now.y - was.y);
    this.pointers.set(event.pointerId, now);
  }

  zoom(factor, about = { x: this.width / 2, y: this.height / 2 }) {
    const k = Math.min(Math.max(this.k * factor, 1), CLOSEST);
    this.set(k, about.x - (about.x - this.x) * k / this.k, about.y - (about.y - this.y) * k / this.k);
  }

  // Centres on some of the drawing's elements, as closely as shows them all.
  reveal(elements, zoom) {
    const back = this.world.getScreenCTM().inverse();
    const corners = elements.map((each) => each.getBoundingClientRect()).flatMap((box) => (
      [[box.left, box.top], [box.right, box.bottom]].map((corner) => new DOMPoint(...corner).matrixTransform(back))
    ));
    const [[left, right], [top, bottom]] = ["x", "y"].map((axis) => [Math.min, Math.max].map((pick) => pick(...corners.map((c) => c[axis]))));
    const k = zoom ?? Math.max(1, Math.min(0.45 * this.width / (right - left + 1), 0.45 * this.height / (bottom - top + 1), this.closeUp));
    this.set(k, this.width / 2 - k * (left + right) / 2, this.height / 2 - k * (top + bottom) / 2);
  }

  set(k, x, y) {
    const rescaled = k !== this.k;
    this.k = k;
    this.x = Math.min(0, Math.max(x, this.width * (1 - k)));
    this.y = Math.min(0, Math.max(y, this.height * (1 - k)));
    this.world.setAttribute("transform", `translate(${this.x} ${this.y}) scale(${k})`);
    if (!rescaled) return;
    // On a small screen, labels first grow to their proper size.
    const spread = STEPS.findLast((step) => step <= k * Math.min(this.svg.getScreenCTM().a, 1)) ?? 1;
    this.svg.style.setProperty("--shrink", 1 / spread);
    this.svg.classList.toggle("zoomed", k > 1);
    for (const level of [2, 4, 8]) this.svg.classList.toggle(`at-${level}`, spread >= level);
    this.rescaleBar();
  }

  rescaleBar() {
    const bar = this.svg.querySelector("[data-scale]");
    if (!bar) return;
    const scale = bar.dataset.scale * this.k, power = 10 ** Math.floor(Math.log10(160 / scale));
    const metres = Math.max(...[1, 2, 5].map((step) => step * power).filter((each) => each * scale <= 160.001));
    const [whole, half, label] = bar.children;
    whole.setAttribute("width", metres * scale);
    half.setAttribute("width", metres * scale / 2);
    label.setAttribute("x", metres * scale + 7);
    label.textContent = `${metres.toLocaleString("en-AU")} m`;
  }
}

export function viewOf(svg) {
  if (!views.has(svg)) views.set(svg, new View(svg));
  return views.get(svg);
}

export function enliven(root) {
  root.querySelectorAll("svg[data-zoom]").forEach(viewOf);
}

enliven(document);
