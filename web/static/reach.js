// Keeps things where a student is looking, on a phone whose keyboard hides half of the screen.

const MARGIN = 8; // pixels

const bar = document.querySelector(".reach");

// Scrolls as little as it takes to show from `first` to `last`. If they don't fit, `main` wins.
export function reveal(first, last, main = last) {
  const top = visualViewport.offsetTop + (bar?.offsetHeight ?? 0) + MARGIN;
  const bottom = visualViewport.offsetTop + visualViewport.height - MARGIN;
  const [start, end] = [first.getBoundingClientRect(), last.getBoundingClientRect()];
  const least = Math.min(end.bottom - bottom, main.getBoundingClientRect().top - top);
  scrollBy(0, Math.max(least, Math.min(0, start.top - top)));
}

async function contentOf(link) {
  if (link.hash) {
    const statement = document.querySelector(link.hash).cloneNode(true);
    statement.prepend(...statement.querySelectorAll(".given"));
    return statement.childNodes;
  }
  const page = new DOMParser().parseFromString(await (await fetch(link.href)).text(), "text/html");
  return page.getElementById("help").childNodes;
}

// Closing the dialog gives the focus, and so the keyboard, back to the field that had it.
async function openOver(link) {
  const dialog = Object.assign(document.createElement("dialog"), { className: "over" });
  const title = Object.assign(document.createElement("h2"), { textContent: link.textContent });
  const close = Object.assign(document.createElement("button"), { textContent: bar.dataset.close });
  const [heading, body] = [document.createElement("div"), document.createElement("div")];
  heading.append(title, close);
  body.append(...(await contentOf(link)));
  body.tabIndex = 0;
  dialog.setAttribute("aria-label", link.textContent);
  dialog.append(heading, body);
  dialog.addEventListener("click", ({ target }) => [dialog, close].includes(target) && dialog.close());
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}

if (bar) {
  for (const link of bar.querySelectorAll("[data-over]")) {
    link.addEventListener("mousedown", (event) => event.preventDefault());
    link.addEventListener("click", (event) => {
      event.preventDefault();
      openOver(link).catch(() => location.assign(link.href));
    });
  }
  // Safari's keyboard pushes the top of the page off the screen, with all that sticks to it.
  const follow = () => (bar.style.top = `${visualViewport.scale > 1 ? 0 : visualViewport.offsetTop}px`);
  for (const change of ["scroll", "resize"]) visualViewport.addEventListener(change, follow);
}
