import { latestSlip, slipText, typeOnSlip, type SlipEntry, type SlipFigure } from '../../advice/slip.ts';
import { monthOf } from '../../engine/calendar.ts';
import { useActions, useAppState, useForm, useInputs, useToday } from './hooks.ts';

export interface SlipAtHand {
  readonly entry: SlipEntry;
  readonly text: (figure: SlipFigure) => string;
  readonly type: (figure: SlipFigure, text: string) => void;
  /** The user last typed a slip in an earlier month than this, so they have probably come back with a newer one. */
  readonly returning: boolean;
  /** Takes up another slip, or with nothing, the latest. No figure moves. */
  readonly open: (entry?: SlipEntry) => void;
}

/** The one slip that the usage, the check and a correction all work on. */
export function useSlip(): SlipAtHand {
  const inputs = useInputs();
  const { update, typeOwnUsage } = useActions();
  const today = useToday();
  const [named, open] = useForm<SlipEntry | undefined>('slip', undefined);
  const [typedIn, setTypedIn] = useForm('slip-typed-in', '');
  const reopened = useAppState(({ draft }) => draft.visit?.reopened);
  const entry = named ?? latestSlip(inputs, today);
  return {
    entry,
    returning: typedIn ? typedIn < monthOf(today) : Boolean(reopened),
    text: (figure) => slipText(inputs, entry, figure),
    type: (figure, text) => {
      (figure === 'usage' || figure === 'amount' ? typeOwnUsage : update)((now) =>
        typeOnSlip(now, entry, figure, text),
      );
      if (typedIn !== monthOf(today)) setTypedIn(monthOf(today));
      // The slip stays at hand even when its last figure is deleted. Typing on it also says that it is another slip.
      const withPrevious = entry.withPrevious || figure === 'previous';
      if (!named || entry.left || withPrevious !== Boolean(entry.withPrevious))
        open({ month: entry.month, withPrevious });
    },
    open,
  };
}
