// The exercise editor: keeps what is typed, refreshes the preview, and shows errors at their line.

const PAUSE = 600; // milliseconds after the last key
const RETRY = 5000;

const part = (id) => document.getElementById(id);
const form = part("editor");
const text = part("text");
const gutter = form.querySelector(".gutter");
let timer;
let isSending = false;
let isUnsent = false;

function showLines() {
  const lines = text.value.split("\n");
  const faulty = [...part("problems").querySelectorAll("[data-line]")].map((a) => +a.dataset.line);
  const number = (_, index) =>
    Object.assign(document.createElement("span"), {
      textContent: index + 1,
      className: faulty.includes(index + 1) ? "faulty" : "",
    });
  text.rows = lines.length + 1;
  text.cols = Math.max(...lines.map((line) => line.length)) + 2;
  gutter.replaceChildren(...lines.map(number));
  for (const field of form.querySelectorAll("fieldset [data-line]")) {
    field.setAttribute("aria-invalid", faulty.includes(+field.dataset.line));
  }
}

function goTo(line) {
  const fields = [...form.querySelectorAll("fieldset [data-line]")];
  if (fields.length) return fields.findLast((field) => +field.dataset.line <= line)?.focus();
  const lines = text.value.split("\n").slice(0, line);
  const end = lines.join("\n").length;
  text.focus({ preventScroll: true });
  text.setSelectionRange(end - lines.at(-1).trimStart().length, end);
  gutter.children[lines.length - 1].scrollIntoView({ block: "center" });
}

function show(html) {
  const page = new DOMParser().parseFromString(html, "text/html");
  const opened = [...part("variant").querySelectorAll("details")].map((each) => each.open);
  for (const fresh of [...page.body.children]) part(fresh.id).replaceChildren(...fresh.childNodes);
  part("variant").querySelectorAll("details").forEach((each, index) => (each.open = opened[index]));
  form.querySelector(".preview").classList.toggle("stale", !page.getElementById("variant"));
  showLines();
}

async function send() {
  if (isSending) return later(PAUSE);
  const body = new FormData(form);
  body.delete("files");
  body.set("do", "live");
  [isSending, isUnsent] = [true, false];
  try {
    const response = await fetch(location.href, { method: "POST", body, headers: { Accept: "application/json" } });
    const reply = await response.json();
    if (!response.ok) throw new Error(response.statusText);
    show(reply.html);
    part("unsaved").hidden = !reply.is_changed;
    part("offline").hidden = true;
  } catch {
    part("offline").hidden = false;
    later(RETRY);
  }
  isSending = false;
}

function later(delay) {
  isUnsent = true;
  clearTimeout(timer);
  timer = setTimeout(send, delay);
}

form.addEventListener("input", (event) => {
  if (event.target === text) showLines();
  if (event.target.type !== "file") later(PAUSE);
});
form.addEventListener("click", (event) => {
  if (!event.target.matches("a[data-line]")) return;
  event.preventDefault();
  goTo(+event.target.dataset.line);
});
// A preview that is still on its way would otherwise be stored after the form itself.
form.addEventListener("submit", (event) => {
  clearTimeout(timer);
  isUnsent = false;
  if (!isSending) return;
  event.preventDefault();
  setTimeout(() => form.requestSubmit(event.submitter), 100);
});
addEventListener("beforeunload", (event) => isUnsent && event.preventDefault());
part("refresh").hidden = true;
showLines();
