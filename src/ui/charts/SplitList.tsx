import type { ReactElement } from 'react';
import type { Rounded } from '../../advice/fuel-cell/rounded.ts';
import { SPLIT_NAMES, SPLIT_PARTS } from '../../i18n/advice/fuel-cell.ts';
import { gainOrLoss, RESULT } from '../../i18n/fuel-cell/screen.ts';
import { useT } from '../state/hooks.ts';
import styles from './fuel-cell.module.css';

/** A fuel cell's saving by where it comes from. */
export function SplitList({
  shown: { split, saving },
  planLeftOut,
}: {
  readonly shown: Rounded;
  readonly planLeftOut: boolean;
}): ReactElement {
  const t = useT();
  const lines = [
    ...SPLIT_PARTS.map((part) => [SPLIT_NAMES[part], split[part]] as const),
    [RESULT.total, saving] as const,
  ];
  return (
    <dl className={styles.split}>
      {lines.map(([name, yen], at) => (
        <div key={at}>
          <dt>{t(name)}</dt>
          <dd className={yen.lt(0) ? styles.loss : undefined}>
            {t(planLeftOut && name === SPLIT_NAMES.plan && yen.isZero() ? RESULT.leftOut : gainOrLoss(yen))}
          </dd>
        </div>
      ))}
    </dl>
  );
}
