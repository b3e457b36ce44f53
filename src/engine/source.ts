import type { Day } from './calendar.ts';
import type { Text } from './text.ts';

/** Strongest first. */
export const GRADES = ['contract', 'published', 'entered', 'derived', 'estimated'] as const;
export type Grade = (typeof GRADES)[number];

export interface Source {
  readonly grade: Grade;
  /** The day for which the figure is known to hold. */
  readonly asOf: Day;
  readonly document?: string;
  readonly url?: string;
  /** How a derived or estimated figure was obtained. */
  readonly note?: Text;
  /** Which way the real prices probably lie from an estimated table. */
  readonly likely?: 'higher' | 'lower';
}

export interface Cited {
  readonly source: Source;
  readonly clause?: string;
}

export function weakest(grades: readonly Grade[]): Grade {
  return grades.reduce(
    (weak, grade) => (grade !== weak && GRADES.indexOf(grade) > GRADES.indexOf(weak) ? grade : weak),
    'contract',
  );
}

/** We worked it out or stood it in, so it may not be the figure that the supplier used. */
export const isInexact = (grade?: Grade): grade is 'derived' | 'estimated' =>
  grade === 'derived' || grade === 'estimated';

export const isEntered = ({ grade }: Source): boolean => grade === 'entered';
