import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../api/request.ts';
import { cannotRead } from '../command.ts';
import { filesNamedIn, INDEX, WORKER, type Site } from './release.ts';

/** What a file manager leaves in a folder that looks empty. */
const LITTER = /^(\.DS_Store|Thumbs\.db|desktop\.ini)$/;
/** An earlier export's list of files may have been edited, so only paths of the kind that we write are trusted. */
const OUR_KIND = /^(assets\/)?[\w-][\w.-]*$/;

function namesIn(folder: string): string[] {
  try {
    return existsSync(folder) ? readdirSync(folder).filter((name) => !LITTER.test(name)) : [];
  } catch (error) {
    throw cannotRead(folder, error);
  }
}

/** The files of the export that the folder holds. Throws if it holds only other things. */
function earlierExport(folder: string): string[] {
  const names = namesIn(folder);
  if (names.length === 0) return [];
  const files = names.includes(WORKER) && filesNamedIn(readFileSync(join(folder, WORKER), 'utf8'));
  if (files) return files.filter((path) => OUR_KIND.test(path));
  throw new InputError(
    `${folder} is not empty and is not an earlier export: it holds ${names[0]}. Choose a new or empty folder.`,
  );
}

/** Writes the site into a new or empty folder, or over an earlier export, whose other files it leaves alone. */
export function writeSite(site: Site, folder: string): void {
  const earlier = earlierExport(folder);
  for (const [path, content] of site) {
    const found = lstatSync(join(folder, path), { throwIfNoEntry: false });
    const ours = (): boolean => earlier.includes(path) || readFileSync(join(folder, path)).equals(content);
    if (found && !(found.isFile() && ours()))
      throw new InputError(
        `${join(folder, path)} is in the way, and is not ours. Move it, and export again.`,
      );
  }

  // The folder may be live, and browsers take a new sw.js to mean that all the rest is there.
  const last = [INDEX, WORKER];
  for (const [path, content] of [...site].toSorted(([a], [b]) => last.indexOf(a) - last.indexOf(b))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  for (const path of earlier.filter((each) => !site.has(each)).map((each) => join(folder, each))) {
    if (lstatSync(path, { throwIfNoEntry: false })?.isFile()) rmSync(path);
  }
}
