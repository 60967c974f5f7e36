// The one text that a question's fields stand for, whatever their shape.

const ROW = " ; ";
const CELL = " | ";

class Line {
  constructor(widget) {
    this.inputs = widget.matches("textarea") ? [widget] : [...widget.querySelectorAll("input, select")];
  }

  get text() {
    return this.inputs[0].value;
  }

  set text(text) {
    this.inputs[0].value = text;
  }

  // The field that Enter leads to, if it must not submit yet.
  after() {}
}

class Ticks extends Line {
  get text() {
    return this.inputs.filter((box) => box.checked).map((box) => box.value).join(", ");
  }

  set text(text) {
    for (const box of this.inputs) box.checked = text.split(", ").includes(box.value);
  }
}

// As `joined` in grader/bank/kinds/grid.py, which does it for a page without a script.
function enclosed(cell) {
  if (!/[|;]/.test(cell)) return cell;
  const tight = cell.split(/([|;])/).map((piece) => piece.trim()).join("");
  return tight.startsWith("(") && tight.endsWith(")") ? tight : `(${tight})`;
}

class Cells extends Line {
  constructor(widget) {
    super(widget);
    const rows = [...widget.querySelectorAll("tr")].map((row) => [...row.querySelectorAll("input")]);
    this.rows = rows.filter((row) => row.length);
    this.point = widget.querySelector("select");
  }

  get text() {
    const cells = this.rows.map((row) => row.map((input) => enclosed(input.value.trim())));
    if (!cells.flat().some(Boolean)) return "";
    return `{${cells.map((row) => row.join(CELL)).join(ROW)}}${this.point ? `_${this.point.value}` : ""}`;
  }

  set text(text) {
    const [, body = "", point] = text.match(/^\{(.*)\}(?:_(\w+))?$/) ?? [];
    const cells = body.split(ROW).map((row) => row.split(CELL));
    this.rows.forEach((row, i) => row.forEach((input, j) => (input.value = cells[i]?.[j] ?? "")));
    if (this.point && point) this.point.value = point;
  }

  after(input) {
    const all = this.rows.flat();
    const at = all.indexOf(input);
    return [...all.slice(at + 1), ...all.slice(0, at)].find((other) => !other.value.trim());
  }
}

export function fieldsIn(section) {
  const widget = section.querySelector(".widget");
  const Shape = widget.matches(".choices") ? Ticks : widget.matches(".cells") ? Cells : Line;
  return new Shape(widget);
}
