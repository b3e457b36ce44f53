import type { ReactElement } from 'react';
import type { Customer } from '../../usage/estimate.ts';
import { ROUTES, useRoute } from '../state/route.ts';
import { AddPlan } from './AddPlan.tsx';
import { OtherSupplier } from './OtherSupplier.tsx';
import { TariffCorrection } from './TariffCorrection.tsx';

/** The screens for entering prices share most of their code, so they load together. Adding a supplier needs no customer. */
export default function TariffScreens({ customer }: { readonly customer?: Customer }): ReactElement {
  const route = useRoute();
  if (!customer) return <OtherSupplier />;
  return route === ROUTES.addPlan ? (
    <AddPlan customer={customer} />
  ) : (
    <TariffCorrection customer={customer} />
  );
}
