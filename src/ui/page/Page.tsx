import { lazy, type ReactElement } from 'react';
import { DISCLAIMER } from '../../i18n/basis.ts';
import { PAGE } from '../../i18n/page.ts';
import { Button } from '../controls/Button.tsx';
import { Guard } from '../controls/Guard.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { PLACES, reveal } from '../controls/reveal.ts';
import { HomeSection } from '../form/HomeSection.tsx';
import { SupplierSection } from '../form/SupplierSection.tsx';
import { UsageSection } from '../form/UsageSection.tsx';
import { LinkNotice } from '../handover/LinkNotice.tsx';
import { OpenReceivedFile } from '../handover/OpenReceivedFile.tsx';
import { PrintRoot } from '../handover/PrintRoot.tsx';
import { Result } from '../result/Result.tsx';
import { VerdictBar } from '../result/VerdictBar.tsx';
import { useCatalogs } from '../state/catalog.tsx';
import { useT } from '../state/language.tsx';
import { useSample } from '../state/sample.ts';
import { useWorkspace } from '../state/workspace.tsx';
import { VisitButtons } from '../visits/VisitButtons.tsx';
import { VisitNotices } from '../visits/VisitNotices.tsx';
import { Header } from './Header.tsx';
import styles from './Page.module.css';

const TariffFaults = lazy(() => import('./TariffFaults.tsx'));

export function Page(): ReactElement {
  const t = useT();
  const { faults } = useCatalogs();
  const { inputs, generation } = useWorkspace();
  const sample = useSample();
  const andGoTo = (place: string, act: () => void) => (): void => {
    act();
    requestAnimationFrame(() => reveal(place));
  };

  return (
    <>
      <Header>
        <Button look="primary" onClick={andGoTo(PLACES.result, sample.show)}>
          {t(PAGE.sample)}
        </Button>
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
        <div key={generation} className={styles.columns}>
          <div className={layout.stack}>
            <Guard>
              <SupplierSection />
              <HomeSection />
              <UsageSection />
            </Guard>
          </div>
          <div id={PLACES.result} tabIndex={-1} className={layout.stack}>
            {sample.shown && (
              <Notice>
                <div className={styles.sample}>
                  <p>{t(PAGE.showingSample)}</p>
                  <Button look="link" onClick={andGoTo(PLACES.supplier, sample.clear)}>
                    {t(PAGE.clearSample)}
                  </Button>
                </div>
              </Notice>
            )}
            <Result />
          </div>
        </div>
        <Guard resetKey={inputs}>
          <VerdictBar key={generation} />
        </Guard>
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
