import { Activity, lazy, useState, type ReactElement } from 'react';
import { Guard } from '../controls/Guard.tsx';
import { useEvaluation } from '../state/evaluation.tsx';
import { useSettled } from '../state/settled.ts';
import { Tools } from '../tools/Tools.tsx';
import { ObstacleCard } from './ObstacleCard.tsx';
import { VerdictCard } from './VerdictCard.tsx';

const Details = lazy(() => import('./Details.tsx'));

/** Long enough for the verdict to be painted first, and too short to notice. */
const AFTER_VERDICT_MS = 80;

export function Result(): ReactElement {
  const { customer, advice, obstacle } = useEvaluation();
  const later = useSettled(advice, AFTER_VERDICT_MS);
  // While a slip of the finger leaves no result, the cards hide but keep what was opened and typed in them.
  const [last, setLast] = useState(later);
  if (later && later !== last) setLast(later);

  return (
    <>
      <Guard resetKey={advice}>
        {advice && <VerdictCard advice={advice} />}
        {obstacle && <ObstacleCard obstacle={obstacle} />}
      </Guard>
      <Guard resetKey={later} loading={null}>
        {last && (
          <Activity mode={later ? 'visible' : 'hidden'}>
            <Details advice={last} />
          </Activity>
        )}
      </Guard>
      {customer && <Tools key={customer.supplier.id} hasResult={Boolean(later)} />}
    </>
  );
}
