import { useMemo, type ReactElement } from 'react';
import { replayOf } from '../../../advice/months.ts';
import { GENERAL } from '../../../engine/tariff.ts';
import { fuelBasis, guideReason, LEVELS } from '../../../i18n/advice/basis.ts';
import { roughFigure } from '../../../i18n/advice/savings.ts';
import { BOARD, REPLAY, replayed } from '../../../i18n/answer/board.ts';
import { describeProblem } from '../../../i18n/engine/problems.ts';
import { figure, monthName } from '../../../i18n/format.ts';
import { shortNameOf } from '../../../i18n/names.ts';
import { sentences } from '../../../i18n/text.ts';
import { Key } from '../../charts/Key.tsx';
import { monthKey } from '../../charts/month-series.ts';
import layout from '../../controls/layout.module.css';
import { Notice } from '../../controls/Notice.tsx';
import { Table } from '../../controls/Table.tsx';
import { Tag } from '../../controls/Tag.tsx';
import { useInputs, useT } from '../../state/hooks.ts';
import { useAfterTyping } from '../../state/settled.ts';
import { MonthPlot } from './MonthsTab.tsx';
import type { TabProps } from './Tabs.tsx';

/** この1年なら: the last twelve months as they would have been billed, beside what the home paid. */
export function ReplayTab({ advice, bar }: TabProps): ReactElement {
  const t = useT();
  const given = useAfterTyping(useInputs().months);
  const { value: replay, problem } = useMemo(() => replayOf(advice, bar.plan, given), [advice, bar, given]);
  if (problem) return <Notice tone="caution">{t(describeProblem(problem))}</Notice>;

  const { months, cost, guide } = replay;
  const compared = bar.key !== GENERAL;
  const general = compared ? replay.advice.comparison.plans[0]?.cost : undefined;
  const paid = months.flatMap(({ month, paid: amount, before, after, guide: rough }) => {
    const cells = (compared ? [before, after] : [before]).map((yen) => t(roughFigure(yen, rough)));
    return amount ? [[t(monthName(month)), figure(amount), ...cells]] : [];
  });
  return (
    <>
      <p>
        <strong>{t(replayed(bar, replay))}</strong>
      </p>
      <div>
        <MonthPlot title={BOARD.replayChart} bar={bar} months={months} />
        <Key series={monthKey(bar, months)} />
      </div>
      {paid.length > 0 && (
        <Table
          caption={REPLAY.paid}
          head={[
            BOARD.month,
            BOARD.paid,
            BOARD.general,
            ...(compared ? [shortNameOf(bar.plan.edition)] : []),
          ]}
          rows={paid}
        />
      )}
      <p className={layout.muted}>
        <Tag text={LEVELS[guide ? 'guide' : 'exact']} tone={guide ? 'caution' : 'good'} />{' '}
        {t(
          sentences([
            fuelBasis(replay.advice),
            guideReason(replay.advice, cost, general),
            paid.length === 0 && REPLAY.noAmounts,
          ]),
        )}
      </p>
    </>
  );
}
