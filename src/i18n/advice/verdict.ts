import type { PlanResult, PricedPlan } from '../../engine/comparison.ts';
import { GENERAL } from '../../engine/tariff.ts';
import type { Finding } from '../../engine/verdict.ts';
import { isEstimate, savingOf, type Advice, type Saving } from '../../advice/advice.ts';
import { FACT_NAMES } from '../engine/conditions.ts';
import { figure } from '../format.ts';
import { planName } from '../names.ts';
import { describeProblem } from '../engine/problems.ts';
import { amount, savingOrLoss, savingRange, savingSize } from './savings.ts';
import { en, ja, say, sentences, type Text } from '../text.ts';

export interface WordedFinding {
  readonly sentence: Text;
  /** The part of the sentence to set large. */
  readonly highlight?: Text;
  readonly detail?: Text;
  /** For a bar or a list. */
  readonly brief: Text;
}

const nameOf = ({ edition, cost }: PlanResult): Text => planName(edition, cost?.discount);

export const contactOf = ({ supplier }: Advice): Text => supplier.contact ?? supplier.name;

function againstCurrent(advice: Advice, { cost }: PricedPlan): Saving {
  return savingOf(advice, cost, advice.comparison.current?.cost.value);
}

function wordSwitch(advice: Advice, plan: PricedPlan): WordedFinding {
  const saving = againstCurrent(advice, plan);
  const size = savingSize(saving);
  const fromGeneral = advice.contract.plan === GENERAL;
  const versus = fromGeneral ? say('', '') : say('今のご契約より', ' over your present contract');
  const general = !fromGeneral && plan.id !== GENERAL && savingOrLoss(savingOf(advice, plan.cost));
  return {
    sentence: say(
      ja`${nameOf(plan)}にすると、${versus}年間${size}おトクです。`,
      en`${nameOf(plan)} would save you ${size} a year${versus}.`,
    ),
    highlight: size,
    detail: sentences([
      savingRange(saving),
      general &&
        say(ja`一般料金と比べると、年間${general}です。`, en`Against the general tariff: ${general} a year.`),
    ]),
    brief: say(ja`年間${size}おトク`, en`Save ${size} a year`),
  };
}

function wordStay(advice: Advice, { plan, rival }: Extract<Finding, { kind: 'stay' }>): WordedFinding {
  const cost = amount(plan.cost.annual, isEstimate(advice, plan.cost));
  const gap = rival && savingOf(advice, rival.cost, plan.cost);
  const detail =
    rival && gap
      ? sentences([
          gap.yen.isZero()
            ? say(
                ja`${nameOf(rival)}にしても、年間の料金は変わりません。`,
                en`${nameOf(rival)} would cost the same.`,
              )
            : say(
                ja`${nameOf(rival)}にすると、年間${savingSize(gap)}高くなります。`,
                en`${nameOf(rival)} would cost ${savingSize(gap)} more a year.`,
              ),
          savingRange(gap),
        ])
      : say(
          'ここで比べたプランの中に、このお住まいで選べて、今より安くなるものはありません。',
          'None of the plans compared here is both open to this home and cheaper.',
        );
  return {
    sentence: say(
      ja`今の${nameOf(plan)}のままがおすすめです。`,
      en`Keep your present plan, the ${nameOf(plan)}.`,
    ),
    detail: sentences([
      say(ja`ガス料金は年間${cost}の見込みです。`, en`It comes to ${cost} a year.`),
      detail,
    ]),
    brief: say('今のままがおすすめ', 'Keep your present plan'),
  };
}

/** What the plan would save if the open question went its way. Nothing is promised from a reference figure. */
function prospect(advice: Advice, plan: PlanResult): Text | undefined {
  if (!plan.cost || plan.edition.reference) return undefined;
  const saving = savingOf(advice, plan.cost);
  return sentences([
    say(
      ja`対象であれば、一般料金より年間${savingOrLoss(saving)}です。`,
      en`If so, it costs ${savingOrLoss(saving)} a year than the general tariff.`,
    ),
    savingRange(saving),
  ]);
}

const askFor = (fact: Text): Text => say(ja`「${fact}」の質問にお答えください`, en`Answer “${fact}”`);

