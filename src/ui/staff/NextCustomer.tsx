import type { ReactElement } from 'react';
import { STAFF } from '../../i18n/staff/staff.ts';
import { withNextCustomer } from '../../storage/desk.ts';
import { Link } from '../controls/Link.tsx';
import { useDeskStore } from '../state/desk.tsx';
import { useT } from '../state/language.tsx';
import { ROUTES } from '../state/route.ts';

/** The supplier is remembered, so the next household begins with its slip. */
export function NextCustomer({ look }: { readonly look: 'primary' | 'plain' | 'link' }): ReactElement {
  const t = useT();
  const { change } = useDeskStore();
  return (
    <Link look={look} to={ROUTES.slip} onGo={() => change(withNextCustomer)}>
      {t(STAFF.next)}
    </Link>
  );
}
