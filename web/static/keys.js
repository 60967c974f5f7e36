// The row of symbols under a question. A key types into the field that last had the focus.

export function setUpKeys(row, inputs) {
  const keys = [...row.children];
  let [input] = inputs;
  for (const each of inputs.filter((field) => field.matches("[type=text]"))) {
    each.addEventListener("focus", () => (input = each));
  }
  row.hidden = false;
  for (const key of keys.slice(1)) key.tabIndex = -1;
  row.addEventListener("mousedown", (event) => event.preventDefault()); // keeps a phone's keyboard
  row.addEventListener("click", (event) => {
    const key = event.target.closest("button");
    if (key) insert(input, key.dataset.key);
  });
  row.addEventListener("keydown", (event) => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (step) keys.at((keys.indexOf(event.target) + step) % keys.length).focus();
  });
}

function insert(input, key) {
  const before = input.value.slice(0, input.selectionStart);
  let text = key;
  if (/(^|[\s·/.µ])$/.test(before)) text = key.trimStart();
  else if (/\p{L}\w*$/u.test(before) && /^\p{L}/u.test(key)) text = ` ${key}`; // `p`, `i`: not `pi`
  input.setRangeText(text, input.selectionStart, input.selectionEnd, "end");
  input.focus();
  input.dispatchEvent(new Event("input", { bubbles: true }));
}