function wordQuestion(advice: Advice, { plan, fact }: Extract<Finding, { kind: 'answer' }>): WordedFinding {
  const { name } = plan.edition;
  const detail = prospect(advice, plan);
  const meter = plan.edition.conditions.find((condition) => condition.kind === 'meter');
  // Someone who has said that they do not know is told what it turns on, and not asked again.
  if (fact === 'meter' && advice.meterUnknown && meter && plan.assessment.missing.length === 1) {
    const size = figure(meter.atMost);
    return {
      sentence: say(
        ja`ガスメーターが${size}号以下であれば、${name}の対象です。`,
        en`If your meter is size ${size} or less, you may take the ${name}.`,
      ),
      detail: sentences([
        detail,
        say(
          ja`号数は${contactOf(advice)}に聞けばわかります。`,
          en`${contactOf(advice)} can tell you its size.`,
        ),
      ]),
      brief: say(`メーターが${size}号以下なら対象`, `Eligible with a meter up to ${size}`),
    };
  }
  return {
    sentence: say(
      ja`${name}の対象かどうかを調べるため、「${FACT_NAMES[fact]}」の質問にお答えください。`,
      en`Answer “${FACT_NAMES[fact]}” to see whether you may take the ${name}.`,
    ),
    detail,
    brief: askFor(FACT_NAMES[fact]),
  };
}

export function wordFinding(advice: Advice, finding: Finding): WordedFinding {
  const { name } = finding.plan.edition;
  const contact = contactOf(advice);
  switch (finding.kind) {
    case 'switch':
      return wordSwitch(advice, finding.plan);
    case 'stay':
      return wordStay(advice, finding);
    case 'answer':
      return wordQuestion(advice, finding);
    case 'answer-discount': {
      const [fact, discount] = [FACT_NAMES[finding.fact], finding.discount.name];
      return {
        sentence: say(
          ja`「${fact}」の質問にお答えいただくと、${name}の${discount}でさらに安くなる場合があります。`,
          en`Answer “${fact}”: the ${discount} could make the ${name} cheaper still.`,
        ),
        brief: askFor(fact),
      };
    }
    case 'ask-supplier':
      return {
        sentence: say(
          ja`${name}の対象かどうかは、${contact}にご確認ください。`,
          en`Ask ${contact} whether you may take the ${name}.`,
        ),
        detail: sentences([
          say(
            '約款の2つの条件のうち片方だけに当てはまり、文面からは対象かどうかを判断できません。',
            'The home meets one of the contract’s two conditions, and its wording leaves open whether that is enough.',
          ),
          prospect(advice, finding.plan),
        ]),
        brief: say('ガス会社にご確認ください', 'Ask the supplier'),
      };
    case 'reference': {
      const held = advice.contract.plan === finding.plan.id;
      return {
        sentence: held
          ? say(
              ja`ご契約中の${name}は、現在の料金を${contact}にご確認ください。`,
              en`Ask ${contact} for today’s prices of your ${name}.`,
            )
          : say(
              ja`${name}の対象です。現在の料金を${contact}にご確認ください。`,
              en`You qualify for the ${name}: ask ${contact} for today’s prices.`,
            ),
        detail: say(
          '収録している料金表が古いため、おトク額はお示しできません。現在の料金表を入力すると比べられます。',
          'Our prices for it are too old to promise a saving. Enter today’s prices to compare it.',
        ),
        brief: say('現在の料金をご確認ください', 'Ask for today’s prices'),
      };
    }
    case 'unpriced':
      return {
        sentence: say(
          ja`${name}の料金を計算できないため、いちばん安いプランを判定できません。`,
          en`The ${name} cannot be priced, so we cannot say which plan is cheapest.`,
        ),
        detail: finding.plan.problem && describeProblem(finding.plan.problem),
        brief: say('判定できません', 'No verdict'),
      };
    case 'unqualified':
      return {
        sentence: say(
          ja`ご入力の内容では、ご契約中の${name}の条件を満たしていません。`,
          en`By your answers, this home does not qualify for the ${name} that it is on.`,
        ),
        detail: say(
          ja`ご入力をお確かめのうえ、間違いがなければ${contact}にご相談ください。`,
          en`Check your answers, and if they are right, talk to ${contact}.`,
        ),
        brief: say('ご契約の条件をご確認ください', 'Check your plan’s conditions'),
      };
  }
}
