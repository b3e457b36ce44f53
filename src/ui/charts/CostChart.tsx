import type { ReactElement } from 'react';
import { Bar, BarChart, XAxis, YAxis } from 'recharts';
import { rounded } from '../../advice/what-if/rounded.ts';
import type { Weighing } from '../../advice/what-if/weigh.ts';
import { about } from '../../i18n/what-if/names.ts';
import { RESULT, sidesOf } from '../../i18n/what-if/screen.ts';
import { join } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import { billsOf, opacityOf, SIDE_COLOURS, SIDES } from './bills.ts';
import styles from './what-if.module.css';
import { Key } from './Key.tsx';
import { Readout, STILL } from './parts.tsx';
import { Plot } from './Plot.tsx';

/** A year's bills stacked, before and after. The bars are laid over rows of text that say the same. */
export function CostChart({ weighing }: { readonly weighing: Weighing }): ReactElement {
  const t = useT();
  const [shown, bills, sides] = [rounded(weighing), billsOf(weighing), sidesOf(weighing)];
  const years = SIDES.map((side) => ({
    title: sides[side],
    fill: SIDE_COLOURS[side],
    total: about(side === 'before' ? shown.totalBefore : shown.totalAfter),
    rows: bills
      .filter((bill) => bill[side](shown).gt(0))
      .map((bill) => ({ ...bill, colour: SIDE_COLOURS[side], value: about(bill[side](shown)) })),
    yen: bills.map((bill) => Math.max(0, bill[side](shown).toNumber())),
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
            {bills.map((bill, at) => (
              <Bar key={at} {...STILL} fillOpacity={opacityOf(bill)} dataKey={`yen.${at}`} stackId="year" />
            ))}
            <Readout at={(index) => years[index]} cursor={false} />
          </BarChart>
        )}
      </Plot>
    </div>
  );
}
