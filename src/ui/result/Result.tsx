import { Activity, lazy, useDeferredValue, useState, type ReactElement } from 'react';
import { Guard } from '../controls/Guard.tsx';
import { useEvaluation } from '../state/evaluation.tsx';
import { Tools } from '../tools/Tools.tsx';
import { ObstacleCard } from './ObstacleCard.tsx';
import { VerdictCard } from './VerdictCard.tsx';

const Details = lazy(() => import('./Details.tsx'));

export function Result(): ReactElement {
  const { setting, appraisal, obstacle } = useEvaluation();
  // The verdict follows each keystroke. The rest may follow a moment later.
  const later = useDeferredValue(appraisal);
  // While a slip of the finger leaves no result, the cards hide but keep what was opened and typed in them.
  const [last, setLast] = useState(later);
  if (later && later !== last) setLast(later);

  return (
    <>
      <Guard resetKey={appraisal}>
        {appraisal && <VerdictCard appraisal={appraisal} />}
        {obstacle && <ObstacleCard obstacle={obstacle} />}
      </Guard>
      <Guard resetKey={later} loading={null}>
        {last && (
          <Activity mode={later ? 'visible' : 'hidden'}>
            <Details appraisal={last} />
          </Activity>
        )}
      </Guard>
      {setting && <Tools key={setting.supplier.id} hasResult={Boolean(later)} />}
    </>
  );
}
