import type { Advice } from '../../advice/advice.ts';
import type { Bar, Board } from '../../advice/board.ts';

/** styles/tokens.css has this many colours for plans. */
const PLAN_COLOURS = 10;

export const GENERAL_COLOUR = 'var(--general)';

/** A plan keeps one colour everywhere. The general tariff is grey, and so is a plan that the home cannot take. */
export function colourOf({ offer, place }: Bar): string {
  if (!offer) return 'var(--muted)';
  return place === 0 ? GENERAL_COLOUR : `var(--plan-${((place - 1) % PLAN_COLOURS) + 1})`;
}

/** The amount of a saving takes its plan's colour. Any other amount is the text's. */
export const amountColour = ({ verdict: { lead } }: Advice, { featured }: Board): string | undefined =>
  lead.kind === 'switch' && featured.place > 0 ? colourOf(featured) : undefined;

/** A pale shade of a colour, which fills a saving. */
export const washOf = (colour: string): string => `color-mix(in srgb, ${colour} 14%, var(--surface))`;
