import type { PlanResult } from '../../engine/comparison.ts';
import { Decimal, sum } from '../../engine/decimal.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { pairOf } from '../../advice/rounding.ts';
import { savingOf, type Advice } from '../../advice/advice.ts';
import type { Cause, Quote, QuotedPlan } from '../../storage/quote.ts';
import type { Visit } from '../../storage/visit.ts';
import { basisOf } from '../advice/basis.ts';
import { ELIGIBILITY_NAMES } from '../engine/conditions.ts';
import { dayName, monthName, span } from '../format.ts';
import { planName } from '../names.ts';
import { about, savingOrLoss } from '../advice/savings.ts';
import { en, ja, say, sentences, type Text } from '../text.ts';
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
  now: say('今日', 'Today'),
  basis: say('保存時の前提', 'The basis of the quoted figures'),
  edited: say('変更はまだ保存していません。', 'Your changes are not saved yet.'),
  changedElsewhere: say(
    'この記録は別のタブで変更されました。ここで保存すると、別の記録になります。',
    'Another tab has changed this visit. Saving here makes a new one.',
  ),
  borrowed: say(
    'この記録と一緒に保存した料金表で計算しています。',
    'The entered tariffs in use are those saved with this visit.',
  ),
};

function quotedPlan(advice: Advice, { id, edition, assessment, cost }: PlanResult): QuotedPlan {
  return {
    id,
    name: planName(edition, cost?.discount),
    eligibility: assessment.eligibility,
    reference: Boolean(edition.reference),
    editions: [...new Set(cost?.bills.map(({ rate }) => rate.edition.effective) ?? [edition.effective])],
    cost: cost && {
      annual: cost.annual.toFixed(),
      saving: cost.saving.toFixed(),
      estimated: savingOf(advice, cost).estimated,
      grade: cost.grade,
    },
  };
}

export function quoteOf(advice: Advice): Quote {
  const { verdict, comparison, supplier, fuel, today } = advice;
  const { lead } = verdict;
  const { sentence, detail, brief } = wordFinding(advice, lead);
  const { from } = comparison.year.assumptions;
  return {
    on: today,
    supplier: supplier.name,
    verdict: {
      kind: lead.kind,
      plan: lead.plan.id,
      sentence: sentences([sentence, detail?.ja ? detail : undefined]),
      brief,
    },
    from,
    to: comparison.year.months.at(-1) ?? from,
    fuelMonth: fuel.month,
    usage: { total: sum(comparison.usage).toFixed(), estimated: advice.usage.spread > 0 },
    plans: comparison.plans.map((plan) =>
      quotedPlan(advice, verdict.offers.find(({ id }) => id === plan.id) ?? plan),
    ),
    basis: basisOf(advice),
  };
}

export const openVisitLine = (visit: Visit): Text =>
  say(
    ja`開いている記録：${visitName(visit)}（${dayName(visit.date)}）`,
    en`Open visit: ${visitName(visit)} (${dayName(visit.date)})`,
  );

export const quotedOn = ({ on }: Quote): Text =>
  say(ja`保存時（${dayName(on)}）`, en`Quoted on ${dayName(on)}`);

const quotedMonths = ({ from, to }: Quote): Text => span(monthName(from), monthName(to));

/** The annual cost, then the saving, or why none is promised. */
export function planLine({ id, name, cost, eligibility }: QuotedPlan): Text {
  if (!cost) return say(ja`${name}：計算できません`, en`${name}: not priced`);
  const { estimated } = cost;
  const { after } = pairOf(new Decimal(cost.annual).plus(cost.saving), new Decimal(cost.annual), estimated);
  const annual = about(after, estimated);
  const line = say(ja`${name}：年間${annual}`, en`${name}: ${annual} a year`);
  if (id === GENERAL) return line;
  const saving = savingOrLoss({ yen: new Decimal(cost.saving), estimated });
  const remark = eligibility === 'eligible' ? saving : ELIGIBILITY_NAMES[eligibility];
  return say(ja`${line}（${remark}）`, en`${line} (${remark})`);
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
        '収録している料金データか計算方法が、保存後に更新されました。',
        'The bundled data or the calculation has been updated since.',
      );
  }
}
