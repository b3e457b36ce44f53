import { useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { supplierIn, type PlanName } from '../../entered/entered.ts';
import { outOfStep } from '../../entered/outlived.ts';
import { inputsAfter, type Proposal } from '../../entered/proposal.ts';
import {
  CORRECTION,
  LARGE_SWING,
  missesSlip,
  stillEstimated,
  TOO_CHEAP,
  wordSwing,
} from '../../i18n/entered/correction.ts';
import { EDITOR, savedPlan } from '../../i18n/entered/editor.ts';
import { describeOutOfStep } from '../../i18n/entered/outlived.ts';
import { PRICES } from '../../i18n/entered/prices.ts';
import { TABLE } from '../../i18n/entered/table.ts';
import { estimatedMonths } from '../../entered/slip-correction.ts';
import { sentences } from '../../i18n/text.ts';
import { swingOf, type Swing } from '../../entered/swing.ts';
import { Button } from '../controls/Button.tsx';
import { Checkbox } from '../controls/Checkbox.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { useEvaluation, useInputs, useT } from '../state/hooks.ts';
import { useAfterTyping } from '../state/settled.ts';
import { useShelf } from '../state/shelf.ts';
import type { Changes } from './changes.ts';
import { changeThenFocus, firstFaulty } from './focus.ts';
import { jumpsIn, StoredPrices } from './Preview.tsx';
import styles from './tariffs.module.css';

interface Props {
  /** There is none while a field is missing or wrong. */
  readonly proposal?: Proposal;
  readonly onPriceYear: (priceYear: boolean) => void;
  readonly changes: Changes;
  readonly onSaved: (saved: PlanName) => void;
  readonly onClear?: () => void;
  /** The fields. They point out what is missing only once the user has tried to save. */
  readonly children: (tried: boolean) => ReactNode;
}

function BeforeAndAfter({ swing }: { readonly swing: Swing }): ReactElement {
  const t = useT();
  const { subject, before, after } = wordSwing(swing);
  return (
    <Notice>
      <p>{t(subject)}</p>
      <dl className={styles.swing}>
        {before && (
          <div>
            <dt>{t(CORRECTION.before)}</dt>
            <dd>{t(before)}</dd>
          </div>
        )}
        <div>
          <dt>{t(CORRECTION.after)}</dt>
          <dd>{t(after)}</dd>
        </div>
      </dl>
    </Notice>
  );
}

/** A form's fields, then what they will store, then the button that stores it. */
export function Review({ proposal, onPriceYear, changes, onSaved, onClear, children }: Props): ReactElement {
  const t = useT();
  const form = useRef<HTMLDivElement>(null);
  const [tried, setTried] = useState(false);
  const usage = useEvaluation().usage?.months.map((each) => each.usage);
  const amongEstimates = proposal?.only && proposal.edition.prices.source.grade === 'estimated';
  // Beside estimated bands, correct figures jump too.
  const jumps = proposal && !amongEstimates ? jumpsIn(proposal.edition, proposal.only) : [];
  const remaining =
    amongEstimates && usage
      ? stillEstimated(proposal.edition.name, estimatedMonths(proposal.edition, usage))
      : undefined;

  const shelf = useShelf();
  const inputs = useInputs();
  const settled = useAfterTyping(proposal);
  const effect = useMemo(() => settled && swingOf(shelf, inputs, settled), [shelf, inputs, settled]);
  const swing = effect === 'closed' ? undefined : effect;
  const unlike = proposal ? outOfStep(proposal.tariffs, proposal.document.supplier) : [];
  const cautions = [
    ...jumps,
    ...(proposal?.wouldBill ? [missesSlip(proposal.wouldBill)] : []),
    ...(proposal?.tooCheap ? [TOO_CHEAP] : []),
    ...(unlike.length > 0 ? [describeOutOfStep(unlike)] : []),
    ...(swing?.large ? [LARGE_SWING] : []),
  ];

  const save = (): void => {
    if (!proposal)
      return changeThenFocus(
        () => setTried(true),
        () => firstFaulty(form.current),
      );
    const { supplier, plan } = proposal.document;
    const message = supplierIn(shelf.catalog, supplier)
      ? sentences([savedPlan(proposal.edition.name), remaining])
      : EDITOR.supplierSaved;
    if (changes.store(proposal.tariffs, message, (given) => inputsAfter(shelf, given, proposal)))
      onSaved({ supplier, plan });
  };

  return (
    <div ref={form} className={layout.stack}>
      {children(tried)}
      {proposal && (
        <div className={styles.box}>
          <StoredPrices proposal={proposal} />
          {remaining && <p>{t(remaining)}</p>}
          {swing && <BeforeAndAfter swing={swing} />}
          {effect === 'closed' && <Notice>{t(CORRECTION.closed)}</Notice>}
          {cautions.length > 0 && (
            <Notice tone="caution" announce>
              {cautions.map((text, index) => (
                <p key={index}>{t(text)}</p>
              ))}
            </Notice>
          )}
          {proposal.yearAdjustment === 'needed' && <p>{t(PRICES.pricesYear)}</p>}
          {proposal.yearAdjustment && proposal.yearAdjustment !== 'needed' && (
            <Checkbox
              label={PRICES.priceYear}
              checked={proposal.yearAdjustment === 'taken'}
              onChange={onPriceYear}
            />
          )}
        </div>
      )}
      {tried && !proposal && <p className={layout.bad}>{t(TABLE.checkFields)}</p>}
      <div className={styles.actions}>
        <Button look="primary" onClick={save}>
          {t(cautions.length > 0 ? TABLE.saveAnyway : EDITOR.save)}
        </Button>
        {onClear && (
          <Button
            look="link"
            onClick={() => {
              setTried(false);
              onClear();
            }}
          >
            {t(EDITOR.clear)}
          </Button>
        )}
      </div>
    </div>
  );
}
