import { savingOf, type Advice, type Saving } from '../../advice/advice.ts';
import type { BilledAs } from '../../advice/billed-as.ts';
import { contactAbout, isSlight, unsettledSaving } from '../../advice/next.ts';
import type { Offer } from '../../advice/offers.ts';
import { pairOf } from '../../advice/rounding.ts';
import { isGuide } from '../../advice/trust.ts';
import type { Finding } from '../../advice/verdict.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { describeProblem } from '../engine/problems.ts';
import { monthName } from '../format.ts';
import { offerName, shortNameOf, shortOfferName, shortPlanName } from '../names.ts';
import { capitalised, en, ja, join, say, sentences, type Text } from '../text.ts';
import { doubtOnEntered } from './basis.ts';
import { provisoOf, wordProviso } from './provisos.ts';
import { about, savingOrLoss, savingRange, savingSize } from './savings.ts';

export interface WordedFinding {
  /** The whole headline. */
  readonly sentence: Text;
  /** The same in parts, for a page that sets the amount large. The plan goes by its short name. */
  readonly intro: Text;
  readonly amount?: { readonly before: Text; readonly size: Text; readonly after: Text };
  /** What the amount assumes. It follows the amount. */
  readonly assumption?: Text;
  readonly remark?: Text;
  readonly detail?: Text;
  /** Where the headline is a question: the verdict that holds if the answer is no. */
  readonly ifNot?: Text;
  /** For a list. */
  readonly brief: Text;
}

type Of<Kind extends Finding['kind']> = Extract<Finding, { kind: Kind }>;

const againstNow = (advice: Advice, { cost }: Offer): Saving =>
  savingOf(advice, cost, advice.verdict.now.cost);

/** What the home pays in a year if it applies for nothing. */
function totalNow(advice: Advice): NonNullable<WordedFinding['amount']> {
  const { cost } = advice.verdict.now;
  const guide = isGuide(advice, cost);
  const size = about(pairOf(advice.comparison.baseline.annual, cost.annual, guide).after, guide);
  return { before: say('年間', ''), size, after: say('', 'a year') };
}

/** What takes the urge out of the leading saving: it may be a loss, or it is slight. */
function reserveOn(advice: Advice): Text | undefined {
  if (unsettledSaving(advice))
    return say(
      'ただし、ご使用量によっては割高になることもあります。',
      'Depending on your usage, though, it could cost you more.',
    );
  return isSlight(advice) ? say('この試算では、差はわずかです。', 'That hardly matters.') : undefined;
}

function wordSwitch(advice: Advice, { plan, better }: Of<'switch'>): WordedFinding {
  const { now, lead } = advice.verdict;
  const saving = againstNow(advice, plan);
  const [size, proviso] = [savingSize(saving), wordProviso(advice, plan)];
  const versus =
    lead.kind === 'unqualified'
      ? say('それより', ' on that')
      : now.id === GENERAL
        ? ''
        : say('今のご契約より', ' over your present contract');
  const introWith = (name: Text): Text => say(ja`${name}にすると、${versus}`, en`The ${name} would save you`);
  const whole = introWith(offerName(plan));
  const open = better && provisoOf(advice, better, plan.provisos);
  const more =
    open &&
    say(
      ja`${open}、${better.cost.discount?.name ?? ''}で年間${savingSize(againstNow(advice, better))}おトクです。`,
      en`${open}, the ${better.cost.discount?.name ?? ''} makes that ${savingSize(againstNow(advice, better))}.`,
    );
  const doubt = doubtOnEntered(plan);
  const reserve = reserveOn(advice);
  const remark = (reserve ?? doubt ?? more) && sentences([reserve, doubt, more]);
  return {
    sentence: sentences([
      say(ja`${whole}年間${size}おトクです。`, en`${whole} ${size} a year${versus}.`),
      proviso?.sentence,
      remark,
    ]),
    // A discount is named under its plan's bar, unless it is all that there is to apply for.
    intro: introWith(plan.id === now.id ? shortOfferName(plan) : shortNameOf(plan.edition)),
    assumption: proviso?.sentence,
    amount: { before: say('年間', ''), size, after: say('おトク', en`a year${versus}`) },
    remark,
    detail:
      now.id !== GENERAL && plan.id !== GENERAL
        ? say(
            ja`一般料金と比べると、年間${savingOrLoss(savingOf(advice, plan.cost))}です。`,
            en`Against the general tariff: ${savingOrLoss(savingOf(advice, plan.cost))} a year.`,
          )
        : undefined,
    brief: proviso
      ? say(ja`年間${size}おトク（${proviso.opening}）`, en`Save ${size} a year. ${proviso.opening}`)
      : say(ja`年間${size}おトク`, en`Save ${size} a year`),
  };
}

