/// <reference lib="webworker" />
// This becomes sw.js, a classic script, so it may import only types.

declare const self: ServiceWorkerGlobalScope;
/** Put before this script by src/cli/site/release.ts. */
declare const GAS_KURABE_RELEASE: { id: string; files: string[]; catalog: string };

/** `STORE` is answered on its port with whether all is stored, and again after a refill. */
export interface Order {
  readonly type: 'STORE' | 'SKIP_WAITING';
  /** The release that the asking tab runs. */
  readonly release?: string;
}

const { id, files, catalog } = GAS_KURABE_RELEASE;
const { scope } = self.registration;
const CACHE = `gas-kurabe-${id}-${scope}`;
const INDEX = 'index.html';

/** Our caches of other releases, those of version 0.1 included, but not another site's on the same host. */
const isOtherRelease = (name: string): boolean =>
  name !== CACHE && name.replace(/^(gas-kurabe-\w+|workbox-precache-v2)-/, '') === scope;

function pathOf(address: string): string | undefined {
  const bare = address.replace(/[?#].*/, '');
  return bare.startsWith(scope) ? bare.slice(scope.length) : undefined;
}

const isApp = (address: string): boolean => [INDEX, ''].some((path) => path === pathOf(address));

/** An asset's name is a hash of its content, so any release's copy will do. */
const isAsset = (path: string): boolean => path.startsWith('assets/');

const stored = (path: string): Promise<Response | undefined> =>
  caches.match(scope + path, isAsset(path) ? {} : { cacheName: CACHE }).catch(() => undefined);

/** Refuses what a half-finished upload, a stale proxy or a host's "not found" page gives in a file's place. */
async function download(path: string): Promise<Response> {
  const response = await fetch(isAsset(path) ? scope + path : `${scope}${path}?release=${id}`, {
    cache: 'no-cache',
    integrity: path === 'catalog.json' ? catalog : '',
  });
  const type = response.headers.get('Content-Type') ?? '';
  const body = await response.blob();
  const genuine = path === INDEX ? (await body.text()).includes(id) : !type.startsWith('text/html');
  if (!response.ok || !genuine) throw new Error(`${path} is not of release ${id}.`);
  // Made afresh, because a response that was redirected may not answer a navigation.
  const headers = new Headers(response.headers);
  for (const name of ['Vary', 'Content-Encoding', 'Content-Length']) headers.delete(name);
  return new Response(body, { headers });
}

async function missing(): Promise<string[]> {
  const here = (await (await caches.open(CACHE)).keys()).map(({ url }) => pathOf(url));
  return files.filter((path) => !here.includes(path));
}

async function fill(): Promise<void> {
  const cache = await caches.open(CACHE);
  const store = async (path: string): Promise<void> =>
    cache.put(scope + path, (await stored(path)) ?? (await download(path)));
  const paths = await missing();
  await Promise.all(paths.filter((path) => path !== INDEX).map(store));
  // Last, so that a stored page is never without its scripts.
  if (paths.includes(INDEX)) await store(INDEX);
}

async function reportAndRefill(port: MessagePort | undefined): Promise<void> {
  if ((await missing()).length > 0) {
    port?.postMessage(false);
    await fill();
  }
  port?.postMessage((await missing()).length === 0);
}

/** Only when the tab that asks is alone, since another may still need its own release's lazy parts. */
async function dropOtherReleases(): Promise<void> {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  const others = (await caches.keys()).filter(isOtherRelease);
  const { installing, waiting } = self.registration;
  if (installing || waiting || tabs.filter(({ url }) => isApp(url)).length > 1) return;
  await Promise.all(others.map((name) => caches.delete(name)));
}

self.addEventListener('install', (event) => event.waitUntil(fill()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) => {
  const { type, release } = event.data as Order;
  if (type === 'SKIP_WAITING') event.waitUntil(self.skipWaiting());
  // A forced reload leaves its tab without a worker, so it is claimed again.
  if (type === 'STORE') event.waitUntil(self.clients.claim().then(() => reportAndRefill(event.ports[0])));
  if (release === id) event.waitUntil(dropOtherReleases());
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const answer = (path: string): void =>
    event.respondWith(stored(path).then((response) => response ?? fetch(request)));
  const path = pathOf(request.url);
  if (request.method !== 'GET' || path === undefined) return;
  if (request.mode !== 'navigate') {
    if (files.includes(path) || isAsset(path)) answer(path);
  } else if (isApp(request.url)) {
    answer(INDEX);
  }
});
