import type { ReadOutcome, ReadProblem } from './outcome.ts';

class Refusal extends Error {
  readonly problem: ReadProblem;

  constructor(problem: ReadProblem) {
    super(problem.code);
    this.problem = problem;
  }
}

/** Ends the reading from any depth. The entry points turn it into an outcome with `refused`. */
export function refuse(problem: ReadProblem): never {
  throw new Refusal(problem);
}

export function refused(error: unknown): ReadOutcome {
  if (error instanceof Refusal) return { kind: 'refused', problem: error.problem };
  throw error;
}
