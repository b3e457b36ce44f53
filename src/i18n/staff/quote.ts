import { Decimal } from '../../engine/decimal.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { pairOf } from '../../advice/rounding.ts';
import { whatIfOf, type Cause, type Quote, type QuotedPlan } from '../../storage/quote.ts';
import type { QuoteWords } from '../../storage/quoting.ts';
import type { Visit } from '../../storage/visit.ts';
import { basisOf } from '../advice/basis.ts';
import { whatIfAssumptions } from '../what-if/assumptions.ts';
import { whatIfBasis } from '../what-if/basis.ts';
import { ELIGIBILITY_NAMES } from '../engine/conditions.ts';
import { dayName, monthName, span } from '../format.ts';
import { about, savingOrLoss } from '../advice/savings.ts';
import { subjectName } from '../what-if/names.ts';
import { openToday, planSentence } from '../what-if/plans.ts';
import { verdictLines } from '../what-if/verdict.ts';
import { offerName, planName } from '../names.ts';
import { en, ja, labelled, list, say, sentences, type Text } from '../text.ts';
import { wordFinding } from '../advice/verdict.ts';
import { visitName } from './storage.ts';

export const QUOTE = {
  details: say('保存時の金額と前提', 'The quoted figures and their basis'),
  differs: say(
    '同じ入力でも、今日の結果は保存時と異なります。',
    'For the same inputs, today’s result differs.',
  ),
  unpriced: say(
    '保存時の入力は、今の料金表では計算できません。理由は下の結果欄をご覧ください。',
    'The saved inputs cannot be priced with today’s tariffs. The result below says why.',
  ),
  edit: say('編集する', 'Edit this visit'),
  now: say('今日', 'Today'),
  basis: say('保存時の前提', 'The basis of the quoted figures'),
  saved: say('この内容は、訪問の記録に保存してあります。', 'This household has a saved visit.'),
  planned: say(
    '事務所で用意した、ご使用量と設備が入っています。',
    'The usage and equipment are filled in from the office’s records.',
  ),
  edited: say('入力が、保存した記録から変わっています。', 'The answers differ from the saved visit.'),
  editedHint: say(
    '新しいお客さまなら、先に「次のお客さま」を押してください。',
    'For a new customer, press “Next customer” first.',
  ),
  changedElsewhere: say(
    'この記録は別のタブで変更されました。ここで保存すると、別の記録になります。',
    'Another tab has changed this visit. Saving here makes a new one.',
  ),
  borrowed: say(
    'この記録と一緒に保存した料金表で計算しています。',
    'The entered tariffs in use are those saved with this visit.',
  ),
};

/** The sentences that a visit's quote keeps. */
export const QUOTE_WORDS: QuoteWords = {
  planName: offerName,
  presentPlan: ({ comparison, contract }) => {
    const edition = comparison.plans.find(({ id }) => id === contract.plan)?.edition;
    const discount = edition?.discounts.find(({ id }) => id === contract.discount);
    return edition && planName(edition, discount);
  },
  verdict: (advice) => {
    const { sentence, detail, brief } = wordFinding(advice);
    return { sentence: sentences([sentence, detail]), brief };
  },
  basis: (advice) => basisOf(advice),
  whatIf: (weighing) => {
    const [headline, ...findings] = verdictLines(weighing);
    return {
      subject: subjectName(weighing),
      sentence: sentences([headline, openToday(weighing), ...findings]),
      basis: [sentences([...whatIfAssumptions(weighing), planSentence(weighing)]), ...whatIfBasis(weighing)],
    };
  },
};

/** A what-if leads, so that the verdict on the gas plan is not taken for one on the change. */
export function findingsOf(quote: Quote, verdict: Text): Text[] {
  const asItIs = say(
    ja`今の設備でのガス料金プラン：${verdict}`,
    en`Gas plan with today’s equipment: ${verdict}`,
  );
  const sentence = whatIfOf(quote)?.sentence;
  return sentence ? [sentence, asItIs] : [verdict];
}

export const openVisitLine = (visit: Visit): Text =>
  visit.planned
    ? labelled(say('訪問予定', 'Planned visit'), visitName(visit))
    : say(
        ja`開いている記録：${visitName(visit)}（${dayName(visit.date)}）`,
        en`Open visit: ${visitName(visit)} (${dayName(visit.date)})`,
      );

export const quotedOn = ({ on }: Quote): Text =>
  say(ja`保存時（${dayName(on)}）`, en`Quoted on ${dayName(on)}`);

const quotedMonths = ({ from, to }: Quote): Text => span(monthName(from), monthName(to));

/** Each plan's year and its saving, or that the home cannot take it. One guide rounds them all, so that they add up. */
export function planLines({ plans }: Pick<Quote, 'plans'>): Text[] {
  const estimated = plans.some(({ cost, eligibility }) => eligibility !== 'ineligible' && cost?.estimated);
  const words = ({ id, cost, eligibility }: QuotedPlan): Text => {
    if (eligibility === 'ineligible') return ELIGIBILITY_NAMES.ineligible;
    if (!cost) return say('計算できません', 'not priced');
    const yen = new Decimal(cost.saving);
    const annual = about(pairOf(yen.plus(cost.annual), new Decimal(cost.annual), estimated).after, estimated);
    if (id === GENERAL) return say(ja`年間${annual}`, en`${annual} a year`);
    const remark = list([
      savingOrLoss({ yen, estimated }),
      eligibility === 'unknown' && say('条件は未確認', 'conditions not confirmed'),
    ]);
    return say(ja`年間${annual}（${remark}）`, en`${annual} a year (${remark})`);
  };
  return plans.map((plan) => labelled(plan.name, words(plan)));
}

export function describeCause(cause: Cause, then: Quote, now: Quote): Text {
  switch (cause) {
    case 'months':
      return say(
        ja`試算の期間が、${quotedMonths(then)}から${quotedMonths(now)}に変わりました。`,
        en`The months priced were ${quotedMonths(then)}, and are now ${quotedMonths(now)}.`,
      );
    case 'fuel': {
      const [before = '', after = ''] = [then, now].map(({ fuelMonth }) => fuelMonth && monthName(fuelMonth));
      return say(
        ja`原料価格が、${before}検針分から${after}検針分の値に変わりました。`,
        en`Fuel prices were those of ${before}, and are now those of ${after}.`,
      );
    }
    case 'editions':
      return say('適用される料金表の版が変わりました。', 'Other editions of the tariffs now apply.');
    case 'entered':
      return say(
        'この端末に入力されている料金表が、保存時のものと異なります。',
        'The tariffs entered on this device differ from those saved with the visit.',
      );
    case 'data':
      return say(
        '単位料金などの料金データか計算方法が、保存後に更新されました。',
        'The site’s prices, such as a unit price, or the calculation have been updated since.',
      );
  }
}
