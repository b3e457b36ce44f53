import type { Decimal } from '../engine/decimal.ts';
import type { Edition, TaxRate } from '../engine/tariff.ts';
import type { Place, Warning } from './fault.ts';
import { NATIONAL, pathOf } from './files.ts';
import { unusual } from './usual.ts';

/** Warns of a percentage that looks written as a fraction, such as 0.05 for 5%. */
const fraction = (value: Decimal | undefined, path: string, ...field: Place['field']): Warning[] =>
  value?.gt(0) && value.lt(1) ? [{ code: 'fraction', value, path, field }] : [];

export function percentTypos(edition: Edition): Warning[] {
  const path = pathOf(edition);
  const late = edition.payment?.late;
  const lateAt = [path, 'payment', 'late', 'percent'] as const;
  return [
    ...edition.discounts.flatMap(({ rates }, discount) =>
      rates.flatMap(({ percent }, rate) =>
        fraction(percent, path, 'discounts', discount, 'rates', rate, 'percent'),
      ),
    ),
    ...edition.changeovers.flatMap(({ taxPercent }, index) =>
      fraction(taxPercent, path, 'changeovers', index, 'taxPercent'),
    ),
    ...(late?.kind === 'interest' && !late.percent.isZero()
      ? unusual('dailyInterest', late.percent, ...lateAt)
      : fraction(late?.percent, ...lateAt)),
  ];
}

export const taxTypos = ({ from, percent }: TaxRate): Warning[] =>
  fraction(percent, NATIONAL.tax, from, 'percent');
