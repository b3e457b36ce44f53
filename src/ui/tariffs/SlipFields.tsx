import { useMemo, type ReactElement } from 'react';
import type { Edition } from '../../engine/tariff.ts';
import { BLANK_ANSWERS, type PriceAnswers } from '../../entered/conversion.ts';
import { correctFromSlip, slipTable } from '../../entered/slip-correction.ts';
import { CORRECTION, revisedSince, slipOf, slipTitle } from '../../i18n/entered/correction.ts';
import { PRICES } from '../../i18n/entered/prices.ts';
import type { Text } from '../../i18n/text.ts';
import { FieldError } from '../controls/Field.tsx';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { SlipField } from '../controls/SlipField.tsx';
import { useForm, useInputs, useT } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import { useShelf } from '../state/shelf.ts';
import { useSlip } from '../state/slip.ts';
import type { Changes } from './changes.ts';
import { AdjustmentQuestions, KindQuestions } from './PriceQuestions.tsx';
import { Review } from './Review.tsx';
import { errorOf, within } from './slot.ts';
import styles from './tariffs.module.css';

interface Props {
  readonly edition: Edition;
  readonly changes: Changes;
  readonly onSaved: () => void;
}

/** Corrects one band from the slip of step 2, asking only for what that lacks. */
export function SlipFields({ edition, changes, onSaved }: Props): ReactElement {
  const t = useT();
  const shelf = useShelf();
  const { entry, text } = useSlip();
  const { plan, discount } = useInputs();
  const { month } = entry;
  const [given, onChange] = useForm<PriceAnswers>(`correct:slip:${month}`, BLANK_ANSWERS);
  const answers = useMemo(() => ({ ...given, month }), [given, month]);
  const [usage, basic, unit] = [text('usage'), text('basicCharge'), text('unitPrice')];
  // The amount of a slip on another plan says nothing of this one.
  const amount = plan === edition.plan ? text('amount') : '';
  const outcome = useMemo(
    () =>
      correctFromSlip(shelf, edition, { usage, basic, unit, amount, discount, answers }, slipTitle(month)),
    [shelf, edition, usage, basic, unit, amount, discount, answers, month],
  );

  return (
    <Review
      proposal={outcome.proposal}
      onPriceYear={(priceYear) => onChange({ ...answers, priceYear })}
      changes={changes}
      onSaved={onSaved}
    >
      {(tried) => {
        const questions = { answers, onChange, gaps: tried ? outcome.gaps : [], guessable: true };
        const faults = outcome.faults.map((fault) => ({ ...fault, field: fault.field.slice(-1) }));
        const errorIn = (typed: string, name: string): Text | undefined =>
          tried && !typed.trim() ? PRICES.mustType : errorOf({ faults: within(faults, name) });
        return (
          <>
            <div>
              <p>
                {t(slipOf(month))} <span className={layout.muted}>{t(CORRECTION.slipHint)}</span>
              </p>
              <Link to={ROUTES.slip}>{t(CORRECTION.otherSlip)}</Link>
              {outcome.revisedOn && <FieldError error={revisedSince(outcome.revisedOn)} />}
            </div>
            <div className={styles.figures}>
              <SlipField figure="usage" error={errorIn(usage, 'usage')} />
              <SlipField figure="basicCharge" error={errorIn(basic, 'basic')} />
              <SlipField figure="unitPrice" error={errorIn(unit, 'unit')} />
            </div>
            <KindQuestions {...questions} />
            <AdjustmentQuestions {...questions} formula={slipTable(shelf, edition, month).adjustment} />
          </>
        );
      }}
    </Review>
  );
}
