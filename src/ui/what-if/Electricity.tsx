import { Fragment, type ReactElement } from 'react';
import { occupancyOf } from '../../advice/what-if/evaluate.ts';
import { KWH_WAYS } from '../../advice/what-if/input.ts';
import { CALENDAR_MONTHS, calendarMonthOf } from '../../engine/calendar.ts';
import { inMonth, DWELLING_OPTIONS, PEOPLE_OPTIONS, USAGE_FORM } from '../../i18n/ask/form.ts';
import { calendarMonthName } from '../../i18n/format.ts';
import { KWH_WAY_NAMES, QUESTIONS } from '../../i18n/what-if/screen.ts';
import { Choices } from '../controls/Choices.tsx';
import { FieldError } from '../controls/Field.tsx';
import layout from '../controls/layout.module.css';
import { MonthField, MonthFields } from '../controls/MonthFields.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { faultIn } from '../controls/NumberInput.tsx';
import { Select } from '../controls/Select.tsx';
import { useT } from '../state/hooks.ts';
import { useSlip } from '../state/slip.ts';
import { Doubted } from './Doubted.tsx';
import { fieldId, type Form } from './form.ts';
import styles from './what-if.module.css';

const WAYS = KWH_WAYS.map((value) => ({ value, label: KWH_WAY_NAMES[value] }));
const MONTHS = CALENDAR_MONTHS.map((month) => ({ value: String(month), label: calendarMonthName(month) }));

interface Props {
  readonly form: Form;
}

function Bill({ form }: Props): ReactElement {
  const { cell: input, answerCell: answer } = form;
  const slip = useSlip().entry;
  const billMonth = input.billMonth || String(calendarMonthOf(slip.month));
  return (
    <>
      <div className={styles.bill}>
        <Select
          label={QUESTIONS.billMonth}
          options={MONTHS}
          value={billMonth}
          onChange={(month) => answer({ billMonth: month })}
        />
        <NumberField
          id={fieldId({ field: 'billKwh' })}
          label={QUESTIONS.billKwh}
          quantity="kwh"
          unit="kWh"
          value={input.billKwh}
          onChange={(billKwh) => answer({ billMonth, billKwh })}
        />
      </div>
      <Doubted form={form} field="billKwh" />
    </>
  );
}

function Months({ form }: Props): ReactElement {
  const t = useT();
  const { months } = form.cell;
  return (
    <>
      <p className={layout.muted}>{t(QUESTIONS.monthsHint)}</p>
      <MonthFields>
        {months.map((text, index) => {
          const [month, error] = [index + 1, faultIn(text, 'kwh')];
          const id = fieldId({ field: 'months', calendarMonth: month });
          return (
            <Fragment key={month}>
              <MonthField
                id={id}
                calendarMonth={month}
                quantity="kwh"
                value={text}
                aria-invalid={Boolean(error)}
                aria-describedby={error && `${id}-error`}
                onChange={(typed) => form.answerCell({ months: months.with(index, typed) })}
              />
              {error && <FieldError id={`${id}-error`} error={inMonth(month, error)} />}
              <Doubted form={form} field="months" calendarMonth={month} />
            </Fragment>
          );
        })}
      </MonthFields>
    </>
  );
}

function People({ form }: Props): ReactElement {
  const { cell: input, answerCell: answer } = form;
  const { people = '', dwelling = 'detached' } = occupancyOf(form.advice, form) ?? {};
  return (
    <>
      <Choices
        label={USAGE_FORM.people}
        hint={QUESTIONS.peopleHint}
        options={PEOPLE_OPTIONS}
        value={input.people || String(people)}
        onChange={(chosen) => answer({ people: chosen })}
      />
      <Choices
        label={USAGE_FORM.dwelling}
        options={DWELLING_OPTIONS}
        value={input.dwelling || dwelling}
        onChange={(chosen) => answer({ dwelling: chosen })}
      />
    </>
  );
}

const FORMS = { bill: Bill, months: Months, people: People };

/** One bill, twelve months or the household's size. What was typed for one way is kept when another is chosen. */
export function Electricity({ form }: Props): ReactElement {
  const { cell: input, asked, answerCell: answer } = form;
  const Way = FORMS[input.by];
  return (
    <Choices
      label={QUESTIONS.kwh}
      hint={asked.owned && input.by !== 'people' ? QUESTIONS.boughtHint : undefined}
      options={WAYS}
      value={input.by}
      onChange={(by) => answer({ by })}
    >
      <Way form={form} />
    </Choices>
  );
}
