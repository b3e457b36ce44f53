import type { ReactElement } from 'react';
import type { EditionDocument } from '../../catalog/edition-schema.ts';
import { monthOf } from '../../engine/calendar.ts';
import { FUELS, GENERAL } from '../../engine/tariff.ts';
import type { FormulaDraft, SourceDraft } from '../../entered/documents.ts';
import { FORMULA, printedFor } from '../../i18n/entered/editor.ts';
import { FUEL_NAMES } from '../../i18n/names.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import fieldStyles from '../controls/Field.module.css';
import { FieldError } from '../controls/Field.tsx';
import layout from '../controls/layout.module.css';
import { useT, useToday } from '../state/hooks.ts';
import { Chosen, Typed } from './inputs.tsx';
import { at, errorOf, type Slot } from './slot.ts';
import styles from './tariffs.module.css';

interface Props {
  readonly slot: Slot<EditionDocument>;
  readonly source: SourceDraft;
  /** The prices are a month's adjusted ones, and that month's adjustment is asked with them. */
  readonly adjusted: boolean;
}

/** A plan's own fuel formula. A general tariff that has none can be given this month's adjustment instead. */
export function FuelFormula({ slot, source, adjusted }: Props): ReactElement {
  const t = useT();
  const month = monthOf(useToday());
  const [formula, printed] = [at(slot, 'adjustment'), at(slot, 'printedAdjustment')];
  const [average, rate] = [at(formula, 'average'), at(formula, 'rate')];
  const weights = at(average, 'weights');
  const noWeights = errorOf(weights);
  const blank: FormulaDraft = {
    average: { weights: {}, source },
    base: { price: '', source },
    rate: { per100Yen: '', plusTax: '', source },
  };
  return (
    <>
      {!formula.value && !adjusted && slot.value.plan === GENERAL && (
        <Typed
          slot={{ ...at(printed, 'yen'), set: (yen: string) => printed.set({ month, yen }) }}
          label={printedFor(printed.value?.month ?? month)}
          hint={FORMULA.printedHint}
        />
      )}
      <div>
        <Checkbox
          label={FORMULA.given}
          checked={formula.value !== undefined}
          onChange={(given) => formula.set(given ? blank : undefined)}
        />
        <p className={layout.muted}>{t(FORMULA.hint)}</p>
      </div>
      {formula.value && (
        <div className={styles.box}>
          <fieldset className={layout.tight}>
            <legend className={fieldStyles.label}>{t(FORMULA.weights)}</legend>
            <div className={styles.weights}>
              {FUELS.map((fuel) => (
                <Typed key={fuel} slot={at(weights, fuel)} label={FUEL_NAMES[fuel]} />
              ))}
            </div>
            {noWeights && <FieldError error={noWeights} />}
          </fieldset>
          <Typed slot={at(at(formula, 'base'), 'price')} label={FORMULA.base} />
          <Typed slot={at(average, 'cap')} label={FORMULA.cap} />
          <Typed slot={at(rate, 'per100Yen')} label={FORMULA.rate} />
          <Chosen
            slot={at(rate, 'plusTax')}
            label={FORMULA.plusTax}
            names={{ true: FORMULA.yes, false: FORMULA.no }}
          />
        </div>
      )}
    </>
  );
}
