import { ADDITIONS, REPLACED } from '../advice/what-if/input.ts';
import { whatIfResponse } from '../api/what-if-response.ts';
import { answerWhatIf, CHANGE_FIELDS, changeQuestionWith } from '../api/what-if.ts';
import { dayInJapan } from '../engine/calendar.ts';
import { parse, fromOptions, type Command } from './command.ts';
import { fieldsFrom, optionName, optionsFor, withNegatives } from './field-options.ts';
import { HOME_HELP, HOME_OPTIONS, homeFrom } from './home-options.ts';
import { whatIfTable } from './what-if-table.ts';

const OPTIONS = { ...HOME_OPTIONS, ...optionsFor(CHANGE_FIELDS) } as const;

async function run(args: string[]): Promise<void> {
  const { values } = parse(withNegatives(args), OPTIONS, 0);
  const change = fromOptions(() => changeQuestionWith(fieldsFrom(CHANGE_FIELDS, values), optionName));
  const { question: home, catalog } = await homeFrom(values);
  const answer = answerWhatIf({ home, change }, catalog, dayInJapan(Date.now()), optionName);
  for (const doubt of answer.doubts) console.error(`doubt: ${doubt.en}`);
  console.log(values.json ? JSON.stringify(whatIfResponse(answer), null, 2) : whatIfTable(answer));
}

export const whatIf: Command = {
  summary: 'weigh new equipment, or more or fewer people, on all the bills',
  help: `Usage: gas-kurabe what-if --supplier ID --usage FILE [--add LIST] [--people-after N] [options]

FILE and the options of "compare" describe the home as it is today. Every amount is a guide.
What is left out is assumed, and the answer names each assumption. No price or subsidy is assumed.

  --add LIST              any of ${ADDITIONS.join(',')};
                          a fuel cell takes the options of "fuel-cell"
  --people N              the household's size now; default the size that its gas suggests
  --people-after N        its size after the change
  --dwelling detached|flat
  --replaces ${REPLACED.join('|')}
                          what new heating replaces; default air-conditioner
  --heater fan|ff         the new gas heater's kind; default fan
  --hours N               its hours a day
  --loads N               the new bathroom dryer's loads a week
  --kerosene-price N      yen/L; default the last survey's
  --power-adjustment N    the electricity bill's fuel adjustment, yen/kWh
  --power-price N         yen/kWh with everything in it, instead of the area's tariff
  --price N               yen from your own quote, fitted and after any subsidy

${HOME_HELP}`,
  run,
};
