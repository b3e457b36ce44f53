import type { Decimal } from './decimal.ts';
import type { Source } from './source.ts';
import type { Text } from './text.ts';

// The catalog's figures for the what-if question. Prices are yen/kWh with tax.

export interface PowerArea {
  readonly id: string;
  readonly name: Text;
  /** Marginal, lowest first. What lies below the first is in the minimum charge. */
  readonly tiers: readonly { readonly above: Decimal; readonly price: Decimal }[];
  readonly source: Source;
  /** The last 燃料費調整 seen, in the month of its source. */
  readonly adjustment?: { readonly price: Decimal; readonly source: Source };
}

export interface Electricity {
  readonly areas: readonly PowerArea[];
  /** The area that stands in for a supplier that names none. */
  readonly usualArea?: string;
  readonly levy: { readonly price: Decimal; readonly source: Source };
  /** kWh in a mean month, for one to four people. */
  readonly households: {
    readonly detached: readonly Decimal[];
    readonly flat: readonly Decimal[];
    readonly source: Source;
  };
  /** One home's kWh, January first. */
  readonly shape: { readonly months: readonly Decimal[]; readonly source: Source };
}

export const UNIT_KINDS = ['pefc', 'sofc'] as const;
export type UnitKind = (typeof UNIT_KINDS)[number];

/** kWh a day that rise by `slope` for each unit above `from`, and level off at `ceiling`. */
export interface Curve {
  readonly from: Decimal;
  readonly slope: Decimal;
  readonly ceiling: Decimal;
}

export interface FuelCellUnit {
  /** By its maker, as a household knows it. */
  readonly name: Text;
  readonly outputW: Decimal;
  /** Purchases avoided, by the kWh used in a day. */
  readonly byUse: Curve;
  /** For a unit that stops when its tank is hot: the most avoided, by the m³ that a condensing boiler burns in a day. */
  readonly byHeat?: Curve;
  /** m³ more than a condensing boiler, for each kWh avoided. */
  readonly gasPerKwh: Decimal;
  readonly source: Source;
  readonly life: { readonly years: number; readonly source: Source };
}

export interface FuelCells {
  readonly units: Readonly<Record<UnitKind, FuelCellUnit>>;
  /** A home's gas with a condensing boiler, as a share of that with a conventional one. */
  readonly condensing: { readonly share: Decimal; readonly source: Source };
  /** Real generation, as shares of the model's. */
  readonly generation: { readonly low: Decimal; readonly high: Decimal; readonly source: Source };
}
