import { memo, type ReactElement } from 'react';
import { Bar, BarChart, XAxis, YAxis } from 'recharts';
import { PICTURE } from './axes.ts';

interface Props {
  readonly yen: number;
  /** The end of the scale, the same for every bar. */
  readonly most: number;
  readonly text: string;
  /** Characters in the longest text of any bar. */
  readonly longest: number;
  readonly colour: string;
  readonly muted: boolean;
}

/** Enough for a bold digit in the widest system font. */
const PX_PER_CHARACTER = 11;

/** One plan's bar. Its name stands above it as text, because long names do not fit an axis on a phone. */
export default memo(function AnnualBar({ yen, most, text, longest, colour, muted }: Props): ReactElement {
  const label = ({
    x = 0,
    y = 0,
    width = 0,
    height = 0,
  }: Partial<Record<'x' | 'y' | 'width' | 'height', string | number>>): ReactElement => (
    <text
      x={Number(x) + Number(width) + 8}
      y={Number(y) + Number(height) / 2}
      dominantBaseline="central"
      fill="var(--text)"
      fontWeight={700}
    >
      {text}
    </text>
  );
  return (
    <BarChart
      {...PICTURE}
      data={[{ yen }]}
      layout="vertical"
      margin={{ top: 0, bottom: 0, left: 1, right: (longest + 1) * PX_PER_CHARACTER }}
    >
      <XAxis type="number" domain={[0, most]} hide />
      <YAxis type="category" hide />
      <Bar
        dataKey="yen"
        barSize={26}
        minPointSize={1}
        radius={4}
        fill={colour}
        fillOpacity={muted ? 0.25 : 1}
        stroke={colour}
        label={label}
        isAnimationActive={false}
      />
    </BarChart>
  );
});
