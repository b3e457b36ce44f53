import type { NearestBill } from '../../../engine/bill-check/fuel.ts';
import type { Trial } from '../../../engine/bill-check/trial.ts';
import { isMatch, strayFigures, type Check } from '../../../engine/bill-check/check.ts';
import type { Bill } from '../../../engine/bill.ts';
import { monthOf } from '../../../engine/calendar.ts';
import { Decimal } from '../../../engine/decimal.ts';
import { subsidyOf } from '../../../engine/lookup.ts';
import { isPricedFromItsSlip } from '../../entered/correction.ts';
import { adjustmentOf, describeLikelihood, describeInterpretation } from './fuel.ts';
import { monthName, perVolume, volume, yen } from '../../format.ts';
import { planName, TAX_NAMES } from '../../names.ts';
import { en, ja, say, sentences, type Text } from '../../text.ts';

function gap(amount: Decimal, ours: Decimal): Text {
  const by = yen(amount.minus(ours).abs());
  return amount.gt(ours) ? say(ja`${by}高い`, en`${by} more`) : say(ja`${by}安い`, en`${by} less`);
}

export function subjectOf({ usage, amount }: Trial, { rate, discount }: Bill): Text {
  const [month, plan] = [monthName(rate.period.end), planName(rate.edition, discount?.rule)];
  return say(
    ja`${month}検針分・${plan}・${volume(usage)}で、ご請求額${yen(amount)}`,
    en`${month}, ${plan}: ${yen(amount)} billed for ${volume(usage)}`,
  );
}

/** The slip agrees only with prices that were taken from it. */
export const isCircular = (check: Check): boolean =>
  (isMatch(check) || check.kind === 'near') && isPricedFromItsSlip(check.bill);

export function headline({ amount }: Trial, check: Check): Text {
  const { kind, bill } = check;
  if (isCircular(check)) return say('この検針票に合わせた料金です', 'The prices were set from this slip');
  switch (kind) {
    case 'confirmed':
      return say('1円単位まで一致しました', 'Matches to the yen');
    case 'basic-only':
      return say('基本料金は一致しました', 'The basic charge matches');
    case 'own-price':
      return say('検針票の単位料金なら一致します', 'Matches, using the slip’s own unit price');
    case 'near': {
      const by = yen(amount.minus(bill.total).abs());
      return say(ja`ほぼ一致しました（差は${by}）`, en`Very nearly matches, to within ${by}`);
    }
    case 'fitted':
      return say('請求額だけでは確認できません', 'The amount alone cannot confirm it');
    case 'differs':
      return say(
        ja`こちらの計算より${gap(amount, bill.total)}ご請求です`,
        en`The bill is ${gap(amount, bill.total)} than we make it`,
      );
    case 'unexplained':
      return say('請求額だけでは、ぴったり合う計算が見つかりません', 'No exact match from the amount alone');
  }
}

/** The list of slips has a tag for each, in these words and this tone. Without a check, the month could not be priced. */
export function shortOutcome(amount: Decimal, check?: Check): [Text, 'good' | 'neutral' | 'caution'] {
  if (!check) return [say('計算不可', 'Not priced'), 'neutral'];
  if (isCircular(check)) return [say('合わせた月', 'Set from it'), 'neutral'];
  if (isMatch(check)) return [say('一致', 'Matches'), 'good'];
  if (check.kind === 'near') return [say('ほぼ一致', 'Near match'), 'good'];
  if (check.kind === 'differs') return [gap(amount, check.bill.total), 'caution'];
  if (check.kind === 'fitted' && check.fit.likelihood !== 'unlikely')
    return [say('未確認', 'Unconfirmed'), 'neutral'];
  return [say('理由不明', 'Unexplained'), 'caution'];
}

function ownPrice({ bill, fit, recorded }: Extract<Check, { kind: 'own-price' }>): Text {
  const adjustment = adjustmentOf({ low: bill, high: bill });
  return sentences([
    fit
      ? say(
          ja`この単位料金は原料費調整額${adjustment}にあたり、計算式から出る値です。`,
          en`It implies a fuel adjustment of ${adjustment}, which our formula can produce.`,
        )
      : say(
          ja`基準単位料金との差${adjustment}は、こちらの計算式からは出ない値です。料金表か補助の額が違う可能性があります。`,
          en`It lies ${adjustment} from our base price, which our formula cannot produce. The tariff or the subsidy may differ.`,
        ),
    fit && describeLikelihood(fit),
    recorded &&
      say(
        ja`こちらの値だけで計算すると${yen(recorded.total)}です。`,
        en`Our own figures alone give ${yen(recorded.total)}.`,
      ),
  ]);
}

