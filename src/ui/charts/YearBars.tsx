import { useId, type ReactElement } from 'react';
import {
  Bar as Bars,
  BarChart,
  LabelList,
  Rectangle,
  ReferenceLine,
  XAxis,
  YAxis,
  type BarShapeProps,
  type LabelProps,
} from 'recharts';
import type { Bar } from '../../advice/board.ts';
import { about } from '../../i18n/advice/savings.ts';
import { barFigures, BOARD } from '../../i18n/answer/board.ts';
import { useT } from '../state/hooks.ts';
import chart from './chart.module.css';
import { colourOf, washOf } from './colours.ts';
import { Hatch, Readout, STILL } from './parts.tsx';
import type { Size } from './Plot.tsx';
import styles from './year.module.css';

interface Props extends Size {
  readonly bars: readonly Bar[];
  readonly general: Bar;
  /** Every bar of every group, so that all groups share one scale. */
  readonly scaledTo: readonly Bar[];
  readonly onChoose?: (bar: Bar) => void;
}

/** A bar's thickness in em, as year.module.css has it. */
const THICKNESS = 1.75;
/** A generous width of a character of an amount, in em. */
const CHARACTER = 0.72;

const yenOf = ({ plan }: Bar): number => plan.cost.annual.toNumber();

/** Each plan's year from zero, with its gap to the general tariff. `PlanRows` has the names, and takes the keyboard. */
export function YearBars({ bars, general, scaledTo, onChoose, width, height, em }: Props): ReactElement {
  const t = useT();
  const hatch = useId();
  const line = yenOf(general);
  const thickness = Math.min(THICKNESS * em, height / bars.length - 4);
  const data = bars.map((bar) => ({
    key: bar.key,
    bill: bar.offer ? Math.min(yenOf(bar), line) : yenOf(bar),
    gap: bar.offer ? Math.abs(line - yenOf(bar)) : 0,
  }));
  const choose = (_: unknown, index: number): void => void (bars[index] && onChoose?.(bars[index]));

  const bill = ({ index, x, y, width: length }: BarShapeProps): ReactElement => {
    const bar = bars[index] ?? general;
    return (
      <Rectangle
        x={x}
        y={y}
        width={length}
        height={thickness}
        radius={[4, 0, 0, 4]}
        fill={bar.offer ? colourOf(bar) : `url(#${hatch})`}
        stroke={bar.offer ? undefined : 'var(--control-line)'}
      />
    );
  };

  // An amount stands inside its bar's end, or beside a bar that is too short for it.
  const amount = ({ index = 0, y, width: length }: LabelProps): ReactElement => {
    const bar = bars[index] ?? general;
    const text = t(about(bar.yen, bar.guide));
    const inside = Number(length) > (text.length * CHARACTER + 0.5) * em;
    const onColour = inside && bar.offer;
    return (
      <text
        x={Number(length) + (inside ? -0.5 : 0.5) * em}
        y={Number(y) + thickness / 2}
        dy="0.36em"
        textAnchor={inside ? 'end' : 'start'}
        fontWeight={700}
        fill={onColour ? 'var(--on-plan)' : 'var(--text)'}
        className={onColour ? undefined : chart.rimmed}
      >
        {text}
      </text>
    );
  };

  const gap = ({ index, x, y, width: length }: BarShapeProps): ReactElement => {
    const bar = bars[index] ?? general;
    const loss = yenOf(bar) > line;
    const colour = loss ? 'var(--bad)' : colourOf(bar);
    return (
      <Rectangle
        x={x}
        y={y + 0.75}
        width={length}
        height={thickness - 1.5}
        fill={loss ? `url(#${hatch}-loss)` : washOf(colour)}
        stroke={colour}
        strokeWidth={1.5}
        strokeDasharray={loss ? undefined : '4 3'}
      />
    );
  };

  // The line starts just above the first bar and ends just below the last.
  const overhang = Math.max(0, (height / bars.length - thickness) / 2 - 4);
  const generalLine = ({ x1, y1, y2 }: { x1: number; y1: number; y2: number }): ReactElement<SVGElement> => {
    const [top, bottom] = [Math.min(y1, y2) + overhang, Math.max(y1, y2) - overhang];
    return (
      <g>
        <line x1={x1} x2={x1} y1={top} y2={bottom} stroke="var(--text)" strokeWidth={2} />
        {bars.includes(general) && (
          <text x={x1 + 0.44 * em} y={top - 0.3 * em} textAnchor="end" className={styles.lineName}>
            {t(BOARD.general)} ▼
          </text>
        )}
      </g>
    );
  };

  return (
    <div aria-hidden>
      <BarChart
        width={width}
        height={height}
        data={data}
        layout="vertical"
        barSize={thickness}
        barCategoryGap={0}
        margin={{ top: 0, right: 1, bottom: 0, left: 0 }}
        accessibilityLayer={false}
      >
        <Hatch id={hatch} />
        <XAxis hide type="number" domain={[0, Math.max(1, ...scaledTo.map(yenOf))]} />
        <YAxis hide type="category" dataKey="key" />
        <Bars {...STILL} dataKey="bill" stackId="year" shape={bill} onClick={choose}>
          <LabelList content={amount} />
        </Bars>
        <Bars {...STILL} dataKey="gap" stackId="year" shape={gap} onClick={choose} />
        <ReferenceLine x={line} shape={generalLine} />
        <Readout perBar at={(index) => bars[index] && barFigures(bars[index])} />
      </BarChart>
    </div>
  );
}
