import type { ReadOutcome, ReadProblem } from './outcome.ts';

export class ReadRefusal extends Error {
  readonly problem: ReadProblem;

  constructor(problem: ReadProblem) {
    super(problem.code);
    this.problem = problem;
  }
}

/** Ends the reading from any depth. `attemptRead` turns it into an outcome. */
export function refuse(problem: ReadProblem): never {
  throw new ReadRefusal(problem);
}

export function attemptRead(read: () => ReadOutcome): ReadOutcome {
  try {
    return read();
  } catch (error) {
    if (error instanceof ReadRefusal) return { kind: 'refused', problem: error.problem };
    throw error;
  }
}
