import { omissionsOf, savingOf, type Advice } from '../../advice/advice.ts';
import {
  bindingMonths,
  contactFor,
  dearerMonthsOf,
  isUnderstated,
  monthToAdd,
  nextActionOf,
  SLIGHT_YEN,
  unsettledSaving,
  waitAfter,
} from '../../advice/next.ts';
import type { Offer } from '../../advice/offers.ts';
import { plansLacking } from '../../advice/verdict.ts';
import type { PlanResult } from '../../engine/comparison.ts';
import { calendarMonthName, monthRuns, period, yen } from '../format.ts';
import { shortNameOf } from '../names.ts';
import { en, ja, labelled, list, present, say, sentences, type Text } from '../text.ts';
import { doubtOnEntered, expiryWarning, formulaWarning } from './basis.ts';
import { amount, savingRange } from './savings.ts';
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

const CHECK_PLAN: NextStep = {
  action: say(
    'まず、検針票の「契約種別」で、今のご契約をお確かめください。わからなければ、検針票の会社にお尋ねください。',
    'First check your present plan, under 契約種別 on your slip. If you cannot tell, ask the company that bills you.',
  ),
  script: say('わが家の今の料金プランと割引を教えてください。', 'Which plan and discount is my home on now?'),
};

function addMonth(advice: Advice): NextStep {
  const month = calendarMonthName(monthToAdd(advice) ?? 1);
  const saving = unsettledSaving(advice);
  return {
    action: sentences([
      say(
        ja`決める前に、${month}のご使用量（m³）をお確かめください。`,
        en`Before you decide, add your usage in m³ for ${month}.`,
      ),
      saving && savingRange(saving),
    ]),
  };
}

function hardlyMatters(advice: Advice): NextStep {
  const months = bindingMonths(advice.verdict.lead.plan.edition);
  const contact = contactFor(advice).name;
  return {
    action: sentences([
      say(
        ja`差は1年で${yen(SLIGHT_YEN)}未満のため、急いで変える必要はありません。`,
        en`The gap is under ${yen(SLIGHT_YEN)} a year, so there is little reason to change.`,
      ),
      months !== undefined &&
        say(
          ja`変えると、${period(months)}のあいだ契約上の制約もあります。`,
          en`This plan would also bind you for ${period(months)}.`,
        ),
      isUnderstated(advice) &&
        say(
          ja`ただし、料金に推定を含むため、実際の差はもっと大きいかもしれません。${contact}で確かめられます。`,
          en`Our prices are partly estimated, though, and the real gap may be larger. ${contact} can tell you.`,
        ),
    ]),
  };
}

export function nextStep(advice: Advice): NextStep {
  const { lead } = advice.verdict;
  const contact = contactFor(advice).name;
  const action = nextActionOf(advice);
  if (action === 'check-plan') return CHECK_PLAN;
  if (action === 'add-month') return addMonth(advice);
  if (action === 'hardly-matters') return hardlyMatters(advice);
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
  if (action === 'ask-seller') {
    return {
      action: say(
        ja`${contact}に、今の料金と、お住まいの住所で契約できるかをお確かめください。`,
        en`Ask ${contact} for today’s prices, and whether it serves your address.`,
      ),
      script: say(
        ja`${plan}の今の料金を教えてください。わが家の住所で契約できますか。`,
        en`What are today’s prices for the ${plan}, and do you serve my address?`,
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

/** What to know before changing from one seller to another. */
const CHANGING_SELLER = sentences([
  say(
    'ほかの販売会社に変えても、ガス管やメーターはそのままです。',
    'Changing seller changes neither the pipes nor the meter.',
  ),
  say(
    '電気とのセット割引（計算には含めず）は、なくなることも付くこともあります。',
    'You may lose or gain a discount for buying electricity too, which is left out here.',
  ),
  say(
    '原料費調整に上限のないプランは、燃料の高騰時に割高になることがあります。',
    'A plan with no cap on its fuel adjustment can cost more when fuel is dear.',
  ),
]);

/** It stands wherever another seller's plan is on offer. */
export const sellerCaution = ({ verdict }: Advice): Text | undefined =>
  verdict.offers.some(({ edition }) => edition.seller) ? CHANGING_SELLER : undefined;

/** The supplier's plans for this home's equipment that we lack, unless the headline already says so. */
export function lackingPlans(advice: Advice): Text | undefined {
  const lacking = advice.verdict.lead.kind === 'no-plans' ? [] : plansLacking(advice);
  return lacking.length > 0 ? sentences(lacking.map(({ text }) => text)) : undefined;
}

/** What to know before acting on the verdict, and what else the supplier may offer. The two above stand apart. */
export function cautionsOf(advice: Advice): Text[] {
  const { verdict } = advice;
  const saidElsewhere = plansLacking(advice);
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
      .filter((each) => !saidElsewhere.includes(each))
      .map(({ text }) => text),
  ]);
}

/** What a plan's own screen warns of. */
export const warningsOf = (advice: Advice, plan: PlanResult): Text[] =>
  present([
    plan.edition.warning,
    formulaWarning(advice, plan),
    dearerMonths(advice, plan),
    plan.edition.seller && CHANGING_SELLER,
  ]);

/** All that the page tells this home besides the headline and its basis. */
export function notesOf(advice: Advice): Text[] {
  const cautions = cautionsOf(advice);
  const { lead, offers } = advice.verdict;
  // Plans that share a warning are named together before it.
  const warned = new Map<string, { warning: Text; names: Text[] }>();
  for (const offer of offers) {
    // What a change of seller means is said once, and the cautions name the dearer months of the plan to switch to.
    const said = [CHANGING_SELLER, ...(lead.kind === 'switch' && offer === lead.plan ? cautions : [])];
    for (const warning of warningsOf(advice, offer).filter(
      (each) => !said.some((text) => text.ja === each.ja),
    ))
      warned.set(warning.ja, {
        warning,
        names: [...(warned.get(warning.ja)?.names ?? []), offer.edition.name],
      });
  }
  return present([
    expiryWarning(advice),
    wordFinding(advice).detail,
    lackingPlans(advice),
    sellerCaution(advice),
    ...cautions,
    ...[...warned.values()].map(({ warning, names }) => labelled(list(names), warning)),
  ]);
}
