// A formula wider than the screen scrolls in its box, which the keyboard must then reach.

const observer = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
    else target.removeAttribute("tabindex");
  }
});

for (const box of document.querySelectorAll(".formula, .solution p, .expected, p.reading")) {
  observer.observe(box);
}
