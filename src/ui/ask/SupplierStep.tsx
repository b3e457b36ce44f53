import { useId, type ReactElement } from 'react';
import type { Listed } from '../../catalog/listing.ts';
import { REGIONS } from '../../engine/tariff.ts';
import { alsoCustomersOf, REGION_NAMES, STEPS } from '../../i18n/ask/steps.ts';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { useActions, useInputs, useT } from '../state/hooks.ts';
import { go, ROUTES } from '../state/route.ts';
import { useListing } from '../state/site.ts';
import styles from './ask.module.css';
import { StepScreen, type StepProps } from './StepScreen.tsx';

/** One tap chooses and moves on. */
function Suppliers({
  suppliers,
  under,
}: {
  readonly suppliers: readonly Listed[];
  /** The heading beside them, which no area need repeat. */
  readonly under?: string;
}): ReactElement {
  const t = useT();
  const { chooseSupplier } = useActions();
  const { supplier: chosen } = useInputs();
  const choose = (id: string): void => {
    chooseSupplier(id);
    go(ROUTES.slip);
  };
  return (
    <div className={layout.tight}>
      {suppliers.map(({ id, name, area, sellers, hasPlans }) => (
        <button
          key={id}
          type="button"
          className={styles.supplier}
          aria-pressed={id === chosen}
          onClick={() => choose(id)}
        >
          <strong>{t(name)}</strong> {t(area ?? '') !== under && <small>{t(area ?? STEPS.entered)}</small>}
          {sellers.length > 0 && <small className={styles.remark}> {t(alsoCustomersOf(sellers))}</small>}
          {!hasPlans && <small className={styles.remark}> {t(STEPS.generalOnly)}</small>}
        </button>
      ))}
    </div>
  );
}

/** A list of no more than this needs no headings. */
const FEW = 4;

/** The suppliers under their regions, from north to south. Those that name none come last. */
function ByRegion({ suppliers }: { readonly suppliers: readonly Listed[] }): ReactElement {
  const t = useT();
  const id = useId();
  if (suppliers.length <= FEW) return <Suppliers suppliers={suppliers} />;
  return (
    <div className={styles.regions}>
      {[...REGIONS, undefined].map((region, at) => {
        const here = suppliers.filter((each) => each.region === region);
        const heading = t(region ? REGION_NAMES[region] : STEPS.elsewhere);
        return (
          here.length > 0 && (
            <div key={at} role="group" aria-labelledby={id + at}>
              <span id={id + at}>{heading}</span>
              <Suppliers suppliers={here} under={heading} />
            </div>
          )
        );
      })}
    </div>
  );
}

export function SupplierStep({ place }: StepProps): ReactElement {
  const t = useT();
  return (
    <StepScreen place={place} title={STEPS.pickSupplier} back={false}>
      <ByRegion suppliers={useListing()} />
      <div>
        <p className={layout.muted}>{t(STEPS.supplierHint)}</p>
        <Link to={ROUTES.addSupplier}>{t(STEPS.notListed)}</Link>
      </div>
    </StepScreen>
  );
}
