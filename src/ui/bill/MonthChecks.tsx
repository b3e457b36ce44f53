import { useMemo, type ReactElement } from 'react';
import { isMatch, type Check } from '../../engine/bill-check/check.ts';
import type { Month } from '../../engine/calendar.ts';
import type { Contract } from '../../engine/comparison.ts';
import { shortOutcome } from '../../i18n/details/bill/check.ts';
import { CHECK } from '../../i18n/details/bill/form.ts';
import { monthName, yen } from '../../i18n/format.ts';
import { RESULT } from '../../i18n/result.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Table } from '../controls/Table.tsx';
import { Tag, type Tone } from '../controls/Tag.tsx';
import { useT } from '../state/language.tsx';
import styles from './bill.module.css';
import type { Home } from './draft.ts';
import { checkSlip, knownSlips } from './slip-draft.ts';

interface Props {
  readonly home: Home;
  readonly contract: Contract;
  readonly onPick: (month: Month) => void;
}

function toneOf(check?: Check): Tone {
  if (!check || (check.kind === 'fitted' && check.fit.likelihood !== 'unlikely')) return 'neutral';
  return isMatch(check) ? 'good' : 'caution';
}

/** The same check for every month of the main form that has both a usage and an amount. */
export function MonthChecks({ home, contract, onPick }: Props): ReactElement | null {
  const t = useT();
  const checked = useMemo(
    () =>
      knownSlips({ ...home, contract }).flatMap((slip) => {
        const result = checkSlip(home, slip);
        return result.hitch
          ? []
          : [{ month: slip.month, amount: result.trial.amount, check: result.check.value }];
      }),
    [home, contract],
  );
  if (checked.length < 2) return null;

  const rows = checked.map(({ month, amount, check }) => [
    <Button key="month" look="link" onClick={() => onPick(month)}>
      {t(monthName(month))}
    </Button>,
    t(yen(amount)),
    <Tag key="outcome" text={shortOutcome(amount, check)} tone={toneOf(check)} />,
  ]);
  return (
    <div className={styles.months}>
      <h3>{t(CHECK.months)}</h3>
      <p className={layout.muted}>{t(CHECK.monthsHint)}</p>
      <Table caption={CHECK.months} head={[RESULT.month, CHECK.billed, CHECK.outcome]} rows={rows} />
    </div>
  );
}
