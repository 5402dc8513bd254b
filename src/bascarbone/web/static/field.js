// The field form: kept on the device as it is typed, then handed to the outbox, with or without a network.

import { addPrint, chosen } from "./album.js";
import * as device from "./device.js";
import { alone, element, flush, news, ready, standing } from "./outbox.js";
import { addPlot, hasPlots, offerPlots, plotFaults } from "./plots.js";

const form = document.querySelector("form[data-delivery]");
const [readings, save] = [".readings", ".submit .primary"].map((part) => form.querySelector(part));
const [offline, warnings, progress] = ["hors-ligne", "avertissements", "envoi"].map((id) => document.getElementById(id));
const key = `${device.account} ${location.pathname}`, date = form.elements.date;
const DAY_MS = 86_400_000, UNKEPT = ["csrfmiddlewaretoken", "envoi", "version"];
let record, keptFiles = [], dateTouched = false;

// The page may have been opened days before the visit.
function today() {
  const midnight = (moment) => new Date(moment).setHours(0, 0, 0, 0);
  const days = Math.round((midnight(Date.now()) - midnight(form.dataset.served * 1000)) / DAY_MS);
  return new Date(Date.parse(form.dataset.day) + Math.max(days, 0) * DAY_MS).toISOString().slice(0, 10);
}

const french = (day) => new Date(`${day}T12:00`).toLocaleDateString("fr", { dateStyle: "long" });
const words = (node) => [...node?.childNodes ?? []].filter((one) => one.nodeType === Node.TEXT_NODE).map((one) => one.data).join("").trim();
function labelOf(input) {
  const own = words(input.closest(".field")?.querySelector("legend, label") ?? input.labels?.[0]);
  return [words(input.closest("details")?.querySelector("summary")), own || input.name].filter(Boolean).join(", ");
}
const attached = () => [...form.querySelectorAll("[type=file][name]")].filter((input) => input.files.length);
const filled = () => [...readings.querySelectorAll("input, select, textarea")].filter((input) =>
  input.value.trim() && !["hidden", "file"].includes(input.type) && (input.checked || !["radio", "checkbox"].includes(input.type)));

// What can be seen without the service, while there is still time to count again. Faults block the sending.
function faults() {
  const unreadable = filled().filter((input) => input.inputMode === "decimal" && !/^\s*\d/.test(input.value));
  const untold = [...form.querySelectorAll(".print")].filter((row) => [...row.querySelectorAll(".field input")].some((input) => !input.value.trim()));
  return [
    ...(date.value ? [] : ["Indiquez la date de la visite."]),
    ...unreadable.map((input) => `${labelOf(input)} : « ${input.value} » n'est pas un nombre.`),
    ...plotFaults(),
    ...(untold.length ? ["Donnez à chaque photographie sa légende et sa date."] : []),
  ];
}

function cautions() {
  const { opens } = form.dataset, counted = hasPlots() || attached().some((input) => input.name.endsWith(".fichier:fichier"));
  const blank = [...form.querySelectorAll("[data-needed]:not([hidden])")].map((mark) => form.elements[mark.dataset.needed])
    .filter((input) => input?.value === "" && !form.elements[`${input.name}:fichier`]?.value);
  return [
    ...(date.value && date.value !== today() ? [`La visite est datée du ${french(date.value)}, et non d'aujourd'hui.`] : []),
    ...(date.value && date.value < opens ? [`La période de cet audit ne s'ouvre que le ${french(opens)}.`] : []),
    ...(navigator.onLine ? [] : ["Sans réseau, ni le rabais ni les crédits ne sont calculés : le service contrôlera vos relevés à leur arrivée."]),
    ...(navigator.onLine || counted ? [] : blank.map((input) => `À renseigner : ${labelOf(input.type ? input : input[0])}.`)),
  ];
}

function notice(tone, heading, lines = []) {
  const list = element("ul", {}, ...lines.map((line) => element("li", {}, line)));
  return element("div", { className: `notice ${tone}` }, element("p", {}, element("strong", {}, ...heading)), ...(lines.length ? [list] : []));
}

function draw() {
  const queued = record?.state === "queued", found = queued ? [] : [...faults(), ...cautions()];
  const told = found.length ? notice("warn", ["À vérifier avant d'enregistrer"], found) : "";
  if (warnings.textContent !== (told.textContent ?? "")) warnings.replaceChildren(told);
  document.getElementById("apercu").hidden = queued || !navigator.onLine;
  readings.disabled = save.hidden = queued;
  const reasons = (record?.refusals ?? []).map(({ texte, ancre }) => (ancre ? element("a", { href: `#${ancre}` }, texte) : texte));
  const resume = element("button", { type: "button", onclick: reopen }, "Reprendre la saisie");
  progress.replaceChildren(
    ...(record && record.state !== "draft" ? [notice(queued ? "" : "bad", standing(record), reasons)] : []),
    ...(queued && !record.tried ? [resume] : []));
}

async function reread() {
  const stored = await device.recordAt(key);
  // Another tab has typed more, or has sent it all.
  if (stored?.edit !== record?.edit) return location.reload();
  record = stored;
  draw();
}

