import type { Saving } from '../../advice/advice.ts';
import { roughly } from '../../advice/rounding.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { figure, yen } from '../format.ts';
import { en, ja, say, type Text } from '../text.ts';

/** For a figure that is rounded already. */
export const about = (value: Decimal, guide: boolean): Text =>
  guide ? say(ja`約${yen(value)}`, en`about ${yen(value)}`) : yen(value);

/** The same for a table's cell, which has no room for the unit. */
export const roughFigure = (value: Decimal, guide: boolean): Text =>
  say((guide ? '約' : '') + figure(value), (guide ? '~' : '') + figure(value));

export const amount = (value: Decimal, guide: boolean): Text => about(guide ? roughly(value) : value, guide);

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
  if (!range) return undefined;
  const [low, high] = [roughly(range.low), roughly(range.high)];
  if (low.eq(high)) return undefined;
  if (low.lt(0) && high.gt(0)) {
    return say(
      ja`ご使用量によって、おトク（最大で年間約${yen(high)}）にも、割高（最大で約${yen(low.neg())}）にもなります。`,
      en`Depending on your usage, it could save up to about ${yen(high)} a year, or cost up to about ${yen(low.neg())} more.`,
    );
  }
  const loses = low.lt(0);
  const [from, to] = loses ? [high.abs(), low.abs()] : [low, high];
  return say(
    ja`ご使用量によって、${loses ? '高くなる額' : 'おトク額'}は年間約${figure(from)}〜${yen(to)}の幅があります。`,
    en`Depending on your usage, the ${loses ? 'extra cost' : 'saving'} is about ${yen(from)} to ${yen(to)} a year.`,
  );
}
