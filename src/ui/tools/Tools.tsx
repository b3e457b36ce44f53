import { lazy, memo, useId, type ReactElement } from 'react';
import { RESULT } from '../../i18n/result.ts';
import { SlipAtHand } from '../bill/slip-at-hand.tsx';
import { Disclosure, Disclosures } from '../controls/Disclosure.tsx';
import layout from '../controls/layout.module.css';
import { PLACES } from '../controls/reveal.ts';
import { useT } from '../state/language.tsx';

const BillCheck = lazy(() => import('../bill/BillCheck.tsx'));
const BillCalculator = lazy(() => import('../bill/BillCalculator.tsx'));
const TariffCorrection = lazy(() => import('../tariffs/TariffCorrection.tsx'));
const Assumptions = lazy(() => import('./Assumptions.tsx'));
const Safety = lazy(() => import('../safety/Safety.tsx'));
const Sources = lazy(() => import('./Sources.tsx'));

/** Everything that opens on request. Rendered only once a supplier is chosen. */
export const Tools = memo(function Tools({ hasResult }: { readonly hasResult: boolean }): ReactElement {
  const t = useT();
  const titleId = useId();
  return (
    <section className={layout.card} aria-labelledby={titleId}>
      <h2 id={titleId}>{t(RESULT.tools)}</h2>
      <Disclosures>
        {hasResult && (
          <>
            <Disclosure summary={RESULT.sources}>
              <Sources />
            </Disclosure>
            <Disclosure summary={RESULT.safety} id={PLACES.safety}>
              <Safety />
            </Disclosure>
          </>
        )}
        <SlipAtHand>
          <Disclosure summary={RESULT.billCheck}>
            <BillCheck />
          </Disclosure>
          <Disclosure summary={RESULT.tariffs} id={PLACES.tariffs}>
            <TariffCorrection />
          </Disclosure>
        </SlipAtHand>
        <Disclosure summary={RESULT.assumptions} id={PLACES.assumptions}>
          <Assumptions />
        </Disclosure>
        <Disclosure summary={RESULT.calculator}>
          <BillCalculator />
        </Disclosure>
      </Disclosures>
    </section>
  );
});
