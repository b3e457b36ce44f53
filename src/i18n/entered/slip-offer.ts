import type { SlipOffer } from '../../entered/slip-offer.ts';
import { monthName, yen } from '../format.ts';
import { shortNameOf } from '../names.ts';
import { en, ja, join, say, sentences, type Text } from '../text.ts';
import { wordSwing } from './correction.ts';

export const SLIP_OFFER = {
  take: say('検針票に合わせて直す', 'Correct it from my slip'),
  taken: say('推定の料金を、検針票に合わせて直しました。', 'Our estimate is now corrected from your slip.'),
  withdrawn: say(
    '料金を合わせたご請求額が今のご入力にないため、直す前の推定の料金に戻しました。',
    'The bill that our estimate was corrected from is no longer among your figures, so the correction is taken back.',
  ),
};

/** 「約12,000円おトク → 約19,000円おトク」, with what it is about. */
function beforeAndAfter({ swing }: SlipOffer): Text {
  const { before, after } = wordSwing(swing);
  const change = join([before, after], ' → ');
  const instead = before ? en`, instead of ${before}` : '';
  return swing.plan
    ? say(ja`${swing.plan}は、年間${change}`, en`the ${swing.plan} costs ${after} a year${instead}`)
    : say(ja`1年間のガス料金は、${change}`, en`the year costs ${after}${instead}`);
}

export function describeOffer(offer: SlipOffer): Text {
  const { month, gap, ours } = offer;
  const [by, table, more] = [yen(gap.abs()), shortNameOf(ours.rate.table), gap.gt(0)];
  return say(
    ja`${monthName(month)}のご請求額は、こちらで推定した${table}より${by}${more ? '高く' : '安く'}なっています。検針票に合わせると、${beforeAndAfter(offer)}になります。`,
    en`Your bill for ${monthName(month)} is ${by} ${more ? 'more' : 'less'} than our estimate of the ${table}. Corrected from it, ${beforeAndAfter(offer)}.`,
  );
}

/** The message starts with `SLIP_OFFER.taken`, by which the board knows its own undo. */
export const describeTaken = (offer: SlipOffer): Text =>
  sentences([
    SLIP_OFFER.taken,
    say(ja`${beforeAndAfter(offer)}です。`, en`Now ${beforeAndAfter(offer)}.`),
    say('検針票に近いご使用量の月だけを直しました。', 'Only the band of that usage has changed.'),
  ]);
