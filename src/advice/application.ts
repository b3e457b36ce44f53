import { isDay, type Day } from '../engine/calendar.ts';
import { contractDates, type Application, type Dated } from '../engine/contract-dates.ts';
import { attempt } from '../engine/problem.ts';
import type { Advice } from './advice.ts';
import type { ApplicationInput } from './inputs.ts';

export function blankApplication(today: Day): ApplicationInput {
  return {
    appliedOn: today,
    nextReading: '',
    acceptedOn: '',
    moveIn: '',
    movingIn: false,
    acceptedLater: false,
  };
}

/**
 * The application that a proposal printed today is about. One dated on an earlier day was never sent, so it starts afresh,
 * and keeps only a reading that is still to come.
 */
export function applicationToday(typed: ApplicationInput | undefined, today: Day): ApplicationInput {
  if (typed && typed.appliedOn >= today) return typed;
  const nextReading = typed && typed.nextReading >= today ? typed.nextReading : '';
  return { ...blankApplication(today), nextReading };
}

/** Nothing while a date cannot be read, so that it is never taken for a blank. */
export function applicationOf(input: ApplicationInput): Application | undefined {
  const optional = {
    nextReading: input.nextReading || undefined,
    acceptedOn: (input.acceptedLater && input.acceptedOn) || undefined,
    moveIn: (input.movingIn && input.moveIn) || undefined,
  };
  const readable = [input.appliedOn, ...Object.values(optional)].every(
    (day) => day === undefined || isDay(day),
  );
  return readable ? { appliedOn: input.appliedOn, ...optional } : undefined;
}

/** The first day on the verdict's plan, if the dates that were given settle it. */
export function firstDayOf({ verdict: { lead } }: Advice, typed?: ApplicationInput): Dated | undefined {
  const application = typed && applicationOf(typed);
  const { terms } = lead.plan.edition;
  if (lead.kind !== 'switch' || !application || !terms) return undefined;
  const firstDay = attempt(() => contractDates(terms, application)).value?.start?.firstDay;
  return (
    firstDay && {
      ...firstDay,
      approximate: firstDay.approximate || terms.start?.source.grade === 'estimated',
    }
  );
}
