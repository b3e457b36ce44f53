import { lazy, type ReactElement, type ReactNode } from 'react';
import { DISCLAIMER } from '../../i18n/advice/basis.ts';
import { PAGE } from '../../i18n/page.ts';
import { Guard } from '../controls/Guard.tsx';
import layout from '../controls/layout.module.css';
import { PLACES } from '../controls/reveal.ts';
import { HomeSection } from '../form/HomeSection.tsx';
import { SupplierSection } from '../form/SupplierSection.tsx';
import { UsageImport } from '../form/UsageImport.tsx';
import { UsageSection } from '../form/UsageSection.tsx';
import { LinkNotice } from '../handover/LinkNotice.tsx';
import { OpenReceivedFile } from '../handover/OpenReceivedFile.tsx';
import { PrintRoot } from '../handover/PrintRoot.tsx';
import { Result } from '../result/Result.tsx';
import { VerdictBar } from '../result/VerdictBar.tsx';
import { useCatalogs } from '../state/catalog.tsx';
import { useT } from '../state/language.tsx';
import { useWorkspace } from '../state/workspace.tsx';
import { VisitButtons } from '../visits/VisitButtons.tsx';
import { VisitNotices } from '../visits/VisitNotices.tsx';
import { Header } from './Header.tsx';
import styles from './Page.module.css';
import { SampleButton, SampleNotice } from './Sample.tsx';

const TariffFaults = lazy(() => import('./TariffFaults.tsx'));

/** Starts its children afresh for each household. It alone follows the inputs, so a keystroke spares the frame. */
function PerHousehold({ children }: { readonly children: ReactNode }): ReactElement {
  return <UsageImport key={useWorkspace().generation}>{children}</UsageImport>;
}

export function Page(): ReactElement {
  const t = useT();
  const { faults } = useCatalogs();
  return (
    <>
      <Header>
        <SampleButton />
        <VisitButtons />
      </Header>
      <main className={styles.frame}>
        <div className={styles.notices}>
          <Guard loading={null}>
            <LinkNotice />
            <VisitNotices />
            {faults.length > 0 && <TariffFaults faults={faults} />}
          </Guard>
        </div>
        <PerHousehold>
          <div className={styles.columns}>
            <div className={layout.stack}>
              <Guard>
                <SupplierSection />
                <HomeSection />
                <UsageSection />
              </Guard>
            </div>
            <div id={PLACES.result} tabIndex={-1} className={layout.stack}>
              <SampleNotice />
              <Result />
            </div>
          </div>
          <Guard>
            <VerdictBar />
          </Guard>
        </PerHousehold>
      </main>
      <footer className={styles.footer}>
        <p>{t(DISCLAIMER)}</p>
        <p>{t(PAGE.privacy)}</p>
        <OpenReceivedFile />
      </footer>
      <Guard loading={null}>
        <PrintRoot />
      </Guard>
    </>
  );
}
