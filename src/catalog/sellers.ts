import type { Supplier } from '../engine/tariff.ts';

/** The supplier with only the plans that it sells itself. */
export const withoutSellers = (supplier: Supplier): Supplier => ({
  ...supplier,
  plans: supplier.plans.filter(({ editions }) => editions.every(({ seller }) => !seller)),
});
