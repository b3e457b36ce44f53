import { fitAmount, type FuelFit } from './fuel.ts';
import {
  basicChargeAgrees,
  closestInterpretation,
  inTableBasis,
  interpretations,
  type Interpretation,
} from './printed.ts';
import { nearlyReproduces } from './near-miss.ts';
import { priceAt, reproduces, solve, type Trial } from './trial.ts';
import { variantsOf, type Variant } from './variants.ts';
import type { Check } from './check.ts';
import type { Bill } from '../bill.ts';
import { Decimal, ZERO } from '../decimal.ts';
import { attempt } from '../problem.ts';

/** A bill that comes to the slip's amount, and where its unit price came from. */
export interface Proof {
  readonly by: 'recorded' | 'near' | 'own-price' | 'fit';
  readonly bill: Bill;
  readonly interpretation?: Interpretation;
}

type ProvenVariant = Variant & { readonly proof: Proof };

export type Cause =
  | ProvenVariant
  | { readonly kind: 'fuel'; readonly fit: FuelFit }
  /** The unit price that was typed is the table's own, without the month's adjustment. */
  | { readonly kind: 'base-price' }
  /** The slip's basic charge is not ours. `proof` is there if that alone accounts for the amount. */
  | { readonly kind: 'basic-charge'; readonly printed: Decimal; readonly proof?: Proof }
  /** At the slip's unit price, the amount needs this basic charge, to the yen and in the table's tax basis. */
  | { readonly kind: 'implied-basic'; readonly yen: Decimal; readonly interpretation: Interpretation };

function byRecord(trial: Trial): Proof | undefined {
  const bill = attempt(() => priceAt(trial)).value;
  return bill && reproduces(trial, bill) ? { by: 'recorded', bill } : undefined;
}

function byNearMiss(trial: Trial): Proof | undefined {
  const bill = attempt(() => priceAt(trial)).value;
  return bill && nearlyReproduces(trial, bill) ? { by: 'near', bill } : undefined;
}

function prove(trial: Trial, open: boolean): Proof | undefined {
  const like = attempt(() => priceAt(trial, { kind: 'adjustment', yen: ZERO })).value;
  if (!like) return undefined;
  if (trial.usage.isZero()) return reproduces(trial, like) ? { by: 'recorded', bill: like } : undefined;
  if (open) {
    const fit = fitAmount(trial, like);
    return fit?.likelihood === 'near' ? { by: 'fit', bill: fit.low } : undefined;
  }
  const interpretation = interpretations(trial, like).find(({ bill }) => reproduces(trial, bill));
  return (
    byRecord(trial) ?? (interpretation && { by: 'own-price', bill: interpretation.bill, interpretation })
  );
}

/** Subsidies a yen apart can both come near the amount, and they are one cause to the user. */
function withNearestSubsidy(variants: readonly ProvenVariant[], amount: Decimal): ProvenVariant[] {
  const miss = ({ proof }: ProvenVariant): Decimal => proof.bill.total.minus(amount).abs();
  const [nearest] = variants
    .filter(({ kind }) => kind === 'subsidy')
    .toSorted((a, b) => miss(a).cmp(miss(b)));
  return variants.filter((variant) => variant.kind !== 'subsidy' || variant === nearest);
}

function provenVariants(trial: Trial, bill: Bill, open: boolean, only?: Variant['kind']): ProvenVariant[] {
  const variants = variantsOf(trial, bill, open).filter(({ kind }) => !only || kind === only);
  const proven = variants.flatMap((variant) => {
    // Only a month's own fuel prices can tell it from its neighbour.
    const exact = variant.kind === 'month' ? byRecord(variant.trial) : prove(variant.trial, open);
    // Among dozens of periods, one would always come near.
    const proof = exact ?? (variant.kind === 'period' ? undefined : byNearMiss(variant.trial));
    return proof && basicChargeAgrees(trial, proof.bill) ? [{ ...variant, proof }] : [];
  });
  // So many lengths of period are tried that one often fits by chance, so a plainer cause comes first.
  const plainer = withNearestSubsidy(
    proven.filter(({ kind }) => kind !== 'period'),
    trial.amount,
  );
  const exact = plainer.filter(({ proof }) => proof.by !== 'near');
  return [exact, plainer].find((some) => some.length > 0) ?? proven;
}

function revisedBasic(trial: Trial, bill: Bill, printed: Decimal): Cause {
  const proofs = inTableBasis(printed, bill.rate).map(({ price }) =>
    prove({ ...trial, otherBasic: price }, false),
  );
  return { kind: 'basic-charge', printed, proof: proofs.find(Boolean) };
}

function impliedBasic(trial: Trial, bill: Bill): Cause[] {
  const interpretation = closestInterpretation(trial, bill);
  if (!interpretation) return [];
  const fuel = { kind: 'adjustment', yen: interpretation.bill.rate.adjustment.yen } as const;
  const totalAt = (yen: number): Decimal => priceAt({ ...trial, otherBasic: new Decimal(yen) }, fuel).total;
  const [yen] = solve([0, trial.amount.toNumber()], totalAt, trial.amount) ?? [];
  return yen === undefined ? [] : [{ kind: 'implied-basic', yen: new Decimal(yen), interpretation }];
}

/** The fuel level is open if we hold no fuel prices for the month, and no level near ours explains the slip. */
const isOpen = (check: Check): boolean =>
  check.kind === 'unexplained' || (check.kind === 'fitted' && check.fit.likelihood !== 'near');

/** The same slip with one thing changed, wherever that gives its amount. */
function variantCauses(trial: Trial, check: Check, only?: Variant['kind']): ProvenVariant[] {
  // The slip's own unit price fits any variant with the same basic charge, so only recorded prices count here.
  if (check.kind === 'own-price')
    return check.recorded && !nearlyReproduces(trial, check.recorded)
      ? provenVariants({ ...trial, unitPrice: undefined }, check.bill, false, only)
      : [];
  return isOpen(check) || check.kind === 'differs'
    ? provenVariants(trial, check.bill, isOpen(check), only)
    : [];
}

/** The other plans and discounts that would give the slip's amount. It is far quicker than finding every cause. */
export const otherContractsOf = (trial: Trial, check: Check): ProvenVariant[] =>
  variantCauses(trial, check, 'contract');

/** Lists what else would give the slip's amount where the check found no match. Each cause is found by pricing it. */
export function causesOf(trial: Trial, check: Check): Cause[] {
  const { bill } = check;
  const open = isOpen(check);
  const found = variantCauses(trial, check);
  if (!open && check.kind !== 'differs') return found;

  const { basicCharge, unitPrice } = trial;
  if (basicCharge && !basicChargeAgrees(trial, bill))
    return found.length > 0 ? found : [revisedBasic(trial, bill, basicCharge)];
  if (open) return found;

  if (unitPrice) {
    if (found.length > 0) return found;
    const isBase = inTableBasis(unitPrice, bill.rate).some(({ price }) => price.eq(bill.row.band.unit));
    if (isBase && bill.rate.table.adjustment) return [{ kind: 'base-price' }];
    return basicCharge ? [] : impliedBasic(trial, bill);
  }
  // Some adjustment fits most amounts, so a remote one is named only when nothing else is.
  const fit = fitAmount(trial, bill);
  return fit && (fit.likelihood === 'near' || found.length === 0) ? [...found, { kind: 'fuel', fit }] : found;
}