function rivalry(advice: Advice, rival: Offer): Text {
  const [gap, name] = [againstNow(advice, rival), shortOfferName(rival)];
  return sentences([
    gap.yen.isZero()
      ? say(ja`${name}にしても、年間の料金は変わりません。`, en`The ${name} would cost the same.`)
      : say(
          ja`${name}にすると、年間${savingSize(gap)}高くなります。`,
          en`The ${name} would cost ${savingSize(gap)} more a year.`,
        ),
    savingRange(gap),
  ]);
}

function wordStay(advice: Advice, { plan, rival }: Of<'stay'>): WordedFinding {
  const sentence = say(
    ja`今の${offerName(plan)}のままがおすすめです。`,
    en`Keep your present plan, the ${offerName(plan)}.`,
  );
  const amount = totalNow(advice);
  return {
    sentence: sentences([
      sentence,
      say(ja`ガス料金は年間${amount.size}の見込みです。`, en`It comes to ${amount.size} a year.`),
    ]),
    intro: say(
      ja`今の${shortNameOf(plan.edition)}のままがおすすめです。`,
      en`Keep the ${shortNameOf(plan.edition)}. It comes to`,
    ),
    amount,
    detail: rival
      ? rivalry(advice, rival)
      : say(
          'ここで比べた中に、お選びいただけて今より安いプランはありません。',
          'None of the plans compared here is both open to this home and cheaper.',
        ),
    brief: say('今のままがおすすめ', 'Keep your present plan'),
  };
}

function wordNoPlans(advice: Advice, { rival, lacking }: Of<'no-plans'>): WordedFinding {
  const { name, plans } = advice.supplier;
  const amount = totalNow(advice);
  const intro = say(ja`${name}の一般料金では`, en`On ${name}’s general tariff you pay`);
  const remark =
    lacking.length > 0
      ? sentences(lacking.map(({ text }) => text))
      : plans.some(({ id, latest }) => id !== GENERAL && !latest.seller)
        ? say(
            '入力されたプランのほかは、比べていません。',
            'We have compared only the plans that were entered.',
          )
        : say(
            ja`${name}のプランの料金表はこのアプリにないため、もっと安いプランがあるかどうかはわかりません。`,
            en`We hold no plan of ${name}’s, so we cannot say whether one would be cheaper.`,
          );
  return {
    sentence: sentences([
      say(ja`${intro}、年間${amount.size}の見込みです。`, en`${intro} ${amount.size} a year.`),
      remark,
    ]),
    intro,
    amount,
    remark,
    detail: rival && rivalry(advice, rival),
    brief: say(
      ja`一般料金で年間${amount.size}（比べていないプランあり）`,
      en`General tariff: ${amount.size} a year (not all plans compared)`,
    ),
  };
}

/** The plan or the discount that the home does not qualify for. */
export function lostName({ contract }: Advice, { lost, held: { edition } }: Of<'unqualified'>): Text {
  const discount = edition.discounts.find(({ id }) => id === contract.discount);
  return lost === 'discount' && discount ? discount.name : edition.name;
}

