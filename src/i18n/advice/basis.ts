import { monthOf, monthsBetween, yearOf } from '../../engine/calendar.ts';
import type { PlanResult } from '../../engine/comparison.ts';
import { compareFormulas } from '../../engine/fuel-adjustment.ts';
import { isEntered } from '../../engine/source.ts';
import { GENERAL, type Edition } from '../../engine/tariff.ts';
import { gradeOf, type Year, type YearCost } from '../../engine/year.ts';
import { contrastOf, savingOf, type Advice } from '../../advice/advice.ts';
import type { Offer } from '../../advice/offers.ts';
import { ageOf, type Dated } from '../../advice/age.ts';
import { caveatOf, isAboutPrices, type PriceCaveat } from '../../advice/trust.ts';
import { unknownMonths, type UsageYear } from '../../usage/estimate.ts';
import { savingRange } from './savings.ts';
import { dayName, monthName, monthRuns, period, span } from '../format.ts';
import { GRADE_NAMES, shortNameOf } from '../names.ts';
import { en, ja, list, say, sentences, type Text } from '../text.ts';

// What must stand beside every saving, on screen and on paper.

/** `operator` runs this site, and may well be the supplier. */
export const disclaimer = (operator?: string): Text =>
  operator
    ? say(
        `${operator}のページによる試算で、実際の請求額ではありません。ここで扱っていないプランがある場合があります。`,
        `This is an estimate from a page run by ${operator}. It is not a bill, and there may be plans that it does not cover.`,
      )
    : say(
        'この試算はガス会社の公式のものではなく、実際の請求額でもありません。ガス会社には、ここで扱っていないプランがある場合があります。',
        'This comparison is not the supplier’s own. It is an estimate, not a bill, and the supplier may offer plans that it does not cover.',
      );

const subsidisedMonths = ({ general }: Year): number[] =>
  general.filter(({ subsidy }) => subsidy.withTax.gt(0)).map(({ calendarMonth }) => calendarMonth);

const subsidyBasis = (year: Year): Text =>
  year.assumptions.subsidy
    ? subsidyHeld(subsidisedMonths(year))
    : say('国の補助を除く', 'without the government subsidy');

/** Which of a year's calendar months have the subsidy. Asking for it adds none to a month for which we hold none. */
export function subsidyHeld(months: readonly number[]): Text {
  if (months.length === 0)
    return say(
      '国の補助は、この期間の情報がないため含まず',
      'with no government subsidy, as we hold none for these months',
    );
  return months.length === 12
    ? say('国の補助を含む', 'with the government subsidy')
    : say(
        ja`国の補助は${monthRuns(months)}分のみ含む`,
        en`with the government subsidy for ${monthRuns(months)} only`,
      );
}

/** What a replay rests on, with the months whose subsidy we could not confirm. */
function replayBasis({ comparison }: Advice): Text {
  if (comparison.year.general.every(({ table }) => !table.adjustment))
    return say(
      '入力された単価が、1年続いたものとしています。',
      'The prices that were entered are held all year.',
    );
  const unsure = comparison.year.general.filter(({ subsidy }) => subsidy.grade === 'estimated');
  const months = monthRuns(unsure.map(({ calendarMonth }) => calendarMonth));
  return sentences([
    subsidisedMonths(comparison.year).length > 0
      ? say('各月の原料価格と国の補助で計算しています。', 'Each month has its own fuel prices and subsidy.')
      : say('各月の原料価格で計算しています。', 'Each month has its own fuel prices.'),
    unsure.length > 0 &&
      say(ja`${months}の補助の額は推定です。`, en`The subsidy for ${months} is estimated.`),
  ]);
}

export function fuelBasis(advice: Advice): Text {
  const { fuel, today, comparison } = advice;
  const adjusted = comparison.plans.some(({ cost }) =>
    cost?.bills.some(({ rate }) => rate.adjustment.lines.length > 0),
  );
  if (!adjusted) return say('原料費調整は含みません。', 'No fuel adjustment is included.');
  if (fuel.kind === 'replayed') return replayBasis(advice);
  const month = fuel.month ? monthName(fuel.month) : undefined;
  const age = fuel.month ? monthsBetween(fuel.month, today) : 0;
  const level = {
    recorded: say(ja`${month ?? ''}検針分の値`, en`those of ${month ?? ''}`),
    entered: month
      ? say(ja`${month}検針分の入力値`, en`those entered for ${month}`)
      : say('入力値', 'those entered'),
    fitted: say(
      ja`${month ?? ''}の請求額から逆算した推定値`,
      en`an estimate worked back from the bill of ${month ?? ''}`,
    ),
  }[fuel.kind];
  if (age <= 1)
    return say(ja`原料価格は${level}で1年間一定としています。`, en`Fuel prices are ${level}, held all year.`);
  return say(
    ja`原料価格は${level}（${age}か月前）で一定としており、現在の請求額とは異なります。`,
    en`Fuel prices are ${level} (${age} months old), held all year, so the totals are not today’s.`,
  );
}

