import { useState, type ReactElement } from 'react';
import type { FuelOffer as Offer } from '../../../engine/bill-check/offer.ts';
import { latestFuelRecord } from '../../../engine/lookup.ts';
import type { Catalog } from '../../../engine/tariff.ts';
import { CHECK } from '../../../i18n/details/bill/form.ts';
import { describeOffer } from '../../../i18n/details/bill/fuel.ts';
import { CONTROLS } from '../../../i18n/controls.ts';
import { BLANK_INPUTS, type FuelInput } from '../../../advice/inputs.ts';
import { Button } from '../../controls/Button.tsx';
import layout from '../../controls/layout.module.css';
import { useT } from '../../state/language.tsx';
import { useActions, useSnapshot } from '../../state/desk.tsx';

function isInUse(offer: Offer, fuel: FuelInput): boolean {
  if (fuel.month !== offer.month) return false;
  if (offer.kind === 'recorded') return fuel.kind === 'recorded';
  return fuel.kind === 'adjustment' && fuel.yen === offer.yen && Boolean(fuel.fitted) === offer.fitted;
}

export function FuelOffer({
  offer,
  catalog,
}: {
  readonly offer: Offer;
  readonly catalog: Catalog;
}): ReactElement | null {
  const t = useT();
  const { fuel } = useSnapshot().inputs;
  const { update } = useActions();
  const [before, setBefore] = useState(BLANK_INPUTS.fuel);
  const applied = isInUse(offer, fuel);
  // The year is priced at that level already.
  if (
    offer.kind === 'recorded' &&
    offer.month === latestFuelRecord(catalog).month &&
    fuel.kind === 'recorded' &&
    !fuel.month
  )
    return null;
  const toggle = (): void => {
    if (!applied) setBefore(fuel);
    update({ fuel: applied ? before : offer });
  };
  return (
    <div className={layout.tight}>
      <p aria-live="polite">{t(describeOffer(offer, latestFuelRecord(catalog).month, applied))}</p>
      <div className={layout.row}>
        {/* One button for both, so that the focus stays on it. */}
        <Button onClick={toggle}>{t(applied ? CONTROLS.undo : CHECK.useLevel)}</Button>
      </div>
    </div>
  );
}
