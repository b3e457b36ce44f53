import { lazy, type ReactElement } from 'react';
import { Guard } from '../controls/Guard.tsx';
import { useDesk } from '../state/workspace.tsx';

const DeskNotices = lazy(() => import('./DeskNotices.tsx'));
const OpenVisitNotice = lazy(() => import('./OpenVisitNotice.tsx'));

export function VisitNotices(): ReactElement {
  const { desk, notices } = useDesk();
  const { draft, received, cleared, generation } = desk;
  return (
    <>
      <Guard loading={null}>{(cleared || Object.values(notices).some(Boolean)) && <DeskNotices />}</Guard>
      <Guard loading={null}>
        {draft.visit && !received && <OpenVisitNotice key={generation} open={draft.visit} />}
      </Guard>
    </>
  );
}
