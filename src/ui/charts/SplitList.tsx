import type { ReactElement } from 'react';
import { partsOf, rounded } from '../../advice/what-if/rounded.ts';
import type { Weighing } from '../../advice/what-if/weigh.ts';
import { splitName } from '../../i18n/what-if/names.ts';
import { plansLeftOut } from '../../i18n/what-if/plans.ts';
import { gainOrLoss, RESULT } from '../../i18n/what-if/screen.ts';
import { useT } from '../state/hooks.ts';
import styles from './what-if.module.css';

/** A year's difference by where it comes from. */
export function SplitList({ weighing }: { readonly weighing: Weighing }): ReactElement {
  const t = useT();
  const { split, saving } = rounded(weighing);
  const leftOut = plansLeftOut(weighing).length > 0 && split.plan.isZero();
  const lines = [
    ...partsOf(weighing).map((part) => ({
      name: splitName(part, weighing),
      yen: split[part],
      leftOut: leftOut && part === 'plan',
    })),
    { name: RESULT.total, yen: saving, leftOut: false },
  ];
  return (
    <dl className={styles.split}>
      {lines.map(({ name, yen, ...line }, at) => (
        <div key={at}>
          <dt>{t(name)}</dt>
          <dd className={yen.lt(0) ? styles.loss : undefined}>
            {t(line.leftOut ? RESULT.leftOut : gainOrLoss(yen, weighing))}
          </dd>
        </div>
      ))}
    </dl>
  );
}