function atNearest({ amount }: Trial, { month, bill }: NearestBill): Text {
  const total = yen(bill.total.toNearest(10, Decimal.ROUND_HALF_UP));
  return say(
    ja`目安として、${monthName(month)}の原料価格なら約${total}です（ご請求額は${yen(amount)}）。`,
    en`As a guide, the fuel prices of ${monthName(month)} would give about ${total}, against the ${yen(amount)} billed.`,
  );
}

function findings(trial: Trial, check: Check): (Text | undefined)[] {
  const total = yen(check.bill.total);
  const ask = say(
    '検針票の単位料金を入力すると、確かめられます。',
    'Enter the slip’s unit price and we can check it.',
  );
  switch (check.kind) {
    case 'confirmed':
      return [say(ja`こちらの計算でも、同じ${total}になりました。`, en`Our figures give the same ${total}.`)];
    case 'basic-only':
      return [
        say(
          'ご使用量が0のため、単位料金は確かめられません。',
          'With no gas used, the slip says nothing of the unit price.',
        ),
      ];
    case 'own-price':
      return [
        say(
          'このご使用量での基本料金・割引・端数処理・消費税は合っています。単位料金そのものを確かめたわけではありません。',
          'That confirms the basic charge, band, discount, rounding and tax at this usage. It does not confirm the unit price.',
        ),
        ownPrice(check),
      ];
    case 'near':
      return [
        say(
          ja`こちらの計算では${total}です。この月の原料価格は貿易統計などから求めた値のため、この程度の差は出ます。請求の誤りではありません。`,
          en`We make it ${total}. This month’s fuel prices are derived from trade statistics or estimated, so a gap of this size is expected. It does not mean that the bill is wrong.`,
        ),
      ];
    case 'fitted':
      return [
        ask,
        sentences([
          say(
            ja`請求額から逆算すると、原料費調整額が${adjustmentOf(check.fit)}なら${total}になります。`,
            en`Working back from the amount, a fuel adjustment of ${adjustmentOf(check.fit)} would give ${total}.`,
          ),
          describeLikelihood(check.fit),
        ]),
        say(
          'これは金額に合わせた推定で、料金表が正しいことの確認ではありません。',
          'This is a fit, not a confirmation that our tariff is right.',
        ),
      ];
    case 'differs':
      return check.interpretation
        ? [
            say(
              ja`検針票の単位料金で計算すると${total}です。`,
              en`At the slip’s unit price it comes to ${total}.`,
            ),
          ]
        : [say(ja`こちらの計算では${total}です。`, en`Our figures give ${total}.`)];
    case 'unexplained':
      return [
        check.nearest && atNearest(trial, check.nearest),
        sentences([
          say('請求が誤っているという意味ではありません。', 'That does not mean that the bill is wrong.'),
          ask,
        ]),
      ];
  }
}

function stray(figure: 'basicCharge' | 'unitPrice', { row, rate }: Bill): Text {
  const [name, ours] =
    figure === 'basicCharge'
      ? [say('基本料金', 'basic charge'), yen(row.basicCharge, 2)]
      : [say('単位料金', 'unit price'), perVolume(row.unitPrice)];
  const basis = TAX_NAMES[rate.prices.tax];
  return say(
    ja`ただし、入力された${name}は、計算に使った${ours}（${basis}）と違います。もう一度お確かめください。`,
    en`However, the ${name} you entered is not the ${ours} (${basis}) that we used. Please look at it again.`,
  );
}

const CIRCULAR = say(
  '料金をこの検針票から求めたため、金額が合っても、料金表が正しいことの確認にはなりません。ご使用量の近い、別の月の検針票があれば確かめられます。',
  'They were worked out from this very bill, so agreeing with it proves nothing. Another month’s slip with a similar usage can check them.',
);

/** What the outcome does and does not show, a paragraph each. */
export function describeCheck(trial: Trial, check: Check): Text[] {
  if (isCircular(check)) return [CIRCULAR];
  const { bill } = check;
  const subsidy = subsidyOf(trial.catalog, monthOf(trial.period.end));
  return [
    ...findings(trial, check),
    ...strayFigures(trial, check).map((figure) => stray(figure, bill)),
    'interpretation' in check && check.interpretation && describeInterpretation(check.interpretation),
    subsidy?.grade === 'estimated' &&
      say(
        ja`この月の国の補助（${perVolume(subsidy.yen)}）は推定です。`,
        en`This month’s subsidy of ${perVolume(subsidy.yen)} is an estimate.`,
      ),
    bill.row.cited.source.grade === 'entered' &&
      say('入力された料金表で計算しています。', 'This uses the price table that was entered.'),
  ].filter((text) => typeof text === 'object');
}
