import { useEffect, useState, type ReactElement } from 'react';
import { ANSWER } from '../../i18n/answer/answer.ts';
import { CONTROLS, IN_LINE_APP } from '../../i18n/controls.ts';
import { Button } from '../controls/Button.tsx';
import { insideLine } from '../controls/download.ts';
import { Link } from '../controls/Link.tsx';
import { Notice } from '../controls/Notice.tsx';
import { useT } from '../state/language.tsx';
import { ROUTES } from '../state/route.ts';
import { useStaffMode } from '../state/settings.ts';
import { aboutFuelCell, useAboutFuelCell } from '../state/subject.ts';
import styles from './board.module.css';
import { loadProposal, preloadProposal } from './load-proposal.ts';

export function PrintButton({ look }: { readonly look?: 'primary' }): ReactElement {
  const t = useT();
  const [outcome, setOutcome] = useState<'asked' | 'failed'>();
  const fuelCell = useAboutFuelCell();
  const print = async (): Promise<void> => {
    await loadProposal(fuelCell);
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
  const fuelCell = useAboutFuelCell();
  const addressOf = (route: string): string => (fuelCell ? aboutFuelCell(route) : route);
  useEffect(() => void preloadProposal(fuelCell), [fuelCell]);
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
