import { useQuery } from '@tanstack/react-query';
import { lazy, useEffect, useLayoutEffect, useState, type ReactElement } from 'react';
import { withSupplier } from '../../advice/inputs.ts';
import { CONTROLS } from '../../i18n/controls.ts';
import { PAGE } from '../../i18n/page.ts';
import { hasHousehold } from '../../storage/draft.ts';
import { isLink } from '../../storage/link/fragment.ts';
import { SupplierStep } from '../ask/SupplierStep.tsx';
import { Welcome } from '../ask/Welcome.tsx';
import { Button } from '../controls/Button.tsx';
import { Guard } from '../controls/Guard.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { useActions, useAppState, useSetting, useT } from '../state/hooks.ts';
import { isOwn, markOwn, ROUTES, useHash, useRoute } from '../state/route.ts';
import { TARIFFS_QUERY, useListing } from '../state/site.ts';
import { useWide } from '../state/wide.ts';
import { Footer } from './Footer.tsx';
import styles from './Page.module.css';
import { StorageNotices } from './StorageNotices.tsx';

// The page loads in three parts: the first question, the rest of the page, and the screens and parsers that few people open.

const Rest = lazy(() => import('./Rest.tsx'));

/** Whether anybody has touched the page. The rest of it is fetched then, and is there by the time of the first answer. */
function useTouched(): boolean {
  const [touched, setTouched] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['pointermove', 'pointerdown', 'keydown', 'dragenter'])
      addEventListener(type, () => setTouched(true), { once: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  return touched;
}

async function holdsVisits(): Promise<boolean> {
  if (!(await indexedDB.databases()).some(({ name }) => name === 'gas-kurabe')) return false;
  const { visits, unreadable } = await (await import('../../storage/visit-store.ts')).listVisits();
  return visits.length + unreadable.length > 0;
}

/** A device that holds visits from before there was a staff mode starts in it. */
function useStaffRecognised(): void {
  const { setSetting } = useActions();
  const [unset] = useState(useSetting('staff-mode') === '');
  useEffect(() => {
    if (unset)
      holdsVisits().then(
        (held) => held && setSetting('staff-mode', 'on'),
        () => undefined,
      );
  }, [unset, setSetting]);
}

/** On a supplier's own site there is nothing to choose. A visit or a link of another supplier stays as it was. */
function useOnlySupplier(): void {
  const [only, another] = useListing();
  const { update } = useActions();
  const unchosen = useAppState(
    ({ draft: { inputs, visit, origin } }) => !visit && !origin && inputs.supplier !== only?.id,
  );
  const id = only && !another && unchosen ? only.id : undefined;
  useLayoutEffect(() => void (id && update((now) => withSupplier(now, id))), [id, update]);
}

/** Back, from a link to where the user was before it, brings back their own answers. */
function useOwnHistory(): void {
  const { backToOwn } = useActions();
  const hash = useHash();
  const link = useAppState(({ draft }) => draft.origin?.link);
  useEffect(() => {
    if (!link && !isLink(hash)) markOwn();
    else if (link && isOwn()) backToOwn();
  }, [hash, link, backToOwn]);
}

/** It needs only the list of suppliers in index.html. */
function FirstQuestion(): ReactElement {
  const wide = useWide();
  return (
    <div className={wide ? styles.stepBeside : styles.column}>
      {!wide && <Welcome />}
      <SupplierStep place={{ number: 1, of: 3 }} />
      {wide && <Welcome />}
    </div>
  );
}

export function Page(): ReactElement {
  const t = useT();
  const { data: files, isError, isFetching, refetch } = useQuery(TARIFFS_QUERY);
  const touched = useTouched();
  const begun = useAppState(({ draft }) => draft.origin !== undefined || hasHousehold(draft.inputs));
  const [route, suppliers] = [useRoute(), useListing()];
  const atStart = route === ROUTES.start && !begun && suppliers.length > 1;
  const loading = atStart ? null : <p className={layout.muted}>{t(CONTROLS.loading)}</p>;
  useStaffRecognised();
  useOnlySupplier();
  useOwnHistory();
  return (
    <>
      <main className={styles.frame}>
        <div className={styles.notices}>
          {isError && !isFetching && (
            <Notice tone="error">
              <p>{t(PAGE.loadFailed)}</p>
              <div className={layout.row}>
                <Button look="primary" onClick={() => void refetch()}>
                  {t(CONTROLS.retry)}
                </Button>
              </div>
            </Notice>
          )}
          <StorageNotices />
        </div>
        {atStart && <FirstQuestion />}
        {!files && isFetching && loading}
        {(touched || !atStart) && (
          <Guard loading={files ? loading : null}>
            <Rest files={files} atStart={atStart} />
          </Guard>
        )}
      </main>
      <Footer />
    </>
  );
}
