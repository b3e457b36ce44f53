import { fuelCellResponse } from '../api/fuel-cell-response.ts';
import { answerFuelCell, UNIT_FIELDS, unitQuestionWith } from '../api/fuel-cell.ts';
import { dayInJapan } from '../engine/calendar.ts';
import { fromOptions, parse, type Command } from './command.ts';
import { fieldsFrom, optionName, optionsFor, withNegatives } from './field-options.ts';
import { HOME_HELP, HOME_OPTIONS, homeFrom } from './home-options.ts';
import { whatIfTable } from './what-if-table.ts';

const OPTIONS = {
  ...HOME_OPTIONS,
  ...optionsFor(UNIT_FIELDS),
  owned: { type: 'boolean', default: false },
} as const;

async function run(args: string[]): Promise<void> {
  const { values } = parse(withNegatives(args), OPTIONS, 0);
  const unit = fromOptions(() => unitQuestionWith(fieldsFrom(UNIT_FIELDS, values), optionName));
  const { question: home, catalog } = await homeFrom(values);
  if (home.home?.generator === 'fuel-cell' && !unit.owned)
    console.error(
      'note: The figures are taken as those of a home without a fuel cell. If it has one, add --owned.',
    );
  const answer = answerFuelCell({ home, unit }, catalog, dayInJapan(Date.now()), optionName);
  for (const doubt of answer.doubts) console.error(`doubt: ${doubt.en}`);
  console.log(values.json ? JSON.stringify(fuelCellResponse(answer), null, 2) : whatIfTable(answer));
}

export const fuelCell: Command = {
  summary: 'weigh a fuel cell, on gas and electricity together',
  help: `Usage: gas-kurabe fuel-cell --supplier ID --usage FILE --kwh N,N,... --unit pefc|sofc [options]

FILE is the home's gas today, as for "compare". --kwh is the electricity bought: twelve figures,
January first, of which any may be blank. Every amount is a guide. No price or subsidy is assumed.

  --people 1|2|3|4        guess the electricity from the household's size, instead of --kwh
  --dwelling detached|flat
  --boiler conventional|condensing
                          the boiler without a unit; default conventional, or condensing
                          with --condensing-heater or --owned
  --power-adjustment N    the electricity bill's fuel adjustment, yen/kWh; default the last seen
  --power-price N         yen/kWh with everything in it, instead of the area's tariff
  --price N               the unit's price in yen, fitted and after any subsidy
  --upkeep N              yen a year
  --owned                 the home has the unit, and FILE and --kwh are with it running

${HOME_HELP}`,
  run,
};
