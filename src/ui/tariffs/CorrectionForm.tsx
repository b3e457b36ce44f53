import { useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Month } from '../../engine/calendar.ts';
import { firstBillDay } from '../../engine/lookup.ts';
import {
  CORRECTION,
  describeGuess,
  LARGE_SWING,
  missesSlip,
  stillEstimated,
  supersededOn,
  TOO_CHEAP,
  wordSwing,
} from '../../i18n/entered/correction.ts';
import { describeConversion, PRICES } from '../../i18n/entered/prices.ts';
import { TABLE } from '../../i18n/entered/table.ts';
import { sentences } from '../../i18n/text.ts';
import type { Inputs } from '../../advice/inputs.ts';
import { estimatedMonths } from '../../entered/correction.ts';
import type { Outcome, Proposal } from '../../entered/outcome.ts';
import { successorOf } from '../../entered/entered.ts';
import { swingOf, type Swing } from '../../entered/swing.ts';
import { Button } from '../controls/Button.tsx';
import { Checkbox } from '../controls/Checkbox.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { useEvaluation, useInputs, useT, useTariffs } from '../state/hooks.ts';
import { changeThenFocus, firstFaulty } from './focus.ts';
import { Cautions, jumpsIn, StoredPrices } from './Preview.tsx';
import { useShelf, type Changes } from './shelf.ts';
import styles from './tariffs.module.css';

interface Props {
  readonly outcome: Outcome;
  readonly month: Month;
  readonly store: Changes['store'];
  /** It makes a new plan. */
  readonly added?: boolean;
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

function Proposed({
  proposal,
  added,
}: {
  readonly proposal: Proposal;
  readonly added?: boolean;
}): ReactElement {
  const t = useT();
  const { edition, document, conversion, only, guess } = proposal;
  const successor = successorOf(useTariffs(), document);
  const how = sentences([guess && describeGuess(guess), describeConversion(conversion)]);
  const reach = sentences([
    only && CORRECTION.oneBand,
    !only && !added && CORRECTION.wholeTable,
    successor && supersededOn(firstBillDay(successor)),
  ]);
  return (
    <>
      <h3>{t(CORRECTION.preview)}</h3>
      <StoredPrices edition={edition} only={only} />
      {how.ja && <p>{t(how)}</p>}
      {reach.ja && <p className={layout.muted}>{t(reach)}</p>}
    </>
  );
}

/** A correction's fields, then what they will store, then the button that stores it. */
export function CorrectionForm({
  outcome: { proposal },
  month,
  store,
  added,
  children,
}: Props): ReactElement {
  const t = useT();
  const form = useRef<HTMLDivElement>(null);
  const [tried, setTried] = useState(false);
  const [priceYear, setPriceYear] = useState(false);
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
  const swing = useMemo(() => proposal && swingOf(shelf, inputs, proposal), [shelf, inputs, proposal]);
  const cautions = [
    ...jumps,
    ...(proposal?.wouldBill ? [missesSlip(proposal.wouldBill)] : []),
    ...(proposal?.tooCheap ? [TOO_CHEAP] : []),
    ...(swing?.large ? [LARGE_SWING] : []),
  ];

  const save = (): void => {
    if (!proposal)
      return changeThenFocus(
        () => setTried(true),
        () => firstFaulty(form.current),
      );
    const yen = priceYear ? proposal.yearAdjustment?.toString() : undefined;
    const atAdjustment = (inputs: Inputs): Inputs =>
      yen ? { ...inputs, fuel: { kind: 'adjustment', month, yen } } : inputs;
    store(proposal.tariffs, sentences([CORRECTION.saved, remaining]), atAdjustment);
  };

  return (
    <div ref={form} className={layout.stack}>
      {children(tried)}
      {proposal && (
        <div className={styles.box}>
          <Proposed proposal={proposal} added={added} />
          {remaining && <p>{t(remaining)}</p>}
          {swing && <BeforeAndAfter swing={swing} />}
          <Cautions texts={cautions} />
          {proposal.yearAdjustment && (
            <Checkbox label={PRICES.priceYear} checked={priceYear} onChange={setPriceYear} />
          )}
        </div>
      )}
      {tried && !proposal && <p className={layout.bad}>{t(TABLE.checkFields)}</p>}
      <div className={layout.row}>
        <Button look="primary" onClick={save}>
          {t(cautions.length > 0 ? TABLE.saveAnyway : CORRECTION.save)}
        </Button>
      </div>
    </div>
  );
}
