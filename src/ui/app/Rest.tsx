import { lazy, useEffect, useMemo, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { sampleHomes } from '../../advice/sample.ts';
import { hasTicked, thinkingOf, withThinking } from '../../advice/what-if/thinking.ts';
import type { TariffFile } from '../../catalog/files.ts';
import { hasHousehold } from '../../storage/draft.ts';
import { PrintRoot } from '../answer/PrintRoot.tsx';
import { LiveAnswers } from '../ask/LiveAnswers.tsx';
import { stepAt, Steps } from '../ask/Steps.tsx';
import { UsageImport } from '../ask/UsageImport.tsx';
import { Welcome } from '../ask/Welcome.tsx';
import { fetchCharts } from '../charts/lazy.ts';
import { Guard } from '../controls/Guard.tsx';
import layout from '../controls/layout.module.css';
import { deriveWith } from '../state/derive.ts';
import { DeriveContext, useActions, useAppState, useTariffs } from '../state/hooks.ts';
import { go, isBoard, isOffice, ROUTES, useAboutWhatIf, useRoute } from '../state/route.ts';
import { useWide } from '../state/wide.ts';
import { LinkFaultNotice, useOpeningLink } from './opening-link.tsx';
import { ReceivedNotice, SampleNotice } from './OriginNotice.tsx';
import styles from './Page.module.css';
import { Screens } from './Screens.tsx';

const TariffFaults = lazy(() => import('./TariffFaults.tsx'));

const StaleFitRemover = lazy(async () => ({
  default: (await import('../answer/PriceNotices.tsx')).StaleFitRemover,
}));

/** The sample button leads to this address, so that the first question can offer it without the tariffs. */
function Sample(): null {
  const { showSample } = useActions();
  const { catalog } = useTariffs().bundled;
  useEffect(() => {
    const [first] = sampleHomes(catalog);
    if (first) showSample(first);
    go(ROUTES.result, { replace: true });
  }, [catalog, showSample]);
  return null;
}

/** This address is the what-if screen with the fuel cell chosen. An owner is asked what the unit is worth. */
function FuelCellChosen(): null {
  const { update } = useActions();
  useEffect(() => {
    update((inputs) =>
      hasTicked(inputs, 'fuel-cell') ? inputs : withThinking(inputs, [...thinkingOf(inputs), 'fuel-cell']),
    );
    go(ROUTES.whatIf, { replace: true });
  }, [update]);
  return null;
}

function Layout(): ReactElement {
  const route = useRoute();
  const wide = useWide();
  const whatIf = useAboutWhatIf() && route !== ROUTES.send && route !== ROUTES.print;
  const begun = useAppState(({ draft }) => hasHousehold(draft.inputs));
  const { faults, entered } = useTariffs();
  const { opening, fault } = useOpeningLink();
  const step = stepAt(route);
  const board = !whatIf && isBoard(route);
  // On a wide screen the answers stand beside the board. The what-if screen has two columns of its own.
  const column = !whatIf && !isOffice(route) && styles.column;
  const wideLayout = step ? styles.stepBeside : board ? styles.answersBeside : column;
  if (route === ROUTES.sample) return <Sample />;
  if (route === ROUTES.fuelCell) return <FuelCellChosen />;
  return (
    <>
      <div className={styles.notices}>
        {fault ? <LinkFaultNotice fault={fault} /> : <ReceivedNotice />}
        {faults.length > 0 && (
          <Guard loading={null}>
            <TariffFaults />
          </Guard>
        )}
      </div>
      <div className={wide ? wideLayout || undefined : styles.column} hidden={opening}>
        {!wide && step && <SampleNotice />}
        {!wide && route === ROUTES.start && <Welcome />}
        {step && <Steps open={step} others={wide} />}
        {wide && board && <LiveAnswers />}
        {(wide || !step) && (
          <div className={layout.tight}>
            <Guard resetKey={route}>
              {step && !begun ? <Welcome /> : <Screens route={step ? ROUTES.result : route} />}
            </Guard>
          </div>
        )}
      </div>
      <Guard loading={null} failed={null}>
        {entered.length > 0 && <StaleFitRemover />}
      </Guard>
      {begun && createPortal(<PrintRoot />, document.body)}
    </>
  );
}

interface Props {
  /** The bundled tariffs, once they have come. */
  readonly files?: readonly TariffFile[];
  /** The first question is on the screen, so this only gets ready. */
  readonly atStart: boolean;
}

/** Everything that needs the tariffs. */
export default function Rest({ files, atStart }: Props): ReactElement | null {
  const derive = useMemo(() => files && deriveWith(files), [files]);
  // Going from one sample to the next keeps the screen, so that the focus stays on the button that did it.
  const household = useAppState(({ draft, generation }) =>
    draft.origin?.kind === 'sample' ? 'sample' : generation,
  );
  useEffect(fetchCharts, []);
  if (!derive) return null;
  return (
    <DeriveContext value={derive}>
      <UsageImport key={household}>{!atStart && <Layout />}</UsageImport>
    </DeriveContext>
  );
}
