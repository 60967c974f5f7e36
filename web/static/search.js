// Searches the exercises as one types. Those that are ticked stay in view.

const PAUSE = 150; // milliseconds after the last key

const search = document.querySelector(".search");
let timer;
let latest = 0;

async function refresh() {
  const url = new URL(search.dataset.url, location.href);
  for (const field of search.querySelectorAll("input, select")) url.searchParams.set(field.name, field.value);
  const turn = ++latest;
  const { found } = await (await fetch(url, { headers: { Accept: "application/json" } })).json();
  if (turn !== latest) return;
  const tiles = [...document.querySelectorAll("[data-exercise]")];
  const isFound = (tile) => found.includes(tile.dataset.exercise);
  for (const tile of tiles) tile.hidden = !isFound(tile) && !tile.querySelector(":checked");
  document.getElementById("nothing-found").hidden = tiles.some(isFound);
}

if (search) {
  const button = search.querySelector("button");
  button.remove();
  search.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
  const later = () => {
    clearTimeout(timer);
    timer = setTimeout(() => refresh().catch(() => search.append(button)), PAUSE);
  };
  search.addEventListener("input", later);
  // Fields may be filled already, or restored by the browser.
  const isFilled = () => [...search.querySelectorAll("input, select")].some((field) => field.value);
  addEventListener("pageshow", () => isFilled() && later());
}
