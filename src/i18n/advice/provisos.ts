import type { Advice } from '../../advice/advice.ts';
import { failedBy } from '../../advice/board.ts';
import type { Offer } from '../../advice/offers.ts';
import type { PlanResult } from '../../engine/comparison.ts';
import { assess, isAppliance, type Condition } from '../../engine/eligibility.ts';
import { applianceWords, outputLimits } from '../engine/conditions.ts';
import { describeProblem } from '../engine/problems.ts';
import { figure } from '../format.ts';
import { contactOf, GENERATOR_NAMES } from '../names.ts';
import { en, ja, join, list, say, type Text } from '../text.ts';

// Conditions in a household's words. Each Japanese phrase takes で, なら or の場合 after it.

const HEATING = {
  room: say('ガスの床暖房などをお使い', 'you have hot-water room heating'),
  bathroom: say('ガスの浴室暖房乾燥機をお使い', 'you have a gas bathroom dryer'),
  anywhere: say('ガスの床暖房か浴室暖房乾燥機をお使い', 'you have hot-water heating or a gas bathroom dryer'),
};

function phraseOf(condition: Condition, { home }: Pick<Advice, 'home'>): Text {
  switch (condition.kind) {
    case 'housing':
      if (!condition.oneOf.includes('dedicated'))
        return say('店舗や事務所のある建物', 'the building has a business in it');
      return condition.oneOf.includes('mixed')
        ? say('ご自宅用', 'the gas is for a home')
        : say('住まい専用の住宅', 'the building is only a home');
    case 'generator': {
      const [first = 'none', other] = condition.oneOf;
      if (first === 'none') return say('発電設備のないご家庭', 'you have no generator');
      if (condition.oneOf.includes('fuel-cell') && condition.oneOf.includes('gas-engine'))
        return say('エネファームかエコウィルをお使い', 'you have an Ene-Farm or an Ecowill');
      const name =
        first === 'fuel-cell'
          ? say('エネファーム', 'an Ene-Farm')
          : say(GENERATOR_NAMES[first].ja, `a ${GENERATOR_NAMES[first].en.toLowerCase()}`);
      return say(
        ja`${name}${other ? 'などの発電設備' : ''}をお使い`,
        en`you have ${name}${other ? ' or similar generator' : ''}`,
      );
    }
    case 'output':
      return say(
        ja`発電出力が${outputLimits(condition)}`,
        en`the generator’s output is ${outputLimits(condition)}`,
      );
    case 'meter':
      return say(
        `メーターが${figure(condition.atMost)}号以下`,
        `your meter is size ${figure(condition.atMost)} or less`,
      );
    case 'heating':
      return HEATING[condition.where];
    case 'condensing-heater':
      return home.condensingHeater && condition.atMost
        ? say(
            `給湯器が${figure(condition.atMost)}号以下`,
            `your water heater is size ${figure(condition.atMost)} or less`,
          )
        : say('エコジョーズをお使い', 'you have a condensing water heater');
    case 'stated':
      return condition.unread
        ? say('対象となるご家庭', 'your home qualifies')
        : say(ja`「${condition.text}」のご家庭`, en`“${condition.text}” applies`);
    default: {
      const thing = applianceWords(condition);
      return say(ja`${thing}をお使い`, en`you have ${thing}`);
    }
  }
}

/** What an offer's amount assumes, in a form for each place where it is said. */
interface Proviso {
  /** 「メーターが16号以下なら」 opens a sentence. */
  readonly opening: Text;
  /** The same without its hint at other conditions, which fits beside a bar. */
  readonly brief: Text;
  /** 「メーターが16号以下の場合です。」 follows the amount. */
  readonly sentence: Text;
}

