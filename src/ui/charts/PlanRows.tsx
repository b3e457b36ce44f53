import type { CSSProperties, ReactElement, ReactNode } from 'react';
import type { Advice } from '../../advice/advice.ts';
import type { Bar } from '../../advice/board.ts';
import { about } from '../../i18n/advice/savings.ts';
import { wordBar } from '../../i18n/answer/board.ts';
import { useT } from '../state/hooks.ts';
import { colourOf } from './colours.ts';
import { Plot, type Size } from './Plot.tsx';
import styles from './year.module.css';

/** Makes the rows a group of radio buttons. */
export interface Choosing {
  readonly name: string;
  readonly chosen: Bar;
  readonly onChoose: (bar: Bar) => void;
}

interface RowProps {
  readonly advice: Advice;
  readonly bar: Bar;
  readonly choosing?: Choosing;
}

function Row({ advice, bar, choosing }: RowProps): ReactElement {
  const t = useT();
  const { name, note, gap } = wordBar(advice, bar);
  const Line = choosing ? 'label' : 'div';
  return (
    <li style={{ '--plan': colourOf(bar) } as CSSProperties}>
      <Line className={styles.row}>
        <strong className={styles.name}>
          {choosing && (
            <input
              type="radio"
              name={choosing.name}
              checked={choosing.chosen.key === bar.key}
              onChange={() => choosing.onChoose(bar)}
            />
          )}
          {t(name)}
        </strong>{' '}
        {note && (
          <span className={styles.note} data-kind={note.kind}>
            {t(note.text)}
          </span>
        )}{' '}
        <span className={styles.lane}>{t(about(bar.yen, bar.guide))}</span>{' '}
        {gap && <strong className={bar.saving.lt(0) ? styles.loss : styles.gain}>{t(gap)}</strong>}
      </Line>
    </li>
  );
}

interface Props {
  readonly advice: Advice;
  readonly bars: readonly Bar[];
  /** How many bars the whole chart has, in all its groups. */
  readonly outOf: number;
  readonly choosing?: Choosing;
  /** Draws the bars over the rows. */
  readonly children: (size: Size) => ReactNode;
}

/** With more bars than this, each takes one line where there is room, so that all stay on the first screen. */
const MOST_ROOMY_BARS = 4;

/**
 * The words of the year's chart, a row for each plan. They are text, so they show before Recharts has come, wrap in large
 * type and are the chart's text equivalent. All rows are equally high, which lines them up with the bars.
 */
export function PlanRows({ advice, bars, outOf, choosing, children }: Props): ReactElement {
  return (
    <div className={styles.frame}>
      <div
        className={outOf > MOST_ROOMY_BARS ? styles.crowded : styles.rows}
        style={{ '--rows': bars.length } as CSSProperties}
      >
        <ul>
          {bars.map((bar) => (
            <Row key={bar.key} advice={advice} bar={bar} choosing={choosing} />
          ))}
        </ul>
        <Plot className={styles.bars} failed={null}>
          {children}
        </Plot>
      </div>
    </div>
  );
}
