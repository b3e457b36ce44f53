import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';

/** The files of a site, by relative path with forward slashes. */
export type Site = ReadonlyMap<string, Buffer>;

/** What the first line of sw.js tells the worker, and a later export. */
interface Release {
  /** Changes whenever any file does, which is how a browser learns of an update. */
  readonly id: string;
  /** Every file but sw.js. */
  readonly files: readonly string[];
  /** The integrity of catalog.json. */
  readonly catalog: string;
}

export const INDEX = 'index.html';
export const CATALOG = 'catalog.json';
export const WORKER = 'sw.js';

const RELEASE_LINE = /^const GAS_KURABE_RELEASE = (.*);\r?\n/;
const metaTag = (name: string): RegExp => new RegExp(`<meta name="${name}" [^>]*>\n`);
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '"': '&quot;',
  "'": '&#39;',
  '<': '&lt;',
  '>': '&gt;',
};

export function readSite(folder: string): Site {
  return new Map(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path.replaceAll(sep, '/'), readFileSync(join(folder, path))]),
  );
}

export function textOf(site: Site, path: string): string {
  const content = site.get(path);
  if (!content) throw new Error(`The built page has no ${path}.`);
  return content.toString();
}

export const withTexts = (site: Site, texts: Record<string, string>): Site =>
  new Map([...site, ...Object.entries(texts).map(([path, text]) => [path, Buffer.from(text)] as const)]);

/** Adds a meta tag to the page, in place of any earlier tag of that name. */
export function withMeta(html: string, name: string, content: string): string {
  const escaped = content.replace(/[&"'<>]/g, (mark) => ENTITIES[mark] ?? mark);
  const tag = `<meta name="${name}" content="${escaped}">\n`;
  const earlier = metaTag(name);
  return earlier.test(html) ? html.replace(earlier, () => tag) : html.replace('</head>', (end) => tag + end);
}

const sha256 = (content: Buffer | string): Buffer => createHash('sha256').update(content).digest();

/** Stamps sw.js and index.html with a hash of the site's content, in place of any earlier stamp. */
export function released(site: Site): Site {
  const worker = textOf(site, WORKER).replace(RELEASE_LINE, '');
  const index = textOf(site, INDEX).replace(metaTag('release'), '');
  const digests = [...withTexts(site, { [WORKER]: worker, [INDEX]: index })].map(
    ([path, content]) => `${path} ${sha256(content).toString('hex')}`,
  );
  const release: Release = {
    id: sha256(digests.toSorted().join('\n')).toString('hex').slice(0, 16),
    files: [...site.keys()].filter((path) => path !== WORKER).toSorted(),
    catalog: `sha256-${sha256(textOf(site, CATALOG)).toString('base64')}`,
  };
  return withTexts(site, {
    [WORKER]: `const GAS_KURABE_RELEASE = ${JSON.stringify(release)};\n${worker}`,
    [INDEX]: withMeta(index, 'release', release.id),
  });
}

/** The files that this sw.js came with, or nothing if it is not ours. */
export function filesNamedIn(worker: string): string[] | undefined {
  try {
    const { files } = JSON.parse(RELEASE_LINE.exec(worker)?.[1] ?? '') as Release;
    return [...files.map(String), WORKER];
  } catch {
    return undefined;
  }
}
