import type { Month } from '../../engine/calendar.ts';
import type { Decimal } from '../../engine/decimal.ts';
import type { Subsidy } from '../../engine/tariff.ts';
import type { Conversion, PriceKind } from '../../entered/conversion.ts';
import { monthName, perVolume } from '../format.ts';
import { en, ja, say, sentences, type Text } from '../text.ts';
import { TAX_NAMES } from '../names.ts';

// The questions that keep one kind of printed price apart from another.

export const KIND_NAMES: Record<PriceKind, Text> = {
  base: say('基準単位料金', 'Base unit price'),
  adjusted: say('調整単位料金', 'Adjusted unit price'),
};

export const KIND_NOTES: Record<PriceKind, Text> = {
  base: say('原料費調整の前の単価', '基準単位料金'),
  adjusted: say('その月の請求に使う単価', '調整単位料金, that month’s'),
};

export const PRICES = {
  mustPick: say('どれかをお選びください。', 'Please choose one.'),
  mustType: say('ご入力ください。', 'Please fill this in.'),
  month: say('何月検針分の料金表ですか', 'Reading month of the sheet'),
  monthHint: say('書かれていなければ、今月のままで構いません。', 'If it names none, keep this month.'),
  kind: say('単位料金は、どちらですか', 'Which unit price is it?'),
  tax: say('金額は税込ですか、税抜ですか', 'Are the prices with or before tax?'),
  subsidised: say(
    '単位料金から、国の補助は引かれていますか',
    'Is the government subsidy taken off the unit price?',
  ),
  otherSubsidy: say('単位料金から国の補助が引かれている', 'A government subsidy is taken off the unit price'),
  adjustmentSubsidised: say(
    '原料費調整額から、国の補助は引かれていますか',
    'Is the government subsidy taken off that adjustment?',
  ),
  taken: say('引かれている', 'Already taken off'),
  notTaken: say('引かれていない', 'Not taken off'),
  subsidy: say('国の補助（税込）', 'Subsidy, with tax'),
  adjustment: say('原料費調整額', 'Fuel adjustment'),
  optionalAdjustment: say('原料費調整額（空欄でも構いません）', 'Fuel adjustment (optional)'),
  adjustmentHint: say(
    '1 m³あたりの額です。マイナスの月は「-」を付けます。',
    '原料費調整額, per m³. Use “-” for a fall.',
  ),
  adjustmentIfKnown: say(
    '1 m³あたりの額です。わからなければ、空欄で構いません。この月の単価のままで比べます。',
    '原料費調整額, per m³. If you do not know it, leave it blank, and we compare at this month’s prices as they are.',
  ),
  adjustmentNeeded: say(
    'この月の調整額はこちらでは計算できないため、基準単位料金を求めるのに必要です。検針票か、ガス会社の「単位料金のお知らせ」でお確かめください。',
    'We cannot work out this month’s adjustment, so we need it to find the base price. It is on the slip or in your supplier’s monthly notice.',
  ),
  pricesYear: say(
    '1年分の試算も、この原料費調整額で計算します。',
    'The year is priced at this adjustment too.',
  ),
  priceYear: say('1年分の試算にも、この原料費調整額を使う', 'Also price the year at this adjustment'),
};

export const adjustmentOnRecord = (yen: Decimal): Text =>
  say(
    ja`空欄なら、この月の原料価格から計算した${perVolume(yen)}を使います。マイナスの月は「-」を付けます。`,
    en`If blank, we use ${perVolume(yen)}, worked out from recorded fuel prices. Use “-” for a fall.`,
  );

export const subsidyIn = (month: Month): Text =>
  say(
    ja`${monthName(month)}検針分には、国の値引き（電気・ガス料金支援）があります。`,
    en`Bills of ${monthName(month)} have a government discount (電気・ガス料金支援).`,
  );

export function subsidyOnRecord({ yen, grade }: Subsidy): Text {
  const unsure = grade === 'estimated';
  return say(
    ja`空欄なら${perVolume(yen)}${unsure ? '（推定）' : ''}を使います。お手元の額と違うときはご入力ください。`,
    en`If blank, we use ${perVolume(yen)}${unsure ? ' (an estimate)' : ''}. Enter yours if it differs.`,
  );
}

/** How the stored figures come from the printed ones. Empty if they are the same. */
export function describeConversion({ from, to, taxPercent, subsidy, adjustment }: Conversion): Text {
  const percent = taxPercent.toString();
  const added = subsidy.isZero()
    ? ''
    : say(ja` ＋ 国の補助 ${perVolume(subsidy)}`, en` + subsidy ${perVolume(subsidy)}`);
  const size = adjustment && perVolume(adjustment.yen);
  const taken = size && (adjustment.yen.lt(0) ? say(ja`（${size}）`, en`(${size})`) : size);
  return sentences([
    from !== to &&
      say(
        ja`この料金表は${TAX_NAMES[to]}で計算するため、消費税${percent}%で換算しました。`,
        `This table is priced ${TAX_NAMES[to].en}, so your figures are converted at ${percent}%.`,
      ),
    taken &&
      say(
        ja`基準単位料金 ＝ 調整単位料金${added} − 原料費調整額 ${taken}`,
        en`Base unit price = adjusted unit price${added} − fuel adjustment ${taken}`,
      ),
  ]);
}