async function reopen() {
  await alone(async () => {
    const stored = await device.recordAt(key);
    if (stored && !stored.tried) await device.put({ ...stored, state: "draft" });
  });
  await reread();
}

const token = () => crypto.getRandomValues(new Uint32Array(4)).join("-");
let writing = Promise.resolve(), sent = false;

function keep(state) {
  const files = [...chosen(), ...attached().map((input) => [input.name, input.files[0]])];
  const changed = files.length !== keptFiles.length || files.some(([, file], rank) => file !== keptFiles[rank][1]);
  const next = record = {
    sending: token(), ...record, key, state, edit: token(), refusals: state === "refused" ? record.refusals : [],
    account: device.account, path: location.pathname, delivery: form.dataset.delivery, project: form.dataset.project,
    fields: [...new FormData(form)].filter(([name, value]) => typeof value === "string" && !UNKEPT.includes(name)),
    summary: filled().map((input) => `${labelOf(input)} : ${input.value}`),
  };
  keptFiles = files;
  writing = writing.then(() => device.put(next, changed && files)).then(() => true, () => {
    keptFiles = [];
    progress.replaceChildren(notice("bad", ["L'appareil n'a pas pu garder cette saisie : libérez de la place, sans fermer la page."]));
    return false;
  });
  return writing;
}

// A value whose field is gone is shown, and the service refuses it until the auditor has dealt with it.
function adopt(name, value) {
  const panel = [...form.querySelectorAll("[data-panel]")].find((one) => name.startsWith(`${one.dataset.panel}.`));
  if (panel) return panel.append(element("input", { type: "hidden", name, value }));
  if (value) readings.append(element("label", { className: "field fault" }, `« ${name} » ne figure plus au dossier : reportez cette valeur, puis effacez-la.`, element("input", { name, value })));
}

async function restore() {
  for (const [name, file] of await device.filesOf(record)) {
    const transfer = new DataTransfer();
    transfer.items.add(file);
    if (name.startsWith("photo.")) addPrint(name, file);
    else if (form.elements[name]) form.elements[name].files = transfer.files;
  }
  const known = new Set([...form.elements].map((input) => input.name));
  for (const [name, value] of record.fields) {
    const plot = name.match(/^placette\.(\d+)\.0$/), row = plot && addPlot(plot[1]);
    const input = (known.has(name) || name.startsWith("placette.")) && form.elements[name];
    if (row && ![...input.options].some((option) => option.value === value)) input.add(new Option(value));
    if (!input) adopt(name, value);
    else if (input.type === "checkbox") input.checked = true;
    else input.value = value;
  }
  for (const input of [...filled(), ...attached()]) {
    for (let group = input.closest("details"); group; group = group.parentElement.closest("details")) group.open = true;
  }
  dateTouched = true;
}

async function start() {
  await ready;
  device.claim();
  record = await device.recordAt(key);
  if (!("returned" in form.dataset)) {
    if (record) await restore();
    else date.value = today();
  }
  offerPlots();
  // Asks forms.js for the result of what was restored.
  if (record && record.state !== "queued") form.dispatchEvent(new Event("input"));
  draw();

  form.addEventListener("input", ({ target }) => {
    if (record?.state === "queued") return;
    if (!dateTouched && target !== date) date.value = today();
    dateTouched = true;
    keep(record?.state ?? "draft");
    draw();
  });
  form.addEventListener("submit", async (event) => {
    if (event.defaultPrevented || event.submitter?.name) return;
    event.preventDefault();
    if (faults().length) {
      progress.replaceChildren(notice("bad", ["Rien n'est enregistré : corrigez d'abord ce qui est signalé ci-dessus."]));
    } else if (await keep("queued")) {
      draw();
      if (navigator.onLine) progress.replaceChildren(notice("", ["Envoi en cours…"]));
      await flush();
    } else {
      record.state = "draft";
      if (navigator.onLine && !hasPlots() && !chosen().length) form.submit();
    }
    progress.focus();
  });
  news.addEventListener("sent", ({ detail }) => {
    sent ||= detail.key === key;
    if (detail.key === key) location.assign(detail.onward);
  });
  const refresh = async () => { if (!sent && await writing !== false) await reread(); };
  news.addEventListener("change", () => record?.state === "queued" && refresh());
  document.addEventListener("visibilitychange", () => document.hidden || refresh());
  for (const change of ["online", "offline"]) window.addEventListener(change, draw);
  if (record?.state === "queued") flush();

  const kept = await device.keepPage().then(() => true, async () => (await device.keptForms()).includes(location.pathname));
  say(kept ? "good" : "warn", kept
    ? "Cette page fonctionne maintenant sans réseau. Votre saisie est gardée sur cet appareil."
    : "Votre saisie est gardée sur cet appareil, mais cette page ne se rouvrira pas sans réseau : ne la fermez pas.");
}

function say(tone, text) {
  Object.assign(offline, { className: `notice ${tone}`, textContent: text, hidden: false });
}

start().catch(() => say("warn", "Ce navigateur ne garde rien sur l'appareil : il vous faudra du réseau pour enregistrer."));
