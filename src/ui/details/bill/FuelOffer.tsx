import { useState, type ReactElement } from 'react';
import type { FuelOffer as AnyOffer } from '../../../engine/bill-check/offer.ts';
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

type Offer = Extract<AnyOffer, { kind: 'adjustment' }>;

const isInUse = ({ month, yen, fitted }: Offer, fuel: FuelInput): boolean =>
  fuel.kind === 'adjustment' && fuel.month === month && fuel.yen === yen && Boolean(fuel.fitted) === fitted;

/** Offers to price the year at a fuel level that only the slip tells. */
export function FuelOffer({
  offer,
  catalog,
}: {
  readonly offer: Offer;
  readonly catalog: Catalog;
}): ReactElement {
  const t = useT();
  const { fuel } = useSnapshot().inputs;
  const { update } = useActions();
  const [before, setBefore] = useState(BLANK_INPUTS.fuel);
  const applied = isInUse(offer, fuel);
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
