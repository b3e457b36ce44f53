import { useQueryClient } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { ANSWER } from '../../i18n/answer/answer.ts';
import { CONTROLS, IN_LINE_APP } from '../../i18n/controls.ts';
import { Button } from '../controls/Button.tsx';
import { insideLine } from '../controls/download.ts';
import { Link } from '../controls/Link.tsx';
import { Notice } from '../controls/Notice.tsx';
import { useStaffMode, useT } from '../state/hooks.ts';
import { aboutWhatIf, ROUTES } from '../state/route.ts';
import styles from './board.module.css';
import { proposalQuery } from './PrintRoot.tsx';
import { useKeepsWhatIf } from './subject.ts';

export function PrintButton({ look }: { readonly look?: 'primary' }): ReactElement {
  const t = useT();
  const queries = useQueryClient();
  const [outcome, setOutcome] = useState<'asked' | 'failed'>();
  const whatIf = useKeepsWhatIf();
  const print = async (): Promise<void> => {
    await queries.ensureQueryData(proposalQuery(whatIf));
    setOutcome('asked');
    window.print();
  };
  return (
    <>
      <Button look={look} onClick={() => void print().catch(() => setOutcome('failed'))}>
        {t(ANSWER.print)}
      </Button>
      {outcome === 'failed' && <Notice tone="error">{t(CONTROLS.notLoaded)}</Notice>}
      {outcome === 'asked' && insideLine() && <Notice announce>{t(IN_LINE_APP)}</Notice>}
    </>
  );
}

/** The ways to take the answer away. */
export function Keep(): ReactElement {
  const t = useT();
  const staff = useStaffMode();
  const whatIf = useKeepsWhatIf();
  const addressOf = (route: string): string => (whatIf ? aboutWhatIf(route) : route);
  return (
    <div className={styles.keep}>
      {staff ? (
        <Link look="plain" to={addressOf(ROUTES.print)}>
          {t(ANSWER.print)}
        </Link>
      ) : (
        <PrintButton />
      )}
      <Link look="plain" to={addressOf(ROUTES.send)}>
        {t(ANSWER.send)}
      </Link>
      {staff && (
        <Link look="plain" to={ROUTES.save}>
          {t(ANSWER.save)}
        </Link>
      )}
    </div>
  );
}
