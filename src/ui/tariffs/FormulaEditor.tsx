import type { ReactElement } from 'react';
import { FUELS } from '../../engine/tariff.ts';
import { UNITS } from '../../i18n/controls.ts';
import { FUEL_NAMES } from '../../i18n/names.ts';
import { FORMULA } from '../../i18n/entered/supplier.ts';
import { edited, type FormulaDraft, type SourceDraft } from '../../entered/documents.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Choices } from '../controls/Choices.tsx';
import fieldStyles from '../controls/Field.module.css';
import { FieldError } from '../controls/Field.tsx';
import layout from '../controls/layout.module.css';
import { NumberField } from '../controls/NumberField.tsx';
import { useT } from '../state/hooks.ts';
import { choiceErrorAt, errorAt, type Faults } from './faults.ts';
import styles from './tariffs.module.css';

interface Props {
  readonly formula?: FormulaDraft;
  readonly onChange: (formula?: FormulaDraft) => void;
  readonly faults: Faults;
  readonly source: SourceDraft;
}

const PLUS_TAX = [
  { value: 'true', label: FORMULA.yes },
  { value: 'false', label: FORMULA.no },
] as const;

function Figures({ formula, onChange, faults, source }: Required<Props>): ReactElement {
  const t = useT();
  const { average, base, rate } = formula;
  const edit = <Part extends keyof FormulaDraft>(part: Part, change: Partial<FormulaDraft[Part]>): void =>
    onChange({ ...formula, [part]: edited({ ...formula[part], ...change }, source) });
  const noWeights = errorAt(faults, 'average', 'weights');
  return (
    <div className={styles.box}>
      <fieldset className={layout.tight}>
        <legend className={fieldStyles.label}>{t(FORMULA.weights)}</legend>
        <div className={styles.figures}>
          {FUELS.map((fuel) => (
            <NumberField
              key={fuel}
              label={FUEL_NAMES[fuel]}
              quantity="factor"
              value={average.weights[fuel] ?? ''}
              onChange={(text) => edit('average', { weights: { ...average.weights, [fuel]: text } })}
            />
          ))}
        </div>
        {noWeights && <FieldError error={noWeights} />}
      </fieldset>
      <NumberField
        label={FORMULA.base}
        error={errorAt(faults, 'base', 'price')}
        quantity="fuelPrice"
        unit={UNITS.yenPerTonne}
        value={base.price}
        onChange={(price) => edit('base', { price })}
      />
      <NumberField
        label={FORMULA.cap}
        quantity="fuelPrice"
        unit={UNITS.yenPerTonne}
        value={average.cap ?? ''}
        onChange={(cap) => edit('average', { cap })}
      />
      <NumberField
        label={FORMULA.rate}
        error={errorAt(faults, 'rate', 'per100Yen')}
        quantity="factor"
        unit={UNITS.yenPerVolume}
        value={rate.per100Yen}
        onChange={(per100Yen) => edit('rate', { per100Yen })}
      />
      <Choices
        label={FORMULA.plusTax}
        error={choiceErrorAt(faults, 'rate', 'plusTax')}
        options={PLUS_TAX}
        value={rate.plusTax}
        onChange={(plusTax) => edit('rate', { plusTax })}
      />
    </div>
  );
}

export function FormulaEditor({ formula, ...rest }: Props): ReactElement {
  const t = useT();
  const { source, onChange } = rest;
  const blank: FormulaDraft = {
    average: { weights: {}, source },
    base: { price: '', source },
    rate: { per100Yen: '', plusTax: '', source },
  };
  return (
    <>
      <div>
        <Checkbox
          label={FORMULA.given}
          checked={formula !== undefined}
          onChange={(given) => onChange(given ? blank : undefined)}
        />
        <p className={layout.muted}>{t(FORMULA.hint)}</p>
      </div>
      {formula && <Figures formula={formula} {...rest} />}
    </>
  );
}
