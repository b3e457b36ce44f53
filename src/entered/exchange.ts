import { strToU8, zipSync } from 'fflate';
import { Document, isScalar, visit } from 'yaml';
import { editionSchema, type EditionDocument } from '../catalog/edition-schema.ts';
import type { Fault } from '../catalog/fault.ts';
import { pathOf, supplierOf, type TariffDocument, type TariffFile } from '../catalog/files.ts';
import { parseFiles, type TariffText } from '../catalog/parse.ts';
import { supplierSchema } from '../catalog/supplier-schema.ts';
import { validate } from '../catalog/validate.ts';
import { GENERAL } from '../engine/tariff.ts';
import { sameData } from '../storage/records.ts';
import { decodeText } from '../usage/files/decode.ts';
import { unzip } from '../usage/files/unzip.ts';
import { freeId, nameOf } from './documents.ts';
import { isEdition, isUnnamed, loadWith, subjectOf, type Shelf } from './entered.ts';
import { MOST_IMPORT_BYTES, MOST_IMPORT_FILES, type ImportRefusal } from './import-limits.ts';

function toYaml(content: TariffDocument): string {
  const document = new Document(JSON.parse(JSON.stringify(content)), { schema: 'failsafe' });
  // A band or a list of months on one line, as in the bundled files.
  visit(document, {
    Map: (key, map) => void (map.flow = key !== null && map.items.every(({ value }) => isScalar(value))),
    Seq: (_key, list) => void (list.flow = list.items.every(isScalar)),
  });
  return document.toString({ lineWidth: 110, singleQuote: true });
}

/** A zip laid out like tariffs/. */
export function exportTariffs(tariffs: readonly TariffDocument[]): Uint8Array<ArrayBuffer> {
  const files = tariffs.map((document) => [pathOf(document), strToU8(toYaml(document))] as const);
  return new Uint8Array(zipSync(Object.fromEntries(files)));
}

interface Picked {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export type Imported =
  | { readonly refusal: ImportRefusal }
  | {
      readonly refusal?: undefined;
      readonly documents: readonly TariffDocument[];
      /** The entered tariffs with these among them. */
      readonly tariffs: readonly TariffDocument[];
    };

const isZip = ({ name, bytes }: Picked): boolean =>
  /\.zip$/i.test(name) || (bytes[0] === 0x50 && bytes[1] === 0x4b);
const isTooMuch = (files: readonly Picked[]): boolean =>
  files.length > MOST_IMPORT_FILES ||
  files.reduce((total, { bytes }) => total + bytes.length, 0) > MOST_IMPORT_BYTES;

function textsOf(picked: readonly Picked[]): TariffText[] | ImportRefusal {
  if (isTooMuch(picked)) return { code: 'too-large' };
  const files: Picked[] = [];
  for (const file of picked) {
    const entries = isZip(file) ? unzip(file.bytes) : undefined;
    if (typeof entries === 'string') return { code: entries, file: file.name };
    if (!entries) files.push(file);
    for (const [name, bytes] of entries ?? []) {
      if (/\.(ya?ml|csv)$/i.test(name) && !/(^|\/)(\.[^/]|__MACOSX)/.test(name)) files.push({ name, bytes });
    }
    if (isTooMuch(files)) return { code: 'too-large' };
  }
  const texts: TariffText[] = [];
  for (const { name, bytes } of files) {
    if (/\.csv$|(^|\/)national\//i.test(name)) return { code: 'not-a-tariff', file: name };
    const text = decodeText(bytes);
    if (text === undefined) return { code: 'not-a-tariff', file: name };
    texts.push({ path: name, text });
  }
  return texts.length > 0 ? texts : { code: 'no-files' };
}

/** A file's content, not its name, says where it belongs, so single files and renamed folders work. */
function documentsOf(files: readonly TariffFile[], faults: Fault[]): TariffDocument[] {
  const seen = new Set<string>();
  return files.flatMap(({ path, data }) => {
    const valid = ['plan', 'prices'].some((key) => key in Object(data))
      ? validate(editionSchema, path, data, faults)
      : validate(supplierSchema, path, data, faults);
    if (!valid) return [];
    if (seen.has(pathOf(valid))) faults.push({ code: 'repeated', given: pathOf(valid), path, field: [] });
    seen.add(pathOf(valid));
    return [data as TariffDocument];
  });
}

const NUMBERED = /^plan-\d+$/;

const isSamePlan = (a: EditionDocument, b: EditionDocument): boolean =>
  nameOf(a.name) === nameOf(b.name) && (!isUnnamed(a.name) || sameData(a.prices.seasons, b.prices.seasons));

/**
 * Every device numbers its own plans from `plan-1`, so the number does not say which plan a file is about. It takes the
 * number of the plan here that has its name, and otherwise one that no plan here has.
 */
function renumbered(here: readonly TariffDocument[], documents: readonly TariffDocument[]): TariffDocument[] {
  const numbers = new Map<string, string>();
  const editions = documents.filter(isEdition);
  for (const edition of editions) {
    if (!NUMBERED.test(edition.plan) || numbers.has(subjectOf(edition))) continue;
    const own = here
      .filter(isEdition)
      .filter(({ supplier, plan }) => supplier === edition.supplier && NUMBERED.test(plan));
    const given = [...numbers].flatMap(([subject, plan]) =>
      subject.startsWith(`${edition.supplier}/`) ? [plan] : [],
    );
    const taken = [...own.map(({ plan }) => plan), ...given];
    const same = own.find((each) => isSamePlan(each, edition) && !given.includes(each.plan));
    const free = taken.includes(edition.plan) ? freeId('plan', taken) : edition.plan;
    numbers.set(subjectOf(edition), same?.plan ?? free);
  }
  return documents.map((each) =>
    isEdition(each) ? { ...each, plan: numbers.get(subjectOf(each)) ?? each.plan } : each,
  );
}

/** An import takes every file or none. A file replaces what was entered for its plan, and a complete supplier the whole of its own. */
export function importTariffs(
  shelf: Pick<Shelf, 'bundled' | 'tariffs'>,
  picked: readonly Picked[],
): Imported {
  const texts = textsOf(picked);
  if (!Array.isArray(texts)) return { refusal: texts };
  const { files, faults } = parseFiles(texts);
  const documents = renumbered(shelf.tariffs, documentsOf(files, faults));
  if (faults.length > 0) return { refusal: { code: 'faults', faults } };

  const subjects = documents.map(subjectOf);
  const complete = documents
    .filter((document) => !isEdition(document) && subjects.includes(`${document.id}/${GENERAL}`))
    .map(supplierOf);
  const kept = shelf.tariffs.filter(
    (old) => !subjects.includes(subjectOf(old)) && !complete.includes(supplierOf(old)),
  );
  const tariffs = [...kept, ...documents];
  const together = loadWith(shelf, tariffs);
  return together.catalog ? { documents, tariffs } : { refusal: { code: 'faults', faults: together.faults } };
}
