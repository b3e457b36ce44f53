import type { ReactElement } from 'react';
import { ROUTES } from '../../state/route.ts';
import { Outcomes } from './Outcomes.tsx';
import { Prospects } from './Prospects.tsx';
import { useRanking } from './use-ranking.ts';

/** The sales office's screens, which a tablet at the door need not load. At any other route it only keeps the billing file open. */
export default function OfficeScreens({ route }: { readonly route: string }): ReactElement | null {
  const ranking = useRanking();
  if (route === ROUTES.prospects) return <Prospects ranking={ranking} />;
  return route === ROUTES.outcomes ? <Outcomes /> : null;
}
