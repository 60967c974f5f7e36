// Refuses too large or too many files before they are sent, and says that a long upload is under way.

for (const form of document.querySelectorAll("form[data-max-bytes]")) {
  const field = form.querySelector("input[type=file]");
  field?.addEventListener("change", () => {
    const size = [...field.files].reduce((sum, file) => sum + file.size, 0);
    const fits = size <= Number(form.dataset.maxBytes) && field.files.length <= Number(form.dataset.maxFiles);
    field.setCustomValidity(fits ? "" : form.dataset.tooLarge);
    field.reportValidity();
  });
  form.addEventListener("submit", () => {
    form.querySelector("[role=status]").hidden = false;
  });
}
