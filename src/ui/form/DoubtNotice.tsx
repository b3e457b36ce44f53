import type { ReactElement } from 'react';
import { describeDoubt, remedyName } from '../../i18n/doubts.ts';
import type { Doubt } from '../../usage/doubts.ts';
import { remediesOf, withRemedy } from '../../visits/remedies.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { useT } from '../state/language.tsx';
import { useActions } from '../state/workspace.tsx';

export const doubtId = ({ figures: [{ calendarMonth, figure }] }: Doubt): string =>
  `doubt-${calendarMonth}-${figure}`;

interface Props {
  readonly doubt: Doubt;
  /** The field that takes the focus once the question is answered and gone. */
  readonly fieldId: string;
}

/** Asks about a figure beside its field, and offers the likely fix. */
export function DoubtNotice({ doubt, fieldId }: Props): ReactElement {
  const t = useT();
  const { update } = useActions();
  return (
    <Notice tone="caution" announce>
      <p id={doubtId(doubt)} tabIndex={-1}>
        {t(describeDoubt(doubt))}
      </p>
      <div className={layout.row}>
        {remediesOf(doubt).map((remedy) => (
          <Button
            key={remedy}
            onClick={({ detail }) => {
              update((inputs) => withRemedy(inputs, doubt, remedy));
              // After a tap, the focus would only raise the phone's keyboard.
              if (detail === 0) document.getElementById(fieldId)?.focus();
            }}
          >
            {t(remedyName(remedy, doubt))}
          </Button>
        ))}
      </div>
    </Notice>
  );
}
