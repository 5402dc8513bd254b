// What an auditor's device keeps: the pages of the field form, and the readings that are not sent yet.

const NAME = "terrain";
export const VISITS = "/visites/";
export const account = document.querySelector("meta[name=compte]")?.content;

// Most devices never open a field form, and need no database.
export function lastAccount() {
  try { return localStorage.getItem(NAME); } catch { return null; }
}
export const claim = () => localStorage.setItem(NAME, account);

function transact(mode, work) {
  return new Promise((done, fail) => {
    const opening = indexedDB.open(NAME);
    opening.onupgradeneeded = () => ["records", "files"].forEach((store) => opening.result.createObjectStore(store));
    opening.onerror = () => fail(opening.error);
    opening.onsuccess = () => {
      try {
        const transaction = opening.result.transaction(["records", "files"], mode, { durability: "strict" });
        const request = work(transaction.objectStore("records"), transaction.objectStore("files"));
        transaction.oncomplete = () => done(request?.result);
        transaction.onabort = () => fail(transaction.error);
      } catch (error) {
        fail(error);
      }
      opening.result.close();
    };
  });
}

export const everyRecord = () => transact("readonly", (records) => records.getAll());
export const ownRecords = async () => (await everyRecord()).filter((record) => record.account === account);
export const recordAt = (key) => transact("readonly", (records) => records.get(key));
export const filesOf = async (record) => await transact("readonly", (_, files) => files.get(record.key)) ?? [];

// Files are written apart, and only when they change: the rest is written at each keystroke.
export const put = (record, newFiles) => transact("readwrite", (records, files) => {
  records.put(record, record.key);
  if (newFiles) files.put(newFiles, record.key);
});
export const remove = (record) => transact("readwrite", (...stores) => stores.forEach((store) => store.delete(record.key)));

// Resolves once this page would open without a network.
export async function keepPage() {
  await navigator.serviceWorker.register("/terrain.js");
  const cache = await caches.open(NAME);
  const linked = [...document.querySelectorAll("link[href], script[src]")].map((one) => one.href || one.src);
  const modules = ["device", "outbox", "plots"].map((name) => `/static/${name}.js`);
  const fonts = ["Regular", "Bold"].map((weight) => `/BascarboneSans-${weight}.ttf`);
  for (const address of new Set([...linked, ...modules, ...fonts, VISITS, location.pathname])) {
    const response = await fetch(address, { redirect: "error" });
    if (!response.ok) throw new Error(address);
    await cache.put(address, response);
  }
  await navigator.serviceWorker.ready;
  navigator.storage?.persist?.();
}

export async function keptForms() {
  if (!await window.caches?.has(NAME)) return [];
  const paths = (await (await caches.open(NAME)).keys()).map((request) => new URL(request.url).pathname);
  return paths.filter((path) => path.startsWith("/projets/"));
}

export async function forgetPage(path) {
  if (await window.caches?.has(NAME)) await (await caches.open(NAME)).delete(path, { ignoreVary: true });
}

export const forgetPages = async () => window.caches?.delete(NAME);

export async function forgetAll() {
  await forgetPages();
  await transact("readwrite", (...stores) => stores.forEach((store) => store.clear()));
  localStorage.removeItem(NAME);
}