/** Points out usage that is so low that it may lack a digit. */
export function lowMonths({ away, scant }: UsageYear): Text | undefined {
  if (scant)
    return say(
      'お使いの設備のわりに、ガスの量がとても少ないようです。ご使用量やご請求額に、桁の抜けがないかお確かめください。',
      'That is very little gas for a home with this equipment. Check that no digit is missing from the usage or the amount.',
    );
  if (!away) return undefined;
  const months = monthRuns(away);
  return say(
    ja`${months}はほかの月よりとても少ないため、お留守とみなして、残りの月の推計には使っていません。桁の抜けがないか、お確かめください。`,
    en`Usage in ${months} is far below another month’s. We take you to have been away, and estimate no other month from it. Check that no digit is missing.`,
  );
}

export function usageBasis({ usage }: Advice): Text | undefined {
  const estimated = unknownMonths(usage);
  if (estimated.length === 0) return undefined;
  if (estimated.length === 12)
    return say('使用量は12か月すべて推計です。', 'All twelve months’ usage is estimated.');
  return say(
    ja`${monthRuns(estimated)}の使用量は推計です。`,
    en`Usage is estimated for ${monthRuns(estimated)}.`,
  );
}

function editionsOf({ bills }: YearCost): Text {
  const editions = [...new Set(bills.map(({ rate }) => rate.edition))];
  const grade = GRADE_NAMES[gradeOf(bills)];
  const name = editions[0]?.name ?? '';
  // An entered table is filed under a date that the user may never have given.
  const dated = editions.filter(({ prices }) => !isEntered(prices.source));
  if (dated.length === 0) return say(ja`${name}（${grade}）`, en`${name} (${grade.en.toLowerCase()})`);
  const dates = list(dated.map(({ effective }) => dayName(effective)));
  return say(
    ja`${name}（${dates}版・${grade}）`,
    en`${name} (edition of ${dates}, ${grade.en.toLowerCase()})`,
  );
}

/** The baseline, the editions and the months that were priced. */
function tariffBasis({ comparison: { baseline, year } }: Advice, plan?: PlanResult): Text {
  const months = span(monthName(year.assumptions.from), monthName(year.months.at(-1) ?? ''));
  const subsidy = subsidyBasis(year);
  if (!plan?.cost || plan.id === GENERAL) {
    return say(
      ja`${editionsOf(baseline)}を基準に、${months}の検針分（税込・${subsidy}）で比べています。`,
      en`Baseline: ${editionsOf(baseline)}, for the readings of ${months}, tax included, ${subsidy}.`,
    );
  }
  return say(
    ja`${editionsOf(plan.cost)}と${editionsOf(baseline)}を、${months}の検針分（税込・${subsidy}）で比べています。`,
    en`${editionsOf(plan.cost)} against ${editionsOf(baseline)}, for the readings of ${months}, tax included, ${subsidy}.`,
  );
}

/** Why the saving is an estimate, when a price table makes it one. */
export function estimateBasis({ comparison }: Advice, plan?: PlanResult): Text | undefined {
  const sources = [...comparison.baseline.bills, ...(plan?.cost?.bills ?? [])].flatMap(
    ({ row, discount }) => [row.cited.source, ...(discount ? [discount.rule.source] : [])],
  );
  const notes = sources.flatMap(({ grade, note }) => (grade === 'estimated' && note ? [note] : []));
  if (notes.length === 0) return undefined;
  const partly =
    sources.some(({ grade }) => grade === 'entered') &&
    say('入力された料金以外は、推定のままです。', 'The prices that were not entered are still estimates.');
  return sentences([partly, ...new Map(notes.map((note) => [note.ja, note])).values()]);
}

/** What we guessed or doubted when the user entered this plan's table. */
export function doubtOnEntered({ edition, cost }: Offer): Text | undefined {
  const { source } = cost.bills.find(({ row }) => row.cited.source.grade === 'estimated')?.row.cited ?? {};
  return isEntered(edition.prices.source) ? source?.note : undefined;
}

