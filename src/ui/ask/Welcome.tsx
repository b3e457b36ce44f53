import type { ReactElement } from 'react';
import { forCustomersOf, WELCOME } from '../../i18n/ask/steps.ts';
import { PAGE } from '../../i18n/page.ts';
import { useT } from '../state/hooks.ts';
import { useListing } from '../state/site.ts';
import { SampleButton } from './SampleButton.tsx';
import styles from './welcome.module.css';

const BARS = [
  { length: 150, colour: 'var(--plan-1)' },
  { length: 196, colour: 'var(--plan-2)' },
  { length: 220, colour: 'var(--general)' },
];

/** A picture of a result, as the drawing of the slip is a picture of a slip. It has no figures. */
function Drawing(): ReactElement {
  const t = useT();
  const { headline, plans } = WELCOME.drawing;
  return (
    <svg className={styles.drawing} viewBox="0 0 340 132" aria-hidden>
      <rect x="0.5" y="0.5" width="339" height="131" rx="10" fill="var(--surface)" stroke="var(--line)" />
      <text x="14" y="29" fill="var(--accent)" fontSize="19" fontWeight="700">
        {t(headline)}
      </text>
      {BARS.map(({ length, colour }, at) => (
        <g key={at} transform={`translate(104 ${44 + at * 28})`}>
          <text x="-90" y="15" fill="var(--text)" fontSize="13">
            {t(plans[at] ?? '')}
          </text>
          <rect x="4" y="0.75" width="216" height="18.5" fill="none" stroke={colour} strokeDasharray="4 3" />
          <rect width={length} height="20" rx="3" fill={colour} />
        </g>
      ))}
      <path d="M324 39v86" stroke="var(--text)" strokeWidth="2" />
    </svg>
  );
}

/** Shows a newcomer what the page does, with the sample as a way in. */
export function Welcome(): ReactElement {
  const t = useT();
  const [only, another] = useListing();
  return (
    <div className={styles.frame}>
      <div className={styles.welcome}>
        <p className={styles.title}>{t(WELCOME.title)}</p>
        <p>{t(only && !another ? forCustomersOf(only.name) : PAGE.tagline)}</p>
        <Drawing />
        <div className={styles.sample}>
          <SampleButton look="primary" />
          <p>{t(WELCOME.sampleHint)}</p>
        </div>
        <ul>
          {WELCOME.points.map((point, at) => (
            <li key={at}>{t(point)}</li>
          ))}
        </ul>
      </div>
    </div>
  );
}