function wordUnqualified(advice: Advice, finding: Of<'unqualified'>): WordedFinding {
  const { plan, lost, held, paid } = finding;
  const { provisions = {} } = held.edition.terms ?? {};
  const contact = contactAbout(advice, held.edition).name;
  const what = lostName(advice, finding);
  const kept = plan.cost.discount && !plan.cost.discount.automatic ? plan.cost.discount.name : undefined;
  const instead =
    lost === 'plan'
      ? say('一般料金になると', 'On the general tariff you will pay')
      : kept
        ? say(ja`${kept}に変更すると`, en`With the ${kept} instead you will pay`)
        : say('割引がなくなると', 'Without it you will pay');
  const intro = say(
    ja`ご契約中の${what}の条件を満たしていません。${instead}`,
    en`By your answers, this home does not qualify for its ${what}. ${instead}`,
  );
  const amount = totalNow(advice);
  const gap = paid && savingOf(advice, paid, plan.cost);
  const more = gap?.yen.gt(0) && savingSize(gap);
  const remark = provisions['report-removal']
    ? say(ja`${contact}への連絡が必要です。`, en`You must report this to ${contact}.`)
    : say(
        ja`ご入力に間違いがなければ、${contact}にご相談ください。`,
        en`If your answers are right, talk to ${contact}.`,
      );
  return {
    sentence: sentences([
      say(ja`${intro}、年間${amount.size}です。`, en`${intro} ${amount.size} a year.`),
      remark,
    ]),
    intro,
    amount,
    remark,
    detail: provisions[lost === 'plan' ? 'clawback' : 'discount-clawback']
      ? say(
          ja`条件を満たさなくなった時までさかのぼって、差額${more ? ja`（1年あたり${more}）` : ''}を請求されます。`,
          en`The difference${more ? en`, ${more} for each year,` : ''} can be clawed back from the time you stopped qualifying.`,
        )
      : more
        ? say(ja`今より年間${more}高くなります。`, en`That is ${more} a year more than now.`)
        : undefined,
    brief: say(ja`${what}の条件を満たしていません`, en`No longer qualifies for the ${what}`),
  };
}

/** The question comes first, and the verdict follows as what holds if the answer is no. */
function wordBilledAs(advice: Advice, { bill, month, exact }: BilledAs): WordedFinding {
  const name = shortPlanName(bill.rate.edition, bill.discount?.rule);
  const stated = shortOfferName(advice.verdict.now);
  const intro = say(ja`今のご契約は、すでに${name}ではありませんか？`, en`Are you on the ${name} already?`);
  const remark = say(
    ja`${monthName(month)}のご請求額が、その料金と${exact ? '1円まで' : 'ほぼ'}一致します。`,
    en`Your bill for ${monthName(month)} ${exact ? 'matches it to the yen' : 'nearly matches it'}.`,
  );
  const { sentence, brief } = wordFinding(advice, advice.verdict.lead);
  const otherwise = say(ja`${stated}をご契約の場合は、`, en`If you are on the ${stated}:`);
  return {
    sentence: sentences([intro, remark, otherwise, sentence]),
    intro,
    remark,
    ifNot: sentences([otherwise, sentence]),
    brief: say(
      ja`ご契約の確認が必要（${stated}なら${brief}）`,
      en`Check the present plan. If it is the ${stated}: ${brief}`,
    ),
  };
}

/** The headline, or with `finding`, one of the verdict's findings by itself. */
export function wordFinding(advice: Advice, finding?: Finding): WordedFinding {
  if (!finding)
    return advice.billedAs ? wordBilledAs(advice, advice.billedAs) : wordFinding(advice, advice.verdict.lead);
  switch (finding.kind) {
    case 'switch':
      return wordSwitch(advice, finding);
    case 'stay':
      return wordStay(advice, finding);
    case 'no-plans':
      return wordNoPlans(advice, finding);
    case 'unqualified':
      return wordUnqualified(advice, finding);
    case 'unpriced': {
      const { edition, problem } = finding.plan;
      const sentence = say(
        ja`${edition.name}の料金を計算できないため、いちばん安いプランを判定できません。`,
        en`The ${edition.name} cannot be priced, so we cannot say which plan is cheapest.`,
      );
      return {
        sentence,
        intro: sentence,
        detail: problem && describeProblem(problem),
        brief: say('判定できません', 'No verdict'),
      };
    }
  }
}

/** An offer against what the home pays now, with what that assumes. */
export function wordOffer(advice: Advice, offer: Offer): Text {
  const saving = againstNow(advice, offer);
  const proviso = saving.yen.gt(0) && provisoOf(advice, offer);
  const gap = saving.yen.isZero()
    ? say('今と同じ料金です。', 'the same as now.')
    : say(ja`今より年間${savingOrLoss(saving)}です。`, en`${savingOrLoss(saving)} a year than now.`);
  return capitalised(join([proviso, gap], say('、', ': ')));
}
