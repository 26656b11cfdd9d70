// The service worker that lets the browser workbook start without a network.
// tools/offline-plugin.mjs copies it to the site, after a line that sets BUILD.
/* global self, caches, BUILD */

const { scope } = self.registration;
/** Several copies of the site may share an origin, and with it the list of caches. */
const PREFIX = `emission-formulas ${scope} `;
const CACHE = PREFIX + BUILD.hash;
const PAGE = `${scope}index.html`;
const ICON = `${scope}assets/icon.svg`;

/** @type {() => Promise<void>} */
async function install() {
  const cache = await caches.open(CACHE);
  await cache.addAll([new Request(PAGE, { cache: "reload" }), ...BUILD.scripts]);
  await cache.add(ICON).catch(() => undefined);
  await self.skipWaiting();
}

/** @type {() => Promise<void>} The build before stays, for tabs that are still running it. */
async function activate() {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(earlier.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

/**
 * The network comes first, so that a new build shows on the next visit.
 * @type {(request: Request, path: string) => Promise<Response>}
 */
async function freshOrKept(request, path) {
  const fresh = await fetch(request).catch(() => Response.error());
  const answered = fresh.type !== "error" && fresh.status < 500;
  const kept = answered ? undefined : await caches.match(path, { cacheName: CACHE });
  // A copy, since a page may not be answered with a response that was redirected.
  return kept ? new Response(kept.body, kept) : fresh;
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
// Everything else on the site, the Excel add-in above all, is left to the browser.
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = request.url.replace(/[?#].*/, "");
  if (path === scope || path === PAGE) event.respondWith(freshOrKept(request, PAGE));
  else if (path === ICON) event.respondWith(freshOrKept(request, ICON));
  else if (path.startsWith(`${scope}scripts/workbook/`)) {
    // A script's name holds its hash, so a kept copy is never out of date.
    event.respondWith(caches.match(path).then((kept) => kept ?? fetch(request)));
  }
});
