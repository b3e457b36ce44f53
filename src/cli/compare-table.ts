import type { Answer } from '../api/compare.ts';
import type { PlanResult } from '../engine/comparison.ts';
import { sum } from '../engine/decimal.ts';
import { GENERAL } from '../engine/tariff.ts';
import { basisOf, DISCLAIMER } from '../i18n/advice/basis.ts';
import { describeRequirement } from '../i18n/engine/conditions.ts';
import { describeDoubt } from '../i18n/advice/doubts.ts';
import { figure } from '../i18n/format.ts';
import { planName } from '../i18n/names.ts';
import { describeProblem } from '../i18n/engine/problems.ts';
import { savingOrLoss } from '../i18n/advice/savings.ts';
import { sentences } from '../i18n/text.ts';
import { wordFinding } from '../i18n/advice/verdict.ts';
import { savingOf, type Advice } from '../advice/advice.ts';

function aligned(rows: readonly string[][]): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    row
      .map((cell, column) => (column === 0 ? cell.padEnd(width(0)) : cell.padStart(width(column))))
      .join('  '),
  );
}

function monthRows({ comparison, usage }: Advice): string[][] {
  const { plans, baseline, year } = comparison;
  return [
    ['Month', 'm3', ...plans.map(({ id }) => id)],
    ...baseline.bills.map((bill, index) => [
      year.months[index] ?? '',
      `${usage.months[bill.rate.calendarMonth - 1]?.basis === 'known' ? '' : '~'}${figure(bill.usage)}`,
      ...plans.map(({ cost }) => (cost ? figure(cost.bills[index]?.total ?? 0) : '-')),
    ]),
    ['Year', figure(sum(comparison.usage)), ...plans.map(({ cost }) => (cost ? figure(cost.annual) : '-'))],
  ];
}

function planLines(advice: Advice, { edition, assessment, cost, problem }: PlanResult): string[] {
  const saving = cost && `${savingOrLoss(savingOf(advice, cost)).en} a year (${cost.grade} prices)`;
  const standing = [assessment.eligibility, saving, edition.reference && 'for reference only'].filter(
    Boolean,
  );
  const unmet = assessment.conditions
    .filter(({ eligibility }) => eligibility !== 'eligible')
    .map(
      ({ condition, eligibility }) =>
        `${eligibility === 'unknown' ? 'Not known' : 'Not met'}: ${describeRequirement(condition).en}`,
    );
  const notes = [...unmet, problem && describeProblem(problem).en, edition.warning?.en].filter(Boolean);
  return [
    `${planName(edition, cost?.discount).en}: ${standing.join('; ')}`,
    ...notes.map((note) => `  ${note}`),
  ];
}

export function comparisonTable(advice: Answer): string {
  const { verdict, comparison } = advice;
  const findings = [verdict.lead, ...verdict.also].map((finding) => {
    const { sentence, detail } = wordFinding(advice, finding);
    return sentences([sentence, detail]).en.trim();
  });
  return [
    advice.doubts.map((doubt) => `Check this first: ${describeDoubt(doubt).en}`),
    findings,
    aligned(monthRows(advice)),
    comparison.plans.filter(({ id }) => id !== GENERAL).flatMap((plan) => planLines(advice, plan)),
    [...basisOf(advice), DISCLAIMER].map(({ en }) => en),
  ]
    .filter((block) => block.length > 0)
    .map((block) => block.join('\n'))
    .join('\n\n');
}
