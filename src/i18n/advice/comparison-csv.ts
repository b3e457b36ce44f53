import { isPriced, monthlySavings } from '../../engine/comparison.ts';
import { sum } from '../../engine/decimal.ts';
import { GENERAL } from '../../engine/tariff.ts';
import type { Advice } from '../../advice/advice.ts';
import { basisOf, DISCLAIMER } from './basis.ts';
import { ELIGIBILITY_NAMES } from '../engine/conditions.ts';
import { toCsv } from '../csv.ts';
import { planName } from '../names.ts';
import { describeProblem } from '../engine/problems.ts';
import { en, ja, say, sentences, type Language, type Text } from '../text.ts';
import { wordFinding } from './verdict.ts';

type Row = (Text | string)[];

/** The months as a table that the usage reader takes back, then what the figures rest on. */
export function comparisonCsv(advice: Advice, language: Language): string {
  const { comparison, usage, verdict } = advice;
  const { baseline, year } = comparison;
  const others = comparison.plans.filter(({ id }) => id !== GENERAL);
  const plans = others.filter(isPriced).map(({ edition, cost }) => ({
    name: planName(edition, cost.discount),
    cost,
    savings: monthlySavings(cost, baseline),
  }));

  const header: Row = [
    say('検針月', 'Month'),
    say('使用量(m3)', 'Usage (m3)'),
    say('区分', 'Basis'),
    say('一般料金(円)', 'General tariff (yen)'),
    ...plans.flatMap(({ name }) => [
      say(ja`${name}(円)`, en`${name} (yen)`),
      say(ja`${name}のおトク額(円)`, en`Saving with ${name} (yen)`),
    ]),
  ];
  const months = baseline.bills.map((bill, index): Row => [
    year.months[index] ?? '',
    String(bill.usage),
    usage.months[bill.rate.calendarMonth - 1]?.basis === 'known'
      ? say('実績', 'actual')
      : say('推計', 'estimated'),
    String(bill.total),
    ...plans.flatMap(({ cost, savings }) => [String(cost.bills[index]?.total), String(savings[index])]),
  ]);
  const total: Row = [
    say('合計', 'Total'),
    String(sum(comparison.usage)),
    '',
    String(baseline.annual),
    ...plans.flatMap(({ cost }) => [String(cost.annual), String(cost.saving)]),
  ];
  const notes: Row[] = [
    [say('ガス会社', 'Supplier'), advice.supplier.name],
    [say('結果', 'Verdict'), wordFinding(advice, verdict.lead).sentence],
    ...others.map((plan): Row => {
      const standing = ELIGIBILITY_NAMES[plan.assessment.eligibility];
      const rest = plan.problem ? [describeProblem(plan.problem)] : basisOf(advice, plan);
      return [
        plan.edition.name,
        sentences([say(ja`${standing}。`, en`${standing}.`), plan.edition.warning, ...rest]),
      ];
    }),
    [say('ご注意', 'Note'), DISCLAIMER],
  ];
  const rows = [header, ...months, total, [], ...notes];
  return toCsv(rows.map((row) => row.map((cell) => (typeof cell === 'string' ? cell : cell[language]))));
}
