import { lazy, useDeferredValue, type ReactElement } from 'react';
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
  return (
    <>
      <Guard resetKey={appraisal}>
        {appraisal && <VerdictCard appraisal={appraisal} />}
        {obstacle && <ObstacleCard obstacle={obstacle} />}
      </Guard>
      <Guard resetKey={later} loading={null}>
        {later && <Details appraisal={later} />}
        {setting && <Tools key={setting.supplier.id} hasResult={Boolean(later)} />}
      </Guard>
    </>
  );
}
