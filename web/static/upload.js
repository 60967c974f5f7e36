// Refuses files that are too large before they are sent, and says that a long upload is under way.

for (const form of document.querySelectorAll("form[data-max-bytes]")) {
  const field = form.querySelector("input[type=file]");
  field?.addEventListener("change", () => {
    const size = [...field.files].reduce((sum, file) => sum + file.size, 0);
    field.setCustomValidity(size > Number(form.dataset.maxBytes) ? form.dataset.tooLarge : "");
    field.reportValidity();
  });
  form.addEventListener("submit", () => {
    form.querySelector("[role=status]").hidden = false;
  });
}
