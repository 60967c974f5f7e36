// Placing forces on a figure, by dragging or with the row of each force.
// Both write the question's one line of text, which is all that works without a script.

const SVG = "http://www.w3.org/2000/svg";
const LENGTH = 46; // of an arrow, in the figure's pixels
const STEP = 5; // degrees
const LEAST_DRAG = 10;
const SIGNS = { out: "⊙", in: "⊗", anticlockwise: "↺", clockwise: "↻" };

function shape(name, attributes, text = "") {
  const element = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.textContent = text;
  return element;
}

class Force {
  constructor(row) {
    this.name = row.dataset.force;
    this.chooser = row.querySelector("button");
    [this.point, this.way] = row.querySelectorAll("select");
    this.row = row;
  }

  get text() {
    return this.point.value && `${this.name}: ${this.point.value} ${this.way.value}`;
  }

  // False if the text is not one that the row can hold.
  take(text) {
    const [, name, point, way] = text.trim().match(/^(\w+): (\w+) (\S+)$/) ?? [];
    const has = (select, value) => [...select.options].some((option) => option.value === value);
    if (name !== this.name || !has(this.point, point) || !has(this.way, way)) return false;
    [this.point.value, this.way.value] = [point, way];
    return true;
  }

  shapes(points) {
    if (!this.point.value) return [];
    const [x, y] = points[this.point.value];
    const sign = SIGNS[this.way.selectedOptions[0].dataset.way];
    const label = (dx, dy) => shape("text", { x: x + dx, y: y + dy }, this.name.replace("_", ""));
    if (sign) return [shape("text", { x, y, class: "sign" }, sign), label(22, -20)];
    const degrees = parseInt(this.way.value);
    const radians = (degrees * Math.PI) / 180;
    const d = `M0 0H${LENGTH - 8}m0 -3.5l9 3.5l-9 3.5z`;
    const arrow = shape("path", { d, transform: `translate(${x} ${y}) rotate(${-degrees})` });
    return [arrow, label((LENGTH + 13) * Math.cos(radians), -(LENGTH + 11) * Math.sin(radians))];
  }
}

class Board {
  constructor(widget) {
    this.line = widget.querySelector("input");
    this.layer = widget.querySelector("svg");
    this.rows = widget.querySelector("fieldset");
    this.points = JSON.parse(widget.dataset.points);
    this.forces = [...widget.querySelectorAll("[data-force]")].map((row) => new Force(row));
    const items = this.line.value.split(";").filter((item) => item.trim());
    if (!items.every((item) => this.forces.some((force) => force.take(item)))) return;

    widget.classList.add("scripted");
    this.rows.hidden = false;
    for (const force of this.forces) {
      for (const type of ["click", "focusin"]) force.row.addEventListener(type, () => this.choose(force));
    }
    this.rows.addEventListener("input", (event) => {
      event.stopPropagation();
      this.write();
    });
    this.layer.addEventListener("pointerdown", (event) => this.grab(event));
    this.layer.addEventListener("pointermove", (event) => this.drag(event));
    const lock = () => (this.rows.disabled = this.line.disabled);
    new MutationObserver(lock).observe(this.line, { attributeFilter: ["disabled"] });
    lock();
    this.choose(this.forces[0]);
  }

  choose(force) {
    this.chosen = force;
    for (const each of this.forces) each.chooser.setAttribute("aria-pressed", each === force);
    this.draw();
  }

  // Where the pointer is from a point of the figure.
  from(name, event) {
    const toFigure = this.layer.getScreenCTM().inverse();
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toFigure);
    return [x - this.points[name][0], this.points[name][1] - y];
  }

  grab(event) {
    if (this.line.disabled) return;
    const distance = (name) => Math.hypot(...this.from(name, event));
    this.origin = Object.keys(this.points).sort((a, b) => distance(a) - distance(b))[0];
    this.layer.setPointerCapture(event.pointerId);
    this.drag(event);
  }

  drag(event) {
    if (!this.layer.hasPointerCapture(event.pointerId)) return;
    const [x, y] = this.from(this.origin, event);
    if (Math.hypot(x, y) < LEAST_DRAG) return;
    const degrees = (Math.round((Math.atan2(y, x) * 180) / Math.PI / STEP) * STEP + 360) % 360;
    [this.chosen.point.value, this.chosen.way.value] = [this.origin, `${degrees}°`];
    this.write();
  }

  write() {
    this.line.value = this.forces.map((force) => force.text).filter(Boolean).join(" ; ");
    this.line.dispatchEvent(new Event("input", { bubbles: true }));
    this.draw();
  }

  draw() {
    const rings = Object.values(this.points).map(([cx, cy]) => shape("circle", { cx, cy, r: 9 }));
    const arrows = this.forces.map((force) => {
      const group = shape("g", { class: force === this.chosen ? "chosen" : "" });
      group.append(...force.shapes(this.points));
      return group;
    });
    this.layer.replaceChildren(...rings, ...arrows);
  }
}

for (const widget of document.querySelectorAll(".placing")) new Board(widget);
