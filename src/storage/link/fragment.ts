/** Whether a fragment is meant as a link of ours, of any version and however damaged. */
export const isLink = (fragment: string): boolean => /^#v\d+(\.|$)/.test(fragment);
