import type { ReactElement } from 'react';
import type { Rounded } from '../../advice/fuel-cell/rounded.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { about } from '../../i18n/advice/fuel-cell.ts';
import { RESULT } from '../../i18n/fuel-cell/screen.ts';
import { useT } from '../state/language.tsx';
import styles from './fuel-cell.module.css';

function Key({ of }: { readonly of: 'gas' | 'power' }): ReactElement {
  return (
    <svg className={styles.key} aria-hidden>
      <rect width="100%" height="100%" className={styles[of]} />
    </svg>
  );
}

/** Gas and electricity stacked, without the unit and with it. Drawn shapes, because browsers leave backgrounds off paper. */
export function CostBars({ shown }: { readonly shown: Rounded }): ReactElement {
  const t = useT();
  const most = Math.max(1, shown.totalBefore.toNumber(), shown.totalAfter.toNumber());
  const share = (yen: Decimal): string => `${Math.max(0, (100 * yen.toNumber()) / most)}%`;
  const bars = [
    [RESULT.without, shown.gasCostBefore, shown.powerCostBefore, shown.totalBefore],
    [RESULT.with, shown.gasCostAfter, shown.powerCostAfter, shown.totalAfter],
  ] as const;
  return (
    <ul className={styles.bars} aria-label={t(RESULT.costs)}>
      {bars.map(([name, gas, power, total]) => (
        <li key={name.en}>
          <p className={styles.total}>
            <span>{t(name)}</span> <strong>{t(about(total))}</strong>
          </p>
          <svg className={styles.bar} aria-hidden>
            <rect width="100%" height="100%" className={styles.track} />
            <rect width={share(gas)} height="100%" className={styles.gas} />
            <rect x={share(gas)} width={share(power)} height="100%" className={styles.power} />
          </svg>
          <p className={styles.parts}>
            <span>
              <Key of="gas" /> {t(RESULT.gas)} {t(about(gas))}
            </span>{' '}
            <span>
              <Key of="power" /> {t(RESULT.power)} {t(about(power))}
            </span>
          </p>
        </li>
      ))}
    </ul>
  );
}
