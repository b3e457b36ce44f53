import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { COVERED, STAFF } from '../../i18n/staff/staff.ts';
import { sentences } from '../../i18n/text.ts';
import { hasHousehold } from '../../storage/draft.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Screen } from '../controls/Screen.tsx';
import { useActions, useAppState, useInputs, useT } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';

interface Props {
  readonly screen: keyof typeof COVERED;
  /** There is nothing to hide yet. What the user then opens here is shown at once. */
  readonly empty?: boolean;
  readonly children: ReactNode;
}

/** A screen with other households on it. Back alone must not bring them up, nor a reload while a household is in hand. */
export function Covered({ screen, empty, children }: Props): ReactElement {
  const t = useT();
  const household = hasHousehold(useInputs());
  const { showVisitList } = useActions();
  const list = useAppState(({ visitList }) => visitList);
  const [shown, setShown] = useState(empty || list === 'asked' || (!household && list === undefined));
  useEffect(() => showVisitList('seen'), [showVisitList]);
  const { shows, uncover } = COVERED[screen];
  return (
    <Screen title={STAFF[screen]} back={ROUTES.staff}>
      {shown ? (
        children
      ) : (
        <>
          <p>{t(sentences([shows, STAFF.outOfSight]))}</p>
          <div className={layout.row}>
            <Button look="primary" onClick={() => setShown(true)}>
              {t(uncover)}
            </Button>
          </div>
        </>
      )}
    </Screen>
  );
}
