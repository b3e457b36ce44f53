import type { Day, Month } from './calendar.ts';
import type { Decimal } from './decimal.ts';
import type { Condition } from './eligibility.ts';
import type { Loads } from './loads.ts';
import type { Electricity, FuelCells } from './power.ts';
import type { Cited, Grade, Source } from './source.ts';
import type { PaymentRule, ProrationRule, Terms } from './terms.ts';
import type { Text } from './text.ts';

/** The identifier of every supplier's general tariff, the baseline of a comparison. */
export const GENERAL = 'general';

export const FUELS = ['lng', 'lpg', 'propane', 'butane'] as const;
export type Fuel = (typeof FUELS)[number];
/** Three-month import averages, yen/t. */
export type FuelPrices = Readonly<Partial<Record<Fuel, Decimal>>>;

export type TaxBasis = 'included' | 'excluded';

export interface Band {
  readonly name: string;
  /** The band's upper edge in m³, inclusive. The last band has none. */
  readonly upTo?: Decimal;
  readonly basic: Decimal;
  readonly unit: Decimal;
  /** Where this row alone comes from, when not from the table's source. */
  readonly source?: Source;
}

export interface Season {
  readonly name?: Text;
  readonly months: readonly number[];
  readonly clause?: string;
  readonly bands: readonly Band[] | typeof GENERAL;
}

export interface Prices extends Cited {
  readonly tax: TaxBasis;
  readonly seasons: readonly Season[];
  readonly chargeRule?: Cited;
  readonly taxRule?: Cited;
}

export interface Formula {
  readonly average: Cited & { readonly weights: FuelPrices; readonly cap?: Decimal };
  readonly base: Cited & { readonly price: Decimal };
  readonly rate: Cited & {
    readonly per100Yen: Decimal;
    readonly plusTax: boolean;
    /** Decimals that the adjusted unit price keeps. Two unless stated. */
    readonly decimals?: number;
  };
}

export interface DiscountRate {
  /** The rate applies in every month unless these are stated. */
  readonly months?: readonly number[];
  readonly percent: Decimal;
  /** Yen a month, in the table's tax basis. */
  readonly cap?: Decimal;
}

export interface Discount extends Cited {
  readonly id: string;
  readonly name: Text;
  readonly conditions: readonly Condition[];
  readonly rates: readonly DiscountRate[];
  readonly rounding: 'down' | 'up';
  /** The percentage is of the basic charge plus usage at the base unit price, and not of the month's charge. */
  readonly basis?: 'before-adjustment';
  readonly noneAtZeroUsage?: boolean;
  /** Part of the plan itself: applies whenever no other discount is chosen. */
  readonly automatic?: boolean;
}

/** Sends a customer's first bill around a revision to other prices, or to an edition that we lack. */
export interface Changeover extends Cited {
  readonly billsUntil: Day;
  /** Concerns customers who had gas on this day or earlier. */
  readonly suppliedBy: Day;
  /** Concerns only supplies that were opened on this day or later. */
  readonly openedFrom?: Day;
  readonly taxPercent?: Decimal;
  readonly prices?: Prices;
}

/** Another retailer, which sells gas over the supplier's pipes. */
interface Seller {
  readonly name: Text;
  readonly url?: string;
}

export interface Edition {
  readonly supplier: string;
  readonly plan: string;
  readonly effective: Day;
  /** The first reading day that it prices, when that is later than `effective`. */
  readonly billsFrom?: Day;
  readonly name: Text;
  /** A name that fits a chart. */
  readonly shortName?: Text;
  /** One line on whom the plan is for. */
  readonly pitch?: Text;
  /** Who sells the plan, when that is not the supplier. */
  readonly seller?: Seller;
  /** We know it only from a price page or a copy of one, without its terms, so its saving is a guide that names its date. */
  readonly secondHand?: boolean;
  /** The prices are too old to compare with today's general tariff, so the saving is only a guide. */
  readonly reference?: boolean;
  readonly warning?: Text;
  readonly prices: Prices;
  readonly adjustment?: Formula;
  /** One month's adjustment of the general tariff, in yen/m³ before any subsidy, as it was printed with these prices. */
  readonly printedAdjustment?: { readonly month: Month; readonly yen: Decimal };
  readonly conditions: readonly Condition[];
  readonly discounts: readonly Discount[];
  readonly changeovers: readonly Changeover[];
  readonly payment?: PaymentRule;
  readonly terms?: Terms;
}

export interface Plan {
  readonly id: string;
  /** Oldest first. */
  readonly editions: readonly Edition[];
  readonly latest: Edition;
}

/** Something that the supplier offers and we do not price. */
export interface Omission {
  readonly text: Text;
  /** It is shown to homes that may meet these conditions. */
  readonly conditions: readonly Condition[];
  readonly source: Source;
}

/** Japan's regions, from north to south. */
export const REGIONS = [
  'hokkaido',
  'tohoku',
  'kanto',
  'chubu',
  'kinki',
  'chugoku',
  'shikoku',
  'kyushu',
] as const;
export type Region = (typeof REGIONS)[number];

export interface Supplier {
  readonly id: string;
  readonly name: Text;
  readonly area?: Text;
  /** Where the first question lists it. */
  readonly region?: Region;
  /** Whom to ask, when that is not the supplier by its name. */
  readonly contact?: Text;
  readonly url?: string;
  readonly phone?: string;
  readonly climate?: Climate;
  /** The identifier of its customers' electricity area. */
  readonly electricity?: string;
  /** The identifier of its prefecture among the kerosene prices. */
  readonly prefecture?: string;
  readonly notCovered: readonly Omission[];
  /** The general tariff first. */
  readonly plans: readonly Plan[];
}

interface Climate {
  /** Monthly means in °C, January first. */
  readonly temperatures: readonly Decimal[];
  readonly source: Source;
}

export interface FuelRecord {
  readonly month: Month;
  readonly prices: FuelPrices;
  readonly grade: Grade;
  /** A figure's own grade, where it differs from the row's. */
  readonly lpgGrade?: Grade;
  readonly propaneGrade?: Grade;
  /** The month had no second fuel, and its LPG price comes from the months around it. */
  readonly lpgFilled?: boolean;
  readonly source: string;
}

export interface Subsidy {
  readonly month: Month;
  /** Yen/m³, tax included. */
  readonly yen: Decimal;
  readonly grade: Grade;
  readonly source: string;
}

export interface TaxRate extends Cited {
  readonly from: Day;
  readonly percent: Decimal;
  /** A supply from before `from` keeps the rate before for readings up to this day. */
  readonly transition?: Cited & { readonly until: Day };
}

/** The industry's usual rules, for what a contract leaves to the supplier's general terms. */
interface GeneralTerms {
  readonly rounding: Cited;
  readonly proration: ProrationRule;
  readonly holidays: Cited & { readonly weekdays: readonly number[]; readonly yearEnd: readonly string[] };
  /** For a supplier that has no climate of its own. */
  readonly climate: Climate;
}

export interface Catalog {
  readonly suppliers: readonly Supplier[];
  /** Oldest first, as are the subsidies and the tax rates. */
  readonly fuelPrices: readonly FuelRecord[];
  readonly subsidies: readonly Subsidy[];
  readonly taxRates: readonly TaxRate[];
  readonly generalTerms: GeneralTerms;
  readonly loads: Loads;
  readonly electricity?: Electricity;
  readonly fuelCells?: FuelCells;
}
