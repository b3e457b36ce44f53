import type { Question } from '../api/compare.ts';
import { figure, month, oneOf, orInputError, required, type Reader } from '../api/request.ts';
import { GENERATORS, HOUSINGS } from '../engine/household.ts';
import { findSupplier } from '../engine/lookup.ts';
import { FUELS, type Catalog, type Supplier } from '../engine/tariff.ts';
import { quoted } from '../i18n/text.ts';
import type { SlipFacts } from '../usage/files/outcome.ts';
import { planNamed } from '../usage/slip-facts.ts';
import { catalogFrom, fromOptions, type parse } from './command.ts';
import { usageIn } from './usage-file.ts';

// The options that describe a home, its gas and its plan.

const value = { type: 'string' } as const;
const toggle = { type: 'boolean', default: false } as const;

export const HOME_OPTIONS = {
  supplier: value,
  usage: value,
  column: value,
  housing: value,
  generator: value,
  'output-w': value,
  meter: value,
  'room-heating': toggle,
  'bath-dryer': toggle,
  'condensing-heater': value,
  plan: value,
  discount: value,
  from: value,
  lng: value,
  lpg: value,
  propane: value,
  butane: value,
  subsidy: toggle,
  json: toggle,
} as const;

type Values = ReturnType<typeof parse<typeof HOME_OPTIONS>>['values'];

type Asked = Omit<Question, 'readings'>;

/** Reads an option if it was given, under its own name. */
export const optionIn =
  <Given extends object>(values: Given) =>
  <Value>(name: keyof Given & string, read: Reader<Value>): Value | undefined =>
    values[name] === undefined ? undefined : read(values[name], `--${name}`);

function questionFrom(values: Values): Asked {
  const option = optionIn(values);
  const heaterSize = option('condensing-heater', figure('heaterSize'));
  return {
    supplier: required(values.supplier, '--supplier'),
    home: {
      housing: option('housing', oneOf(HOUSINGS)),
      generator: option('generator', oneOf(GENERATORS)),
      outputW: option('output-w', figure('output')),
      meter: option('meter', figure('meter')),
      roomHeating: values['room-heating'],
      bathDryer: values['bath-dryer'],
      condensingHeater: heaterSize !== undefined,
      heaterSize,
    },
    plan: values.plan,
    discount: values.discount,
    from: option('from', month),
    fuel: Object.fromEntries(
      FUELS.filter((fuel) => fuel in values).map((fuel) => [fuel, option(fuel, figure('fuelPrice'))]),
    ),
    subsidy: values.subsidy,
  };
}

/** A slip's meter size and plan stand in for the options that were left out. */
function withSlip(asked: Asked, { meter, planName }: SlipFacts, supplier: Supplier): Asked {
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
  const question = fromOptions(() => questionFrom(values));
  const file = fromOptions(() => required(values.usage, '--usage'));
  const catalog = catalogFrom(values.tariffs);
  const supplier = fromOptions(() => orInputError(() => findSupplier(catalog, question.supplier)));

  const { readings, slip = {} } = await usageIn(file, values.column);
  return { question: { ...withSlip(question, slip, supplier), readings }, catalog };
}

export const HOME_HELP = `  --housing dedicated|mixed|none
  --generator fuel-cell|gas-engine|gas-turbine|none
  --output-w N            the generator's rated output
  --meter N               meter capacity, m3/h
  --room-heating          hot-water heating outside the bathroom
  --bath-dryer            hot-water bathroom heater-dryer
  --condensing-heater N   a condensing water heater of size N
  --plan ID               the plan that the home is on; default general
  --discount ID           its discount
  --from YYYY-MM          first reading month to price; default next month
  --lng N, --lpg N, --propane N, --butane N
                          fuel prices in yen/t, held all year; default the latest known
  --subsidy               include the government subsidy
  --column ID             which column holds the usage, when the file is ambiguous
  --json                  JSON instead of a table
  --tariffs DIR           add or override tariffs from a folder`;
