import { memo, useId, useMemo, type ClipboardEvent, type ReactElement } from 'react';
import { addMonths, calendarMonthOf, monthOf, monthsBetween, monthsFrom } from '../../engine/calendar.ts';
import { fuelRecordOf } from '../../engine/lookup.ts';
import { BILL_FORM, CHECK, unitPriceHint } from '../../i18n/details/bill/form.ts';
import { UNITS } from '../../i18n/controls.ts';
import { readingMonth } from '../../usage/estimate.ts';
import { Disclosure } from '../controls/Disclosure.tsx';
import layout from '../controls/layout.module.css';
import { MonthSelect } from '../controls/MonthSelect.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { reveal } from '../controls/reveal.ts';
import { usePasteToRead } from '../state/import.ts';
import { useT } from '../state/language.tsx';
import { useSettled } from '../state/settled.ts';
import { CheckResult } from './CheckResult.tsx';
import { marksOf, SETTLE_MS, type Home, type Marks } from './draft.ts';
import { ContractFields, DateFields } from './fields.tsx';
import { MonthChecks } from './MonthChecks.tsx';
import { useSlipAtHand } from './slip-at-hand.tsx';
import { checkSlip, slipDraftOf, type SlipDraft } from './slip-draft.ts';
import { WithHome } from './WithHome.tsx';

const FIRST_MONTH = '2019-01';

type Bound = ReturnType<Marks> & {
  readonly value: string;
  readonly onChange: (text: string) => void;
  readonly onPaste: (event: ClipboardEvent) => void;
};

const Panel = memo(function Panel(home: Home): ReactElement {
  const t = useT();
  const id = useId();
  const { catalog, supplier, today } = home;
  const [typed, setTyped] = useSlipAtHand();
  const draft = useMemo(() => slipDraftOf(home, typed), [home, typed]);
  const settled = useSettled(draft, SETTLE_MS);
  const checked = useMemo(() => checkSlip(home, settled), [home, settled]);

  const { month } = draft;
  const change = (changed: Partial<SlipDraft>): void => setTyped({ ...typed, month, ...changed });
  const paste = usePasteToRead({
    firstMonth: calendarMonthOf(month),
    onApplied: (latest) => setTyped({ month: readingMonth(latest, today) }),
  });
  const marks = marksOf(id, checked.hitch);
  const resultId = marks('result').id;
  const bind = (name: 'usage' | 'amount' | 'unitPrice' | 'basicCharge'): Bound => ({
    ...marks(name),
    value: draft[name],
    onChange: (text: string) => change({ [name]: text }),
    onPaste: paste,
  });
  const offered = monthsFrom(FIRST_MONTH, monthsBetween(FIRST_MONTH, addMonths(monthOf(today), 1)));
  const lacksFuel = supplier.plans.some(({ latest }) => latest.adjustment) && !fuelRecordOf(catalog, month);

  return (
    <>
      <p className={layout.muted}>{t(CHECK.intro)}</p>
      <ContractFields
        supplier={supplier}
        contract={draft.contract}
        onChange={(contract) => change({ contract })}
      />
      <div className={layout.fields}>
        <MonthSelect
          label={CHECK.month}
          months={offered.toReversed()}
          value={month}
          onChange={(chosen) => change({ month: chosen })}
        />
        <NumberField {...bind('usage')} label={BILL_FORM.usage} quantity="usage" unit={UNITS.volume} />
      </div>
      <NumberField
        {...bind('amount')}
        label={CHECK.amount}
        hint={CHECK.amountHint}
        quantity="amount"
        unit={UNITS.yen}
      />
      <NumberField
        {...bind('unitPrice')}
        label={CHECK.unitPrice}
        hint={unitPriceHint(lacksFuel ? month : undefined)}
        quantity="unitPrice"
        unit={UNITS.yenPerVolume}
      />
      <Disclosure summary={CHECK.more}>
        <NumberField
          {...bind('basicCharge')}
          label={CHECK.basicCharge}
          quantity="basicCharge"
          unit={UNITS.yen}
        />
        <DateFields
          names={['periodStart', 'periodEnd']}
          hint={BILL_FORM.periodHint}
          draft={draft}
          marks={marks}
          onChange={change}
        />
      </Disclosure>
      <section id={resultId} tabIndex={-1} aria-label={t(CHECK.result)} className={layout.stack}>
        <CheckResult
          checked={checked}
          today={today}
          marks={marks}
          onContract={(contract) => {
            change({ contract });
            reveal(resultId);
          }}
        />
      </section>
      <MonthChecks
        home={home}
        contract={draft.contract}
        onPick={(picked) => {
          setTyped({ month: picked, ...(typed.contract && { contract: typed.contract }) });
          reveal(resultId);
        }}
      />
    </>
  );
});

export default function BillCheck(): ReactElement {
  return <WithHome panel={Panel} />;
}
