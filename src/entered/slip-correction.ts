import { calendarMonthOf, lastDayOf, type Month } from '../engine/calendar.ts';
import type { Decimal } from '../engine/decimal.ts';
import { firstBillDay } from '../engine/lookup.ts';
import { seasonOf } from '../engine/rate.ts';
import { GENERAL, type Band, type Edition } from '../engine/tariff.ts';
import { readNumber } from '../usage/number.ts';
import { conversionOf, convertBand, type PriceAnswers } from './conversion.ts';
import { withBands } from './documents.ts';
import { doubted, type PriceDoubt } from './doubted-prices.ts';
import { bestGuess, SMALL_MONTH } from './guess.ts';
import { documentOf, generalOf, sitePlan, sourceFor, type Shelf } from './entered.ts';
import { propose, type Outcome } from './proposal.ts';

interface SlipDraft {
  readonly usage: string;
  readonly basic: string;
  readonly unit: string;
  /** The billed amount and the discount in it, which check the result. */
  readonly amount?: string;
  readonly discount?: string;
  readonly answers: PriceAnswers;
}

const bandIndex = (bands: readonly Band[], usage: Decimal): number =>
  bands.findIndex(({ upTo }) => !upTo || usage.lte(upTo));

/** The edition whose table a month's slip shows: the general tariff's in a season that falls back to it. */
export function slipTable(shelf: Shelf, edition: Edition, month: Month): Edition {
  const fallsBack = month && seasonOf(edition.prices, calendarMonthOf(month)).bands === GENERAL;
  return (fallsBack && generalOf(shelf, edition.supplier)) || edition;
}

/** Takes the answers as they are. With a `doubt`, the band stays an estimate. */
export function fromSlip(
  shelf: Shelf,
  plan: Edition,
  slip: SlipDraft,
  title: string,
  doubt?: PriceDoubt,
): Outcome {
  const { month } = slip.answers;
  const current = slipTable(shelf, plan, month);
  if (current.reference) throw new Error('A reference plan can only be replaced whole.');
  const { conversion, gaps } = conversionOf(shelf.catalog, slip.answers, {
    tax: current.prices.tax,
    formula: current.adjustment,
  });
  const revised = sitePlan(shelf, current) && month && lastDayOf(month) < firstBillDay(current);
  if (revised) return { gaps, faults: [], revisedOn: firstBillDay(current) };
  const usage = readNumber(slip.usage, 'usage').value;
  const basic = readNumber(slip.basic, 'basicCharge').value?.toString();
  const unit = readNumber(slip.unit, 'unitPrice').value?.toString();
  if (!conversion || !usage || !basic || !unit) return { gaps, faults: [] };

  const season = seasonOf(current.prices, calendarMonthOf(month));
  const only = {
    season: current.prices.seasons.indexOf(season),
    band: season.bands === GENERAL ? -1 : bandIndex(season.bands, usage),
  };
  const document = documentOf(shelf, current);
  const proven = document.prices.seasons[only.season]?.bands[only.band];
  const entered = sourceFor(shelf, title, month);
  const source = doubt ? doubted(entered, doubt) : entered;
  const prices = withBands(document.prices, (band) =>
    band === proven ? convertBand({ ...band, basic, unit, source }, conversion) : band,
  );
  const { proposal, ...rest } = propose(shelf, { ...document, prices }, slip.answers, conversion);
  return { ...rest, proposal: proposal && { ...proposal, only } };
}

/** Sets the one band of the one season that the slip was priced in. `title` names the slip as a source. */
export function correctFromSlip(shelf: Shelf, plan: Edition, slip: SlipDraft, title: string): Outcome {
  const like = slipTable(shelf, plan, slip.answers.month);
  const test = {
    like,
    usage: readNumber(slip.usage, 'usage').value ?? SMALL_MONTH,
    amount: like === plan ? readNumber(slip.amount ?? '', 'amount').value : undefined,
    discount: slip.discount,
  };
  return bestGuess(shelf, slip.answers, test, (answers, guessed) =>
    fromSlip(shelf, plan, { ...slip, answers }, title, guessed ? 'guessed' : undefined),
  );
}

/** The calendar months whose usage, January first, falls in a band that is only estimated. */
export function estimatedMonths({ prices }: Edition, usage: readonly Decimal[]): number[] {
  return usage.flatMap((volume, index) => {
    const { bands } = seasonOf(prices, index + 1);
    if (bands === GENERAL) return [];
    const { grade } = bands[bandIndex(bands, volume)]?.source ?? prices.source;
    return grade === 'estimated' ? [index + 1] : [];
  });
}
