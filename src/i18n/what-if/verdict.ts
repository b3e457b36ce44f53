import type { Payback, Range } from '../../advice/what-if/payback.ts';
import {
  breakEvenPrice,
  isLoss,
  isPaybackInDoubt,
  roughBalance,
  roughSaving,
  rounded,
  upkeepFinding,
  whyNeverPays,
  yearsShown,
} from '../../advice/what-if/rounded.ts';
import type { Weighing } from '../../advice/what-if/weigh.ts';
import { Decimal } from '../../engine/decimal.ts';
import { provisoOf } from '../advice/provisos.ts';
import { figure, yen } from '../format.ts';
import { contactOf, offerName } from '../names.ts';
import { en, ja, present, say, sentences, type Text } from '../text.ts';
import { monthly, monthlyDetails, type Amount } from './monthly.ts';
import { about } from './names.ts';
import { plansLeftOut } from './plans.ts';

export interface Finding {
  readonly text: Text;
  readonly tone: 'gain' | 'loss' | 'caution';
}

/** What the screen, the proposal and the command say first, in this order. */
export interface WhatIfVerdict {
  /** The headline. */
  readonly sentence: Text;
  /** The same in parts, for a page that sets the amounts large. */
  readonly intro: Text;
  readonly amounts: readonly Amount[];
  /** The supplier's plans that we lack, which could change the amount. */
  readonly lacking: readonly Text[];
  readonly details: readonly Text[];
  readonly findings: readonly Finding[];
}

type Told = Omit<WhatIfVerdict, 'lacking'>;
type Headline = Pick<WhatIfVerdict, 'sentence' | 'intro' | 'amounts'>;

const toneOf = (weighing: Weighing): 'gain' | 'loss' => (isLoss(weighing) ? 'loss' : 'gain');

const YEARLY = say('年間', '');
const MORE = say('高くなる見込み', 'more a year');
const LESS = say('安くなる見込み', 'less a year');
const NOTHING = say('', '');

function yearly({ owned, saving: exact }: Weighing): Headline {
  const saving = roughSaving(exact);
  if (saving.isZero()) {
    const sentence = say(
      'エネファームがあってもなくても、ガス代と電気代の合計はほぼ同じです。',
      'Gas and electricity together cost about the same with or without a fuel cell.',
    );
    return { sentence, intro: sentence, amounts: [] };
  }
  const intro = say(
    `エネファーム${owned ? 'をやめると' : 'にすると'}、ガス代と電気代の合計は`,
    `${owned ? 'Without your' : 'With a'} fuel cell, gas and electricity together would cost`,
  );
  const [size, after] = [about(saving), saving.gt(0) === owned ? MORE : LESS];
  const tone = saving.gt(0) ? 'gain' : 'loss';
  return {
    sentence: say(ja`${intro}年間${size}${after}です。`, en`${intro} ${size} ${after}.`),
    intro,
    amounts: [{ before: YEARLY, size, after, tone: owned ? undefined : tone }],
  };
}

function rangeSentence({ low, high }: Range): Text | undefined {
  if (low.eq(high)) return undefined;
  if (low.lt(0) && high.gt(0))
    return say(
      ja`発電量などによって、エネファームは年間${about(high)}のおトクにも、${about(low)}の損にもなります。`,
      en`Depending on what it generates and you use, it could save ${about(high)} a year or lose ${about(low)}.`,
    );
  const [from, to] = low.lt(0) ? [high.abs(), low.abs()] : [low, high];
  return say(
    ja`発電量などによって、年間約${figure(from)}〜${yen(to)}の幅があります。`,
    en`Depending on what it generates and you use, the figure is ${about(from)} to ${yen(to)} a year.`,
  );
}

const rangeOf = (weighing: Weighing): Text | undefined => rangeSentence(rounded(weighing).range);

function upkeepSentence(weighing: Weighing): Text {
  const { saving } = rounded(weighing);
  const { upkeep } = weighing;
  const finding = upkeepFinding(weighing);
  if (finding === 'never')
    return say(
      '光熱費だけで見ると、点検や修理にお金をかけても見合いません。',
      'On energy bills alone, no spending on upkeep pays.',
    );
  const worth = say(
    ja`点検や修理にかけて見合うのは、年間${about(saving)}までです。`,
    en`Upkeep is worth at most ${about(saving)} a year.`,
  );
  if (!upkeep) return worth;
  if (finding === 'too-dear')
    return sentences([
      worth,
      say(ja`年間${yen(upkeep)}では見合いません。`, en`At ${yen(upkeep)} a year, it does not pay.`),
    ]);
  return sentences([
    worth,
    say(ja`年間${yen(upkeep)}なら見合います。`, en`At ${yen(upkeep)} a year, it pays.`),
    finding === 'at-risk' &&
      say('ただし、おトク額が幅の下のほうなら見合いません。', 'At the low end of the range, it does not.'),
  ]);
}