export function formulaWarning({ comparison }: Advice, { cost }: PlanResult): Text | undefined {
  const differences = (cost?.bills ?? []).map(({ rate }, index) =>
    compareFormulas(rate.table.adjustment, comparison.baseline.bills[index]?.rate.table.adjustment),
  );
  if (differences.includes('formula')) {
    return say(
      'このプランと一般料金は原料費調整の式が異なるため、原料価格が動くと差額も変わります。',
      'This plan and the general tariff follow different fuel formulas, so the gap moves with fuel prices.',
    );
  }
  if (!differences.includes('cap')) return undefined;
  return say(
    'このプランと一般料金は原料費調整の上限が異なるため、原料価格が高騰すると差額が大きく変わり、逆転することもあります。',
    'This plan and the general tariff have different caps on the fuel adjustment. If fuel prices soar, the saving can change sharply or become a loss.',
  );
}

export const LEVELS = { guide: say('目安', 'Rough guide'), exact: say('試算', 'To the yen') };

/** 「2026年2月時点の料金」, for a table that we know only at second hand. */
export function datedPrices({ prices }: Edition): Text {
  const month = monthName(prices.source.asOf);
  return say(ja`${month}時点の料金`, en`${month} prices`);
}

const secondHandPrices = ({ table, partlyEstimated }: PriceCaveat): Text =>
  say(
    ja`${shortNameOf(table)}の${datedPrices(table)}${partlyEstimated ? '（一部は推定）' : ''}`,
    en`second-hand ${datedPrices(table)} for the ${shortNameOf(table)}${partlyEstimated ? ', partly estimated' : ''}`,
  );

/** Why old fuel prices make every figure a guide. */
function agedReason(advice: Advice): Text | undefined {
  const age = ageOf(advice);
  if (!age) return undefined;
  const behind = monthsOrYears(age.months);
  return say(
    ja`原料価格が${behind}前のままのため、目安です。`,
    en`A guide, as our newest fuel prices are ${behind} old.`,
  );
}

function monthsOrYears(months: number): Text {
  const years = Math.floor(months / 12);
  return years === 0
    ? period(months)
    : say(`${years}年以上`, years === 1 ? 'a year or more' : `${years} years or more`);
}

/** Stands above everything else once our newest prices are a year old. */
export function expiryWarning(advice: Dated): Text | undefined {
  const age = ageOf(advice);
  if (!age?.expired) return undefined;
  const [month, behind] = [monthName(age.month), monthsOrYears(age.months)];
  return say(
    ja`この試算の料金データは${month}のもので、${behind}更新されていません。今の料金やプランとは、大きく違うことがあります。`,
    en`The prices behind this comparison are from ${month}, and are ${behind} old. Today’s prices and plans may be very different.`,
  );
}

function priceReason(caveat: PriceCaveat, ofSaving: boolean): Text {
  const { kind, table, real } = caveat;
  if (kind === 'second-hand')
    return say(
      ja`${secondHandPrices(caveat)}による目安で、今の料金は確認できていません。`,
      en`A guide from ${secondHandPrices(caveat)}. We have not confirmed today’s.`,
    );
  const what =
    table.plan === GENERAL ? say('一般料金', 'the general tariff') : say('このプランの料金', 'this plan');
  const cause =
    kind === 'outdated'
      ? say(
          `${yearOf(table.effective)}年の料金表による目安`,
          `A guide from ${yearOf(table.effective)} prices`,
        )
      : say(ja`${what}を推定した目安`, en`A guide, as our prices for ${what} are estimated`);
  if (!real) return say(ja`${cause}です。`, en`${cause}.`);
  const way = ofSaving
    ? {
        higher: say('おトク額はもっと大きい', 'saving is probably larger'),
        lower: say('おトク額はもっと小さい', 'saving is probably smaller'),
      }
    : {
        higher: say('料金はもっと高い', 'cost is probably higher'),
        lower: say('料金はもっと安い', 'cost is probably lower'),
      };
  return say(ja`${cause}で、実際の${way[real]}かもしれません。`, en`${cause}: the real ${way[real]}.`);
}

/** Names the months that were priced by a table that came later. */
function borrowedReason(costs: readonly (YearCost | undefined)[]): Text | undefined {
  const rates = costs.flatMap((cost) => cost?.bills ?? []).map(({ rate }) => rate);
  const borrowed = rates
    .filter(({ borrowedEdition }) => borrowedEdition)
    .map(({ period }) => monthOf(period.end));
  const [first, ...later] = [...new Set(borrowed)].toSorted();
  if (!first) return undefined;
  const last = later.at(-1);
  const months = last ? span(monthName(first), monthName(last)) : monthName(first);
  return say(
    ja`${months}は当時の料金表がないため、その後の料金表で代用した目安です。`,
    en`We lack the edition in force in ${months}, so the first later edition stands in as a guide.`,
  );
}

