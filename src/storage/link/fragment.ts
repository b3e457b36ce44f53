/** Whether a fragment is meant as a link of ours, of any version and however damaged. */
export const isLink = (fragment: string): boolean => /^#v\d+(\.|$)/.test(fragment);

// A link may name the screen that it opens on. The name follows the checksum, where a reader that does not know it ignores it.

const FUEL_CELL = 'fuel-cell';

export const toFuelCell = (fragment: string): string => `${fragment}.${FUEL_CELL}`;

export const leadsToFuelCell = (fragment: string): boolean =>
  fragment.split('.')[3]?.startsWith(FUEL_CELL) ?? false;
