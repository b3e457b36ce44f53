import { lazy, useLayoutEffect, useState, type ReactElement } from 'react';
import { STAFF } from '../../i18n/staff/staff.ts';
import { Button } from '../controls/Button.tsx';
import { Screen } from '../controls/Screen.tsx';
import { useActions, useSetting, useT } from '../state/hooks.ts';
import { isOffice, ROUTES, useRoute } from '../state/route.ts';
import { Save } from './Save.tsx';
import { Staff } from './Staff.tsx';
import { Visits } from './Visits.tsx';

// Staff reach an open visit through these screens, so its notice loads with them.
export { OpenVisitNotice } from './OpenVisitNotice.tsx';

const OfficeScreens = lazy(() => import('./office/OfficeScreens.tsx'));

/** Coming to one of the staff's screens turns their mode on, unless they have turned it off. Back alone does not undo that. */
export default function StaffScreens(): ReactElement {
  const t = useT();
  const route = useRoute();
  const mode = useSetting('staff-mode');
  const { setSetting } = useActions();
  useLayoutEffect(() => void (mode === '' && setSetting('staff-mode', 'on')), [mode, setSetting]);
  // Once opened, the office's screens stay mounted. Their billing file is dropped only on leaving the staff's screens.
  const [office, setOffice] = useState(false);
  if (isOffice(route) && !office) setOffice(true);
  if (mode === 'off')
    return (
      <Screen title={STAFF.title} back={ROUTES.start}>
        <p>{t(STAFF.isOff)}</p>
        <Button onClick={() => setSetting('staff-mode', 'on')}>{t(STAFF.enter)}</Button>
      </Screen>
    );
  return (
    <>
      {route === ROUTES.save && <Save />}
      {route === ROUTES.visits && <Visits />}
      {route === ROUTES.staff && <Staff />}
      {office && <OfficeScreens route={route} />}
    </>
  );
}
