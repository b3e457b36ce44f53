import type { Inputs } from '../inputs.ts';

export type Interest = 'considering' | 'owner';

export const interestOf = ({ generator, considering }: Inputs): Interest | undefined =>
  generator === 'fuel-cell' ? 'owner' : considering ? 'considering' : undefined;

/** A home that is thinking of a fuel cell has none, and the plain comparison treats it so. An engine stays. */
export function withInterest(inputs: Inputs, interest: Interest | undefined): Inputs {
  const { generator } = inputs;
  if (interest === 'owner') return { ...inputs, considering: undefined, generator: 'fuel-cell' };
  if (!interest) return { ...inputs, considering: undefined };
  return {
    ...inputs,
    considering: true,
    generator: !generator || generator === 'fuel-cell' ? 'none' : generator,
  };
}
