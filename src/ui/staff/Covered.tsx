import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import type { Text } from '../../i18n/text.ts';
import { hasHousehold } from '../../storage/draft.ts';
import { Button } from '../controls/Button.tsx';
import { useActions, useAppState, useInputs, useT } from '../state/hooks.ts';

interface Props {
  /** What it would show, and the words of the button that shows it. */
  readonly warning: Text;
  readonly label: Text;
  /** There is nothing to hide yet. What the user then opens here is shown at once. */
  readonly empty?: boolean;
  readonly children: ReactNode;
}

/** Back alone must not bring up other households, nor a reload while one is on the screen. */
export function Covered({ warning, label, empty, children }: Props): ReactElement {
  const t = useT();
  const household = hasHousehold(useInputs());
  const { showVisitList } = useActions();
  const list = useAppState(({ visitList }) => visitList);
  const [shown, setShown] = useState(empty || list === 'asked' || (!household && list === undefined));
  useEffect(() => showVisitList('seen'), [showVisitList]);
  if (shown) return <>{children}</>;
  return (
    <>
      <p>{t(warning)}</p>
      <Button look="primary" onClick={() => setShown(true)}>
        {t(label)}
      </Button>
    </>
  );
}
