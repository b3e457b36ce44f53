import { createContext, use, useState, type ReactElement, type ReactNode } from 'react';
import { provided } from '../state/provided.ts';
import type { SlipDraft } from './slip-draft.ts';

type AtHand = readonly [typed: Partial<SlipDraft>, setTyped: (typed: Partial<SlipDraft>) => void];

const AtHandContext = createContext<AtHand | undefined>(undefined);

/** The bill check and the tariff correction work on one slip, so that nobody types it twice. */
export function SlipAtHand({ children }: { readonly children: ReactNode }): ReactElement {
  return <AtHandContext value={useState<Partial<SlipDraft>>({})}>{children}</AtHandContext>;
}

export const useSlipAtHand = (): AtHand => provided(use(AtHandContext));
