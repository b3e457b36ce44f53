import { useMemo, type ReactElement } from 'react';
import { checkSlip } from '../../advice/slip-check.ts';
import { causesOf } from '../../engine/bill-check/causes.ts';
import { CHECK_LINE, checkLine, onOtherPlan } from '../../i18n/advice/slip-check.ts';
import { monthName } from '../../i18n/format.ts';
import { labelled } from '../../i18n/text.ts';
import { useActions, useEvaluation, useInputs, useT, useTypedBill } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import { useSettled } from '../state/settled.ts';
import { useSlip } from '../state/slip.ts';
import { Button } from './Button.tsx';
import layout from './layout.module.css';
import { Link } from './Link.tsx';
import { Notice } from './Notice.tsx';

/** A half-typed amount should not be judged. */
const SETTLE_MS = 700;

/** Says, without being asked, how the slip stands to our tariff. */
export function SlipCheckLine(): ReactElement | null {
  const t = useT();
  const { update } = useActions();
  const { month } = useSlip().entry;
  const [, setTypedBill] = useTypedBill();
  const evaluation = useEvaluation();
  const { months } = useInputs();
  const { customer, doubts, ...settled } = useSettled(
    useMemo(() => ({ ...evaluation, months, month }), [evaluation, months, month]),
    SETTLE_MS,
  );
  const { checked, other } = useMemo(() => {
    const found =
      customer && !doubts?.length
        ? checkSlip(customer, { months: settled.months }, settled.month)
        : undefined;
    const causes = found?.check.value?.kind === 'differs' ? causesOf(found.trial, found.check.value) : [];
    return {
      checked: found,
      other: causes.flatMap((cause) => (cause.kind === 'contract' ? [cause] : []))[0],
    };
  }, [customer, doubts, settled.months, settled.month]);
  if (!checked) return null;

  const { text, agrees } = checkLine(checked);
  return (
    <Notice tone={agrees ? 'info' : 'caution'} announce>
      <p>
        {agrees && <span aria-hidden>✓ </span>}
        {t(labelled(monthName(settled.month), text))} {other && t(onOtherPlan(other.proof.bill))}
      </p>
      <div className={layout.row} hidden={agrees}>
        {other && (
          <Button
            onClick={() =>
              update({ plan: other.trial.contract.plan, discount: other.trial.contract.discount ?? '' })
            }
          >
            {t(CHECK_LINE.takePlan)}
          </Button>
        )}
        <Link to={ROUTES.check} onGo={() => setTypedBill()}>
          {t(CHECK_LINE.why)}
        </Link>
      </div>
    </Notice>
  );
}
