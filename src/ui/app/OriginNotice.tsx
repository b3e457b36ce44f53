import { useMemo, type ReactElement } from 'react';
import { sampleHomes } from '../../advice/sample.ts';
import { briefName } from '../../i18n/names.ts';
import { ORIGIN, PAGE, sampleAt } from '../../i18n/page.ts';
import type { Text } from '../../i18n/text.ts';
import { hasHousehold, hasOriginsUsage, hasWork } from '../../storage/draft.ts';
import { isLink } from '../../storage/link/fragment.ts';
import { Button } from '../controls/Button.tsx';
import { useActions, useAppState, useT, useTariffs } from '../state/hooks.ts';
import { go, ROUTES } from '../state/route.ts';
import { NoticeLine } from '../controls/NoticeLine.tsx';
import styles from './Page.module.css';

// These say that the answers on the screen are not the user's own, and lead back to those that are.

function useBackToOwn(): { hasOwn: boolean; leave: () => void } {
  const { backToOwn } = useActions();
  const hasOwn = useAppState(({ draft, waiting }) => hasHousehold((waiting ?? draft).inputs));
  const leave = (): void => {
    // Back must not open a link again.
    go(hasOwn ? ROUTES.result : ROUTES.start, { replace: isLink(location.hash) });
    backToOwn();
  };
  return { hasOwn, leave };
}

export function ReceivedNotice(): ReactElement | null {
  const { hasOwn, leave } = useBackToOwn();
  const text = useAppState(
    ({ draft }) =>
      draft.origin?.kind === 'received' && (hasWork(draft) ? ORIGIN.fromReceived : ORIGIN.received),
  );
  return text ? <NoticeLine text={text} actions={hasOwn ? [[ORIGIN.back, leave]] : []} /> : null;
}

/** It also leads to the other suppliers' samples. */
export function SampleNotice(): ReactElement | null {
  const t = useT();
  const { showSample } = useActions();
  const { leave } = useBackToOwn();
  const { catalog } = useTariffs().bundled;
  const { suppliers } = catalog;
  const homes = useMemo(() => sampleHomes(catalog), [catalog]);
  const supplier = useAppState(({ draft }) => draft.inputs.supplier);
  const whole = useAppState(({ draft }) =>
    draft.origin?.kind === 'sample' ? hasOriginsUsage(draft) : undefined,
  );
  if (whole === undefined) return null;

  const nameOf = (id: string): Text | string => {
    const found = suppliers.find((each) => each.id === id);
    return found ? briefName(found) : id;
  };
  const next = homes[(homes.findIndex((home) => home.supplier === supplier) + 1) % homes.length];
  // Once the user has typed usage of their own, the other samples are only in the way.
  const movable = whole && homes.length > 1;
  return (
    <div className={styles.sample}>
      <p className={styles.roomy}>{t(whole ? ORIGIN.sample : ORIGIN.fromSample)}</p>
      <p className={styles.narrow}>{t(whole ? sampleAt(nameOf(supplier)) : ORIGIN.fromSample)}</p>
      {movable && (
        <div className={styles.homes} role="group" aria-label={t(PAGE.samples)}>
          {homes.map((home) => (
            <button
              key={home.supplier}
              type="button"
              aria-pressed={home.supplier === supplier}
              onClick={() => showSample(home)}
            >
              {t(nameOf(home.supplier))}
            </button>
          ))}
        </div>
      )}
      {movable && next && (
        <span className={styles.narrow}>
          <Button look="link" onClick={() => showSample(next)}>
            {t(PAGE.nextSample)}
          </Button>
        </span>
      )}
      <Button look="link" onClick={leave}>
        {t(PAGE.clearSample)}
      </Button>
    </div>
  );
}
