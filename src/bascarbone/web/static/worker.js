// Answers from the pages that device.js kept, when the network does not. It stores nothing itself.

const PATIENCE_MS = 4000;
const copyOf = (path) => caches.match(path, { cacheName: "terrain", ignoreVary: true });

async function answer(request, path) {
  const copy = await copyOf(path), fresh = fetch(request);
  if (!copy) {
    return fresh.catch(async (error) => {
      if (request.mode === "navigate" && await copyOf("/visites/")) return Response.redirect("/visites/");
      throw error;
    });
  }
  // At the edge of a forest, a request neither fails nor ends.
  const response = await Promise.race([fresh.catch(() => null), new Promise((done) => setTimeout(done, PATIENCE_MS))]);
  if ([403, 404].includes(response?.status)) await (await caches.open("terrain")).delete(path, { ignoreVary: true });
  return response && response.status < 500 ? response : copy;
}

self.addEventListener("install", () => self.skipWaiting());
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  // A script's own requests have no destination: they must meet the real network.
  if (request.method === "GET" && request.destination) event.respondWith(answer(request, new URL(request.url).pathname));
});
