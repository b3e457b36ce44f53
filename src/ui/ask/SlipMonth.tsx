import { useState, type ReactElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import {
  moveSlip,
  occupantOf,
  turnSlip,
  withoutMonth,
  withoutSlip,
  type SlipEntry,
} from '../../advice/slip.ts';
import type { Month } from '../../engine/calendar.ts';
import { withoutSlipPrices } from '../../entered/slip-prices.ts';
import { SLIP_MONTH } from '../../i18n/ask/slip-month.ts';
import { CONTROLS } from '../../i18n/controls.ts';
import { slipTitle } from '../../i18n/entered/correction.ts';
import { sentences } from '../../i18n/text.ts';
import { Button } from '../controls/Button.tsx';
import type { FieldProps } from '../controls/Field.tsx';
import layout from '../controls/layout.module.css';
import { MonthSelect } from '../controls/MonthSelect.tsx';
import { Notice } from '../controls/Notice.tsx';
import { reveal } from '../controls/reveal.ts';
import { slipFieldId } from '../controls/SlipField.tsx';
import { useActions, useInputs, useT, useToday } from '../state/hooks.ts';
import { useShelf } from '../state/shelf.ts';
import { useSlip } from '../state/slip.ts';

export const MONTH_QUESTION = 'month-question';

/**
 * The slip's month. Picking one only turns to it. If the slip that was left has figures, the user may then say that it is
 * another slip, or that they had the month wrong. Nothing moves or is replaced until they do.
 */
export function SlipMonth({
  first,
  children,
  ...field
}: FieldProps & {
  readonly first: 'usage' | 'amount';
  /** The slip's fields. They wait while a month clashes, since they would still change the other year's figures. */
  readonly children: ReactNode;
}): ReactElement {
  const t = useT();
  const [inputs, today] = [useInputs(), useToday()];
  const { replaceAnswers, replaceWithTariffs } = useActions();
  const shelf = useShelf();
  const { entry, open } = useSlip();
  // This month was picked, but its place holds another year's figures.
  const [clashing, setClashing] = useState<Month>();

  const pick = (month: Month): void => {
    const occupant = occupantOf(inputs, month, today);
    const clashes = occupant !== undefined && occupant.month !== month;
    setClashing(clashes ? month : undefined);
    if (!clashes) open(turnSlip(inputs, entry, month, today));
  };
  const settle = (slip: SlipEntry): void => {
    open(slip);
    // The field must be back before it can take the focus.
    flushSync(() => setClashing(undefined));
    reveal(slipFieldId(first));
  };
  const move = (slip: SlipEntry, to: Month): void => {
    const [{ months }, moved] = [moveSlip(inputs, slip, to, today), SLIP_MONTH.moved(slip.month, to)];
    const tariffs = withoutSlipPrices(shelf, inputs.supplier, slipTitle(slip.month));
    if (tariffs) replaceWithTariffs({ months }, tariffs, sentences([moved, SLIP_MONTH.uncorrected]));
    else replaceAnswers({ months }, moved);
    open({ month: to, withPrevious: slip.withPrevious });
    setClashing(undefined);
    reveal(slipFieldId('month'));
  };

  const to = clashing ?? entry.month;
  const from = clashing && occupantOf(inputs, entry.month, today) ? entry : entry.left;
  const left = from && occupantOf(inputs, from.month, today);
  const clash = clashing && occupantOf(inputs, clashing, today);
  const movable = [entry.leftBefore, from].flatMap((slip) => {
    const given = slip && occupantOf(inputs, slip.month, today);
    return slip && given ? [{ slip, given }] : [];
  });
  const replace = (): void => {
    if (clash) replaceAnswers({ months: withoutMonth(inputs, to).months }, SLIP_MONTH.cleared(clash.month));
    settle({ month: to });
  };
  return (
    <>
      <MonthSelect {...field} id={slipFieldId('month')} value={entry.month} onChange={pick} />
      {(clash || left) && (
        <Notice tone={clash ? 'caution' : 'info'} announce>
          <p id={MONTH_QUESTION} tabIndex={-1}>
            {t(clash ? SLIP_MONTH.clash(clash, to) : left ? SLIP_MONTH.kept(left) : '')}
          </p>
          <div className={layout.tight}>
            <Button onClick={replace}>
              {t(clash ? SLIP_MONTH.replace(clash.month, to) : SLIP_MONTH.another(to))}
            </Button>
            {movable.map(({ slip, given }) => (
              <Button key={slip.month} onClick={() => move(slip, to)}>
                {t(SLIP_MONTH.wrong(given, to, occupantOf(withoutSlip(inputs, slip), to, today)))}
              </Button>
            ))}
            {clash && <Button onClick={() => setClashing(undefined)}>{t(CONTROLS.cancel)}</Button>}
          </div>
        </Notice>
      )}
      {!clash && children}
    </>
  );
}
