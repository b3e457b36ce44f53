import { compareResponse } from '../api/compare-response.ts';
import { answerQuestion, type Question } from '../api/compare.ts';
import { figure, month, oneOf, orInputError, required, type Reader } from '../api/request.ts';
import { dayInJapan } from '../engine/calendar.ts';
import { GENERATORS, HOUSINGS } from '../engine/household.ts';
import { findSupplier } from '../engine/lookup.ts';
import { FUELS } from '../engine/tariff.ts';
import { catalogFrom, fromOptions, parse, type Command } from './command.ts';
import { comparisonTable } from './compare-table.ts';
import { readingsIn } from './usage-file.ts';

const value = { type: 'string' } as const;
const toggle = { type: 'boolean', default: false } as const;

const OPTIONS = {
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

type Values = ReturnType<typeof parse<typeof OPTIONS>>['values'];

function questionFrom(values: Values): Omit<Question, 'readings'> {
  const option = <Value>(name: keyof Values, read: Reader<Value>): Value | undefined =>
    values[name] === undefined ? undefined : read(values[name], `--${name}`);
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

async function run(args: string[]): Promise<void> {
  const { values } = parse(args, OPTIONS, 0);
  const question = fromOptions(() => questionFrom(values));
  const file = fromOptions(() => required(values.usage, '--usage'));
  const catalog = catalogFrom(values.tariffs);
  fromOptions(() => orInputError(() => findSupplier(catalog, question.supplier)));

  const readings = await readingsIn(file, values.column);
  const appraisal = answerQuestion({ ...question, readings }, catalog, dayInJapan(Date.now()));
  console.log(values.json ? JSON.stringify(compareResponse(appraisal), null, 2) : comparisonTable(appraisal));
}

export const compare: Command = {
  summary: "compare a home's year under every plan of its supplier",
  help: `Usage: gas-kurabe compare --supplier ID --usage FILE [options]

FILE is CSV, TSV, text or xlsx, or - for standard input. The plainest is "month,usage" and rows
like "2026-01,110". Missing months are estimated and marked ~.
A fact left out is unknown, and a switch left out is off.

  --housing dedicated|mixed|none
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
  --tariffs DIR           add or override tariffs from a folder`,
  run,
};
