import { omissionsOf, savingOf, type Advice } from '../../advice/advice.ts';
import { dearerMonthsOf, nextActionOf, waitAfter } from '../../advice/next.ts';
import type { Offer } from '../../advice/offers.ts';
import type { PlanResult } from '../../engine/comparison.ts';
import { monthRuns, period } from '../format.ts';
import { contactOf, shortNameOf } from '../names.ts';
import { en, ja, labelled, present, say, sentences, type Text } from '../text.ts';
import { doubtOnEntered, formulaWarning } from './basis.ts';
import { amount } from './savings.ts';
import { lostName, wordFinding } from './verdict.ts';

// What the screen, the proposal and the command all tell a household after the verdict.

export interface NextStep {
  readonly action: Text;
  /** What to say on the telephone, if there is anything to ask. */
  readonly script?: Text;
}

/** The supplier's staff know a plan by its Japanese name. */
const named = (name: Text): Text =>
  say(`「${name.ja}」`, name.en === name.ja ? name.ja : `${name.en} (${name.ja})`);

export function nextStep(advice: Advice): NextStep {
  const { verdict, supplier } = advice;
  const { lead } = verdict;
  const contact = contactOf(supplier);
  const action = nextActionOf(advice);
  if (lead.kind === 'unqualified') {
    const lost = named(lostName(advice, lead));
    return {
      action: say(ja`${contact}にご連絡ください。`, en`Tell ${contact}.`),
      script: say(
        ja`${lost}の条件を満たさなくなりました。手続きを教えてください。`,
        en`I no longer qualify for the ${lost}. What should I do?`,
      ),
    };
  }
  if (action === 'nothing')
    return {
      action: say(
        'お手続きは不要です。今のままお使いください。',
        'There is nothing to do. Carry on as you are.',
      ),
    };
  if (action === 'ask-plans') {
    return {
      action: say(
        ja`${contact}に、選べるプランをお尋ねください。`,
        en`Ask ${contact} which plans you may take.`,
      ),
      script: say(
        'わが家で選べる料金プランと、その料金を教えてください。',
        'Which plans may my home take, and at what prices?',
      ),
    };
  }
  const { edition, cost } = lead.plan;
  const discount = cost?.discount && !cost.discount.automatic && named(cost.discount.name);
  const plan = discount
    ? say(ja`${named(edition.name)}の${discount}`, en`${named(edition.name)} with the ${discount}`)
    : named(edition.name);
  if (action === 'read-label') {
    return {
      action: say(
        ja`まず、屋外の機器のラベルに「エネファーム」か「エコウィル」とあるかご覧ください。わからなければ、${contact}にお尋ねください。`,
        en`First look for エネファーム or エコウィル on the label of the unit outside. If you cannot tell, ask ${contact}.`,
      ),
      script: say(
        ja`わが家の設備で、${plan}を選べますか。今の料金で1年にいくら安くなりますか。`,
        en`Does my equipment qualify for the ${plan}, and how much would it save in a year at today’s prices?`,
      ),
    };
  }
  if (action === 'confirm') {
    return {
      action: say(
        ja`申し込む前に、${contact}に今の料金と条件をお確かめください。`,
        en`Ask ${contact} for today’s prices and conditions before you apply.`,
      ),
      script: say(
        ja`${plan}にすると、今の料金で1年にいくら安くなりますか。わが家は対象ですか。`,
        en`At today’s prices, how much would the ${plan} save me in a year, and do I qualify?`,
      ),
    };
  }
  return {
    action: say(
      ja`${contact}にお申し込みください。自動では切り替わりません。`,
      en`Apply to ${contact}. Nothing changes by itself.`,
    ),
    script: say(
      ja`${named(edition.name)}に変更し${discount ? ja`て、${discount}も申し込み` : ''}たいのですが、今の料金と条件を教えてください。`,
      en`I would like to change to the ${plan}. What are today’s prices and conditions?`,
    ),
  };
}

function dearerMonths(advice: Advice, plan: PlanResult): Text | undefined {
  const dearer = dearerMonthsOf(advice, plan);
  if (!dearer || !plan.cost) return undefined;
  const months = monthRuns(dearer.months);
  const most = amount(dearer.most, savingOf(advice, plan.cost).estimated);
  return say(
    ja`${months}は、一般料金より高くなります（最大で月${most}）。`,
    en`It costs more than the general tariff in ${months}, by up to ${most} a month.`,
  );
}

function waitWords(advice: Advice, offer: Offer): Text | undefined {
  const found = waitAfter(advice, offer);
  if (!found) return undefined;
  const [name, wait] = [shortNameOf(offer.edition), period(found.months)];
  return found.held
    ? say(
        ja`今の${name}からの切り替えは、${wait}のあいだ断られることがあります。解約する前にお確かめください。`,
        en`A move from your ${name} may be refused for ${wait}. Ask before you leave it.`,
      )
    : say(
        ja`先に${name}に申し込むと、こちらへは${wait}のあいだ切り替えられない場合があります。`,
        en`If you take the ${name} first, a move to this plan may be refused for ${wait}.`,
      );
}

/** What to know before acting on the verdict, and what the supplier offers that we do not price. */
export function cautionsOf(advice: Advice): Text[] {
  const { verdict } = advice;
  const inHeadline = verdict.lead.kind === 'no-plans' ? verdict.lead.lacking : [];
  return present([
    ...verdict.also
      .map((finding) => wordFinding(advice, finding))
      .map(({ sentence, detail }) => sentences([sentence, detail])),
    ...verdict.offers
      .filter((offer) => verdict.lead.kind !== 'switch' || offer !== verdict.lead.plan)
      .map(doubtOnEntered),
    ...verdict.offers.map((offer) => waitWords(advice, offer)),
    verdict.lead.kind === 'switch' && dearerMonths(advice, verdict.lead.plan),
    ...omissionsOf(advice)
      .filter((each) => !inHeadline.includes(each))
      .map(({ text }) => text),
  ]);
}

/** What a plan's own screen warns of. */
export const warningsOf = (advice: Advice, plan: PlanResult, withDearerMonths: boolean = true): Text[] =>
  present([
    plan.edition.warning,
    formulaWarning(advice, plan),
    withDearerMonths && dearerMonths(advice, plan),
  ]);

/** All that the page tells this home besides the headline and its basis. */
export function notesOf(advice: Advice): Text[] {
  const { lead, offers } = advice.verdict;
  // The cautions already name the dearer months of the plan to switch to.
  const warnings = offers.flatMap((offer) =>
    warningsOf(advice, offer, lead.kind !== 'switch' || offer !== lead.plan).map((text) =>
      labelled(offer.edition.name, text),
    ),
  );
  return present([wordFinding(advice).detail, ...cautionsOf(advice), ...warnings]);
}
