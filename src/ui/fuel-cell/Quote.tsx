import { memo, useId, type ReactElement } from 'react';
import { inQuote } from '../../advice/fuel-cell/evaluate.ts';
import type { Payback } from '../../advice/fuel-cell/payback.ts';
import { isLoss, type Weighing } from '../../advice/fuel-cell/weigh.ts';
import { paybackSentence } from '../../i18n/advice/fuel-cell.ts';
import { UNITS } from '../../i18n/controls.ts';
import { QUESTIONS, RESULT } from '../../i18n/fuel-cell/screen.ts';
import { PaybackChart } from '../charts/PaybackChart.tsx';
import layout from '../controls/layout.module.css';
import { NumberField } from '../controls/NumberField.tsx';
import { useT } from '../state/language.tsx';
import { Doubted } from './Doubted.tsx';
import { fieldId, type Form } from './form.ts';
import styles from './fuel-cell.module.css';

const Chart = memo(PaybackChart);

interface Props {
  readonly form: Form;
  readonly weighing: Weighing;
  /** The payback as it stood at the last pause. */
  readonly charted?: Payback;
}

/** The user's own price and upkeep, and what follows from them. */
export function Quote({ form, weighing, charted }: Props): ReactElement {
  const t = useT();
  const titleId = useId();
  const { owned, payback } = weighing;
  const fields = owned ? (['upkeep'] as const) : (['price', 'upkeep'] as const);
  return (
    <section className={styles.card} aria-labelledby={titleId}>
      <h2 id={titleId}>{t(owned ? RESULT.upkeep : RESULT.payback)}</h2>
      <p>{t(RESULT.quoteHint)}</p>
      <div className={layout.fields}>
        {fields.map((field) => (
          <div key={field} className={layout.tight}>
            <NumberField
              id={fieldId({ field })}
              label={QUESTIONS[field]}
              hint={QUESTIONS[`${field}Hint`]}
              quantity="quote"
              unit={UNITS.yen}
              value={form.input[field]}
              onChange={(text) => form.answer({ [field]: text })}
            />
            <Doubted form={form} field={field} />
          </div>
        ))}
      </div>
      <p id="payback" className={isLoss(weighing) ? styles.loses : styles.pays}>
        {t(form.hindrances.some(inQuote) ? RESULT.checkQuote : paybackSentence(weighing))}
      </p>
      {payback && charted && <Chart payback={charted} />}
    </section>
  );
}
