import { useState, type ReactElement } from 'react';
import type { Supplier } from '../../engine/tariff.ts';
import { CORRECTION } from '../../i18n/entered/correction.ts';
import { currentEdition } from '../../entered/correction.ts';
import { Button } from '../controls/Button.tsx';
import { Choices } from '../controls/Choices.tsx';
import { Disclosure } from '../controls/Disclosure.tsx';
import layout from '../controls/layout.module.css';
import { PLACES, reveal } from '../controls/reveal.ts';
import { Select } from '../controls/Select.tsx';
import { useEvaluation } from '../state/evaluation.tsx';
import { useT } from '../state/language.tsx';
import { useWorkspace } from '../state/workspace.tsx';
import { EnteredList } from './EnteredList.tsx';
import { Cautions } from './Preview.tsx';
import { ReportNotice } from './ReportNotice.tsx';
import { SheetCorrection } from './SheetCorrection.tsx';
import { useChanges, useShelf, type Changes } from './shelf.ts';
import { SlipCorrection } from './SlipCorrection.tsx';
import { TariffFiles } from './TariffFiles.tsx';

const WAYS = [
  { value: 'slip', label: CORRECTION.slip, note: CORRECTION.slipNote },
  { value: 'sheet', label: CORRECTION.sheet, note: CORRECTION.sheetNote },
] as const;

interface Props {
  readonly supplier: Supplier;
  readonly store: Changes['store'];
}

function Correction({ supplier, store }: Props): ReactElement {
  const t = useT();
  const shelf = useShelf();
  const held = useWorkspace().inputs.plan;
  const lead = useEvaluation().advice?.verdict.lead;
  const [picked, pick] = useState<string>();
  // The one on show comes first.
  const [opened, setOpened] = useState<readonly ('slip' | 'sheet')[]>([]);

  const editions = supplier.plans.map(({ id }) => currentEdition(shelf, supplier.id, id));
  // The verdict sends people here for the plan that it calls outdated, or else with their own slip.
  const wanted = picked ?? (lead?.plan.edition.reference ? lead.plan.id : held);
  const edition = editions.find(({ plan }) => plan === wanted) ?? editions[0];
  if (!edition) throw new Error('A supplier has no general tariff.');
  const way = edition.reference ? 'sheet' : (opened[0] ?? '');
  const storeAndClose: Changes['store'] = (...change) => {
    const stored = store(...change);
    if (stored) {
      pick(edition.plan);
      setOpened([]);
    }
    return stored;
  };

  return (
    // Once the user is at work here, a change of verdict must not swap the plan under their figures.
    <div className={layout.stack} onFocus={() => pick(edition.plan)}>
      <Select
        label={CORRECTION.plan}
        options={editions.map(({ plan, name }) => ({ value: plan, label: name }))}
        value={edition.plan}
        onChange={pick}
      />
      {edition.reference ? (
        <p>{t(CORRECTION.sheetOnly)}</p>
      ) : (
        <Choices
          label={CORRECTION.way}
          options={WAYS}
          value={way}
          onChange={(chosen) => setOpened([...new Set([chosen, ...opened])])}
        />
      )}
      <Cautions texts={way === 'slip' && edition.plan !== held ? [CORRECTION.otherPlan] : []} />
      {/* A look at the other way must not lose what was typed. */}
      {!edition.reference && opened.includes('slip') && (
        <div hidden={way !== 'slip'}>
          <SlipCorrection edition={edition} store={storeAndClose} />
        </div>
      )}
      {(way === 'sheet' || opened.includes('sheet')) && (
        <div hidden={way !== 'sheet'}>
          <SheetCorrection key={edition.plan} edition={edition} store={storeAndClose} />
        </div>
      )}
    </div>
  );
}

export default function TariffCorrection(): ReactElement {
  const t = useT();
  const { customer } = useEvaluation();
  const changes = useChanges();
  return (
    <>
      <p>{t(CORRECTION.intro)}</p>
      {customer && (
        <Correction key={customer.supplier.id} supplier={customer.supplier} store={changes.store} />
      )}
      {changes.report && (
        <ReportNotice report={changes.report}>
          <Button onClick={() => reveal(PLACES.result)}>{t(CORRECTION.toResult)}</Button>
        </ReportNotice>
      )}
      <EnteredList store={changes.store} />
      <Disclosure summary={CORRECTION.files}>
        <TariffFiles changes={changes} />
      </Disclosure>
    </>
  );
}
