import type { ReactElement } from 'react';
import { freeId, type DiscountDraft, type SourceDraft } from '../../entered/documents.ts';
import { hasUnknownRounding, UNKNOWN_ROUNDING, withUnknownRounding } from '../../entered/doubted-prices.ts';
import { DISCOUNT } from '../../i18n/entered/editor.ts';
import { PRICES } from '../../i18n/entered/prices.ts';
import { numbered, TABLE } from '../../i18n/entered/table.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Choices } from '../controls/Choices.tsx';
import { Conditions } from './Conditions.tsx';
import { Checked, Ticked, Typed } from './inputs.tsx';
import { Items } from './Items.tsx';
import { at, errorOf, type Slot } from './slot.ts';
import styles from './tariffs.module.css';

type Rate = DiscountDraft['rates'][number];

function Rates({ slot }: { readonly slot: Slot<Rate[]> }): ReactElement {
  const rates = slot.value;
  // The first rate that fits a month applies, so one for every month would hide those after it.
  const set = (all: Rate[]): void =>
    slot.set(all.length > rates.length ? all.map((rate) => ({ ...rate, months: rate.months ?? [] })) : all);
  return (
    <Items
      slot={{ ...slot, set }}
      title={(_, index) => numbered(DISCOUNT.rate, index + 1)}
      look="bare"
      addLabel={DISCOUNT.addRate}
      blank={(): Rate => ({ percent: '' })}
    >
      {(rate) => {
        const months = at(rate, 'months');
        return (
          <>
            <div className={styles.figures}>
              <Typed slot={at(rate, 'percent')} label={DISCOUNT.percent} />
              <Typed slot={at(rate, 'cap')} label={DISCOUNT.cap} />
            </div>
            {(rates.length === 1 || !months.value) && (
              <Checkbox
                label={DISCOUNT.someMonths}
                checked={months.value !== undefined}
                onChange={(some) => months.set(some ? [] : undefined)}
              />
            )}
            {months.value && <Checked slot={months} label={TABLE.months} />}
          </>
        );
      }}
    </Items>
  );
}

interface Props<Value> {
  readonly slot: Slot<Value>;
  readonly source: SourceDraft;
}

const ROUNDINGS = (['down', 'up', 'unknown'] as const).map((value) => ({ value, label: DISCOUNT[value] }));

function Discount({ slot, source }: Props<DiscountDraft>): ReactElement {
  const discount = slot.value;
  const unknown = hasUnknownRounding(discount.source);
  // The engine gives an automatic discount to every home on the plan, so it can have no conditions.
  const setAutomatic = (automatic?: string): void =>
    slot.set({ ...discount, automatic, conditions: undefined });
  return (
    <>
      <Typed slot={at(slot, 'name')} label={DISCOUNT.name} />
      <Rates slot={at(slot, 'rates')} />
      <Choices
        label={DISCOUNT.rounding}
        hint={unknown ? UNKNOWN_ROUNDING : undefined}
        error={errorOf(at(slot, 'rounding')) && PRICES.mustPick}
        options={ROUNDINGS}
        value={unknown ? 'unknown' : discount.rounding}
        onChange={(rounding) =>
          slot.set(
            rounding === 'unknown'
              ? { ...discount, rounding: 'down', source: withUnknownRounding(source), clause: undefined }
              : { ...discount, rounding, source: unknown ? source : discount.source },
          )
        }
      />
      <div>
        <Ticked slot={{ ...at(slot, 'automatic'), set: setAutomatic }} label={DISCOUNT.automatic} />
        <Ticked slot={at(slot, 'basis')} label={DISCOUNT.beforeAdjustment} />
        <Ticked slot={at(slot, 'noneAtZeroUsage')} label={DISCOUNT.noneAtZero} />
      </div>
      {discount.automatic !== 'true' && (
        <Conditions slot={at(slot, 'conditions')} source={source} addLabel={DISCOUNT.addCondition} />
      )}
    </>
  );
}

export function Discounts({ slot, source }: Props<DiscountDraft[] | undefined>): ReactElement {
  const taken = slot.value?.map(({ id }) => id) ?? [];
  // The rounding is not answered yet, so the check reports it as missing.
  const blank = { id: freeId('discount', taken), name: '', rates: [{ percent: '' }], rounding: '', source };
  return (
    <Items
      slot={slot}
      title={(_, index) => numbered(DISCOUNT.title, index + 1)}
      look="box"
      addLabel={DISCOUNT.add}
      blank={() => blank as DiscountDraft}
    >
      {(discount) => <Discount slot={discount} source={source} />}
    </Items>
  );
}
