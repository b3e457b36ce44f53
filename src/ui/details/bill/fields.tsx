import type { ReactElement } from 'react';
import { ANSWER } from '../../../i18n/answer/answer.ts';
import { DATE_FIELD_NAMES } from '../../../i18n/names.ts';
import type { Text } from '../../../i18n/text.ts';
import { Button } from '../../controls/Button.tsx';
import { DateField } from '../../controls/DateField.tsx';
import layout from '../../controls/layout.module.css';
import { Notice } from '../../controls/Notice.tsx';
import { reveal } from '../../controls/reveal.ts';
import { useT } from '../../state/hooks.ts';
import styles from './bill.module.css';
import type { Hitch, Marks } from './hitch.ts';

type DateName = keyof typeof DATE_FIELD_NAMES;

interface DatesProps<Name extends DateName> {
  readonly names: readonly Name[];
  readonly hint: Text;
  readonly input: Readonly<Record<Name, string>>;
  readonly marks: Marks;
  readonly onChange: (change: Partial<Record<DateName, string>>) => void;
}

/** Dates side by side, with one hint for all. */
export function DateFields<Name extends DateName>({
  names,
  hint,
  input,
  marks,
  onChange,
}: DatesProps<Name>): ReactElement {
  const t = useT();
  return (
    <div className={layout.tight}>
      <div className={styles.dates}>
        {names.map((name) => (
          <DateField
            key={name}
            {...marks(name)}
            label={DATE_FIELD_NAMES[name]}
            value={input[name]}
            onChange={(day) => day !== input[name] && onChange({ [name]: day })}
          />
        ))}
      </div>
      <p className={layout.muted}>{t(hint)}</p>
    </div>
  );
}

/** Stands where the result would. The field at fault may be folded away, so it leads there. */
export function HitchNote({ hitch, marks }: { readonly hitch: Hitch; readonly marks: Marks }): ReactElement {
  const t = useT();
  if (hitch.blank) return <p className={layout.muted}>{t(hitch.message)}</p>;
  return (
    <Notice tone="caution">
      <div className={layout.row}>
        <p>{t(hitch.message)}</p>
        <Button look="link" onClick={() => reveal(marks(hitch.field).id)}>
          {t(ANSWER.toField)}
        </Button>
      </div>
    </Notice>
  );
}
