import { useMemo, type ReactElement } from 'react';
import { causesOf } from '../../../engine/bill-check/causes.ts';
import { slipFuelOf } from '../../../engine/bill-check/slip-fuel.ts';
import type { Trial } from '../../../engine/bill-check/trial.ts';
import { isMatch, strayFigures, type Check } from '../../../engine/bill-check/check.ts';
import type { Day } from '../../../engine/calendar.ts';
import { CAUSE_NAMES, CAUSES, describeCause } from '../../../i18n/details/bill/causes.ts';
import { describeCheck, headline, isCircular, subjectOf } from '../../../i18n/details/bill/check.ts';
import { tariffCaveat } from '../../../i18n/details/bill/form.ts';
import { DETAILS } from '../../../i18n/details/details.ts';
import { Button } from '../../controls/Button.tsx';
import layout from '../../controls/layout.module.css';
import { CHECK_LINE } from '../../../i18n/advice/slip-check.ts';
import { Link } from '../../controls/Link.tsx';
import { useActions, useT } from '../../state/hooks.ts';
import { ROUTES } from '../../state/route.ts';
import { Notice } from '../../controls/Notice.tsx';
import styles from './bill.module.css';
import { SlipFuelChoice } from './SlipFuelChoice.tsx';

interface Outcome {
  readonly trial: Trial;
  readonly check: Check;
}

function Finding({ trial, check }: Outcome): ReactElement {
  const t = useT();
  const clean = isMatch(check) && strayFigures(trial, check).length === 0;
  const proven = clean && check.kind === 'confirmed' && !isCircular(check);
  const caveat = !proven && tariffCaveat(check.bill);
  return (
    <Notice tone={clean || check.kind === 'near' ? 'info' : 'caution'} announce>
      <h3 className={proven ? layout.good : undefined}>
        {proven && <span aria-hidden>✓ </span>}
        {t(headline(trial, check))}
      </h3>
      <p className={layout.muted}>{t(subjectOf(trial, check.bill))}</p>
      {describeCheck(trial, check).map((text, at) => (
        <p key={at}>{t(text)}</p>
      ))}
      {caveat && <p>{t(caveat)}</p>}
    </Notice>
  );
}

interface Props extends Outcome {
  readonly today: Day;
  /** The present plan was changed, which takes the button that did it off the screen. */
  readonly onReplan: () => void;
}

export function CheckResult({ trial, check, today, onReplan }: Props): ReactElement {
  const t = useT();
  const { update } = useActions();
  const causes = useMemo(() => causesOf(trial, check), [trial, check]);
  const level = useMemo(() => slipFuelOf(trial, check, today), [trial, check, today]);
  const failed = check.kind === 'differs' || check.kind === 'unexplained';
  const fit = 'fit' in check ? check.fit : undefined;
  const doubtful =
    failed ||
    ((check.kind === 'own-price' || check.kind === 'fitted') &&
      (fit?.likelihood !== 'near' || check.bill.row.cited.source.grade === 'estimated'));
  return (
    <>
      <Finding trial={trial} check={check} />
      {(failed || causes.length > 0) && (
        <div className={layout.tight}>
          <h4>{t(CAUSES.title)}</h4>
          {causes.length === 0 ? (
            <p>{t(CAUSES.none)}</p>
          ) : (
            <ul className={styles.causes}>
              {causes.map((cause, index) => (
                <li key={index}>
                  <strong>{t(CAUSE_NAMES[cause.kind])}</strong>
                  <p>{t(describeCause(cause, check.bill))}</p>
                  {cause.kind === 'contract' && (
                    <Button
                      look="link"
                      onClick={() => {
                        update({
                          plan: cause.trial.contract.plan,
                          discount: cause.trial.contract.discount ?? '',
                        });
                        onReplan();
                      }}
                    >
                      {t(CHECK_LINE.takePlan)}
                    </Button>
                  )}
                </li>
              ))}
            </ul>
          )}
        </div>
      )}
      {doubtful && (
        <div className={layout.row}>
          <Link look="plain" to={ROUTES.correct}>
            {t(DETAILS.correct)}
          </Link>
        </div>
      )}
      {level && <SlipFuelChoice level={level} catalog={trial.catalog} />}
    </>
  );
}
