import type { ReactElement } from 'react';
import { STAFF } from '../../i18n/staff/staff.ts';
import { Link } from '../controls/Link.tsx';
import { useActions, useT } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';

/** The supplier is remembered, so the next household begins with its slip. */
export function NextCustomer({ look }: { readonly look: 'primary' | 'plain' | 'link' }): ReactElement {
  const t = useT();
  const { nextCustomer } = useActions();
  return (
    <Link look={look} to={ROUTES.slip} onGo={() => nextCustomer()}>
      {t(STAFF.next)}
    </Link>
  );
}
