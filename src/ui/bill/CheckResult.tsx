import { useMemo, type ReactElement } from 'react';
import { causesOf } from '../../engine/bill-check/causes.ts';
import { fuelOfferOf } from '../../engine/bill-check/offer.ts';
import type { Trial } from '../../engine/bill-check/trial.ts';
import { isMatch, strayFigures, type Check } from '../../engine/bill-check/check.ts';
import type { Day } from '../../engine/calendar.ts';
import type { Contract } from '../../engine/comparison.ts';
import { CAUSE_NAMES, CAUSES, describeCause } from '../../i18n/details/bill/causes.ts';
import { describeCheck, headline, subjectOf } from '../../i18n/details/bill/check.ts';
import { BILL_FORM, CHECK, tariffCaveat } from '../../i18n/details/bill/form.ts';
import { describeProblem } from '../../i18n/engine/problems.ts';
import { Button } from '../controls/Button.tsx';
import { Disclosure } from '../controls/Disclosure.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { PLACES, reveal } from '../controls/reveal.ts';
import { Slip } from '../result/Slip.tsx';
import { useT } from '../state/language.tsx';
import styles from './bill.module.css';
import type { Marks } from './draft.ts';
import { HitchNote } from './fields.tsx';
import { FuelOffer } from './FuelOffer.tsx';
import type { CheckedSlip } from './slip-draft.ts';

interface Shared {
  readonly today: Day;
  readonly marks: Marks;
  readonly onContract: (contract: Contract) => void;
}

interface Outcome {
  readonly trial: Trial;
  readonly check: Check;
}

function Finding({ trial, check }: Outcome): ReactElement {
  const t = useT();
  const clean = isMatch(check) && strayFigures(trial, check).length === 0;
  const proven = clean && check.kind === 'confirmed';
  const caveat = !proven && tariffCaveat(check.bill);
  return (
    <Notice tone={clean ? 'info' : 'caution'}>
      <h3 className={proven ? layout.good : undefined}>
        {proven && <span aria-hidden>✓ </span>}
        {t(headline(trial, check))}
      </h3>
      <p className={layout.muted}>{t(subjectOf(check.bill))}</p>
      {describeCheck(trial, check).map((text) => (
        <p key={text.en}>{t(text)}</p>
      ))}
      {caveat && <p>{t(caveat)}</p>}
    </Notice>
  );
}

function FollowUp({ trial, check, today, marks, onContract }: Outcome & Shared): ReactElement {
  const t = useT();
  const causes = useMemo(() => causesOf(trial, check), [trial, check]);
  const offer = useMemo(() => fuelOfferOf(trial, check, today), [trial, check, today]);
  const failed = check.kind === 'differs' || check.kind === 'unexplained';
  const fit = 'fit' in check ? check.fit : undefined;
  const doubtful =
    failed ||
    ((check.kind === 'own-price' || check.kind === 'fitted') &&
      (fit?.likelihood !== 'near' || check.bill.row.cited.source.grade === 'estimated'));
  const wantsPrice = !isMatch(check) && !trial.unitPrice && !trial.usage.isZero();
  return (
    <>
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
                    <Button look="link" onClick={() => onContract(cause.trial.contract)}>
                      {t(CAUSES.useContract)}
                    </Button>
                  )}
                </li>
              ))}
            </ul>
          )}
        </div>
      )}
      {(wantsPrice || doubtful) && (
        <div className={layout.row}>
          {wantsPrice && (
            <Button onClick={() => reveal(marks('unitPrice').id)}>{t(CHECK.toUnitPrice)}</Button>
          )}
          {doubtful && <Button onClick={() => reveal(PLACES.tariffs)}>{t(BILL_FORM.correct)}</Button>}
        </div>
      )}
      {offer && <FuelOffer offer={offer} catalog={trial.catalog} />}
      {/* A fitted bill would look like a calculation that came out right. */}
      {check.kind !== 'unexplained' && check.kind !== 'fitted' && (
        <Disclosure summary={CHECK.lines}>
          <Slip bill={check.bill} />
        </Disclosure>
      )}
    </>
  );
}

export function CheckResult({
  checked,
  ...shared
}: Shared & { readonly checked: CheckedSlip }): ReactElement {
  const t = useT();
  const problem = checked.hitch ? undefined : checked.check.problem;
  const outcome = !checked.hitch &&
    checked.check.value && { trial: checked.trial, check: checked.check.value };
  return (
    <>
      <div role="status">
        {checked.hitch && <HitchNote hitch={checked.hitch} marks={shared.marks} />}
        {problem && (
          <Notice tone="caution">
            <h3>{t(CHECK.refused)}</h3>
            <p>{t(describeProblem(problem))}</p>
          </Notice>
        )}
        {outcome && <Finding {...outcome} />}
      </div>
      {outcome && <FollowUp {...outcome} {...shared} />}
    </>
  );
}
