import { compareResponse } from '../api/compare-response.ts';
import { answerQuestion } from '../api/compare.ts';
import { dayInJapan } from '../engine/calendar.ts';
import { describeDoubt } from '../i18n/advice/doubts.ts';
import { parse, type Command } from './command.ts';
import { comparisonTable } from './compare-table.ts';
import { HOME_HELP, HOME_OPTIONS, homeFrom } from './home-options.ts';
import { REPLAY_HELP } from './year-options.ts';

async function run(args: string[]): Promise<void> {
  const { values } = parse(args, { ...HOME_OPTIONS, replay: { type: 'boolean' } }, 0);
  const { question, catalog } = await homeFrom(values);
  const answer = answerQuestion(question, catalog, dayInJapan(Date.now()));
  for (const doubt of answer.doubts) console.error(`doubt: ${describeDoubt(doubt).en}`);
  console.log(values.json ? JSON.stringify(compareResponse(answer), null, 2) : comparisonTable(answer));
}

export const compare: Command = {
  summary: "compare a home's year under every plan of its supplier",
  help: `Usage: gas-kurabe compare --supplier ID --usage FILE [options]

FILE is a table (CSV, TSV, text, xlsx or ods) or the text of a meter slip, or - for standard input.
The plainest is "month,usage" and rows like "2026-01,110". Missing months are estimated. ~ marks an estimate.
A figure that probably is not true is priced all the same, and reported on standard error.
A fact left out is unknown, and a switch left out is off.

${HOME_HELP}
${REPLAY_HELP}`,
  run,
};
