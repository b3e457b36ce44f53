import type { ReactElement } from 'react';
import { Bar, BarChart, XAxis, YAxis } from 'recharts';
import type { Rounded } from '../../advice/fuel-cell/rounded.ts';
import { about } from '../../i18n/advice/fuel-cell.ts';
import { RESULT } from '../../i18n/fuel-cell/screen.ts';
import { join } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import styles from './fuel-cell.module.css';
import { Key } from './Key.tsx';
import { Readout, STILL } from './parts.tsx';
import { Plot } from './Plot.tsx';

const GAS = { name: RESULT.gas, mark: 'bar', colour: 'var(--accent)' } as const;
const POWER = { name: RESULT.power, mark: 'pale', colour: 'var(--accent)' } as const;

/** Gas and electricity stacked, without the unit and with it. The bars are laid over rows of text that say the same. */
export function CostChart({ shown }: { readonly shown: Rounded }): ReactElement {
  const t = useT();
  const years = [
    {
      name: RESULT.without,
      gas: shown.gasCostBefore,
      power: shown.powerCostBefore,
      total: shown.totalBefore,
    },
    { name: RESULT.with, gas: shown.gasCostAfter, power: shown.powerCostAfter, total: shown.totalAfter },
  ].map(({ name, gas, power, total }) => ({
    title: name,
    total: about(total),
    rows: [
      { ...GAS, value: about(gas) },
      { ...POWER, value: about(power) },
    ],
    gas: Math.max(0, gas.toNumber()),
    power: Math.max(0, power.toNumber()),
  }));
  return (
    <div className={styles.costs}>
      <ul aria-label={t(RESULT.costs)}>
        {years.map(({ title, total, rows }, at) => (
          <li key={at}>
            <p className={styles.total}>
              <span>{t(title)}</span> <strong>{t(total)}</strong>
            </p>
            <Key series={rows.map((row) => ({ ...row, name: join([row.name, row.value], ' ') }))} />
          </li>
        ))}
      </ul>
      <Plot className={styles.bars}>
        {({ width, height, em }) => (
          <BarChart
            width={width}
            height={height}
            data={years}
            layout="vertical"
            aria-label={t(RESULT.costs)}
            barSize={1.625 * em}
            margin={{ top: 0, right: 0, bottom: 0, left: 0 }}
          >
            <XAxis hide type="number" domain={[0, 'dataMax']} />
            <YAxis hide type="category" />
            <Bar {...STILL} dataKey="gas" stackId="year" fill={GAS.colour} radius={[4, 0, 0, 4]} />
            <Bar
              {...STILL}
              dataKey="power"
              stackId="year"
              fill={POWER.colour}
              fillOpacity={0.55}
              radius={[0, 4, 4, 0]}
            />
            <Readout at={(index) => years[index]} cursor={false} />
          </BarChart>
        )}
      </Plot>
    </div>
  );
}