function caseAmount({ saving: exact }: Weighing, when: Text): Amount {
  const saving = roughSaving(exact);
  if (saving.isZero())
    return { when, before: NOTHING, size: say('ほぼ同じ', 'about the same'), after: NOTHING };
  const [after, tone] = saving.gt(0) ? [LESS, 'gain' as const] : [MORE, 'loss' as const];
  return { when, before: YEARLY, size: about(saving), after, tone };
}

/** Many owners do not know their plan, so the unit's own plan and the one given are told side by side. */
function onBothPlans(given: Weighing, cheaper: Weighing): Told {
  const [plan, now] = [offerName(cheaper.after.offer), offerName(given.after.offer)];
  const onPlan = say(ja`${plan}なら`, en`On “${plan}”:`);
  const onGiven = say(ja`${now}のままなら`, en`Staying on “${now}”:`);
  const intro = say(
    'エネファームを使い続けると、ガス代と電気代の合計は、やめた場合より',
    'With your fuel cell rather than without, gas and electricity together cost:',
  );
  const amounts = [caseAmount(cheaper, onPlan), caseAmount(given, onGiven)];
  const told = amounts.map(({ when = '', before, size, after }) =>
    say(ja`${when}${before}${size}${after}です。`, `${en`${when} ${size} ${after}`.trim()}.`),
  );
  const under = (when: Text, text: Text): Text => say(ja`${when}、${text}`, en`${when} ${text}`);
  const [range, proviso] = [rangeOf(cheaper), provisoOf(cheaper.today, cheaper.after.offer)];
  const contact = contactOf(given.today.supplier);
  return {
    sentence: sentences([say(ja`${intro}、`, intro.en), ...told]),
    intro,
    amounts,
    details: present([range && under(onPlan, range)]),
    findings: [
      { text: under(onPlan, upkeepSentence(cheaper)), tone: toneOf(cheaper) },
      { text: under(onGiven, upkeepSentence(given)), tone: toneOf(given) },
      {
        text: sentences([
          say(
            ja`やめる前に、今のご契約を検針票か${contact}でお確かめください。すでに${plan}の場合もあります。`,
            en`Before deciding whether to keep it, check your slip or ask ${contact}: you may be on “${plan}” already.`,
          ),
          proviso && say(ja`${proviso}、このプランを選べます。`, en`${proviso}, you may take it.`),
        ]),
        tone: 'caution',
      },
    ],
  };
}

function neverPays(weighing: Weighing): Text | undefined {
  const cause = whyNeverPays(weighing);
  if (cause === 'bills' && weighing.saving.gt(0))
    return say(
      '設備そのものでは光熱費が下がらないため、元は取れません。',
      'It does not pay back, as the equipment itself does not lower the bills.',
    );
  if (cause === 'bills')
    return say('光熱費が下がらないため、元は取れません。', 'It does not pay back, as the bills do not fall.');
  if (!cause) return undefined;
  return say(
    '維持費が光熱費の下がる分を打ち消すため、元は取れません。',
    'It does not pay back: upkeep takes all that it saves.',
  );
}

function paybackLine({ years, withinLife }: Payback, life: number): Text {
  if (!years || !withinLife)
    return say(`${life}年使っても、元は取れません。`, `It does not pay back in its ${life}-year life.`);
  const whole = figure(Decimal.max(years.ceil(), 1));
  return say(
    `約${whole}年で、元が取れる見込みです。`,
    `It should pay back in about ${whole} ${whole === '1' ? 'year' : 'years'}.`,
  );
}

/** With a price, what is left at the end of the unit's life leads, and the yearly figure follows. */
function withPrice(weighing: Weighing, payback: Payback, end: Payback['running'][number]): Told {
  const { price, withinLife } = payback;
  const { upkeep } = weighing;
  const paid = upkeep?.gt(0)
    ? say(
        ja`費用${yen(price)}と、毎年の維持費${yen(upkeep)}`,
        en`${yen(price)}, and ${yen(upkeep)} a year for upkeep`,
      )
    : say(ja`費用${yen(price)}`, yen(price).en);
  const intro = paybackLine(payback, end.year);
  const amount: Amount = {
    when: say(
      ja`${paid}を引くと、耐用年数の${end.year}年間で`,
      en`After paying ${paid}, in ${end.year} years you end up`,
    ),
    before: NOTHING,
    size: about(roughBalance(end.total)),
    after: withinLife ? say('のおトク', 'ahead') : say('の損', 'short'),
    tone: toneOf(weighing),
  };
  const { when = '', size, after } = amount;
  const [never, even] = [neverPays(weighing), breakEvenPrice(weighing)];
  const otherEnd = withinLife
    ? say(
        'ただし、おトク額が幅の下のほうなら、元は取れません。',
        'At the low end of the range, it does not pay back.',
      )
    : say(
        'おトク額が幅の上のほうなら、今のお見積もりでも元が取れます。',
        'At the high end of the range, your quote does pay back.',
      );
  return {
    sentence: say(ja`${intro}${when}${size}${after}です。`, en`${intro} ${when} ${size} ${after}.`),
    intro,
    amounts: [amount],
    details: weighing.changes
      ? [sentences([monthly(weighing).sentence, ...monthlyDetails(weighing)])]
      : [sentences([yearly(weighing).sentence, rangeOf(weighing)])],
    findings: present<Finding>([
      never && { text: never, tone: 'loss' },
      even && {
        text: say(
          ja`元が取れる目安は、本体と工事の費用が${about(even)}以下の場合です。`,
          en`As a guide, it would pay back at a fitted price of ${about(even)} or less.`,
        ),
        tone: 'caution',
      },
      isPaybackInDoubt(payback) && { text: otherEnd, tone: 'caution' },
    ]),
  };
}

