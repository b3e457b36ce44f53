import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BLANK_FUEL_CELL, withFuelCell } from '../../src/advice/what-if/answers.ts';
import { thinkingOf, withThinking } from '../../src/advice/what-if/thinking.ts';
import { BLANK_INPUTS } from '../../src/advice/inputs.ts';
import { evaluate } from '../../src/advice/evaluate.ts';
import { QUOTE_WORDS } from '../../src/i18n/staff/quote.ts';
import { savingTold } from '../../src/storage/quote.ts';
import { quoteOf } from '../../src/storage/quoting.ts';
import { nextInputs } from '../../src/storage/draft.ts';
import { handOverFile, openHandOverFile } from '../../src/storage/link/file.ts';
import { fragmentOf, openLink } from '../../src/storage/link/link.ts';
import { leadsToWhatIf, toWhatIf } from '../../src/storage/link/fragment.ts';
import { newVisit, readVisit } from '../../src/storage/visit.ts';
import { catalog, files, SAMPLE_USAGE, TODAY } from '../support/catalog.ts';

const inputs = {
  ...BLANK_INPUTS,
  supplier: 'tsuyama-gas',
  generator: 'none',
  months: SAMPLE_USAGE.map((usage) => ({ usage: String(usage) })),
  considering: true,
  fuelCell: {
    by: 'months',
    billMonth: '11',
    billKwh: 'abc',
    months: ['1600', '', '', '', '', '', '', '４４５', '', '', '', ''],
    people: '3',
    dwelling: 'flat',
    adjustment: '▲9.5',
    perKwh: '31',
    unit: 'sofc',
    boiler: 'condensing',
    price: '150万',
    upkeep: '10,000',
    confirmed: ['kwh:1:1600'],
  },
};
const snapshot = { inputs, tariffs: [] };

test('a version 1 link with a fuel cell’s answers opens whole, on that screen', () => {
  const fragment = readFileSync(new URL('link/samples/v1-fuel-cell.txt', import.meta.url), 'utf8').trim();
  expect([openLink(fragment, files), leadsToWhatIf(fragment)]).toEqual([{ snapshot }, true]);
});

test('only a link that names the screen leads to it, with or without a bracket stuck to its end', () => {
  const fragment = fragmentOf(snapshot);
  const links = [fragment, `${fragment}.`, '#/plans/fuel-cell', toWhatIf(fragment), `${toWhatIf(fragment)})`];
  expect(links.map(leadsToWhatIf)).toEqual([false, false, false, true, true]);
});

test('the answers are kept as typed in a file and a visit, and not for the next customer', async () => {
  const unsure = { ...snapshot, inputs: { ...inputs, fuelCell: { unit: 'unknown', boiler: 'unknown' } } };
  for (const each of [snapshot, unsure])
    expect(await openHandOverFile(new Blob([handOverFile(each)]), files)).toEqual({ snapshot: each });
  const visit = newVisit({ ...snapshot, name: '', note: '', date: TODAY }, 0);
  expect(readVisit(structuredClone(visit)).inputs).toEqual(inputs);
  expect(nextInputs({ inputs })).toEqual({ ...BLANK_INPUTS, supplier: 'tsuyama-gas' });
});

test('only what differs from the blank is stored', () => {
  const typed = withFuelCell(BLANK_INPUTS, { ...BLANK_FUEL_CELL, billKwh: '300' });
  expect(typed.fuelCell).toEqual({ billKwh: '300' });
  expect(withFuelCell(typed, { billKwh: '' })).toEqual(BLANK_INPUTS);
});

test.each([
  ['', 'none'],
  ['gas-engine', 'gas-engine'],
])('a home with the generator %j that thinks of a fuel cell has %s', (generator, left) => {
  const thinking = withThinking({ ...BLANK_INPUTS, generator }, ['fuel-cell']);
  expect([thinking.generator, thinkingOf(thinking)]).toEqual([left, ['fuel-cell']]);
});

test('a version 1 link with other changes opens whole, on that screen', () => {
  const fragment = readFileSync(new URL('link/samples/v1-what-if.txt', import.meta.url), 'utf8').trim();
  const { roomHeating, change } = openLink(fragment, files).snapshot.inputs;
  expect([leadsToWhatIf(fragment), roomHeating, change]).toEqual([
    true,
    'no',
    {
      choices: ['floor-heating', 'condensing-heater'],
      people: '3',
      replaces: 'kerosene',
      kerosenePrice: '１２０',
      prices: { 'floor-heating+condensing-heater': '90万' },
    },
  ]);
});

function quoteFor(answers, choices) {
  const home = { ...BLANK_INPUTS, supplier: 'miyazaki-gas', months: inputs.months, ...answers };
  const asked = withThinking(home, choices);
  return quoteOf(QUOTE_WORDS, evaluate(catalog, asked, TODAY).advice, asked);
}

test('a plan’s saving stays beside a what-if and is set apart in it, unless it needs equipment that nobody confirmed', () => {
  const [owner, unasked] = [{ generator: 'fuel-cell' }, {}];
  expect(savingTold(quoteFor(owner, []))).toBeDefined();
  expect(quoteFor(owner, ['floor-heating'])).toMatchObject({
    change: { sentence: { ja: expect.stringMatching(/今のままでも、.*に切り替えれば.*その分を除くと/) } },
    saving: savingTold(quoteFor(owner, [])),
  });
  expect(savingTold(quoteFor(unasked, []))).toBeDefined();
  expect(savingTold(quoteFor(unasked, ['condensing-heater']))).toBeUndefined();
});

test('a price that would take centuries to pay back is said not to', () => {
  const told = (price) =>
    JSON.stringify(
      quoteFor({ generator: 'none', change: { prices: { 'condensing-heater': price } } }, [
        'condensing-heater',
      ]).change,
    );
  expect(told('500万')).toContain('光熱費では取り戻せません');
  expect(told('10万')).toContain('光熱費で取り戻すには');
});

test('a plan that is open today pays for no equipment', () => {
  // The plan saves this home 71,057 yen as it is, and a dryer only burns more gas.
  const priced = { generator: 'fuel-cell', change: { prices: { 'bath-dryer': '20万' } } };
  const { sentence, saving, paybackYears } = quoteFor(priced, ['bath-dryer']).change;
  expect(Number(saving)).toBeGreaterThan(50_000);
  expect(paybackYears).toBeUndefined();
  expect(sentence.ja).toContain('設備そのものでは光熱費が下がらないため、元は取れません');
});
