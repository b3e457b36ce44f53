import { Decimal } from '../../engine/decimal.ts';
import { omissionsOf } from '../../advice/advice.ts';
import { lackingAfter } from '../../advice/what-if/plans.ts';
import { roughSaving, rounded } from '../../advice/what-if/rounded.ts';
import { leadingCase, planOpenToday, type Weighing } from '../../advice/what-if/weigh.ts';
import { roughly, roughTotal } from '../../advice/rounding.ts';
import { sellerCaution } from '../advice/next.ts';
import { contactOf, offerName, shortOfferName } from '../names.ts';
import { en, ja, present, say, sentences, type Text } from '../text.ts';
import { formulaWarning } from '../advice/basis.ts';
import { provisoOf } from '../advice/provisos.ts';
import { about } from './names.ts';

/** The supplier has a plan for the new equipment that we cannot price. It stands right under the amount. */
export function plansLeftOut({ cell, today, after, owned }: Weighing): Text[] {
  const contact = contactOf(today.supplier);
  if (cell?.planLeftOut)
    return [
      say(
        ja`${today.supplier.name}のエネファーム向けプランは料金がわからないため、この金額には含んでいません。プランがあれば結果は大きく変わりますので、${contact}にお問い合わせください。`,
        en`We hold no fuel-cell plan of ${today.supplier.name}, so this figure leaves the plan out. One could change it greatly: ask ${contact}.`,
      ),
    ];
  if (owned || lackingAfter(today, after).length === 0) return [];
  return [
    say(
      ja`${today.supplier.name}にこの設備向けのプランや割引があれば、これより安くなることがあります。料金がわからず含んでいませんので、${contact}にお問い合わせください。`,
      en`${today.supplier.name} may have a plan or discount for this equipment. We cannot price it and have left it out, so ask ${contact}.`,
    ),
  ];
}

export const keepsPlan = ({ before, after }: Weighing): boolean =>
  before.offer.id === after.offer.id && before.offer.cost.discount?.id === after.offer.cost.discount?.id;

/** Which plan the figure rests on, and what is left without it. */
export function planSentence(weighing: Weighing): Text {
  const { owned, before, after } = weighing;
  const [from, to] = [offerName(before.offer), offerName(after.offer)];
  if (weighing.onUnitPlan)
    return say(
      ja`料金の内訳は、${to}のまま使い続ける場合のものです。`,
      en`The breakdown is for keeping the unit on “${to}”.`,
    );
  if (keepsPlan(weighing)) return say(ja`ガスは${to}のままで計算しています。`, en`Gas stays on “${to}”.`);
  if (owned)
    return say(
      ja`やめると今のプランは使えず、${from}になります。`,
      en`Without it you would lose your plan, and move to “${from}”.`,
    );
  const rest = rounded(weighing).savingWithoutPlan;
  const proviso = provisoOf(after.advice, after.offer);
  return sentences([
    say(ja`ガスを${to}に切り替えた場合の金額です。`, en`This is with gas on “${to}”.`),
    proviso && say(ja`${proviso}、このプランを選べます。`, en`${proviso}, you may take it.`),
    !weighing.changes &&
      (rest.lt(0)
        ? say(
            ja`プランを切り替えないと、年間${about(rest)}の損になります。`,
            en`Without the plan you lose ${about(rest)} a year.`,
          )
        : say(
            ja`プランを切り替えないと、おトク額は年間${about(rest)}です。`,
            en`Without the plan you save ${about(rest)} a year.`,
          )),
  ]);
}

/** What is left of the saving once a plan that is open today is taken out. */
function ownEffect(weighing: Weighing, open: Decimal): Text {
  const { saving, payback } = weighing;
  const own = roughTotal(roughSaving(saving).minus(roughly(open)));
  return sentences([
    own.isZero()
      ? say('その分を除くと、光熱費は今とほぼ同じです。', 'Without that part, the bills stay about the same.')
      : say(
          ja`その分を除くと、年間${about(own)}${own.gt(0) ? '安く' : '高く'}なります。`,
          en`Without that part, the bills are ${about(own)} a year ${own.gt(0) ? 'lower' : 'higher'}.`,
        ),
    payback &&
      say('元が取れるかどうかは、この差で計算します。', 'Only that difference counts towards paying back.'),
  ]);
}

export function openToday(weighing: Weighing): Text | undefined {
  const open = planOpenToday(weighing);
  if (!open) return undefined;
  const { owned, changes } = weighing;
  const [plan, size] = [shortOfferName(open.offer), about(roughly(open.saving))];
  if (owned)
    return say(
      ja`今のまま${plan}に切り替えると、ガス代は年間${size}安くなります。この分は含んでいません。`,
      en`Moving to “${plan}” as you are would save ${size} a year, which is not counted here.`,
    );
  return sentences([
    say(
      ja`${changes ? '今のままでも' : 'エネファームを付けなくても'}、${plan}に切り替えれば年間${size}安くなります。`,
      en`${changes ? 'Even as you are' : 'Even without a fuel cell'}, “${plan}” would save you ${size} a year.`,
    ),
    ownEffect(weighing, open.saving),
  ]);
}

/** What to know before acting on the figure. */
export function whatIfNotes(weighing: Weighing): Text[] {
  const { after } = weighing;
  const { advice, offer } = leadingCase(weighing).after;
  const omissions = plansLeftOut(weighing).length > 0 ? [] : omissionsOf(after.advice);
  return present([
    offer.edition.seller && !keepsPlan(weighing) && sellerCaution(advice),
    offer.edition.warning,
    formulaWarning(advice, offer),
    ...omissions.map(({ text }) => text),
  ]);
}
