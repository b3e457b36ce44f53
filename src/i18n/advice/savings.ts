import { Decimal } from '../../engine/decimal.ts';
import type { Saving } from '../../advice/advice.ts';
import { figure, yen } from '../format.ts';
import { en, ja, say, type Text } from '../text.ts';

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

function between(low: Decimal, high: Decimal): Text {
  const end = (value: Decimal): Text => savingOrLoss({ yen: value, estimated: true });
  if (low.lte(0))
    return say(ja`${end(low)}から${end(high)}まで`, en`anything from ${end(low)} to ${end(high)}`);
  const [from, to] = [roughly(low), roughly(high)];
  return say(ja`約${figure(from)}〜${yen(to)}おトク`, en`a saving of about ${yen(from)} to ${yen(to)}`);
}

export function savingRange({ range }: Saving): Text | undefined {
  if (!range || roughly(range.low).eq(roughly(range.high))) return undefined;
  const ends = between(range.low, range.high);
  return say(
    ja`ご使用量の推計の幅を考えると、年間${ends}の見込みです。`,
    en`Usage is estimated, so expect ${ends} a year.`,
  );
}
