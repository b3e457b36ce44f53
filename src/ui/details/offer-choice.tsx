import type { ReactElement } from 'react';
import type { Offer } from '../../advice/offers.ts';
import { DETAILS } from '../../i18n/details/details.ts';
import { offerName } from '../../i18n/names.ts';
import { Choices } from '../controls/Choices.tsx';
import { useForm } from '../state/form.ts';

/** The offer being looked at, and where there are several, the control that picks it. */
export function useOfferChoice(offers: readonly Offer[]): { offer?: Offer; picker?: ReactElement } {
  const [chosen, choose] = useForm('offer', '');
  const offer = offers.find(({ id }) => id === chosen) ?? offers[0];
  if (!offer || offers.length === 1) return { offer };
  const options = offers.map((each) => ({ value: each.id, label: offerName(each) }));
  return {
    offer,
    picker: <Choices label={DETAILS.plan} options={options} value={offer.id} onChange={choose} />,
  };
}
