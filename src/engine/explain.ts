import { taxIn, type Bill } from './bill.ts';
import type { Line } from './line.ts';

type Step = Line | false | undefined;

function unitPriceSteps({ rate, row, usage }: Bill): Step[] {
  const { adjustment, proration, subsidy } = rate;
  const { band, adjustedUnitPrice } = row;
  return [
    ...adjustment.lines,
    proration && {
      kind: 'monthly-usage',
      usage,
      days: proration.days,
      monthDays: proration.rule.monthDays,
      result: usage.times(proration.rule.monthDays).div(proration.days),
      cited: proration.rule,
    },
    {
      kind: 'base-unit-price',
      band: band.name,
      season: rate.season.name,
      above: row.above,
      upTo: band.upTo,
      tax: rate.prices.tax,
      result: band.unit,
      cited: row.cited,
    },
    adjustment.lines.length > 0 && {
      kind: 'adjusted-unit-price',
      base: band.unit,
      adjustment: adjustment.yen,
      decimals: rate.decimals,
      result: adjustedUnitPrice,
      cited: rate.table.adjustment?.rate,
    },
    !subsidy.applied.isZero() && {
      kind: 'subsidy',
      before: adjustedUnitPrice,
      subsidy: subsidy.applied,
      withTax: subsidy.withTax,
      grade: subsidy.grade,
      result: row.unitPrice,
    },
  ];
}

function chargeSteps(bill: Bill): Step[] {
  const { rate, row, usage, charge, discount, volumeCharge } = bill;
  const { proration, unprorated } = rate;
  return [
    { kind: 'basic-charge', band: row.band.name, result: row.band.basic, cited: row.cited },
    proration && {
      kind: 'prorated-basic-charge',
      basic: row.band.basic,
      days: proration.days,
      monthDays: proration.rule.monthDays,
      result: row.basicCharge,
      cited: proration.rule,
    },
    unprorated && { kind: 'unprorated-basic-charge', result: row.basicCharge, cited: unprorated },
    { kind: 'volume-charge', unitPrice: row.unitPrice, usage, result: volumeCharge },
    {
      kind: 'charge',
      basic: row.basicCharge,
      volume: volumeCharge,
      exact: bill.exactCharge,
      result: charge,
      cited: rate.chargeRule,
    },
    discount && {
      kind: 'discount',
      discount: discount.rule,
      base: discount.base,
      percent: discount.rate.percent,
      cap: discount.rate.cap,
      noUsage: Boolean(discount.rule.noneAtZeroUsage) && usage.isZero(),
      result: discount.yen,
      cited: discount.rule,
    },
  ];
}

/** Lists the bill's own intermediate results, in the contract's order. */
export function explain(bill: Bill): Line[] {
  const { rate, net } = bill;
  const tax = {
    amount: net,
    percent: rate.taxPercent,
    result: taxIn(bill),
    cited: rate.taxTransition ?? rate.taxRule,
  };
  const total: Line = { kind: 'total', result: bill.total };
  const closing: Line[] =
    rate.prices.tax === 'excluded'
      ? [{ kind: 'added-tax', ...tax }, total]
      : [total, { kind: 'contained-tax', ...tax }];
  return [...unitPriceSteps(bill), ...chargeSteps(bill), ...closing].filter((step): step is Line =>
    Boolean(step),
  );
}
