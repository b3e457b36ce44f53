import type { ReactElement } from 'react';
import type { Advice } from '../../advice/advice.ts';
import { interestOf } from '../../advice/fuel-cell/interest.ts';
import { FUEL_CELL_LINKS } from '../../i18n/fuel-cell/links.ts';
import { Link } from '../controls/Link.tsx';
import { Notice } from '../controls/Notice.tsx';
import { useInputs, useT } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';

/** Keeps a plan's saving from being taken for a fuel cell's, and leads to the screen that weighs one. */
export function FuelCellLink({ advice }: { readonly advice: Advice }): ReactElement | null {
  const t = useT();
  const interest = interestOf(useInputs());
  if (!interest) return null;
  const { withoutOne, wouldItPay, notItsWorth, gasAlone, itsWorth } = FUEL_CELL_LINKS;
  const [remark, label] =
    interest === 'considering'
      ? [withoutOne, wouldItPay]
      : [advice.verdict.lead.kind === 'switch' ? notItsWorth : gasAlone, itsWorth];
  return (
    <Notice>
      <div>
        <p>{t(remark)}</p>
        <Link to={ROUTES.fuelCell}>{t(label)}</Link>
      </div>
    </Notice>
  );
}
