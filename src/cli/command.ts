import { createReadStream } from 'node:fs';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { InputError } from '../api/request.ts';
import { catalogWith } from '../api/tariffs.ts';
import type { ParsedFiles } from '../catalog/parse.ts';
import type { Catalog } from '../engine/tariff.ts';
import { readTariffFolder } from './tariff-folder.ts';

export interface Command {
  readonly summary: string;
  readonly help: string;
  /** Throws a `UsageError` for exit status 2 and an `InputError` for 1. */
  readonly run: (args: string[]) => Promise<void> | void;
}

export class UsageError extends Error {}

export const TARIFFS_HELP = '  --tariffs DIR   add or override tariffs from a folder';

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<Own extends Options> = ReturnType<
  typeof parseArgs<{ options: Own & { tariffs: { type: 'string' } }; allowPositionals: true }>
>;

/** Runs code that reads options, so that whatever it refuses counts as bad usage. */
export function fromOptions<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw new UsageError(error instanceof Error ? error.message : String(error));
  }
}

export function parse<const Own extends Options>(
  args: string[],
  own: Own,
  mostPositionals: number,
): Parsed<Own> {
  const options = { ...own, tariffs: { type: 'string' as const } };
  const parsed = fromOptions(() => parseArgs({ args, options, allowPositionals: true }));
  const extra = parsed.positionals[mostPositionals];
  if (extra !== undefined) throw new UsageError(`Unexpected argument "${extra}".`);
  return parsed;
}

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'it is not a folder',
  EACCES: 'permission is denied',
};

export function cannotRead(path: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot read ${path}: ${SYSTEM_ERRORS[code] ?? message}.`);
}

/** A file's bytes, or with `-`, those of standard input. */
export async function* chunksOf(file: string): AsyncGenerator<Uint8Array> {
  try {
    yield* file === '-' ? process.stdin : createReadStream(file);
  } catch (error) {
    throw cannotRead(file, error);
  }
}

export function tariffsIn(folder: string | undefined): ParsedFiles {
  if (folder === undefined) return { files: [], faults: [] };
  let found;
  try {
    found = readTariffFolder(folder);
  } catch (error) {
    throw cannotRead(folder, error);
  }
  if (found.files.length + found.faults.length === 0)
    throw new InputError(`There are no tariff files in ${folder}.`);
  return found;
}

export const catalogFrom = (folder: string | undefined): Catalog => catalogWith(tariffsIn(folder));
