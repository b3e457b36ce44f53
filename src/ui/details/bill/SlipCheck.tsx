import { useMemo, type ReactElement } from 'react';
import type { Inputs } from '../../../advice/inputs.ts';
import { checkSlip } from '../../../advice/slip-check.ts';
import { causesOf } from '../../../engine/bill-check/causes.ts';
import { isMatch, strayFigures, type Check } from '../../../engine/bill-check/check.ts';
import { slipFuelOf } from '../../../engine/bill-check/slip-fuel.ts';
import type { Trial } from '../../../engine/bill-check/trial.ts';
import type { Month } from '../../../engine/calendar.ts';
import type { Contract } from '../../../engine/comparison.ts';
import { CHECK_LINE } from '../../../i18n/advice/slip-check.ts';
import { CAUSE_NAMES, CAUSES, describeCause } from '../../../i18n/details/bill/causes.ts';
import { describeCheck, headline, isCircular, subjectOf } from '../../../i18n/details/bill/check.ts';
import { CHECK, tariffCaveat } from '../../../i18n/details/bill/form.ts';
import { DETAILS } from '../../../i18n/details/details.ts';
import { describeProblem } from '../../../i18n/engine/problems.ts';
import type { Customer } from '../../../usage/estimate.ts';
import { Button } from '../../controls/Button.tsx';
import layout from '../../controls/layout.module.css';
import { Link } from '../../controls/Link.tsx';
import { Notice } from '../../controls/Notice.tsx';
import { reveal } from '../../controls/reveal.ts';
import { SlipField } from '../../controls/SlipField.tsx';
import { useActions, useT } from '../../state/hooks.ts';
import { ROUTES } from '../../state/route.ts';
import { BillLines } from '../BillLines.tsx';
import styles from './bill.module.css';
import { SlipFuelChoice } from './SlipFuelChoice.tsx';

export const CHECK_ID = 'slip-check';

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

const hasFailed = ({ kind }: Check): boolean => kind === 'differs' || kind === 'unexplained';

/** The slip gives reason to think that our prices are wrong. */
const doubtsPrices = (check: Check): boolean =>
  check.kind === 'own-price' || check.kind === 'fitted'
    ? check.fit?.likelihood !== 'near' || check.bill.row.cited.source.grade === 'estimated'
    : hasFailed(check);

function Causes({ trial, check }: Outcome): ReactElement | null {
  const t = useT();
  const { update } = useActions();
  const causes = useMemo(() => causesOf(trial, check), [trial, check]);
  // Changing the plan takes its button off the screen, so the focus goes to the new result.
  const takePlan = ({ plan, discount = '' }: Contract): void => {
    update({ plan, discount });
    reveal(CHECK_ID);
  };
  if (causes.length === 0 && !hasFailed(check)) return null;
  return (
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
                <Button look="link" onClick={() => takePlan(cause.trial.contract)}>
                  {t(CHECK_LINE.takePlan)}
                </Button>
              )}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

interface Props {
  readonly customer: Customer;
  readonly months: Inputs['months'];
  readonly month: Month;
}

/** A slip that has both a usage and an amount, held against our tariff in full. */
export function SlipCheck({ customer, months, month }: Props): ReactElement {
  const t = useT();
  const { today } = customer;
  const checked = useMemo(() => checkSlip(customer, { months }, month), [customer, months, month]);
  const trial = checked?.trial;
  const { value: check, problem } = checked?.check ?? {};
  const level = useMemo(() => trial && check && slipFuelOf(trial, check, today), [trial, check, today]);
  return (
    <section id={CHECK_ID} tabIndex={-1} aria-label={t(CHECK.result)} className={layout.stack}>
      {!checked && <p>{t(CHECK.unreadable)}</p>}
      {problem && (
        <Notice tone="caution">
          <h3>{t(CHECK.refused)}</h3>
          <p>{t(describeProblem(problem))}</p>
        </Notice>
      )}
      {trial && check && <Finding trial={trial} check={check} />}
      {trial && check && <Causes trial={trial} check={check} />}
      {check && doubtsPrices(check) && (
        <div className={layout.row}>
          <Link look="plain" to={ROUTES.correct}>
            {t(DETAILS.correct)}
          </Link>
        </div>
      )}
      {level && <SlipFuelChoice level={level} />}
      <div className={layout.tight}>
        <p className={layout.muted}>{t(CHECK.pricesHint)}</p>
        <div className={layout.fields}>
          <SlipField figure="basicCharge" />
          <SlipField figure="unitPrice" />
        </div>
      </div>
      {/* A fitted bill would look like a calculation that came out right. */}
      {check && check.kind !== 'unexplained' && check.kind !== 'fitted' && <BillLines bill={check.bill} />}
    </section>
  );
}
