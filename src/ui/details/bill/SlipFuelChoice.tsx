import type { ReactElement } from 'react';
import type { SlipFuel } from '../../../engine/bill-check/slip-fuel.ts';
import { latestFuelRecord } from '../../../engine/lookup.ts';
import { CHECK } from '../../../i18n/details/bill/form.ts';
import { describeSlipFuel } from '../../../i18n/details/bill/fuel.ts';
import { CONTROLS } from '../../../i18n/controls.ts';
import { BLANK_INPUTS, type FuelInput } from '../../../advice/inputs.ts';
import { Button } from '../../controls/Button.tsx';
import layout from '../../controls/layout.module.css';
import { useActions, useAppState, useInputs, useT, useTariffs } from '../../state/hooks.ts';

const isInUse = ({ month, yen, fitted }: SlipFuel, fuel: FuelInput): boolean =>
  fuel.kind === 'adjustment' && fuel.month === month && fuel.yen === yen && Boolean(fuel.fitted) === fitted;

/** Offers to price the year at a fuel level that only the slip tells. */
export function SlipFuelChoice({ level }: { readonly level: SlipFuel }): ReactElement {
  const t = useT();
  const { fuel } = useInputs();
  const { catalog } = useTariffs();
  const { replaceAnswers, undo, update } = useActions();
  const undoable = useAppState(({ undos }) => undos.answers?.inputs?.fuel !== undefined);
  const applied = isInUse(level, fuel);
  const toggle = (): void => {
    if (!applied) replaceAnswers({ fuel: level }, CHECK.levelUsed);
    else if (undoable) undo('answers');
    else update({ fuel: BLANK_INPUTS.fuel });
  };
  return (
    <div className={layout.tight}>
      <p aria-live="polite">{t(describeSlipFuel(level, latestFuelRecord(catalog).month, applied))}</p>
      <div className={layout.row}>
        {/* One button for both, so that the focus stays on it. */}
        <Button onClick={toggle}>{t(applied ? CONTROLS.undo : CHECK.useLevel)}</Button>
      </div>
    </div>
  );
}
