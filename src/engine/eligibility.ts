import type { Decimal } from './decimal.ts';
import {
  APPLIANCES,
  heatsRooms,
  type Appliance,
  type Fact,
  type Generator,
  type Household,
  type Housing,
} from './household.ts';
import { once } from './once.ts';
import type { Cited } from './source.ts';
import type { Text } from './text.ts';

export type Eligibility = 'eligible' | 'ineligible' | 'unknown';

export type Requirement =
  | { readonly kind: 'housing'; readonly oneOf: readonly Housing[] }
  | { readonly kind: 'generator'; readonly oneOf: readonly Generator[] }
  | {
      readonly kind: 'output';
      readonly atLeast?: Decimal;
      readonly atMost?: Decimal;
      readonly under?: Decimal;
    }
  | { readonly kind: 'meter'; readonly atMost: Decimal; readonly onlyFor?: Housing }
  | { readonly kind: 'heating'; readonly where: 'room' | 'bathroom' | 'anywhere' }
  | { readonly kind: 'condensing-heater'; readonly atMost?: Decimal }
  | { readonly kind: Appliance; readonly oneOf?: readonly string[] }
  /**
   * A condition in words, which we cannot ask about, stays unknown. An `unread` one stands for conditions nobody
   * entered.
   */
  | { readonly kind: 'stated'; readonly text: Text; readonly unread?: boolean };

export type Condition = Requirement &
  Cited & {
    /**
     * Names one side of a clause that says "either" where it may mean "both". With every side met the home
     * is eligible, with none it is not, and in between only the supplier can say.
     */
    readonly either?: string;
  };

export const isAppliance = <Each extends Requirement>(
  requirement: Each,
): requirement is Each & Extract<Requirement, { kind: Appliance }> => requirement.kind in APPLIANCES;

interface Answer {
  readonly eligibility: Eligibility;
  /** The unanswered facts that keep it unknown. */
  readonly missing: readonly Fact[];
}

export interface Assessment extends Answer {
  readonly conditions: readonly (Answer & { readonly condition: Condition })[];
}

const YES: Answer = { eligibility: 'eligible', missing: [] };
const NO: Answer = { eligibility: 'ineligible', missing: [] };

const is = (answer: Answer, eligibility: Eligibility): boolean => answer.eligibility === eligibility;

function undecided(answers: readonly Answer[]): Answer {
  const missing: Fact[] = [];
  for (const answer of answers) missing.push(...answer.missing.filter((fact) => !missing.includes(fact)));
  return { eligibility: 'unknown', missing };
}

function all(answers: readonly Answer[]): Answer {
  if (answers.some((answer) => is(answer, 'ineligible'))) return NO;
  return answers.every((answer) => is(answer, 'eligible')) ? YES : undecided(answers);
}

function any(answers: readonly Answer[]): Answer {
  if (answers.some((answer) => is(answer, 'eligible'))) return YES;
  return answers.every((answer) => is(answer, 'ineligible')) ? NO : undecided(answers);
}

function unanimous(answers: readonly Answer[]): Answer {
  if (answers.every((answer) => is(answer, 'eligible'))) return YES;
  return answers.every((answer) => is(answer, 'ineligible')) ? NO : undecided(answers);
}

function judge(requirement: Requirement, home: Household): Answer {
  const ask = <Key extends Fact>(
    fact: Key,
    test: (value: NonNullable<Household[Key]>) => boolean,
  ): Answer => {
    const value = home[fact];
    if (value === undefined) return { eligibility: 'unknown', missing: [fact] };
    return test(value) ? YES : NO;
  };

  switch (requirement.kind) {
    case 'housing':
      return ask('housing', (housing) => requirement.oneOf.includes(housing));
    case 'generator':
      return ask('generator', (generator) => requirement.oneOf.includes(generator));
    case 'output': {
      const { atLeast, atMost, under } = requirement;
      if (home.generator === 'none') return NO;
      return ask('outputW', (w) => !(atLeast?.gt(w) || atMost?.lt(w) || under?.lte(w)));
    }
    case 'meter': {
      const { atMost, onlyFor } = requirement;
      const exempt = onlyFor ? ask('housing', (housing) => housing !== onlyFor) : NO;
      return any([exempt, ask('meter', (meter) => meter.lte(atMost))]);
    }
    case 'heating':
      return any([
        requirement.where === 'bathroom' ? NO : heatsRooms(home) ? YES : ask('roomHeating', Boolean),
        requirement.where === 'room' ? NO : ask('bathDryer', Boolean),
      ]);
    case 'condensing-heater': {
      const { atMost } = requirement;
      return all([
        ask('condensingHeater', Boolean),
        atMost ? ask('heaterSize', (size) => size.lte(atMost)) : YES,
      ]);
    }
    case 'stated':
      return undecided([]);
    default: {
      const { kind, oneOf } = requirement;
      return ask(APPLIANCES[kind].fact, (has) =>
        oneOf ? oneOf.includes(String(has)) : has !== false && has !== 'none',
      );
    }
  }
}

function assessAfresh(conditions: readonly Condition[], home: Household): Assessment {
  const judged = conditions.map((condition) => {
    const { eligibility, missing } = judge(condition, home);
    return { condition, eligibility, missing };
  });
  const side = (name: string | undefined): Answer =>
    all(judged.filter(({ condition }) => condition.either === name));
  const sides = new Set(conditions.map(({ either }) => either).filter(Boolean));
  const { eligibility, missing } = all([side(undefined), unanimous([...sides].map(side))]);
  return { eligibility, missing, conditions: judged };
}

const assessorOf = once((home: Household) =>
  once((conditions: readonly Condition[]) => assessAfresh(conditions, home)),
);

/** The customers of a billing file share a few sets of answers, so each set is assessed once. */
export const assess = (conditions: readonly Condition[], home: Household): Assessment =>
  assessorOf(home)(conditions);

/** The facts that these conditions can turn on, given what is already known of the home. */
export function factsNeeded(conditions: readonly Condition[], home: Household): Set<Fact> {
  const hasGenerator = home.generator !== undefined && home.generator !== 'none';
  return new Set(
    conditions.flatMap((condition): Fact[] => {
      switch (condition.kind) {
        case 'output':
          return hasGenerator ? ['generator', 'outputW'] : ['generator'];
        case 'meter':
          if (!condition.onlyFor) return ['meter'];
          return home.housing === condition.onlyFor ? ['housing', 'meter'] : ['housing'];
        case 'condensing-heater':
          return home.condensingHeater && condition.atMost
            ? ['condensingHeater', 'heaterSize']
            : ['condensingHeater'];
        default:
          return [...judge(condition, {}).missing];
      }
    }),
  );
}
