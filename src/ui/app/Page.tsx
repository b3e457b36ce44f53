import { lazy, useEffect, useLayoutEffect, type ReactElement } from 'react';
import { withSupplier } from '../../advice/inputs.ts';
import { stepAt, Steps } from '../ask/Steps.tsx';
import { UsageImport } from '../ask/UsageImport.tsx';
import { Welcome } from '../ask/Welcome.tsx';
import { ahead, fetchAhead } from '../controls/ahead.ts';
import { Guard } from '../controls/Guard.tsx';
import layout from '../controls/layout.module.css';
import { useActions, useStanding } from '../state/desk.tsx';
import { useListing } from '../state/files.ts';
import { isBoard, ROUTES, useRoute } from '../state/route.ts';
import { readSetting, writeSetting } from '../state/settings.ts';
import { useAboutFuelCell } from '../state/subject.ts';
import { useWide } from '../state/wide.ts';
import { Footer } from './Footer.tsx';
import { LinkNotice, useOpeningLink } from './LinkNotice.tsx';
import styles from './Page.module.css';

const Screens = ahead(() => import('./Screens.tsx'));
const LiveAnswers = ahead(() => import('../ask/LiveAnswers.tsx'));
const DeskNotices = lazy(() => import('./DeskNotices.tsx'));
const TariffFaults = lazy(() => import('./TariffFaults.tsx'));
const PrintRoot = lazy(() => import('../answer/PrintRoot.tsx'));

/** A device that holds visits from before there was a staff mode starts in it. */
async function recogniseStaff(): Promise<void> {
  if (readSetting('staff-mode') || !(await indexedDB.databases()).some(({ name }) => name === 'gas-kurabe'))
    return;
  const { listVisits } = await import('../../storage/visit-store.ts');
  const { visits, unreadable } = await listVisits();
  if (visits.length + unreadable.length > 0) writeSetting('staff-mode', 'on');
}

/** On a supplier's own site there is nothing to choose. */
function useOnlySupplier(): void {
  const [only, another] = useListing();
  const { supplier, fromSender } = useStanding();
  const { update } = useActions();
  const id = only && !another && !fromSender && supplier !== only.id ? only.id : undefined;
  useLayoutEffect(() => void (id && update((now) => withSupplier(now, id))), [id, update]);
}

export function Page(): ReactElement {
  const route = useRoute();
  const wide = useWide();
  const fuelCell = useAboutFuelCell() && route !== ROUTES.send && route !== ROUTES.print;
  const { begun, tariffs, generation, hasNotices } = useStanding();
  const link = useOpeningLink();
  useOnlySupplier();
  useEffect(() => fetchAhead(), []);
  useEffect(() => void recogniseStaff().catch(() => undefined), []);

  const step = stepAt(route);
  const board = !fuelCell && isBoard(route);
  // On a wide screen the answers stand beside the board. The fuel-cell screen has two columns of its own.
  const wideLayout = step ? styles.stepBeside : board ? styles.answersBeside : !fuelCell && styles.column;
  return (
    <>
      <main className={styles.frame}>
        <div className={styles.notices}>
          <Guard loading={null}>
            <LinkNotice {...link} />
            {hasNotices && <DeskNotices />}
            {tariffs.length > 0 && <TariffFaults />}
          </Guard>
        </div>
        <UsageImport key={generation}>
          <div className={wide ? wideLayout || undefined : styles.column} hidden={link.opening}>
            {!wide && route === ROUTES.start && <Welcome />}
            {step && <Steps open={step} others={wide} />}
            {wide && board && (
              <Guard loading={<div />}>
                <LiveAnswers />
              </Guard>
            )}
            {(wide || !step) && (
              <div className={layout.tight}>
                <Guard resetKey={route}>
                  {step && !begun ? <Welcome /> : <Screens route={step ? ROUTES.result : route} />}
                </Guard>
              </div>
            )}
          </div>
        </UsageImport>
      </main>
      <Footer />
      <Guard loading={null}>{begun && <PrintRoot />}</Guard>
    </>
  );
}
