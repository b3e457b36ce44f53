import type { Advice } from '../../advice/advice.ts';
import type { Answers } from '../../advice/what-if/answers.ts';
import type { Asked, Hindrance } from '../../advice/what-if/evaluate.ts';
import type { ChangeInput, FuelCellInput } from '../../advice/what-if/input.ts';

/** What every question on the screen works with. */
export interface Form extends Answers {
  readonly advice: Advice;
  readonly asked: Asked;
  readonly hindrances: readonly Hindrance[];
  readonly answerCell: (answers: Partial<FuelCellInput>) => void;
  readonly answerChange: (answers: Partial<ChangeInput>) => void;
  readonly answerQuote: (field: 'price' | 'upkeep', text: string) => void;
}

export const HEADLINE_ID = 'weighing';

export const fieldId = ({ field, calendarMonth }: Pick<Hindrance, 'field' | 'calendarMonth'>): string =>
  `what-if-${field}${calendarMonth ?? ''}`;
