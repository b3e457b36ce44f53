import { lazy, memo, useEffect, type KeyboardEvent, type ReactElement } from 'react';
import type { Advice } from '../../../advice/advice.ts';
import type { Bar } from '../../../advice/board.ts';
import { GENERAL } from '../../../engine/tariff.ts';
import { BOARD, conditionsOf, TAB_NAMES, whyTabName } from '../../../i18n/answer/board.ts';
import { Guard } from '../../controls/Guard.tsx';
import { Link } from '../../controls/Link.tsx';
import { Notice } from '../../controls/Notice.tsx';
import { useForm, useT } from '../../state/hooks.ts';
import { go, ROUTES, useRoute } from '../../state/route.ts';
import { MonthsTab } from './MonthsTab.tsx';
import { ReplayTab } from './ReplayTab.tsx';
import styles from './tabs.module.css';

export interface TabProps {
  readonly advice: Advice;
  readonly general: Bar;
  /** The chosen bar, which every tab is about. */
  readonly bar: Bar;
}

const PANELS = {
  months: MonthsTab,
  why: lazy(() => import('./WhyTab.tsx')),
  replay: ReplayTab,
  table: lazy(() => import('./TableTab.tsx')),
};
type Tab = keyof typeof PANELS;
const TABS = Object.keys(PANELS) as Tab[];

/** These addresses open a tab. */
const ADDRESSED = new Map<string, Tab>([
  [ROUTES.table, 'table'],
  [ROUTES.safety, 'why'],
]);

const idOf = (tab: Tab): string => `tab-${tab}`;

export const Tabs = memo(function Tabs(props: TabProps): ReactElement {
  const t = useT();
  const { bar } = props;
  const [stored, setTab] = useForm<Tab>('tab', 'months', 'device');
  const addressed = ADDRESSED.get(useRoute());
  const open = addressed ?? stored;
  const Panel = PANELS[open];

  useEffect(() => {
    if (!addressed) return;
    setTab(addressed);
    go(ROUTES.result, { replace: true, focus: idOf(addressed) });
  }, [addressed, setTab]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const at = TABS.indexOf(open);
    const place = { ArrowLeft: at - 1, ArrowRight: (at + 1) % TABS.length, Home: 0, End: -1 }[event.key];
    const next = place === undefined ? undefined : TABS.at(place);
    if (!next) return;
    event.preventDefault();
    setTab(next);
    document.getElementById(idOf(next))?.focus();
  };

  return (
    <section className={styles.tabs} aria-label={t(BOARD.tabs)}>
      <div role="tablist" className={styles.list} aria-label={t(BOARD.tabs)}>
        {TABS.map((tab) => (
          <button
            key={tab}
            id={idOf(tab)}
            type="button"
            role="tab"
            aria-selected={tab === open}
            aria-controls="tab-panel"
            tabIndex={tab === open ? 0 : -1}
            onClick={() => setTab(tab)}
            onKeyDown={onKeyDown}
          >
            {t(tab === 'why' ? whyTabName(bar) : TAB_NAMES[tab])}
          </button>
        ))}
      </div>
      <div id="tab-panel" role="tabpanel" className={styles.panel} aria-labelledby={idOf(open)}>
        {!bar.offer && <Notice tone="caution">{t(BOARD.notOpen)}</Notice>}
        <Guard resetKey={open}>
          <Panel {...props} />
        </Guard>
      </div>
      {bar.plan.id !== GENERAL && (
        <Link look="row" to={ROUTES.plans + bar.plan.id}>
          {t(conditionsOf(bar))}
        </Link>
      )}
    </section>
  );
});
