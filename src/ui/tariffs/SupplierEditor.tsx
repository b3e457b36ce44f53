import { useId, useMemo, useRef, useState, type ReactElement } from 'react';
import { CORRECTION, SHEET_TITLE } from '../../i18n/entered/correction.ts';
import { describeConversion, PRICES } from '../../i18n/entered/prices.ts';
import { GENERAL_NAME, OBJECTIONS, ownTax, SUPPLIER } from '../../i18n/entered/supplier.ts';
import { numbered, TABLE } from '../../i18n/entered/table.ts';
import { withSupplier, type Inputs } from '../../advice/inputs.ts';
import type { PriceAnswers } from '../../entered/conversion.ts';
import { enteredSource, freeId } from '../../entered/documents.ts';
import type { Stated } from '../../entered/price-sheet.ts';
import { blankPlan, buildSupplier, type SupplierDraft } from '../../entered/supplier.ts';
import { Button } from '../controls/Button.tsx';
import { Checkbox } from '../controls/Checkbox.tsx';
import { FieldError } from '../controls/Field.tsx';
import layout from '../controls/layout.module.css';
import { TextField } from '../controls/TextField.tsx';
import { useT } from '../state/hooks.ts';
import { errorAt, within } from './faults.ts';
import { NameField } from './fields.tsx';
import { changeThenFocus, firstFaulty } from './focus.ts';
import { Items } from './Items.tsx';
import { PlanEditor } from './PlanEditor.tsx';
import { Cautions, jumpsIn, StoredPrices } from './Preview.tsx';
import { AdjustmentQuestions, KindQuestion, MonthQuestion, TaxQuestion } from './PriceQuestions.tsx';
import { useShelf, type Changes } from './shelf.ts';
import styles from './tariffs.module.css';
import { TAX_NAMES } from '../../i18n/names.ts';

interface Props {
  readonly draft: SupplierDraft;
  readonly onChange: (draft: SupplierDraft) => void;
  readonly store: Changes['store'];
  readonly onSaved: () => void;
  readonly onDiscard?: () => void;
}

const MOST_PLANS = 12;

export function SupplierEditor({ draft, onChange, store, onSaved, onDiscard }: Props): ReactElement {
  const t = useT();
  const shelf = useShelf();
  const generalId = useId();
  const form = useRef<HTMLDivElement>(null);
  const [tried, setTried] = useState(false);
  const [priceYear, setPriceYear] = useState(false);
  const source = useMemo(() => enteredSource(SHEET_TITLE, shelf.today), [shelf.today]);
  const outcome = useMemo(() => buildSupplier(shelf, draft, source), [shelf, draft, source]);

  const { supplier, answers, general, plans } = draft;
  const { ready, objection, formula } = outcome;
  const faults = tried ? outcome.faults : [];
  const jumps = ready?.editions.flatMap((edition) => jumpsIn(edition)) ?? [];
  const adjustment = ready?.conversion.adjustment;
  const edit = (part: Partial<SupplierDraft>, stated?: Stated): void =>
    onChange({ ...draft, answers: { ...answers, ...stated }, ...part });
  const questions = {
    answers,
    gaps: tried ? outcome.gaps : [],
    onChange: (changed: PriceAnswers) => edit({ answers: changed }),
  };

  const save = (): void => {
    if (!ready)
      return changeThenFocus(
        () => setTried(true),
        () => firstFaulty(form.current),
      );
    const select = (inputs: Inputs): Inputs => {
      const selected = withSupplier(inputs, ready.id);
      if (!priceYear || !adjustment?.printed) return selected;
      return {
        ...selected,
        fuel: { kind: 'adjustment', month: answers.month, yen: adjustment.yen.toString() },
      };
    };
    if (store(ready.tariffs, CORRECTION.saved, select)) onSaved();
  };

  return (
    <div ref={form} className={layout.stack}>
      <NameField
        label={SUPPLIER.name}
        error={errorAt(faults, 'supplier', 'name')}
        value={supplier.name}
        onChange={(name) => edit({ supplier: { ...supplier, name } })}
      />
      <TaxQuestion {...questions} />
      {/* Saved prices are base prices already, and converting them again would take the adjustment off twice. */}
      {draft.editing ? <p>{t(SUPPLIER.baseOnly)}</p> : <KindQuestion {...questions} />}
      {answers.kind === 'adjusted' && <MonthQuestion {...questions} />}
      <AdjustmentQuestions {...questions} formula={formula} />

      <div role="group" aria-labelledby={generalId} className={styles.ruled}>
        <h3 id={generalId}>{t(GENERAL_NAME)}</h3>
        <PlanEditor
          plan={{ document: general, generalFormula: true }}
          onChange={({ document }, stated) => edit({ general: document }, stated)}
          faults={within(faults, 'general')}
          stated={answers}
          source={source}
        >
          <TextField
            label={SUPPLIER.id}
            hint={SUPPLIER.idHint}
            maxLength={40}
            value={supplier.id}
            error={errorAt(outcome.faults, 'supplier', 'id')}
            onChange={(id) => edit({ supplier: { ...supplier, id } })}
          />
        </PlanEditor>
      </div>
      <Items
        items={plans}
        onChange={(changed) => edit({ plans: changed })}
        title={(_, index) => numbered(SUPPLIER.plan, index + 1)}
        look="ruled"
        most={MOST_PLANS}
        addLabel={SUPPLIER.addPlan}
        blank={() =>
          blankPlan(
            freeId(
              'plan',
              [...plans.map(({ document }) => document), ...draft.older].map(({ plan }) => plan),
            ),
            general,
            source,
          )
        }
      >
        {(plan, change, index) => {
          const { name, prices } = plan.document;
          const apart = prices.tax !== general.prices.tax;
          return (
            <>
              <NameField
                label={SUPPLIER.planName}
                error={errorAt(faults, 'plans', index, 'name')}
                value={name}
                onChange={(typed) =>
                  change({ ...plan, document: { ...plan.document, name: typed, shortName: undefined } })
                }
              />
              {apart && <p>{t(ownTax(TAX_NAMES[prices.tax]))}</p>}
              <PlanEditor
                plan={plan}
                onChange={(changed, stated) =>
                  edit({ plans: plans.with(index, changed) }, apart ? undefined : stated)
                }
                faults={within(faults, 'plans', index)}
                stated={apart ? { ...answers, tax: prices.tax } : answers}
                source={source}
              />
            </>
          );
        }}
      </Items>

      <div className={styles.ruled}>
        {ready && adjustment && (
          <div className={styles.box}>
            <h3>{t(CORRECTION.preview)}</h3>
            {ready.editions.map((edition) => (
              <StoredPrices key={edition.plan} edition={edition} />
            ))}
            <p>{t(describeConversion(ready.conversion))}</p>
            {adjustment.printed && (
              <Checkbox label={PRICES.priceYear} checked={priceYear} onChange={setPriceYear} />
            )}
          </div>
        )}
        <Cautions texts={jumps} />
        {objection && <FieldError error={OBJECTIONS[objection]} />}
        {tried && !ready && !objection && <p className={layout.bad}>{t(TABLE.checkFields)}</p>}
        <div className={styles.actions}>
          <Button look="primary" onClick={save}>
            {t(jumps.length > 0 ? TABLE.saveAnyway : SUPPLIER.save)}
          </Button>
          {onDiscard && (
            <Button look="link" onClick={onDiscard}>
              {t(SUPPLIER.discard)}
            </Button>
          )}
        </div>
      </div>
    </div>
  );
}
