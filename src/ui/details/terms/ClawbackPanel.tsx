import { useMemo, type ReactElement } from 'react';
import { addMonths, monthOf, monthsFrom } from '../../../engine/calendar.ts';
import {
  clawback,
  clawbackRates,
  discountsLeft,
  type Clawback,
  type Lost,
} from '../../../engine/clawback.ts';
import type { PlanResult } from '../../../engine/comparison.ts';
import { findPlan, firstBillDay } from '../../../engine/lookup.ts';
import { attempt } from '../../../engine/problem.ts';
import type { Discount } from '../../../engine/tariff.ts';
import { CLAWBACK_MONTH_NAMES, describeProblem } from '../../../i18n/engine/problems.ts';
import { usageBasis } from '../../../i18n/advice/basis.ts';
import { DETAILS } from '../../../i18n/details/details.ts';
import { CLAWBACK, clawbackBasis, earliestMonth, owedText } from '../../../i18n/details/terms/clawback.ts';
import { figure, monthName, volume } from '../../../i18n/format.ts';
import type { Advice } from '../../../advice/advice.ts';
import { Choices } from '../../controls/Choices.tsx';
import layout from '../../controls/layout.module.css';
import { MonthSelect } from '../../controls/MonthSelect.tsx';
import { Notice } from '../../controls/Notice.tsx';
import { Select, type Option } from '../../controls/Select.tsx';
import { Table } from '../../controls/Table.tsx';
import { GradeTag } from '../../controls/Tag.tsx';
import { useForm, useT } from '../../state/hooks.ts';

const MONTHS_BACK = 120;
const MONTHS_AHEAD = 36;
const MONTHS_AT_FIRST = 6;

const NO_DISCOUNT = { value: '', label: CLAWBACK.none };
const optionOf = ({ id, name }: Discount): Option<string> => ({ value: id, label: name });

interface Props {
  readonly advice: Advice;
  readonly plan: PlanResult;
  /** What this plan's contract has a clawback for. */
  readonly losses: readonly Lost[];
}

function ClawbackTable({
  advice,
  result,
}: Pick<Props, 'advice'> & { readonly result: Clawback }): ReactElement {
  const t = useT();
  const estimated = advice.usage.spread > 0 || result.months.some((month) => month.estimated);
  const notes = [...clawbackBasis(result), usageBasis(advice)].filter((note) => note !== undefined);
  return (
    <>
      <Notice announce>
        <p>
          <strong>{t(owedText(result, estimated))}</strong> {estimated && <GradeTag grade="estimated" />}
        </p>
      </Notice>
      <Table
        caption={CLAWBACK.caption}
        head={CLAWBACK.head}
        rows={result.months.map(({ month, paid, due, difference, borrowedFuel }) => [
          <span key={month}>
            {t(monthName(month))}{' '}
            <small>
              {volume(paid.usage)} {borrowedFuel && '※'}
            </small>
          </span>,
          figure(paid.total),
          figure(due.total),
          figure(difference),
        ])}
        foot={[t(DETAILS.total), '', '', figure(result.difference)]}
      />
      {notes.map((note, at) => (
        <p key={at} className={layout.muted}>
          {t(note)}
        </p>
      ))}
    </>
  );
}

export function ClawbackPanel({ advice, plan, losses }: Props): ReactElement {
  const t = useT();
  const { catalog, supplier, today, contract, comparison } = advice;
  const { id, edition } = plan;
  const key = `clawback:${supplier.id}/${id}`;
  const [from, setFrom] = useForm(`${key}:from`, comparison.year.assumptions.from);
  const [through, setThrough] = useForm(`${key}:through`, addMonths(from, MONTHS_AT_FIRST - 1));
  const [lost, setLost] = useForm(`${key}:lost`, losses[0] ?? 'plan');
  const [heldId, setHeld] = useForm(
    `${key}:held`,
    (contract.plan === id ? contract.discount : plan.cost?.discount?.id) ?? '',
  );
  const [keptId, setKept] = useForm(`${key}:kept`, '');

  const offered = edition.discounts.filter(({ automatic }) => !automatic);
  const held = offered.find((each) => each.id === heldId) ?? (lost === 'discount' ? offered[0] : undefined);
  const left = lost === 'discount' && held ? discountsLeft(edition, held) : [];
  const kept = left.find((each) => each.id === keptId);

  const earliest = monthOf(firstBillDay(findPlan(supplier, id).editions[0] ?? edition));
  const months = monthsFrom(addMonths(monthOf(today), -MONTHS_BACK), MONTHS_BACK + MONTHS_AHEAD + 1).filter(
    (month) => month >= earliest,
  );
  const rates = useMemo(
    () => attempt(() => clawbackRates(catalog, { supplier, plan: id, lost, from, through })),
    [catalog, supplier, id, lost, from, through],
  );
  const { value: result, problem } = rates.problem
    ? { value: undefined, problem: rates.problem }
    : attempt(() => clawback(rates.value, comparison.usage, { held: held?.id, kept: kept?.id }));
  const reversed = problem?.code === 'months-reversed';

  return (
    <>
      {losses.length > 1 && (
        <Choices
          label={CLAWBACK.lost}
          options={losses.map((value) => ({ value, label: CLAWBACK[value] }))}
          value={lost}
          onChange={setLost}
        />
      )}
      {offered.length > 0 && (
        <div className={layout.fields}>
          <Select
            label={CLAWBACK.held}
            options={[...(lost === 'plan' ? [NO_DISCOUNT] : []), ...offered.map(optionOf)]}
            value={held?.id ?? ''}
            onChange={setHeld}
          />
          {left.length > 0 && (
            <Select
              label={CLAWBACK.kept}
              options={[NO_DISCOUNT, ...left.map(optionOf)]}
              value={kept?.id ?? ''}
              onChange={setKept}
            />
          )}
        </div>
      )}
      <div className={layout.fields}>
        <MonthSelect label={CLAWBACK_MONTH_NAMES.from} months={months} value={from} onChange={setFrom} />
        <MonthSelect
          label={CLAWBACK_MONTH_NAMES.through}
          error={reversed ? describeProblem(problem) : undefined}
          months={months}
          value={through}
          onChange={setThrough}
        />
      </div>
      <p className={layout.muted}>{t(earliestMonth(months[0] ?? earliest))}</p>
      {problem && !reversed && <Notice tone="error">{t(describeProblem(problem))}</Notice>}
      {result && <ClawbackTable advice={advice} result={result} />}
    </>
  );
}
