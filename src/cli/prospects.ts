import { createWriteStream, statSync, accessSync, constants } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Prospect } from '../advice/prospect.ts';
import { prospectResponse, settingOf } from '../api/prospects.ts';
import { rankCustomers, type Progress } from '../api/ranking.ts';
import { InputError } from '../api/request.ts';
import { staleData } from '../catalog/warnings.ts';
import { dayInJapan } from '../engine/calendar.ts';
import type { Supplier } from '../engine/tariff.ts';
import { figure } from '../i18n/format.ts';
import { prospectsCsv } from '../i18n/prospects/csv.ts';
import { describeFileNote, describeFileProblem } from '../i18n/prospects/file.ts';
import { columnLines, headingLines, summaryLines } from '../i18n/prospects/report.ts';
import type { Text } from '../i18n/text.ts';
import { FIELDS } from '../usage/files/billing/layout.ts';
import { MAX_CUSTOMERS, type ColumnChoices } from '../usage/files/billing/outcome.ts';
import { countLines } from '../usage/files/billing/rows.ts';
import { MEGABYTE } from '../usage/files/limits.ts';
import { catalogFrom, chunksOf, fromOptions, parse, UsageError, type Command } from './command.ts';
import { LANG_OPTION, languageOf, printWarnings } from './site/findings.ts';
import { REPLAY_HELP, supplierIn, YEAR_HELP, YEAR_OPTIONS, yearFrom } from './year-options.ts';

const OPTIONS = {
  ...YEAR_OPTIONS,
  replay: { type: 'boolean' },
  out: { type: 'string' },
  json: { type: 'boolean' },
  ...LANG_OPTION,
  column: { type: 'string', multiple: true },
  'with-sellers': { type: 'boolean' },
} as const;

const LINES_A_PIECE = 1000;
const REPORT_EVERY_MS = 3000;

/** Each is FIELD=COLUMN. A field may be written as its heading is, so output_w is outputW. */
function choicesIn(given: readonly string[]): ColumnChoices {
  const choices: Partial<Record<string, string[]>> = {};
  for (const choice of given) {
    const [, name = '', column] = /^([^=]*)=(.*)$/s.exec(choice) ?? [];
    const field = FIELDS.find((each) => each.toLowerCase() === name.toLowerCase().replace(/[-_]/g, ''));
    if (!field)
      throw new UsageError(`--column takes FIELD=COLUMN, where FIELD is one of ${FIELDS.join(', ')}.`);
    choices[field] = [...(choices[field] ?? []), ...(column ? [column] : [])];
  }
  return choices;
}

/** Finds out before the work, and not after it, that the list cannot be saved. */
function checkOut(out: string, file: string): void {
  const [target, billing] = [out, file].map((path) => statSync(path, { throwIfNoEntry: false }));
  if (target && billing && target.ino === billing.ino && target.dev === billing.dev)
    throw new UsageError('--out names the billing file itself.');
  if (target?.isDirectory()) throw new InputError(`Cannot write ${out}: it is a folder.`);
  try {
    accessSync(target ? out : dirname(resolve(out)), constants.W_OK);
  } catch {
    throw new InputError(`Cannot write ${out}: its folder is missing, or permission is denied.`);
  }
}

function reporter(): (progress: Progress) => void {
  let last = performance.now();
  return (progress) => {
    if (performance.now() - last < REPORT_EVERY_MS) return;
    last = performance.now();
    console.error(
      progress.stage === 'reading'
        ? `Read ${figure(Math.round(progress.done / MEGABYTE))} MB…`
        : `Priced ${figure(progress.done)} of ${figure(progress.total)} customers…`,
    );
  };
}

function* jsonLines(prospects: readonly Prospect[], supplier: Supplier): Generator<string> {
  for (let at = 0; at < prospects.length; at += LINES_A_PIECE) {
    const piece = prospects.slice(at, at + LINES_A_PIECE);
    yield piece.map((each) => `${JSON.stringify(prospectResponse(each, supplier))}\n`).join('');
  }
}

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parse(args, OPTIONS, 1);
  const [file] = positionals;
  if (file === undefined) throw new UsageError('Name the billing file, or - for standard input.');
  const year = fromOptions(() => yearFrom(values));
  const language = languageOf(values.lang);
  const columns = choicesIn(values.column ?? []);
  const catalog = catalogFrom(values.tariffs);
  const supplier = supplierIn(catalog, year.supplier);
  if (values.out !== undefined) checkOut(values.out, file);

  const told = (lines: readonly Text[]): string => lines.map((line) => line[language]).join('\n');
  const today = dayInJapan(Date.now());
  const setting = settingOf(year, catalog, today);
  // A pipe can be read only once, so its lines are not counted first.
  const isFile = file !== '-' && statSync(file, { throwIfNoEntry: false })?.isFile();
  const ranking = await rankCustomers(chunksOf(file), setting, {
    columns,
    lines: isFile ? await countLines(chunksOf(file)) : undefined,
    withSellers: values['with-sellers'],
    progress: reporter(),
  });
  if (ranking.kind === 'refused') {
    const choices =
      ranking.columns && ranking.problem.code !== 'no-customers' ? headingLines(ranking.columns) : [];
    throw new InputError(`${file}: ${told([describeFileProblem(ranking.problem), ...choices])}`);
  }

  const { prospects, notes } = ranking;
  const pieces = values.json
    ? jsonLines(prospects, supplier)
    : prospectsCsv(prospects, supplier, languageOf(values.lang ?? 'ja'));
  if (values.out === undefined) await pipeline(pieces, process.stdout, { end: false });
  else await pipeline(pieces, createWriteStream(values.out));
  console.error(
    told([...columnLines(ranking.columns), ...notes.map(describeFileNote), ...summaryLines(prospects)]),
  );
  // Old fuel prices make every saving a guide, and no row says why.
  printWarnings(
    staleData(catalog, today).filter(({ code }) => code === 'stale-fuel'),
    language,
  );
  if (prospects.some(({ status }) => status === 'error')) process.exitCode = 1;
}

export const prospects: Command = {
  summary: "rank a billing file's customers by what a change of plan would save them",
  help: `Usage: gas-kurabe prospects FILE --supplier ID [options]

FILE is CSV, TSV, xlsx or ods, or - for standard input, with up to ${figure(MAX_CUSTOMERS)} customers. It has a row for each
customer with the months across, or a row for each customer and month. Headings are in Japanese, or these:

  customer,name,address,staff,plan,discount,housing,generator,output_w,meter,
  room_heating,bath_dryer,condensing_heater,2026-01,2026-02,... (or month,usage)

Only customer and some usage are required. A blank is unknown, and missing months are estimated.
A row that cannot be read is listed with its line and cause, and the exit status is then 1.

  --out FILE              write the list there, and not to standard output
  --json                  one line of JSON for each customer, instead of CSV
  --lang ja|en            default: Japanese for the CSV, English for the summary
  --column FIELD=COLUMN   take this column, by its heading or letter; "FIELD=" takes none
  --with-sellers          advise other sellers' plans too
${YEAR_HELP}
${REPLAY_HELP}
  --tariffs DIR           add or override tariffs from a folder`,
  run,
};
