// Placing a scanned page by hand: four clicks give its corners, and a fifth starts again.

const picture = document.getElementById("picture");
const field = document.getElementById("corners");

picture.addEventListener("click", (event) => {
  const dots = picture.querySelectorAll("span");
  if (dots.length === 4) {
    dots.forEach((dot) => dot.remove());
    field.value = "";
    return;
  }
  const box = picture.getBoundingClientRect();
  const x = (event.clientX - box.left) / box.width, y = (event.clientY - box.top) / box.height;
  const dot = picture.appendChild(document.createElement("span"));
  dot.textContent = dots.length + 1;
  Object.assign(dot.style, { left: `${100 * x}%`, top: `${100 * y}%` });
  field.value += ` ${x.toFixed(4)},${y.toFixed(4)}`;
});
