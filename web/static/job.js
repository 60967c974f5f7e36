// Follows a job without reloading its page, and starts the download of its file.

const EVERY = 1000; // milliseconds

// Returns whether the job has ended.
async function refresh() {
  const response = await fetch(location.href, { redirect: "manual" });
  if (response.status >= 500) return false;
  if (!response.ok) {
    location.reload(); // it leads on to another page
    return true;
  }
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  for (const part of document.querySelectorAll("#job > div")) {
    const fresh = page.getElementById(part.id);
    if (fresh.textContent !== part.textContent) part.replaceChildren(...fresh.childNodes);
  }
  document.querySelector("#job a[download]")?.click();
  return "ended" in page.getElementById("job").dataset;
}

async function tick() {
  const hasEnded = await refresh().catch(() => false); // the server may be restarting
  if (!hasEnded) setTimeout(tick, EVERY);
}

setTimeout(tick, EVERY / 2);
