import type { ReactElement } from 'react';
import { UNITS } from '../../i18n/controls.ts';
import { DISCOUNT } from '../../i18n/entered/supplier.ts';
import { numbered } from '../../i18n/entered/table.ts';
import { edited, freeId, type DiscountDraft, type SourceDraft } from '../../entered/documents.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Choices } from '../controls/Choices.tsx';
import { Notice } from '../controls/Notice.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { useT } from '../state/hooks.ts';
import { ConditionsEditor } from './ConditionsEditor.tsx';
import { choiceErrorAt, errorAt, within, type Faults } from './faults.ts';
import { MonthChecks, NameField } from './fields.tsx';
import { Items } from './Items.tsx';
import styles from './tariffs.module.css';

type Rate = DiscountDraft['rates'][number];

interface Props<Value> {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
  readonly faults: Faults;
}

const ROUNDINGS = (['down', 'up'] as const).map((value) => ({ value, label: DISCOUNT[value] }));

function Rates({ value: rates, onChange, faults }: Props<Rate[]>): ReactElement {
  // The first rate that fits a month applies, so one for every month would hide those after it.
  const byMonth = (all: Rate[]): Rate[] =>
    all.length > rates.length ? all.map((rate) => ({ ...rate, months: rate.months ?? [] })) : all;
  return (
    <Items
      items={rates}
      onChange={(changed) => onChange(byMonth(changed))}
      title={(_, index) => numbered(DISCOUNT.rate, index + 1)}
      look="bare"
      least={1}
      most={12}
      addLabel={DISCOUNT.addRate}
      blank={(): Rate => ({ percent: '' })}
    >
      {(rate, change, index) => (
        <>
          <div className={styles.figures}>
            <NumberField
              label={DISCOUNT.percent}
              error={errorAt(faults, index, 'percent')}
              quantity="percent"
              unit="%"
              value={rate.percent}
              onChange={(percent) => change({ ...rate, percent })}
            />
            <NumberField
              label={DISCOUNT.cap}
              quantity="amount"
              unit={UNITS.yen}
              value={rate.cap ?? ''}
              onChange={(cap) => change({ ...rate, cap })}
            />
          </div>
          {(rates.length === 1 || !rate.months) && (
            <Checkbox
              label={DISCOUNT.someMonths}
              checked={rate.months !== undefined}
              onChange={(some) => change({ ...rate, months: some ? [] : undefined })}
            />
          )}
          {rate.months && (
            <MonthChecks
              error={
                rate.months.length === 0
                  ? choiceErrorAt(faults, index, 'months')
                  : errorAt(faults, index, 'months')
              }
              value={rate.months}
              onChange={(months) => change({ ...rate, months })}
            />
          )}
        </>
      )}
    </Items>
  );
}

interface EditorProps extends Props<DiscountDraft[]> {
  readonly source: SourceDraft;
  /** A pasted page mentioned a discount. */
  readonly unread?: boolean;
}

export function DiscountsEditor({
  value: discounts,
  onChange,
  faults,
  source,
  unread,
}: EditorProps): ReactElement {
  const t = useT();
  const blank = (): DiscountDraft => ({
    id: freeId(
      'discount',
      discounts.map(({ id }) => id),
    ),
    name: '',
    rates: [{ percent: '' }],
    // Not answered yet: the check reports it as missing.
    rounding: '' as DiscountDraft['rounding'],
    source,
  });
  return (
    <>
      {unread && discounts.length === 0 && <Notice tone="caution">{t(DISCOUNT.unread)}</Notice>}
      <Items
        items={discounts}
        onChange={onChange}
        title={(_, index) => numbered(DISCOUNT.title, index + 1)}
        look="box"
        most={12}
        addLabel={DISCOUNT.add}
        blank={blank}
      >
        {(discount, change, index) => {
          const own = within(faults, index);
          const edit = (part: Partial<DiscountDraft>): void =>
            change(edited({ ...discount, ...part }, source));
          return (
            <>
              <NameField
                label={DISCOUNT.name}
                error={errorAt(own, 'name')}
                value={discount.name}
                onChange={(name) => change({ ...discount, name })}
              />
              <Rates
                value={discount.rates}
                onChange={(rates) => edit({ rates })}
                faults={within(own, 'rates')}
              />
              <Choices
                label={DISCOUNT.rounding}
                error={choiceErrorAt(own, 'rounding')}
                options={ROUNDINGS}
                value={discount.rounding}
                onChange={(rounding) => edit({ rounding })}
              />
              <div>
                <Checkbox
                  label={DISCOUNT.automatic}
                  checked={discount.automatic === 'true'}
                  onChange={(on) => edit({ automatic: on ? 'true' : undefined, conditions: undefined })}
                />
                <Checkbox
                  label={DISCOUNT.beforeAdjustment}
                  checked={discount.basis !== undefined}
                  onChange={(on) => edit({ basis: on ? 'before-adjustment' : undefined })}
                />
                <Checkbox
                  label={DISCOUNT.noneAtZero}
                  checked={discount.noneAtZeroUsage === 'true'}
                  onChange={(on) => edit({ noneAtZeroUsage: on ? 'true' : undefined })}
                />
              </div>
              {/* The engine gives an automatic discount to every home on the plan. */}
              {discount.automatic !== 'true' && (
                <ConditionsEditor
                  conditions={discount.conditions}
                  onChange={(conditions) => change({ ...discount, conditions })}
                  addLabel={DISCOUNT.addCondition}
                  faults={within(own, 'conditions')}
                  source={source}
                />
              )}
            </>
          );
        }}
      </Items>
    </>
  );
}