/** Beside a condition on equipment, the sizes are only hinted at. */
export function wordProviso(
  advice: Advice,
  { provisos, unlikely }: Offer,
  given: readonly Condition[] = [],
): Proviso | undefined {
  const { home, supplier } = advice;
  const open = (unlikely.length > 0 ? unlikely : provisos).filter((condition) => !given.includes(condition));
  // A condition fails and the plan is still open only where the contract says "either".
  if (open.some((condition) => assess([condition], home).eligibility === 'ineligible')) {
    const contact = contactOf(supplier);
    const opening = say(ja`${contact}が対象と認めれば`, en`If ${contact} says that you qualify`);
    return {
      opening,
      brief: opening,
      sentence: say(ja`${contact}が対象と認めた場合です。`, en`That is if ${contact} says that you qualify.`),
    };
  }
  const exempt = (condition: Condition): boolean =>
    condition.kind === 'meter' && Boolean(condition.onlyFor) && !home.housing;
  const phrases = open.some(exempt)
    ? [
        say('住まい専用の住宅', 'the building is only a home'),
        ...open
          .filter((each) => !exempt(each) && each.kind !== 'housing')
          .map((each) => phraseOf(each, advice)),
      ]
    : open.map((each) => phraseOf(each, advice));
  if (phrases.length === 0) return undefined;
  const hinted =
    unlikely.length > 0 && provisos.some((each) => !unlikely.includes(each) && !given.includes(each));
  const distinct = [...new Map(phrases.map((phrase) => [phrase.ja, phrase])).values()];
  const last = distinct.pop();
  // 「ご自宅用で、発電出力が3 kW未満、メーターが16号以下なら」
  const [first, ...middle] = distinct;
  const head = first && join([first, middle.length > 0 && list(middle)], say('で、', ', '));
  const all = join([head, last], say(middle.length > 0 ? '、' : 'で、', ' and '));
  const brief = say(ja`${all}なら`, en`If ${all}`);
  if (hinted)
    return {
      opening: say(ja`${all}で、ほかの条件も満たせば`, en`If ${all}, and the other conditions are met`),
      brief,
      sentence: say(
        ja`${all}の場合です。ほかにも条件があります。`,
        en`That is if ${all}, and the other conditions are met.`,
      ),
    };
  const sentence =
    unlikely.length > 0 || open.some(({ kind }) => kind === 'stated')
      ? say(ja`${all}の場合です。`, en`That is if ${all}.`)
      : say(ja`${all}の場合です（多くのご家庭が該当）。`, en`That is if ${all}, as in most homes.`);
  return { opening: brief, brief, sentence };
}

export const provisoOf = (advice: Advice, offer: Offer, given?: readonly Condition[]): Text | undefined =>
  wordProviso(advice, offer, given)?.opening;

const HEATING_NEEDED = {
  room: say('床暖房などが必要', 'Needs floor heating'),
  bathroom: say('浴室暖房乾燥機が必要', 'Needs a bathroom dryer'),
  anywhere: say('床暖房などが必要', 'Needs hot-water heating'),
};

/** What keeps the home from a plan, in a few words beside its bar. */
export function needOf(advice: Advice, plan: PlanResult): Text {
  // An appliance says most: central heating, where room heating is lacking too.
  const failing = failedBy(plan);
  const failed = failing.findLast(isAppliance) ?? failing[0];
  if (!failed) return say('料金を計算できません', 'It cannot be priced');
  if (failed.kind === 'heating') return HEATING_NEEDED[failed.where];
  if (failed.kind === 'generator' && failed.oneOf.includes('fuel-cell'))
    return failed.oneOf.includes('gas-engine')
      ? say('エネファームなどが必要', 'Needs an Ene-Farm or Ecowill')
      : say('エネファームが必要', 'Needs an Ene-Farm');
  if (failed.kind === 'condensing-heater' && !advice.home.condensingHeater)
    return say('エコジョーズが必要', 'Needs an Eco-Jozu');
  if (isAppliance(failed))
    return say(ja`${applianceWords(failed)}が必要`, en`Needs ${applianceWords(failed)}`);
  const phrase = phraseOf(failed, advice);
  return say(ja`${phrase}の場合のみ`, en`Only if ${phrase}`);
}

/** Why a plan is not on offer, in one sentence. */
export function whyClosed(advice: Advice, { assessment, problem }: PlanResult): Text {
  const failed = assessment.conditions.find(({ eligibility }) => eligibility === 'ineligible');
  if (assessment.eligibility !== 'ineligible' || !failed)
    return problem ? describeProblem(problem) : say('料金を計算できません。', 'It cannot be priced.');
  const phrase = phraseOf(failed.condition, advice);
  return say(ja`${phrase}の場合に選べるプランです。`, en`Only if ${phrase}.`);
}
