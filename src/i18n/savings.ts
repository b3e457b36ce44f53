import { Decimal } from '../engine/decimal.ts';
import type { Saving } from '../usage/appraisal.ts';
import { yen } from './format.ts';
import { en, ja, say, type Text } from './text.ts';

/** An estimate keeps only the digits that it can stand behind. */
export function roughly(value: Decimal): Decimal {
  const size = value.abs();
  const step = size.gte(10_000) ? 1000 : size.gte(1000) ? 100 : size.gte(10) ? 10 : 1;
  return value.toNearest(step, Decimal.ROUND_HALF_UP);
}

export function amount(value: Decimal, estimated: boolean): Text {
  return estimated ? say(ja`約${yen(roughly(value))}`, en`about ${yen(roughly(value))}`) : yen(value);
}

/** The size of a saving or a loss, without its sign. */
export const savingSize = ({ yen: value, estimated }: Saving): Text => amount(value.abs(), estimated);

/** 「12,345円おトク」, 「約800円割高」 or 「差なし」. */
export function savingOrLoss(saving: Saving): Text {
  if (saving.yen.isZero()) return say('差なし', 'no difference');
  const size = savingSize(saving);
  return saving.yen.isPositive()
    ? say(ja`${size}おトク`, en`${size} less`)
    : say(ja`${size}割高`, en`${size} more`);
}

export function savingRange({ range }: Saving): Text | undefined {
  if (!range || roughly(range.low).eq(roughly(range.high))) return undefined;
  const [low, high] = [range.low, range.high].map((end) => savingOrLoss({ yen: end, estimated: true }));
  return say(
    ja`使用量の推計に幅があるため、年間で${low ?? ''}〜${high ?? ''}の範囲と見込まれます。`,
    en`Some usage is estimated, so expect anything from ${low ?? ''} to ${high ?? ''} a year.`,
  );
}
