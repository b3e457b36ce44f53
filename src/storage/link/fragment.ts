/** Whether a fragment is meant as a link of ours, of any version and however damaged. */
export const isLink = (fragment: string): boolean => /^#v\d+(\.|$)/.test(fragment);

// A link may name the screen that it opens on. The name follows the checksum, where a reader that does not know it ignores it.

export const toWhatIf = (fragment: string): string => `${fragment}.what-if`;

/** Printed links may still call the screen `fuel-cell`. */
export const leadsToWhatIf = (fragment: string): boolean =>
  /^(what-if|fuel-cell)/.test(fragment.split('.')[3] ?? '');
