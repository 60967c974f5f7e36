// Keeps the teacher's grid up to date, without moving the focus or the scroll position.

const EVERY = 10000; // milliseconds

const toggle = document.getElementById("live");
toggle.parentElement.hidden = false;

async function refresh() {
  const response = await fetch(location.href);
  if (!response.ok) return;
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  for (const part of document.querySelectorAll("[data-live]")) {
    const fresh = page.getElementById(part.id);
    if (!fresh || fresh.isEqualNode(part)) continue;
    const focused = part.contains(document.activeElement) && document.activeElement.href;
    part.replaceChildren(...fresh.childNodes);
    [...part.querySelectorAll("a")].find((a) => a.href === focused)?.focus({ preventScroll: true });
  }
}

async function tick() {
  if (toggle.checked && !document.hidden) await refresh().catch(() => {}); // the next one may work
  setTimeout(tick, EVERY);
}

setTimeout(tick, EVERY);
