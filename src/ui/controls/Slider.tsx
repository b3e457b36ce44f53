import { useId, type ReactElement } from 'react';
import type { Text } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import styles from './Field.module.css';

interface Props {
  readonly label: Text;
  /** The present value in words. */
  readonly reading: Text | string;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly value: number;
  readonly onChange: (value: number) => void;
}

export function Slider({ label, reading, onChange, ...range }: Props): ReactElement {
  const t = useT();
  const id = useId();
  return (
    <div>
      <label htmlFor={id} className={styles.label}>
        {t(label)}
      </label>
      <p>{t(reading)}</p>
      <input
        {...range}
        id={id}
        type="range"
        className={styles.slider}
        aria-valuetext={t(reading)}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
    </div>
  );
}
