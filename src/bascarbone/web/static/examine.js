// One key an item. The page works without this file.

const bench = document.getElementById("examen");

bench.addEventListener("focusin", () => bench.classList.add("listening"));
bench.addEventListener("focusout", () => bench.classList.remove("listening"));
bench.addEventListener("keydown", (event) => {
  if (event.key === "Escape") bench.focus({ preventScroll: true });
  // A key held down must not accept documents that nobody has seen.
  if (event.repeat || event.ctrlKey || event.metaKey || event.altKey || event.target.matches("input")) return;
  const controls = [...bench.querySelectorAll("[aria-keyshortcuts]")];
  const control = controls.find((one) => one.getAttribute("aria-keyshortcuts") === event.key.toUpperCase());
  if (!control) return;
  event.preventDefault();
  if (control.matches("input")) control.focus();
  else control.click();
});

// Not before the document has come.
window.addEventListener("load", () => {
  if (!bench.contains(document.activeElement)) bench.focus({ preventScroll: true });
  bench.classList.add("listening");
});
