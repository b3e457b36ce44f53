import type { ReactElement } from 'react';
import type { Text } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import styles from './chart.module.css';
import { washOf } from './colours.ts';

/** How a series is drawn. Each has a shape of its own, so that colour is never the only cue. */
export interface Series {
  readonly name: Text | string;
  readonly mark: 'bar' | 'pale' | 'hatch' | 'gap' | 'band' | 'line' | 'dashes' | 'dot' | 'diamond';
  readonly colour: string;
}

function shapeOf({ mark, colour }: Omit<Series, 'name'>): ReactElement {
  const box = { x: 1, y: 1, width: 12, height: 12, rx: 2 };
  switch (mark) {
    case 'bar':
    case 'pale':
      return <rect {...box} fill={colour} fillOpacity={mark === 'pale' ? 0.55 : 1} />;
    case 'hatch':
      return <path d="M1 1h12v12H1zM1 7l6-6M1 13L13 1M7 13l6-6" fill="none" stroke={colour} />;
    case 'gap':
      return <rect {...box} fill={washOf(colour)} stroke={colour} strokeDasharray="3 2" />;
    case 'band':
      return <rect {...box} fill={colour} fillOpacity={0.2} />;
    case 'line':
    case 'dashes':
      return (
        <path
          d="M0 7h14"
          stroke={colour}
          strokeWidth={2.5}
          strokeDasharray={mark === 'dashes' ? '5 3' : undefined}
        />
      );
    case 'dot':
      return <circle cx={7} cy={7} r={5} fill={colour} />;
    case 'diamond':
      return <path d="M7 1l6 6-6 6-6-6z" fill="var(--surface)" stroke={colour} strokeWidth={2} />;
  }
}

/** A series' mark and its name. */
export function KeyEntry({ name, ...look }: Series): ReactElement {
  return (
    <span className={styles.entry}>
      <svg viewBox="0 0 14 14" aria-hidden>
        {shapeOf(look)}
      </svg>
      {useT()(name)}
    </span>
  );
}

/** The key under a chart. */
export function Key({ series }: { readonly series: readonly Series[] }): ReactElement {
  return (
    <p className={styles.key}>
      {series.map((each, at) => (
        <KeyEntry key={at} {...each} />
      ))}
    </p>
  );
}