const BEFORE_PRICE = say(
  '本体と工事の費用を引く前の額です。元が取れるかどうかは、お見積もりの金額で決まります。',
  'This leaves out the equipment and its fitting. Whether it pays back depends on the price in your quote.',
);

/** Nobody would wait longer than this, however long the equipment lasts. */
const LIFETIME_YEARS = 50;

/** Equipment whose life we do not know is given its years to pay back, and no verdict on them. */
function yearsToPayBack(weighing: Weighing, { price }: Payback): Text {
  const { saving, range } = weighing;
  const [usual, soonest, latest] = [saving, range.high, range.low].map((each) =>
    yearsShown(weighing, each)?.toFixed(),
  );
  if (!usual)
    return say(
      '光熱費がほとんど下がらないため、元は取れません。',
      'It does not pay back, as the bills hardly fall.',
    );
  if (price.isZero())
    return say(
      '費用がかからないため、初めの年からおトクです。',
      'It costs you nothing, so it saves from the first year.',
    );
  if (Number(usual) > LIFETIME_YEARS)
    return say(
      ja`費用${yen(price)}は、光熱費では取り戻せません（計算上は約${usual}年かかります）。`,
      en`The bills will not pay back ${yen(price)}: on paper it would take about ${usual} years.`,
    );
  return sentences([
    say(
      ja`費用${yen(price)}を光熱費で取り戻すには、約${usual}年かかります。`,
      en`It takes about ${usual} ${usual === '1' ? 'year' : 'years'} for the bills to pay back ${yen(price)}.`,
    ),
    !latest && say('使い方によっては、元が取れません。', 'Depending on how you use it, they may never do.'),
    latest !== undefined &&
      latest !== soonest &&
      say(
        `使い方によって${soonest}〜${latest}年です。`,
        `Depending on how you use it, it is ${soonest} to ${latest} years.`,
      ),
    say('機器の寿命とお比べください。', 'Set that against how long the equipment lasts.'),
  ]);
}

function quoteFindings(weighing: Weighing): Finding[] {
  const { owned, payback, change, cell } = weighing;
  if (owned) return [{ text: upkeepSentence(weighing), tone: toneOf(weighing) }];
  if (change.add.length === 0) return [];
  const never = neverPays(weighing);
  // Heating is bought for comfort, so that it does not pay back is said only once a price asks the question.
  if (never) return payback || cell ? [{ text: never, tone: 'loss' }] : [];
  return [{ text: payback ? yearsToPayBack(weighing, payback) : BEFORE_PRICE, tone: 'caution' }];
}

function toldOf(weighing: Weighing): Told {
  const { onUnitPlan, payback, changes } = weighing;
  if (onUnitPlan) return onBothPlans(weighing, onUnitPlan);
  const end = payback?.running.at(-1);
  if (payback && end) return withPrice(weighing, payback, end);
  const findings = quoteFindings(weighing);
  if (changes) return { ...monthly(weighing), details: monthlyDetails(weighing), findings };
  return { ...yearly(weighing), details: present([rangeOf(weighing)]), findings };
}

export function whatIfVerdict(weighing: Weighing): WhatIfVerdict {
  const { details, ...told } = toldOf(weighing);
  const people = roughSaving(weighing.byPeople);
  const apart =
    !people.isZero() &&
    say(
      ja`人数の変化だけで、年間${about(people)}${people.gt(0) ? '安く' : '高く'}なります。元が取れるかどうかの計算には、この分を含めません。`,
      en`The change of household alone makes it ${about(people)} a year ${people.gt(0) ? 'less' : 'more'}. That part does not count towards paying back.`,
    );
  return { ...told, details: present([...details, apart]), lacking: plansLeftOut(weighing) };
}

/** The whole verdict as running text. */
export function verdictLines(weighing: Weighing): Text[] {
  const { sentence, lacking, details, findings } = whatIfVerdict(weighing);
  return [sentences([sentence, ...details]), ...lacking, ...findings.map(({ text }) => text)];
}

/** One line, for beside the questions. */
export function verdictBrief(weighing: Weighing): Text {
  const { payback, cell, changes } = weighing;
  if (payback && cell) return paybackLine(payback, cell.unit.life.years);
  const [amount] = changes ? monthly(weighing).amounts : [];
  return amount
    ? say(ja`月${amount.size}${amount.tone === 'gain' ? '減' : '増'}`, en`${amount.size} ${amount.after}`)
    : say('結果が出ました。', 'Your result is ready.');
}
