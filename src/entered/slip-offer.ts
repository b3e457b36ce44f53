import type { Advice } from '../advice/advice.ts';
import type { Inputs } from '../advice/inputs.ts';
import { trialOf } from '../advice/slip-check.ts';
import { givenMonths, type GivenMonth } from '../advice/slip.ts';
import type { TariffDocument } from '../catalog/files.ts';
import { nearlyReproduces } from '../engine/bill-check/near-miss.ts';
import { priceAt, type Trial } from '../engine/bill-check/trial.ts';
import type { Bill } from '../engine/bill.ts';
import type { Month } from '../engine/calendar.ts';
import { Decimal } from '../engine/decimal.ts';
import { attempt } from '../engine/problem.ts';
import { sameData } from '../storage/records.ts';
import type { Customer } from '../usage/estimate.ts';
import { readNumber } from '../usage/number.ts';
import { BLANK_ANSWERS } from './conversion.ts';
import { bandsOf } from './documents.ts';
import { isFitted } from './doubted-prices.ts';
import { editionsFor, type Shelf } from './entered.ts';
import type { Proposal } from './proposal.ts';
import { correctFromSlip, fromSlip } from './slip-correction.ts';
import { withoutSlipPrices } from './slip-prices.ts';
import { swingOf, type Swing } from './swing.ts';

// A slip that differs from a table that we only estimated can correct it, with no question asked.

export interface SlipOffer {
  readonly month: Month;
  /** The slip's month by our estimate. */
  readonly ours: Bill;
  /** The slip's amount less ours. */
  readonly gap: Decimal;
  readonly proposal: Proposal;
  readonly swing: Swing;
}

/** A slip that is further than this from our estimate is more likely a part month or a typo. */
const MOST_PERCENT_OFF = 30;

/** A slip, with our own bill for its month. */
interface PricedSlip {
  readonly month: Month;
  readonly trial: Trial;
  readonly ours: Bill;
}

function pricedSlip(customer: Customer, { month, ...slip }: GivenMonth): PricedSlip | undefined {
  const reading = {
    periodStart: slip.periodStart,
    periodEnd: slip.periodEnd,
    usage: readNumber(slip.usage, 'usage').value,
    amount: readNumber(slip.amount ?? '', 'amount').value,
    unitPrice: readNumber(slip.unitPrice ?? '', 'unitPrice').value,
    basicCharge: readNumber(slip.basicCharge ?? '', 'basicCharge').value,
  };
  const trial = trialOf(customer, reading, month);
  const ours = trial && attempt(() => priceAt(trial)).value;
  return ours && { month, trial, ours };
}

/** A gap that our fuel prices could account for says nothing about the table. */
const agrees = ({ trial, ours }: PricedSlip): boolean =>
  ours.total.eq(trial.amount) || nearlyReproduces(trial, ours);

/** Takes the slip's own basic charge and unit price, if one reading of them gives its amount. */
function byPrintedPrices(
  shelf: Shelf,
  { month, trial, ours }: PricedSlip,
  title: string,
): Proposal | undefined {
  const { usage, amount, basicCharge, unitPrice, contract } = trial;
  if (!basicCharge || !unitPrice) return undefined;
  const slip = {
    usage: usage.toFixed(),
    amount: amount.toFixed(),
    basic: basicCharge.toFixed(),
    unit: unitPrice.toFixed(),
    discount: contract.discount,
    answers: { ...BLANK_ANSWERS, month, unsure: ['kind', 'tax', 'subsidised'] as const },
  };
  const { proposal } = correctFromSlip(shelf, ours.rate.edition, slip, title);
  return proposal?.guess?.proven ? proposal : undefined;
}

/** An amount alone cannot tell the basic charge from the unit price, so both move by the same share, and stay estimates. */
function byAmount(shelf: Shelf, { month, trial, ours }: PricedSlip, title: string): Proposal | undefined {
  const { usage, amount } = trial;
  const { rate, row } = ours;
  if (ours.discount) return undefined;
  const { tax } = rate.prices;
  const charge = tax === 'included' ? amount : amount.times(100).div(rate.taxPercent.plus(100)).ceil();
  const basic = row.basicCharge.times(charge).div(ours.exactCharge).toDecimalPlaces(2);
  // A charge is cut to the yen, so the unit price is rounded up.
  const unit = charge.minus(basic).div(usage).toDecimalPlaces(2, Decimal.ROUND_UP);
  const subsidised = rate.subsidy.withTax.isZero() ? 'no' : 'yes';
  const answers = { ...BLANK_ANSWERS, month, kind: 'adjusted', tax, subsidised } as const;
  const slip = { usage: usage.toFixed(), basic: basic.toFixed(), unit: unit.toFixed(), answers };
  return fromSlip(shelf, rate.edition, slip, title, 'fitted').proposal;
}

/** The offer is for the newest slip. There is none while that may be another plan's, or if we lack its month's fuel prices. */
export function slipOfferOf(
  shelf: Shelf,
  advice: Advice,
  inputs: Inputs,
  titleOf: (month: Month) => string,
): SlipOffer | undefined {
  const newest = givenMonths(inputs, advice.today).find(({ amount }) => amount);
  const slip = newest && !advice.billedAs && pricedSlip(advice, newest);
  if (!slip || slip.ours.row.cited.source.grade !== 'estimated') return undefined;
  const { month, trial, ours } = slip;
  if (ours.rate.table.reference || ours.rate.proration || trial.usage.isZero() || agrees(slip))
    return undefined;

  const gap = trial.amount.minus(ours.total);
  const title = titleOf(month);
  const credible = gap.abs().times(100).lte(ours.total.times(MOST_PERCENT_OFF));
  const proposal = byPrintedPrices(shelf, slip, title) ?? (credible && byAmount(shelf, slip, title));
  const swing = proposal && swingOf(shelf, inputs, proposal);
  return proposal && swing && swing !== 'closed' ? { month, ours, gap, proposal, swing } : undefined;
}

/**
 * Prices that were fitted to a billed amount are only as good as that amount. Once it is changed or cleared, or another
 * household is on the screen, this gives the entered tariffs with the site's estimate back in their place.
 */
export function withoutStaleFit(
  shelf: Shelf,
  customer: Customer,
  inputs: Inputs,
  titleOf: (month: Month) => string,
): TariffDocument[] | undefined {
  const stillFits = (title?: string): boolean =>
    givenMonths(inputs, customer.today).some((given) => {
      const slip = titleOf(given.month) === title && pricedSlip(customer, given);
      return slip && slip.ours.row.cited.source.document === title && agrees(slip);
    });
  const stale = editionsFor(shelf.tariffs, customer.supplier.id)
    .flatMap(bandsOf)
    .filter(isFitted)
    .map(({ source }) => source?.document)
    .find((title) => !stillFits(title));
  const tariffs = stale ? withoutSlipPrices(shelf, customer.supplier.id, stale) : undefined;
  return sameData(tariffs, shelf.tariffs) ? undefined : tariffs;
}
