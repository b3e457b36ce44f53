import { FORMAT } from '../catalog/fields.ts';
import { pathOf, supplierOf, type TariffDocument } from '../catalog/files.ts';
import { decodeText } from '../usage/files/decode.ts';
import { sameData } from './records.ts';
import { soundTariffSchema } from './snapshot-schema.ts';
import { VISIT_VERSION, visitSchema, type Visit } from './visit.ts';

const KIND = 'gas-kurabe-backup';
/** The office's file of planned visits has a backup's form. */
const PLANNED_KIND = 'gas-kurabe-planned-visits';
const VERSION = 1;
export const LARGEST_BACKUP_MB = 50;

export interface Backup {
  readonly visits: readonly Visit[];
  readonly tariffs: readonly TariffDocument[];
}

export type BackupProblem =
  | { readonly code: 'too-large' | 'empty' | 'not-a-backup' | 'broken' | 'newer' }
  /** `position` counts from one. */
  | { readonly code: 'bad-visit' | 'bad-tariff'; readonly position: number; readonly field?: string };

export type ReadBackup =
  | { readonly backup: Backup; readonly problem?: undefined }
  | { readonly backup?: undefined; readonly problem: BackupProblem };

function write(kind: string, { visits, tariffs }: Backup): string {
  // JSON leaves these control characters bare, and a file that holds one is not taken for text.
  return JSON.stringify({ kind, version: VERSION, visits, tariffs }).replace(
    /[\u007f-\u009f]/g,
    (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
  );
}

export const writeBackup = (backup: Backup): string => write(KIND, backup);
export const writePlanned = (planned: Backup): string => write(PLANNED_KIND, planned);

const fieldsOf = (value: unknown): Record<string, unknown> => Object(value) as Record<string, unknown>;

/** A schema drops the fields that it does not know, which would turn a mangled name into a silent loss. */
function droppedFields(given: unknown, read: unknown, path: readonly string[] = []): string[] {
  if (given === read) return [];
  if (typeof given !== 'object' || !given || read === undefined) return [path.join('.')];
  return Object.entries(given).flatMap(([key, value]) =>
    droppedFields(value, fieldsOf(read)[key], [...path, key]),
  );
}

function backupOf(data: unknown): ReadBackup {
  const { kind, version, visits, tariffs } = fieldsOf(data);
  if (kind !== KIND && kind !== PLANNED_KIND) return { problem: { code: 'not-a-backup' } };
  if (Number(version) > VERSION) return { problem: { code: 'newer' } };
  if (version !== VERSION || !Array.isArray(visits) || !Array.isArray(tariffs))
    return { problem: { code: 'broken' } };

  const read: Visit[] = [];
  for (const given of visits as unknown[]) {
    if (Number(fieldsOf(given).version) > VISIT_VERSION) return { problem: { code: 'newer' } };
    const { data: visit, error } = visitSchema.safeParse(given);
    const [field] = error?.issues.map(({ path }) => path.join('.')) ?? droppedFields(given, visit);
    if (!visit || field !== undefined)
      return { problem: { code: 'bad-visit', position: read.length + 1, field } };
    read.push(visit);
  }
  const documents = new Map<string, TariffDocument>();
  for (const given of tariffs as unknown[]) {
    if (Number(fieldsOf(given).format) > Number(FORMAT)) return { problem: { code: 'newer' } };
    const document = soundTariffSchema.safeParse(given).data;
    if (!document || documents.has(pathOf(document)))
      return { problem: { code: 'bad-tariff', position: documents.size + 1 } };
    documents.set(pathOf(document), document);
  }
  return { backup: { visits: read, tariffs: [...documents.values()] } };
}

/** The whole file, or why none of it is taken. */
export async function readBackup(file: Blob): Promise<ReadBackup> {
  if (file.size > LARGEST_BACKUP_MB * 1e6) return { problem: { code: 'too-large' } };
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = decodeText(bytes)?.trim();
  if (text === '') return { problem: { code: 'empty' } };
  try {
    return backupOf(JSON.parse(text ?? ''));
  } catch {
    // A file that was cut off in the middle of a character has no text, but still starts like a backup.
    const start = text ?? new TextDecoder().decode(bytes.subarray(0, 200));
    const ours = start.includes(KIND) || start.includes(PLANNED_KIND);
    return { problem: { code: ours ? 'broken' : 'not-a-backup' } };
  }
}

/** The documents that are new here, and those held back since their supplier's differ from the device's. */
export function sortIncoming(
  here: readonly TariffDocument[],
  incoming: readonly TariffDocument[],
): { added: TariffDocument[]; conflicting: TariffDocument[] } {
  const held = new Map(here.map((document) => [pathOf(document), document]));
  const news = incoming.filter((document) => !sameData(held.get(pathOf(document)), document));
  const disputed = new Set(news.filter((document) => held.has(pathOf(document))).map(supplierOf));
  return {
    added: news.filter((document) => !disputed.has(supplierOf(document))),
    conflicting: news.filter((document) => disputed.has(supplierOf(document))),
  };
}

export function withDocuments(
  here: readonly TariffDocument[],
  documents: readonly TariffDocument[],
): TariffDocument[] {
  return [...new Map([...here, ...documents].map((document) => [pathOf(document), document])).values()];
}
