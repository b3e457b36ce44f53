import { useId, useMemo, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { givenMonths } from '../../../advice/slip.ts';
import { isDay, lastDayOf, monthOf, type Month } from '../../../engine/calendar.ts';
import { CALCULATOR, pricedAsInYear } from '../../../i18n/details/bill/calculator.ts';
import { BILL_FORM, CHECK } from '../../../i18n/details/bill/form.ts';
import { UNITS } from '../../../i18n/controls.ts';
import { describeProblem } from '../../../i18n/engine/problems.ts';
import { isKnown, readingMonth, type Customer } from '../../../usage/estimate.ts';
import { Disclosure, Disclosures } from '../../controls/Disclosure.tsx';
import layout from '../../controls/layout.module.css';
import { Link } from '../../controls/Link.tsx';
import { MonthSelect } from '../../controls/MonthSelect.tsx';
import { Notice } from '../../controls/Notice.tsx';
import { NumberField } from '../../controls/NumberField.tsx';
import { reveal } from '../../controls/reveal.ts';
import { useEvaluation, useInputs, useT, useTypedBill } from '../../state/hooks.ts';
import { ROUTES, useRoute } from '../../state/route.ts';
import { useSlip } from '../../state/slip.ts';
import { BillLines } from '../BillLines.tsx';
import { usePasteToRead } from '../../state/paste.ts';
import { useSettled } from '../../state/settled.ts';
import { BillDetails } from './BillDetails.tsx';
import { BillSummary, HitchNote, PaymentLines } from './BillResult.tsx';
import { billInputOf, contextOf, type BillInput } from '../../../advice/bill-input.ts';
import { calculate } from './calculate.ts';
import { marksOf, SETTLE_MS } from './hitch.ts';
import { DETAILS, ifClipped } from '../../../i18n/details/details.ts';
import { ContractFields } from '../../controls/ContractFields.tsx';
import { Screen } from '../../controls/Screen.tsx';
import { MonthChecks } from './MonthChecks.tsx';
import { CHECK_ID, SlipCheck } from './SlipCheck.tsx';

/** The fields that stand outside the fold. The reading day stands for the month. */
const PLAIN: readonly string[] = ['periodEnd', 'contract', 'usage', 'fuel'];

/**
 * One month's bill, line by line. It opens on the slip at hand, and checks that slip's amount. Once anything is changed
 * it is a calculator, and what is typed into it never changes the household's answers.
 */
export default function BillScreen({ customer: live }: { readonly customer: Customer }): ReactElement {
  const t = useT();
  const id = useId();
  const inputs = useInputs();
  const { advice, usage } = useEvaluation();
  const { entry, text, open } = useSlip();
  const [typed, setTyped] = useTypedBill();
  const year = advice?.comparison.year;
  const input = useMemo(
    () => billInputOf(live, inputs.months, typed, { slipMonth: entry.month, usage }),
    [live, inputs.months, typed, entry.month, usage],
  );
  const settled = useSettled(
    useMemo(() => ({ customer: live, months: inputs.months, input }), [live, inputs.months, input]),
    SETTLE_MS,
  );
  const { hitch, problem, priced } = useMemo(
    () => calculate(settled.customer, settled.input, year),
    [settled, year],
  );

  const hasSlip = Boolean(text('usage') && text('amount'));
  const onSlip = hasSlip && Object.keys(typed).length === 0;
  const month = isDay(input.periodEnd) ? monthOf(input.periodEnd) : monthOf(live.today);
  const { edition } = contextOf(live, input);
  const marks = marksOf(id, onSlip ? undefined : hitch);
  const change = (changed: Partial<BillInput>): void => setTyped({ ...typed, ...changed });
  const showSlip = (of: Month): void => {
    open({ month: of });
    setTyped();
  };
  const pickMonth = (picked: Month): void => {
    const slip = givenMonths(inputs, live.today).find((each) => each.month === picked);
    if (slip?.usage && slip.amount) return showSlip(picked);
    const ahead = picked > monthOf(live.today) && year?.months.includes(picked);
    setTyped({ contract: input.contract, periodEnd: lastDayOf(picked), fuel: ahead ? 'year' : 'recorded' });
  };
  const paste = usePasteToRead({
    onApplied: (latest) => {
      const { periodStart = '', periodEnd = lastDayOf(readingMonth(latest, live.today)) } = latest;
      change({ usage: latest.usage?.toString() ?? '', periodStart, periodEnd });
    },
  });
  // From step 2, the way back must not skip step 3.
  const answered = Boolean(inputs.generator) || inputs.unsure?.includes('equipment');
  // Whoever comes to check a bill sees all of their slips first.
  const checking = useRoute() === ROUTES.check;
  const everySlip = (
    <MonthChecks
      customer={settled.customer}
      months={settled.months}
      shown={onSlip ? entry.month : undefined}
      onPick={(picked) => {
        flushSync(() => showSlip(picked));
        reveal(CHECK_ID);
      }}
    />
  );

  return (
    <Screen
      title={DETAILS.bill}
      back={answered || Object.keys(typed).length > 0 ? ROUTES.result : ROUTES.slip}
    >
      {checking && everySlip}
      <div className={layout.fields}>
        <MonthSelect label={DETAILS.month} until={year?.months.at(-1)} value={month} onChange={pickMonth} />
        <NumberField
          {...marks('usage')}
          label={BILL_FORM.usage}
          quantity="usage"
          unit={UNITS.volume}
          value={input.usage}
          onChange={(changed) => change({ usage: changed })}
          onPaste={paste}
        />
      </div>
      <ContractFields
        label={BILL_FORM.plan}
        hint={edition && ifClipped(t(edition.name))}
        supplier={live.supplier}
        contract={input.contract}
        onChange={(contract) => change({ contract })}
      />
      <Disclosures>
        <Disclosure
          summary={CALCULATOR.more}
          initiallyOpen={Object.keys(typed).some((field) => !PLAIN.includes(field))}
          mustOpen={
            !onSlip && settled.input === input && hitch && !['usage', 'contract'].includes(hitch.field)
          }
        >
          <BillDetails
            customer={live}
            compared={Boolean(year)}
            input={input}
            marks={marks}
            onChange={change}
          />
        </Disclosure>
      </Disclosures>

      {onSlip ? (
        <SlipCheck customer={settled.customer} months={settled.months} month={entry.month} />
      ) : (
        <section aria-label={t(CALCULATOR.result)} className={layout.stack}>
          <div role="status">
            {hitch && <HitchNote hitch={hitch} marks={marks} />}
            {problem && <Notice tone="caution">{t(describeProblem(problem))}</Notice>}
            {priced && <BillSummary catalog={live.catalog} input={settled.input} priced={priced} />}
          </div>
          {priced && (
            <>
              {advice && settled.input.fuel === 'year' && (
                <p className={layout.muted}>{t(pricedAsInYear(advice))}</p>
              )}
              <BillLines
                bill={priced.bill}
                usageEstimated={
                  typed.usage === undefined && usage && !isKnown(usage, priced.bill.rate.calendarMonth)
                }
              />
              <PaymentLines catalog={live.catalog} input={settled.input} priced={priced} />
            </>
          )}
        </section>
      )}

      {!checking && everySlip}
      {!hasSlip && <p>{t(CHECK.intro)}</p>}
      <Link to={ROUTES.slip}>{t(CHECK.toSlip)}</Link>
    </Screen>
  );
}
