// Conveniences only: every page works without this file.

const LARGEST_PREVIEWED_FILE = 2e6;

const target = document.querySelector("[data-focus]") ?? document.getElementById(document.querySelector("[data-goto]")?.dataset.goto);
if (target) {
  (target.matches("[data-focus]") ? target : target.querySelector("input:not([type=hidden]), select, button") ?? target).focus();
}

for (const form of document.querySelectorAll("form[data-guarded]")) {
  let unsaved = form.dataset.guarded === "unsaved";
  form.addEventListener("input", () => { unsaved = true; });
  form.addEventListener("submit", () => { unsaved = false; });
  window.addEventListener("beforeunload", (event) => { if (unsaved) event.preventDefault(); });
}

// Said before the upload: a server that cuts a huge one short may not get its own message through.
document.addEventListener("change", ({ target: input }) => {
  if (input.type !== "file") return;
  const largest = Number(document.body.dataset.largestFile);
  input.setCustomValidity(input.files[0]?.size > largest ? `Ce fichier dépasse ${largest / 2 ** 20} Mo.` : "");
  if (input.validity.customError) input.reportValidity();
});

// Each document has its own form: sending one would silently drop the files chosen for the others.
for (const form of document.querySelectorAll("form[data-alone]")) {
  form.addEventListener("submit", (event) => {
    const others = [...document.querySelectorAll("form[data-alone] [type=file]")].filter((input) => input.form !== form && input.value);
    const warning = "Les pièces s'envoient une à une : les autres fichiers choisis seront à choisir de nouveau. Continuer ?";
    if (others.length && !confirm(warning)) event.preventDefault();
  });
}

function unfold(element) {
  for (let group = element.closest("details"); group; group = group.parentElement.closest("details")) group.open = true;
}

// The server assesses the form as it stands, without saving it, and sends back the side panel.
for (const form of document.querySelectorAll("form[data-preview]")) {
  const panel = document.getElementById("apercu");
  let timer, running;

  async function preview() {
    running?.abort();
    running = new AbortController();
    try {
      const body = new FormData(form);
      for (const [name, value] of [...body]) {
        if (value instanceof File && value.size > LARGEST_PREVIEWED_FILE) body.delete(name);
      }
      const response = await fetch(form.dataset.preview, { method: "POST", body, signal: running.signal });
      if (!response.ok || response.redirected) throw new Error(response.statusText);
      const answer = await response.json();
      panel.innerHTML = answer.html;
      for (const mark of form.querySelectorAll("[data-needed]")) {
        const needed = answer.needed.includes(mark.dataset.needed);
        if (needed && mark.hidden) unfold(mark);
        mark.hidden = !needed;
      }
    } catch (error) {
      if (error.name !== "AbortError") panel.textContent = "Aperçu indisponible pour l'instant. Votre saisie reste dans le formulaire.";
    }
  }

  form.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(preview, 500);
  });
}

// Opening a document is what allows a decision on it.
for (const link of document.querySelectorAll("a[data-unlocks]")) {
  const unlock = () => { document.getElementById(link.dataset.unlocks).hidden = false; };
  link.addEventListener("click", unlock);
  link.addEventListener("auxclick", unlock);
}
