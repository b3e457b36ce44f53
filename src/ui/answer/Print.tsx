import type { ReactElement } from 'react';
import type { Advice } from '../../advice/advice.ts';
import { applicationToday, firstDayOf } from '../../advice/application.ts';
import { contractDates } from '../../engine/contract-dates.ts';
import { attempt } from '../../engine/problem.ts';
import { isDay } from '../../engine/calendar.ts';
import { NO_CODE, PRINT, startsOn } from '../../i18n/answer/proposal.ts';
import { describeProblem } from '../../i18n/engine/problems.ts';
import { DATE_FIELD_NAMES } from '../../i18n/names.ts';
import { nameOf } from '../../storage/draft.ts';
import { LONGEST_NAME } from '../../storage/visit.ts';
import { DateField } from '../controls/DateField.tsx';
import { Link } from '../controls/Link.tsx';
import { Notice } from '../controls/Notice.tsx';
import { Screen } from '../controls/Screen.tsx';
import { TextField } from '../controls/TextField.tsx';
import { WhoseNotes } from '../controls/WhoseNotes.tsx';
import { useActions, useAppState, useInputs, useStaffMode, useT } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import { PrintButton } from './Keep.tsx';
import { useHandover } from './handover.ts';
import { useKeepsWhatIf } from './subject.ts';

/** What staff may add to a proposal before they print it. */
export default function Print({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const { update, typeNotes } = useActions();
  const application = applicationToday(useInputs().application, advice.today);
  const name = useAppState(({ draft }) => nameOf(draft));
  const staff = useStaffMode();
  const { noCode } = useHandover(advice);
  const whatIf = useKeepsWhatIf();
  const { kind, plan } = advice.verdict.lead;
  const { terms } = plan.edition;
  const { appliedOn, nextReading } = application;
  const firstDay = firstDayOf(advice, application);
  const problem =
    !firstDay &&
    terms &&
    [appliedOn, nextReading].every(isDay) &&
    attempt(() => contractDates(terms, { appliedOn, nextReading })).problem;
  return (
    <Screen title={PRINT.title} back={whatIf ? ROUTES.whatIf : ROUTES.result}>
      <WhoseNotes>
        <TextField
          label={PRINT.name}
          hint={PRINT.nameHint}
          value={name}
          onChange={(typed) => typeNotes({ name: typed })}
          maxLength={LONGEST_NAME}
        />
        {!whatIf && kind === 'switch' && terms?.start && (
          <DateField
            label={DATE_FIELD_NAMES.nextReading}
            hint={PRINT.readingHint}
            error={problem ? describeProblem(problem) : undefined}
            value={nextReading}
            onChange={(day) =>
              day !== nextReading && update({ application: { ...application, nextReading: day } })
            }
          />
        )}
        {!whatIf && firstDay && <p role="status">{t(startsOn(application.appliedOn, firstDay))}</p>}
        {staff && noCode && (
          <Notice>
            <p>{t(NO_CODE[noCode])}</p>
            {noCode === 'device' && <Link to={ROUTES.staff}>{t(PRINT.setAddress)}</Link>}
          </Notice>
        )}
        <PrintButton look="primary" />
      </WhoseNotes>
    </Screen>
  );
}
