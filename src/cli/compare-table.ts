import type { Advice } from '../advice/advice.ts';
import { contactFor } from '../advice/next.ts';
import { tableOf } from '../advice/table.ts';
import type { Answer } from '../api/compare.ts';
import { sum, type Decimal } from '../engine/decimal.ts';
import { basisOf, disclaimer, expiryWarning, guideReason } from '../i18n/advice/basis.ts';
import { describeDoubt } from '../i18n/advice/doubts.ts';
import { nextStep, notesOf } from '../i18n/advice/next.ts';
import { whyClosed } from '../i18n/advice/provisos.ts';
import { wordFinding, wordOffer } from '../i18n/advice/verdict.ts';
import { figure } from '../i18n/format.ts';
import { offerName } from '../i18n/names.ts';
import { sentences } from '../i18n/text.ts';
import { aligned, paragraphs } from './layout.ts';

function monthRows(advice: Advice): string[][] {
  const { rows, columns, guide } = tableOf(advice);
  const cell = (value: Decimal | undefined, rough: boolean): string =>
    `${rough ? '~' : ''}${figure(value ?? 0)}`;
  return [
    ['Month', 'm3', ...columns.map(({ offer }) => offer.id)],
    ...rows.map(({ month, usage, known }, index) => [
      month,
      cell(usage, !known),
      ...columns.map(({ months }) => cell(months[index]?.after, guide)),
    ]),
    [
      'Year',
      cell(sum(advice.comparison.usage), advice.usage.spread > 0),
      ...columns.map(({ year }) => cell(year.after, guide)),
    ],
  ];
}

function planLines(advice: Advice): string[] {
  const { now, closed } = advice.verdict;
  return [
    ...tableOf(advice)
      .columns.slice(1)
      .map(({ offer }) => {
        const words = sentences([wordOffer(advice, offer), guideReason(advice, offer.cost, now.cost)]);
        return `${offerName(offer).en} (${offer.id}, ${offer.assessment.eligibility}): ${words.en}`;
      }),
    ...closed.map(
      (plan) =>
        `${plan.edition.name.en} (${plan.id}, ${plan.assessment.eligibility}): ${whyClosed(advice, plan).en}`,
    ),
  ];
}

export function comparisonTable(advice: Answer): string {
  const { action, script } = nextStep(advice);
  const { url, phone } = contactFor(advice);
  const expired = expiryWarning(advice);
  const notes = notesOf(advice).filter(({ en }) => en !== expired?.en);
  return paragraphs([
    expired ? [expired.en] : [],
    advice.doubts.map((doubt) => `Check this first: ${describeDoubt(doubt).en}`),
    [wordFinding(advice).sentence, ...notes].map(({ en }) => en),
    aligned(monthRows(advice)),
    planLines(advice),
    [['Next:', action.en, phone, url].filter(Boolean).join(' '), ...(script ? [`Say: ${script.en}`] : [])],
    [...basisOf(advice), disclaimer()].map(({ en }) => en),
  ]);
}
