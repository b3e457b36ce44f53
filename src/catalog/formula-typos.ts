import { decimalsOf } from '../engine/fuel-adjustment.ts';
import { firstBillDay } from '../engine/lookup.ts';
import { FUELS, GENERAL, type Edition, type Formula, type Plan } from '../engine/tariff.ts';
import type { Warning } from './fault.ts';
import { pathOf } from './files.ts';

/** Every figure of a formula but its cap, which often does differ between a supplier's plans. */
const FIGURES: Record<string, (formula: Formula) => string> = {
  'average.weights': ({ average: { weights } }) =>
    FUELS.flatMap((fuel) => (weights[fuel] ? [`${fuel} ${weights[fuel].toFixed()}`] : [])).join(' + '),
  'base.price': ({ base }) => base.price.toFixed(),
  'rate.per100Yen': ({ rate }) => rate.per100Yen.toFixed(),
  'rate.plusTax': ({ rate }) => String(rate.plusTax),
  'rate.decimals': (formula) => String(decimalsOf(formula)),
};

function differences(edition: Edition, baseline: Edition): Warning[] {
  const [formula, other] = [edition.adjustment, baseline.adjustment];
  if (!formula || !other) return [];
  const bothWithTax = edition.prices.tax === 'included' && baseline.prices.tax === 'included';
  return Object.entries(FIGURES).flatMap(([name, read]): Warning[] => {
    const [own, general] = [read(formula), read(other)];
    if (own === general || (name === 'rate.plusTax' && !bothWithTax)) return [];
    const place = { path: pathOf(edition), field: ['adjustment', ...name.split('.')] };
    return [{ code: 'other-formula', own, general, generalPath: pathOf(baseline), ...place }];
  });
}

/**
 * Warns where a plan's formula differs from that of a general tariff in force with it. Another seller may have its own.
 */
export function formulaTypos({ editions }: Plan, general: Plan): Warning[] {
  return editions.flatMap((edition, index) => {
    const { reference, seller, prices } = edition;
    if (reference || seller || prices.seasons.every(({ bands }) => bands === GENERAL)) return [];
    const next = editions[index + 1];
    const first = general.editions.findLastIndex((each) => firstBillDay(each) <= firstBillDay(edition));
    return general.editions
      .slice(Math.max(first, 0))
      .filter((each) => !next || firstBillDay(each) < firstBillDay(next))
      .flatMap((baseline) => differences(edition, baseline));
  });
}
