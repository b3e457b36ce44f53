import type { Inputs } from '../../advice/inputs.ts';
import {
  latestSlip,
  moveSlip,
  slipText,
  typeOnSlip,
  type SlipEntry,
  type SlipFigure,
} from '../../advice/slip.ts';
import type { Month } from '../../engine/calendar.ts';
import { useActions, useSnapshot } from './desk.tsx';
import { useForm } from './form.ts';
import { useToday } from './today.ts';

export interface SlipAtHand {
  readonly entry: SlipEntry;
  readonly text: (figure: SlipFigure) => string;
  readonly type: (figure: SlipFigure, text: string) => void;
  /** Corrects the slip's month, and takes what was typed along. */
  readonly move: (month: Month) => void;
  /** Turns to another slip, or with nothing, to the latest. */
  readonly turnTo: (month?: Month) => void;
}

/** The one slip that the usage, the check and a correction all work on. Its figures are the inputs' own. */
export function useSlip(): SlipAtHand {
  const { inputs } = useSnapshot();
  const { update } = useActions();
  const today = useToday();
  const [named, setEntry] = useForm<SlipEntry | undefined>('slip', undefined);
  const entry = named ?? latestSlip(inputs, today);
  const apply = ([{ months }, next]: [Inputs, SlipEntry]): void => {
    update({ months });
    if (next.typed !== named?.typed) setEntry(next);
  };
  return {
    entry,
    text: (figure) => slipText(inputs, entry, figure),
    type: (figure, text) => apply(typeOnSlip(inputs, entry, figure, text)),
    move: (month) => apply(moveSlip(inputs, entry, month)),
    turnTo: (month) => setEntry(month ? { month, typed: [] } : undefined),
  };
}
