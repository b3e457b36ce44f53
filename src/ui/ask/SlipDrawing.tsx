import { memo, type ReactElement } from 'react';
import styles from './ask.module.css';

// The paper is in Japanese whatever the page's language, so its words are part of the picture.

type Cell = readonly [fields: string, label: string, value: string, x: number, y: number];

const MAIN: readonly Cell[] = [
  ['usage', 'ご使用量', '○○ m³', 10, 38],
  ['amount', 'ご請求額', '○,○○○ 円', 154, 38],
];
const MORE: readonly Cell[] = [
  ['previous', '前月ご使用量', '○○ m³', 10, 38],
  ['yearAgo', '前年同月', '○○ m³', 154, 38],
  ['basicCharge', '基本料金', '○○○.○○ 円', 10, 90],
  ['unitPrice', '単位料金', '○○○.○○ 円', 154, 90],
];

/** The drawn boxes look like fields, so a tap on one goes to the real one. */
const toField = (field: string): void => document.getElementById(`slip-${field}`)?.focus();

/** A meter slip, lit where the field that has the focus is printed. */
export const SlipDrawing = memo(function SlipDrawing({
  lit,
  more,
}: {
  readonly lit: string;
  readonly more?: boolean;
}): ReactElement {
  const height = more ? 146 : 94;
  const dated = lit === 'month' || lit.startsWith('period');
  return (
    <svg className={styles.slip} viewBox={`0 0 300 ${height}`} aria-hidden lang="ja">
      <rect className={styles.paper} x="1" y="1" width="298" height={height - 2} rx="4" />
      <text x="14" y="24">
        ガスご使用量のお知らせ
      </text>
      <g data-lit={dated || undefined} onClick={() => toField(more ? 'periodStart' : 'month')}>
        <rect x="180" y="8" width="110" height="23" rx="4" />
        <text x="283" y="24" textAnchor="end">
          {more ? '○/○ 〜 ○/○' : '○年 ○月分'}
        </text>
      </g>
      {(more ? MORE : MAIN).map(([field, label, value, x, y]) => (
        <g
          key={field}
          transform={`translate(${x} ${y})`}
          data-lit={field === lit || undefined}
          onClick={() => toField(field)}
        >
          <rect width="136" height="46" rx="4" />
          <text x="8" y="18">
            {label}
          </text>
          <text x="128" y="37" textAnchor="end">
            {value}
          </text>
        </g>
      ))}
    </svg>
  );
});
