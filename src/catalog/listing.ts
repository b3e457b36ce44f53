import { GENERAL, type Region } from '../engine/tariff.ts';
import type { Text } from '../engine/text.ts';
import type { EditionDocument } from './edition-schema.ts';
import type { TariffFile } from './files.ts';
import type { SupplierDocument } from './supplier-schema.ts';

/** The meta tag in which index.html carries its site's listing. */
export const LISTING = 'suppliers';

/** What the first question needs of a supplier. */
export interface Listed {
  readonly id: string;
  readonly name: Text | string;
  readonly area?: Text | string;
  readonly region?: Region;
  /** The other sellers in its area, whose customers have their name on the slip. */
  readonly sellers: readonly (Text | string)[];
  /** It has a plan besides its general tariff. */
  readonly hasPlans: boolean;
}

/** The suppliers of files that have passed their check, in the catalog's order, without the cost of loading it. */
export function listingOf(files: readonly TariffFile[]): Listed[] {
  return files
    .filter(({ path }) => path.endsWith('/supplier.yaml'))
    .map(({ data }) => {
      const { id, name, area, region } = data as SupplierDocument;
      const plans = files.filter(({ path }) => {
        const [folder, plan, edition] = path.split('/');
        return folder === id && edition && plan !== GENERAL;
      });
      const sellers = plans.flatMap((plan) => (plan.data as EditionDocument).seller?.name ?? []);
      const distinct = new Map(sellers.map((seller) => [JSON.stringify(seller), seller]));
      return { id, name, area, region, hasPlans: plans.length > 0, sellers: [...distinct.values()] };
    });
}
