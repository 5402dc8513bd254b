// Conveniences only: every page works without this file.

const target = document.querySelector("[data-focus]") ?? document.getElementById(document.querySelector("[data-goto]")?.dataset.goto);
if (target) {
  unfold(target);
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

// A data file's panel is drawn again, without losing the reader's place in it.
const drawn = new WeakMap();
function redraw(panel, html) {
  if (html === undefined || drawn.get(panel) === html) return;
  drawn.set(panel, html);
  const focused = panel.contains(document.activeElement) ? document.activeElement.id : "";
  const opened = [...panel.querySelectorAll("details[open][id]")].map((group) => group.id);
  panel.innerHTML = html.trim();
  for (const id of opened) document.getElementById(id)?.setAttribute("open", "");
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

// The server is told which fields were out of sight, in case an answer has made one of them necessary.
function ask(form, unasked) {
  for (const field of form.querySelectorAll("[data-field]")) {
    field.hidden = unasked.includes(field.dataset.field) && !field.contains(document.activeElement);
  }
  for (const mask of form.querySelectorAll("[name=masque]")) mask.disabled = !unasked.includes(mask.value);
}

// A link to a field opens the groups that hold it, and the current step stays in view on a phone.
const linked = location.hash && document.getElementById(decodeURIComponent(location.hash.slice(1)));
if (linked) unfold(linked);
const current = document.querySelector(".steps [aria-current]");
if (current) current.closest("ol").scrollLeft = current.offsetLeft - 60;

// The server assesses the form as it stands, without saving it, and sends back the side panel.
for (const form of document.querySelectorAll("form[data-preview]")) {
  const panel = document.getElementById("apercu");
  const received = new WeakSet();
  let timer, running;
  for (const button of form.querySelectorAll("[data-without-script]")) button.hidden = true;

  async function preview() {
    running?.abort();
    running = new AbortController();
    try {
      const body = new FormData(form);
      // A file is sent once: from then on, its signed receipt stands for it.
      const sent = [];
      for (const input of form.querySelectorAll("[type=file]")) {
        const file = input.files[0];
        if (!file || received.has(file) || !input.validity.valid) body.delete(input.name);
        else sent.push([input.name.replace(/:fichier$/, ""), file]);
      }
      const response = await fetch(form.dataset.preview, { method: "POST", body, signal: running.signal });
      if (response.redirected || response.status === 403) {
        panel.textContent = "Votre session a expiré. Continuez : en enregistrant, vous vous reconnecterez sans rien perdre.";
        return;
      }
      if (!response.ok) throw new Error(response.statusText);
      const answer = await response.json();
      panel.innerHTML = answer.html;
      for (const glance of document.querySelectorAll("[data-glance]")) {
        glance.textContent = panel.querySelector("[data-summary]")?.dataset.summary ?? "Pas encore d'estimation";
      }
      for (const [name, file] of sent.filter(([name]) => name in answer.files)) {
        [form.elements[name].value, form.elements[`${name}:recu`].value] = answer.files[name];
        received.add(file);
      }
      for (const table of form.querySelectorAll("[data-panel]")) redraw(table, answer.panels[table.dataset.panel]);
      if (answer.unasked) ask(form, answer.unasked);
      for (const mark of form.querySelectorAll("[data-needed]")) {
        const needed = answer.needed.includes(mark.dataset.needed);
        if (needed && mark.hidden) unfold(mark);
        mark.hidden = !needed;
      }
    } catch (error) {
      if (error.name !== "AbortError") panel.textContent = "Aperçu indisponible pour l'instant. Votre saisie reste dans le formulaire.";
    }
  }

  form.addEventListener("input", ({ target: input }) => {
    running?.abort();
    clearTimeout(timer);
    input.closest(".field")?.querySelector("[data-default]")?.remove();
    input.closest(".group")?.querySelector(":scope > [data-default]")?.remove();
    // What is typed in a panel waits for its end, since the answer replaces the field.
    if (!input.matches("[data-panel] input:not([type])")) timer = setTimeout(preview, input.matches("select, [type=file], [type=radio]") ? 50 : 500);
  });
  form.addEventListener("change", ({ target: input }) => {
    if (input.matches("[data-panel] input:not([type])")) preview();
  });
}

// Opening a document is what allows a decision on it.
for (const link of document.querySelectorAll("a[data-unlocks]")) {
  const unlock = () => { document.getElementById(link.dataset.unlocks).hidden = false; };
  link.addEventListener("click", unlock);
  link.addEventListener("auxclick", unlock);
}
