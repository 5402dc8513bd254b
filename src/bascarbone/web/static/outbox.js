// Sends the readings that wait on this device, from any page, and says where they stand.
// A record is a "draft", "queued" or "refused". It is deleted only once the service has it.

import * as device from "./device.js";

const RETRY_MS = 30_000, TOKEN_MS = 15_000, UPLOAD_MS = 600_000;
const REFUSALS = {
  413: "L'envoi est trop lourd : retirez des photographies ou des fichiers.",
  404: "Votre compte n'a plus accès à ce projet.",
};
const SENT_BEFORE = "Une première version de ces relevés est déjà enregistrée. Corrigez-la depuis l'onglet Audit.";
export const news = new EventTarget();
let loginNeeded = false;

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function standing(record) {
  if (record.state === "draft") return ["Saisie commencée sur cet appareil, pas encore enregistrée."];
  if (record.state === "refused") return ["Le service a refusé ces relevés. Ils restent sur cet appareil."];
  if (!loginNeeded) return ["Relevés gardés sur cet appareil. Ils partiront dès le retour du réseau."];
  const login = element("a", { href: `/connexion/?next=${device.VISITS}` }, "reconnectez-vous");
  return ["Relevés gardés sur cet appareil. Votre session a expiré : ", login, ", et ils partiront aussitôt."];
}

const refuse = (record, refusals) => device.put({ ...record, state: "refused", tried: false, refusals });

async function send(record) {
  let response = await fetch(record.delivery, { redirect: "manual", signal: AbortSignal.timeout(TOKEN_MS) });
  if (response.ok) {
    const { jeton, compte } = await response.json();
    loginNeeded = compte !== record.account;
    if (loginNeeded) return;
    const body = new FormData();
    for (const [name, value] of [...record.fields, ...await device.filesOf(record)]) body.append(name, value);
    body.set("releves", record.sending);
    body.set("csrfmiddlewaretoken", jeton);
    // From here on the service may have it, whatever we hear back: it can no longer be edited.
    await device.put({ ...record, tried: true });
    response = await fetch(record.delivery, { method: "POST", body, redirect: "manual", signal: AbortSignal.timeout(UPLOAD_MS) });
  }
  loginNeeded = response.type === "opaqueredirect";
  if (loginNeeded || response.status >= 500 || [408, 429].includes(response.status)) return;
  const answer = await response.json().catch(() => ({}));
  if (answer.deja && !record.tried) return refuse(record, [{ texte: SENT_BEFORE }]);
  if (answer.suite) {
    await device.remove(record);
    await device.forgetPage(record.path);
    sessionStorage.setItem("releves", `Relevés envoyés et inscrits au journal : ${record.project}.`);
    news.dispatchEvent(new CustomEvent("sent", { detail: { key: record.key, onward: answer.suite } }));
  } else if (!response.ok) {
    await refuse(record, answer.refus ?? [{ texte: REFUSALS[response.status] ?? "Le service n'accepte pas cet envoi de votre compte." }]);
  }
}

// One at a time, across tabs too where the browser has locks.
let turn = Promise.resolve();
export function alone(work) {
  turn = turn.catch(() => {}).then(() => navigator.locks?.request("terrain", work) ?? work());
  return turn;
}

export async function flush() {
  if (!device.lastAccount()) return;
  await alone(async () => {
    for (const record of await device.ownRecords()) {
      // A failure of the network leaves it queued.
      if (record.state === "queued") await send(record).catch(() => {});
    }
  });
  news.dispatchEvent(new Event("change"));
  await show();
}

// For readings that the service will never take: nothing measured is lost with them.
async function saveCopy(record) {
  const copy = document.implementation.createHTMLDocument(record.project);
  copy.head.prepend(element("meta", { httpEquiv: "Content-Type", content: "text/html; charset=utf-8" }));
  copy.body.append(element("h1", {}, record.project), ...record.summary.map((line) => element("p", {}, line)));
  for (const [name, file] of await device.filesOf(record)) {
    const href = await new Promise((done) => Object.assign(new FileReader(), { onload: ({ target }) => done(target.result) }).readAsDataURL(file));
    const caption = new Map(record.fields).get(name.replace(/image$/, "legende"));
    copy.body.append(element("p", {}, element("a", { href, download: file.name }, caption || file.name)));
  }
  const page = new Blob(["<!doctype html>", copy.documentElement.outerHTML], { type: "text/html" });
  element("a", { href: URL.createObjectURL(page), download: "releves.html" }).click();
}

function entry(record) {
  const button = (text, onclick) => element("button", { type: "button", className: "small", onclick }, text);
  const erase = async () => {
    if (confirm("Effacer ces relevés de l'appareil, avec leurs photographies ?")) await alone(() => device.remove(record)).then(show);
  };
  return element("li", {},
    element("p", {}, element("a", { href: record.path }, record.project)),
    element("p", {}, ...standing(record)),
    ...(record.refusals ?? []).map(({ texte }) => element("p", { className: "fault" }, texte)),
    element("p", { className: "actions" }, button("Télécharger une copie", () => saveCopy(record)), button("Effacer", erase)));
}

const banner = element("div", { role: "status" });
async function show() {
  const records = await device.ownRecords(), list = document.querySelector("#appareil ul");
  if (list) {
    list.replaceChildren(...records.map(entry));
    list.parentElement.hidden = !records.length;
    for (const path of await device.keptForms()) {
      const link = document.querySelector(`.split a[href="${path}"]:not([data-kept])`);
      link?.after(element("small", {}, "Disponible sans réseau"));
      link?.setAttribute("data-kept", "");
    }
  }
  const here = document.querySelector("[data-delivery]") && location.pathname;
  const waiting = list ? [] : records.filter((record) => record.state !== "draft" && record.path !== here);
  const sent = here ? null : sessionStorage.getItem("releves");
  if (sent) banner.before(element("p", { className: "notice good", role: "status" }, sent));
  if (sent) sessionStorage.removeItem("releves");
  banner.replaceChildren(...waiting.map((record) =>
    element("p", { className: "notice warn" }, element("a", { href: device.VISITS }, record.project), " : ", ...standing(record))));
}

document.querySelector(".who form")?.addEventListener("submit", async (event) => {
  if (!device.lastAccount()) return;
  event.preventDefault();
  const unsent = await device.everyRecord().catch(() => []);
  if (unsent.length && !confirm("Des relevés gardés sur cet appareil ne sont pas envoyés. Vous déconnecter les efface. Continuer ?")) return;
  await device.forgetAll().catch(() => {});
  event.target.submit();
});

document.querySelector("main").prepend(banner);
// Another person's readings wait for their next login; their pages must not stay readable.
export const ready = (async () => {
  if (device.lastAccount() && device.lastAccount() !== device.account) await device.forgetPages().then(device.claim);
  if (device.lastAccount()) await show();
})().catch(() => {});
const retry = () => ready.then(flush).catch(() => {});
retry();
setInterval(retry, RETRY_MS);
window.addEventListener("online", retry);
