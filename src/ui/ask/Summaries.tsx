import type { ReactElement } from 'react';
import type { Inputs } from '../../advice/inputs.ts';
import { STEPS } from '../../i18n/ask/steps.ts';
import { equipmentSummary, usageSummary } from '../../i18n/ask/summary.ts';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { useInputs, useT, useTariffs, useToday } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import styles from './ask.module.css';
import type { Step } from './StepScreen.tsx';

/** Where the usage is changed: on its slip, or on the year's screen once there are more months than a slip gives. */
export const usageRoute = ({ months }: Inputs): string =>
  months.filter(({ usage }) => usage).length > 2 ? ROUTES.months : ROUTES.slip;

/** What was answered at some steps, each a link to change it. */
export function Summaries({
  steps,
  all,
}: {
  readonly steps: readonly Step[];
  readonly all: readonly Step[];
}): ReactElement {
  const t = useT();
  const inputs = useInputs();
  const today = useToday();
  const supplier = useTariffs().catalog.suppliers.find(({ id }) => id === inputs.supplier);
  const lines = {
    supplier: { to: ROUTES.start, answer: supplier?.name ?? '' },
    slip: { to: usageRoute(inputs), answer: usageSummary(inputs, today) },
    home: { to: ROUTES.home, answer: equipmentSummary(inputs) },
  };
  return (
    <ul className={styles.summaries} aria-label={t(STEPS.answers)}>
      {steps.map((step) => (
        <li key={step}>
          <Link look="row" to={lines[step].to}>
            <span className={styles.number}>{all.indexOf(step) + 1}</span>{' '}
            <span className={styles.summary}>
              <small className={layout.muted}>{t(STEPS[step])}</small>{' '}
              {t(lines[step].answer) || t(STEPS.unanswered)}
            </span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
