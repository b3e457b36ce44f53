import { readerOf, type Question } from '../api/compare.ts';
import { oneOf, required, type Reader } from '../api/request.ts';
import type { Household } from '../engine/household.ts';
import type { Catalog, Supplier } from '../engine/tariff.ts';
import { quoted } from '../i18n/text.ts';
import { namesOtherSupplier } from '../i18n/usage/preview.ts';
import type { SlipFacts } from '../usage/files/outcome.ts';
import { fromFacts, type FactRow } from '../advice/facts.ts';
import { otherSupplierNamed, planNamed } from '../usage/slip-facts.ts';
import { catalogFrom, fromOptions, type parse } from './command.ts';
import { usageIn } from './usage-file.ts';
import { optionIn, supplierIn, YEAR_HELP, YEAR_OPTIONS, yearFrom } from './year-options.ts';

// The options that describe a home, its gas and its plan.

const value = { type: 'string' } as const;
const toggle = { type: 'boolean', default: false } as const;

export const HOME_OPTIONS = {
  ...YEAR_OPTIONS,
  usage: value,
  column: value,
  ...fromFacts((row) => [row.flag, row.kind === 'switch' ? toggle : value]),
  plan: value,
  discount: value,
  json: toggle,
} as const;

type Values = ReturnType<typeof parse<typeof HOME_OPTIONS>>['values'];

type Asked = Omit<Question, 'readings'>;

const yesOrNo: Reader<boolean> = (given, name) => oneOf(['yes', 'no'])(given, name) === 'yes';

function homeIn(values: Record<string, unknown>): Household {
  const option = optionIn(values);
  return fromFacts((row, fact) => {
    if (row.kind === 'switch') return [fact, Boolean(values[row.flag])];
    return [fact, option(row.flag, row.kind === 'yes-no' ? yesOrNo : readerOf(row))];
  });
}

/** A slip's meter size and plan stand in for the options that were left out. */
function withSlip(asked: Asked, slip: SlipFacts, supplier: Supplier): Asked {
  const other = otherSupplierNamed(supplier, slip);
  if (other) console.error(`note: ${namesOtherSupplier(other, supplier.name).en}`);
  const { meter } = slip;
  const planName = other ? undefined : slip.planName;
  const plan = planName ? planNamed(supplier, planName)?.id : undefined;
  if (meter && !asked.home?.meter) console.error(`note: The slip gives --meter ${meter}.`);
  if (planName && !asked.plan) {
    console.error(
      `note: The slip's plan, ${quoted(planName).en}, ${plan ? `gives --plan ${plan}` : 'is not one that we hold'}.`,
    );
  }
  return { ...asked, plan: asked.plan ?? plan, home: { ...asked.home, meter: asked.home?.meter ?? meter } };
}

export async function homeFrom(values: Values): Promise<{ question: Question; catalog: Catalog }> {
  const question = fromOptions(() => ({
    ...yearFrom(values),
    home: homeIn(values),
    plan: values.plan,
    discount: values.discount,
  }));
  const file = fromOptions(() => required(values.usage, '--usage'));
  const catalog = catalogFrom(values.tariffs);
  const supplier = supplierIn(catalog, question.supplier);

  const { readings, slip = {} } = await usageIn(file, values.column);
  return { question: { ...withSlip(question, slip, supplier), readings }, catalog };
}

const HELP_COLUMN = 26;

function helpLine(row: FactRow): string {
  const takes =
    row.kind === 'choice' ? row.choices.join('|') : { number: 'N', 'yes-no': 'yes|no', switch: '' }[row.kind];
  const usage = `  --${row.flag} ${takes}`;
  if (!row.help) return usage;
  return usage.length < HELP_COLUMN
    ? usage.padEnd(HELP_COLUMN) + row.help
    : `${usage}\n${' '.repeat(HELP_COLUMN)}${row.help}`;
}

export const HOME_HELP = `${Object.values(fromFacts((row) => [row.flag, helpLine(row)])).join('\n')}
  --plan ID               the plan that the home is on; default general
  --discount ID           its discount
${YEAR_HELP}
  --column ID             which column holds the usage, when the file is ambiguous
  --json                  JSON instead of a table
  --tariffs DIR           add or override tariffs from a folder`;