/** Why a cost, or its saving on another, is only a guide, and which way it probably errs. */
export function guideReason(advice: Advice, cost: Offer['cost'], against?: Offer['cost']): Text | undefined {
  const caveat = caveatOf(advice, cost, against);
  if (!caveat) return undefined;
  if (isAboutPrices(caveat))
    return sentences([
      caveat.kind !== 'borrowed' && priceReason(caveat, Boolean(against)),
      borrowedReason([cost, against]),
      agedReason(advice),
    ]);
  if (caveat.kind === 'aged') return agedReason(advice);
  const months = unknownMonths(advice.usage).length;
  return sentences([
    say(
      `${months}か月分のご使用量を推計した目安です。`,
      `A guide, as ${months} ${months === 1 ? 'month’s' : 'months’'} usage is estimated.`,
    ),
    against && savingRange(savingOf(advice, cost, against)),
    agedReason(advice),
  ]);
}

export function fuelLevel({ fuel, comparison }: Advice): Text {
  if (!comparison.year.general.some(({ adjustment }) => adjustment.lines.length > 0))
    return say('原料費調整なし', 'no fuel adjustment');
  return fuel.month
    ? say(ja`${monthName(fuel.month)}の原料価格`, en`${monthName(fuel.month)} fuel prices`)
    : say('入力された原料価格', 'the fuel prices entered');
}

/** `priceReason` for a line that already says 目安. */
function briefReason(caveat: PriceCaveat, ofSaving: boolean): Text {
  const { kind, table, real } = caveat;
  if (kind === 'second-hand')
    return say(ja`${secondHandPrices(caveat)}で計算しました。`, en`From ${secondHandPrices(caveat)}.`);
  const year = yearOf(table.effective);
  const cause =
    kind !== 'estimated'
      ? say(`${year}年の料金表で計算しました。`, `From ${year} prices.`)
      : table.plan === GENERAL
        ? say('一般料金は推定です。', 'The general tariff is our estimate.')
        : say('このプランの料金は推定です。', 'This plan’s prices are our estimate.');
  const way = ofSaving
    ? {
        higher: say('実際はもっとおトクかもしれません。', 'The real saving is probably larger.'),
        lower: say('おトク額はこれより少ないかもしれません。', 'The real saving is probably smaller.'),
      }
    : {
        higher: say('実際はもっと高いかもしれません。', 'The real cost is probably higher.'),
        lower: say('実際はもっと安いかもしれません。', 'The real cost is probably lower.'),
      };
  return sentences([cause, real && way[real]]);
}

/** The one line under the year's chart, which shows the baseline: what is estimated, and the fuel month. */
export function basisLine(advice: Advice): Text {
  const { usage, sendersPrices } = advice;
  const { offer, against } = contrastOf(advice);
  const caveat = caveatOf(advice, offer.cost, against?.cost);
  const level = fuelLevel(advice);
  const baseline =
    against?.id === GENERAL
      ? say('一般料金', 'the general tariff')
      : say('今のご契約', 'your present contract');
  const reason = isAboutPrices(caveat)
    ? sentences([
        briefReason(caveat, Boolean(against)),
        usage.spread > 0 && say('ご使用量も推計です。', 'Usage is estimated too.'),
        agedReason(advice),
      ])
    : guideReason(advice, offer.cost, against?.cost);
  const plain = against
    ? say(ja`${level}で、${baseline}と比べました。`, en`Compared with ${baseline}, at ${level}.`)
    : say(ja`${level}で計算しました。`, en`At ${level}.`);
  return sentences([
    reason ? say(ja`${reason}（${level}）`, en`${reason} (${level})`) : plain,
    lowMonths(usage),
    sendersPrices && FROM_SENDER,
  ]);
}

export const FROM_SENDER = say(
  'ガスの料金表や原料価格の一部は、この試算を送った方が入力したものです。',
  'Some of the gas tariffs or fuel prices are the sender’s own: they came in the link.',
);

/** When the verdict is to stay, its figure is about the nearest rival. */
const planOfVerdict = ({ verdict: { lead } }: Advice): PlanResult =>
  ('rival' in lead && lead.rival) || lead.plan;

/** Every statement that must accompany the saving of this plan, by default the verdict's. */
export function basisOf(advice: Advice, plan: PlanResult = planOfVerdict(advice)): Text[] {
  return [
    advice.sendersPrices ? FROM_SENDER : undefined,
    plan.cost &&
      guideReason(
        advice,
        plan.cost,
        plan.cost === advice.verdict.now.cost ? undefined : advice.verdict.now.cost,
      ),
    estimateBasis(advice, plan),
    usageBasis(advice),
    lowMonths(advice.usage),
    fuelBasis(advice),
    tariffBasis(advice, plan),
    formulaWarning(advice, plan),
  ].filter((text) => text !== undefined);
}
