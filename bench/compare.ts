import { catalog, compare } from '../src/index.ts';
import { newHouseholds } from './households.ts';
import { atMost, median, type Figure } from './report.ts';

const CALLS = 101;
const HOME = {
  housing: 'dedicated',
  generator: 'fuel-cell',
  outputW: 700,
  roomHeating: true,
  bathDryer: true,
} as const;

/** The library's `compare` for each supplier, on another household each time. */
export function compareFigures(): Figure[] {
  const nextHousehold = newHouseholds();
  return catalog.suppliers.map(({ id: supplier, plans }) => {
    const times = Array.from({ length: CALLS }, () => {
      const request = { supplier, usage: nextHousehold(), home: HOME };
      const start = performance.now();
      compare(request);
      return performance.now() - start;
    });
    return atMost(`${supplier}, ${plans.length} plans`, median(times), 10, ' ms', 1);
  });
}
