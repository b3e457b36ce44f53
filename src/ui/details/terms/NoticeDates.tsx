import type { ReactElement } from 'react';
import { Facts } from '../../controls/Facts.tsx';
import { isDay, type Day } from '../../../engine/calendar.ts';
import type { ContractDates } from '../../../engine/contract-dates.ts';
import { leaving, switchAtReading } from '../../../engine/notice.ts';
import { attempt, type DateField as FieldName } from '../../../engine/problem.ts';
import type { Terms } from '../../../engine/terms.ts';
import { DATE_FIELD_NAMES } from '../../../i18n/names.ts';
import { describeProblem } from '../../../i18n/engine/problems.ts';
import { DATES, discountRows, leavingRows, type FactRow } from '../../../i18n/details/terms/dates.ts';
import type { Text } from '../../../i18n/text.ts';
import { DateField } from '../../controls/DateField.tsx';
import { Disclosure } from '../../controls/Disclosure.tsx';
import layout from '../../controls/layout.module.css';
import { useForm, useT } from '../../state/hooks.ts';

interface Props {
  /** There are no dates while the application's own are at fault. */
  readonly dates?: ContractDates;
  /** Whether the acceptance has a field of its own. If not, it is the day of application. */
  readonly acceptedLater: boolean;
}

interface QuestionProps extends Props {
  /** The name under which the typed day is kept. */
  readonly form: string;
  readonly label: Text;
  readonly hint?: Text;
  readonly answer: (dates: ContractDates, day: Day) => FactRow[] | undefined;
}

function Question({ dates, acceptedLater, form, label, hint, answer }: QuestionProps): ReactElement {
  const t = useT();
  const [day, setDay] = useForm(form, '');
  const outcome = dates && isDay(day) ? attempt(() => answer(dates, day)) : undefined;
  const nameOf = (field: FieldName): Text =>
    field === 'noticeOn' ? label : DATE_FIELD_NAMES[acceptedLater ? 'acceptedOn' : 'appliedOn'];
  const error = outcome?.problem && describeProblem(outcome.problem, { nameOf });
  const lacking = dates ? DATES.needsReading : DATES.needsApplication;
  return (
    <>
      <DateField label={label} hint={hint} error={error} value={day} onChange={setDay} />
      <div aria-live="polite">
        <Facts rows={outcome?.value ?? []} />
        {isDay(day) && !error && !outcome?.value && <p className={layout.muted}>{t(lacking)}</p>}
      </div>
    </>
  );
}

export function NoticeDates({ terms, ...props }: Props & { readonly terms: Terms }): ReactElement {
  const waits = terms.provisions?.['cancel-at-next-reading'];
  return (
    <>
      {(waits || terms.reapplyBar) && (
        <Disclosure summary={DATES.leaving}>
          <Question
            {...props}
            form={waits ? 'notice-day' : 'last-day'}
            label={waits ? DATE_FIELD_NAMES.noticeOn : DATES.lastDay}
            hint={waits && DATES.noticeHint}
            answer={(dates, day) => {
              const found = leaving(terms, dates, day);
              return found && leavingRows(terms, found);
            }}
          />
        </Disclosure>
      )}
      {terms.provisions?.['discount-at-next-reading'] && (
        <Disclosure summary={DATES.discount}>
          <Question
            {...props}
            form="discount-day"
            label={DATES.discountDay}
            hint={DATES.discountHint}
            answer={(dates, day) => {
              const found = switchAtReading(dates, day);
              return found && discountRows(found);
            }}
          />
        </Disclosure>
      )}
    </>
  );
}
