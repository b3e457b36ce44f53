import type { ReactElement } from 'react';
import { footnote, PAGE } from '../../i18n/page.ts';
import { hasHousehold } from '../../storage/draft.ts';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { useActions, useAppState, useStaffMode, useT } from '../state/hooks.ts';
import { ROUTES, useRoute } from '../state/route.ts';
import { siteOperator } from '../state/site.ts';
import { OpenReceivedFile } from './OpenReceivedFile.tsx';
import styles from './Page.module.css';

export function Footer(): ReactElement {
  const t = useT();
  const staff = useStaffMode();
  const route = useRoute();
  const { nextCustomer, backToOwn, setSetting } = useActions();
  const begun = useAppState(({ draft }) => hasHousehold(draft.inputs));
  const fromSender = useAppState(({ draft }) => draft.origin?.kind === 'received');
  return (
    <footer className={styles.footer}>
      <p>{t(footnote(siteOperator()))}</p>
      <div className={layout.spread}>
        {begun && (
          <Link to={ROUTES.start} onGo={() => (fromSender ? backToOwn() : nextCustomer())}>
            {t(fromSender ? PAGE.tryOwn : PAGE.startAfresh)}
          </Link>
        )}
        {route === ROUTES.start && <OpenReceivedFile />}
        {!staff && (
          <Link to={ROUTES.staff} onGo={() => setSetting('staff-mode', 'on')}>
            {t(PAGE.forStaff)}
          </Link>
        )}
      </div>
    </footer>
  );
}
