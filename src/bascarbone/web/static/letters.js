// Ticks as many letters as can be signed at once.

for (const button of document.querySelectorAll("[data-tick]")) {
  button.hidden = false;
  button.addEventListener("click", () => {
    button.form.querySelectorAll("[name=courriers]").forEach((box, rank) => { box.checked = rank < Number(button.dataset.tick); });
  });
}
