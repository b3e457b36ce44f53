import { InputError } from '../api/request.ts';
import { CALENDAR_MONTHS } from '../engine/calendar.ts';
import { tablesOfPage, type PrintedTable } from '../entered/price-page/listing.ts';
import { seasonsNamed } from '../entered/price-page/page.ts';
import { edgeSteps } from '../entered/sheet-parts.ts';
import { describeSheetProblem, describeStep } from '../i18n/entered/table.ts';
import { present } from '../i18n/text.ts';
import { parse, UsageError, type Command } from './command.ts';
import { textOf } from './usage-file.ts';

/** What the page does not say is left blank, so that `check` asks for it. */
function asPricesBlock({ title, months, tax, bands }: PrintedTable): string {
  const rows = bands.map(
    ({ name, upTo, basic, unit }) =>
      `        - { name: ${name}, ${upTo ? `upTo: ${upTo}, ` : ''}basic: ${basic}, unit: ${unit} }`,
  );
  return [
    `# ${title}`,
    'prices:',
    `  tax: ${tax ?? '# included or excluded'}`,
    '  source:',
    '    grade: entered',
    '    asOf: # the day on which you read the page',
    '    document: # the page’s title',
    '  seasons:',
    `    - months: [${(months ?? CALENDAR_MONTHS).join(', ')}]`,
    '      bands:',
    ...rows,
  ].join('\n');
}

const asJson = ({ title, months, tax, bands }: PrintedTable): object => ({
  title,
  months: months ?? null,
  tax: tax ?? null,
  bands: bands.map(({ upTo, basic, unit }) => ({ upTo: upTo ?? null, basic, unit })),
});

function notesOn({ title, months, kind, bands }: PrintedTable, pageHasSeasons: boolean): string[] {
  return present([
    ...edgeSteps(bands).map((step) => describeStep(step).en),
    kind === 'adjusted' &&
      'These are one month’s adjusted unit prices. A tariff file takes base unit prices.',
    (months ? months.length === 0 : pageHasSeasons) &&
      'The page speaks of seasons. Check which months this table is for.',
  ]).map((note) => `${title}: ${note}`);
}

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parse(args, { json: { type: 'boolean' } }, 1);
  const [file] = positionals;
  if (file === undefined)
    throw new UsageError('Name the file that holds the page’s text, or - for standard input.');
  const text = await textOf(file);
  const { tables, problems } = tablesOfPage(text);
  const causes = problems.map((problem) => describeSheetProblem(problem).en);
  if (tables.length === 0) throw new InputError(causes.map((cause) => `${file}: ${cause}`).join('\n'));

  const hasSeasons = seasonsNamed(text).length > 0;
  for (const note of [...causes, ...tables.flatMap((table) => notesOn(table, hasSeasons))])
    console.error(`note: ${note}`);
  console.log(
    values.json
      ? JSON.stringify({ tables: tables.map(asJson) }, null, 2)
      : tables.map(asPricesBlock).join('\n\n'),
  );
}

export const readPrices: Command = {
  summary: 'read the tables of a price page',
  help: `Usage: gas-kurabe read-prices FILE [--json]

Reads the text of a supplier's price page, and prints each table as the prices block of a tariff file.
FILE is plain text as a browser copies it, or - for standard input.

  --json          print the tables as JSON`,
  run,
};
