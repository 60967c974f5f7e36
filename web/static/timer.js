// An exam's clock. The server says how long is left, so the device's own time does not matter.

const ASK_EVERY = 60000; // milliseconds: the teacher may move the deadline
const ASK_AT_THE_END = 3000;
const HURRY = 15000;

const timer = document.getElementById("timer");
let end = timer ? Date.now() + timer.dataset.seconds * 1000 : Infinity;
let askedAt = Date.now();

// Whether a draft must be sent without the usual wait.
export const isNearlyOver = () => end - Date.now() < HURRY;

function written(seconds) {
  const two = (number) => String(Math.floor(number)).padStart(2, "0");
  const hours = seconds >= 3600 ? `${Math.floor(seconds / 3600)}:` : "";
  return `${hours}${two((seconds / 60) % 60)}:${two(seconds % 60)}`;
}

async function ask() {
  const sentAt = (askedAt = Date.now());
  const response = await fetch(timer.dataset.url, { headers: { Accept: "application/json" } });
  if (!response.ok) return;
  const { open, seconds } = await response.json();
  if (!open) return location.reload();
  end = seconds === null ? Infinity : sentAt + seconds * 1000;
}

function tick() {
  const seconds = Math.max(0, Math.floor((end - Date.now()) / 1000));
  const isUp = Date.now() >= end;
  timer.hidden = end === Infinity;
  timer.classList.toggle("late", seconds < 300);
  timer.querySelector("[role=timer]").textContent = isUp ? timer.dataset.up : written(seconds);
  const warning = timer.dataset[`minutes-${Math.ceil(seconds / 60)}`];
  const alert = timer.querySelector("[role=alert]");
  if (warning && alert.textContent !== warning) alert.textContent = warning;
  const wait = isUp ? ASK_AT_THE_END : ASK_EVERY;
  if (Math.abs(Date.now() - askedAt) >= wait) ask().catch(() => {}); // the next one may work
}

if (timer) setInterval(tick, 250);
