import type { ReactElement } from 'react';
import { withConfirmed } from '../../advice/what-if/answers.ts';
import type { Hindrance } from '../../advice/what-if/evaluate.ts';
import { figure } from '../../i18n/format.ts';
import { describeWhatIfDoubt } from '../../i18n/what-if/hindrances.ts';
import { makeIt, QUESTIONS } from '../../i18n/what-if/screen.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { useT } from '../state/hooks.ts';
import { useSettled } from '../state/settled.ts';
import { fieldId, type Form } from './form.ts';

/** Every price and kWh is too small until its last digits, and a slow typist takes a second over each. */
const UNFINISHED_MS = 1500;

/** Asks about a field's figure if it is in doubt, and offers the likely fix. */
export function Doubted({
  form,
  ...place
}: { readonly form: Form } & Pick<Hindrance, 'field' | 'calendarMonth'>): ReactElement | null {
  const t = useT();
  const id = fieldId(place);
  const found = form.hindrances.find((each) => fieldId(each) === id);
  const doubt = found?.kind === 'doubt' ? found.doubt : undefined;
  const standing = useSettled(doubt?.key, UNFINISHED_MS);
  if (!doubt || (['in-man', 'kwh-too-low'].includes(doubt.kind) && standing !== doubt.key)) return null;

  const toField = (): void => document.getElementById(id)?.focus();
  const settle = (answer: () => void, byKeyboard: boolean): void => {
    answer();
    // After a tap, the focus would only raise the phone's keyboard.
    if (byKeyboard) toField();
  };
  return (
    <Notice tone="caution" announce>
      <p>{t(describeWhatIfDoubt(doubt))}</p>
      <div className={layout.row}>
        {doubt.kind === 'in-man' ? (
          <Button
            onClick={({ detail }) =>
              settle(() => form.answerQuote(doubt.of, figure(doubt.fix)), detail === 0)
            }
          >
            {t(makeIt(doubt.fix))}
          </Button>
        ) : (
          doubt.kind !== 'misfit' && <Button onClick={toField}>{t(QUESTIONS.retype)}</Button>
        )}
        <Button
          onClick={({ detail }) =>
            settle(() => form.answerCell(withConfirmed(form.cell, doubt)), detail === 0)
          }
        >
          {t(QUESTIONS.confirm)}
        </Button>
      </div>
    </Notice>
  );
}
