import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import { STORAGE } from '../../i18n/staff/storage.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { useAppState, useT } from '../state/hooks.ts';
import type { Report } from './changes.ts';
import styles from './tariffs.module.css';

interface Props {
  readonly report: Report;
  /** The notice leaves the focus where it is. */
  readonly quiet?: boolean;
  /** A further action. */
  readonly children?: ReactNode;
}

/** The report takes the focus, since the control that caused it is often gone. */
export function ReportNotice({ report, quiet, children }: Props): ReactElement {
  const t = useT();
  const box = useRef<HTMLDivElement>(null);
  const tariffsUnstored = useAppState(({ notices }) => notices.tariffsUnstored);
  useEffect(() => (quiet ? undefined : box.current?.focus()), [report, quiet]);
  return (
    <div ref={box} tabIndex={-1}>
      <Notice tone={report.errors ? 'error' : 'info'} announce>
        <p>{t(report.message)}</p>
        {tariffsUnstored && !report.errors && <p className={layout.bad}>{t(STORAGE.tariffsUnstored)}</p>}
        {report.errors && (
          <ul>
            {report.errors.map((error, index) => (
              <li key={index}>{t(error)}</li>
            ))}
          </ul>
        )}
        {report.undo && (
          <div className={styles.actions}>
            {children}
            <Button look="link" onClick={report.undo}>
              {t(CONTROLS.undo)}
            </Button>
          </div>
        )}
      </Notice>
    </div>
  );
}
