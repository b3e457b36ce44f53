import { flushSync } from 'react-dom';

/** Makes a change that adds or removes controls, then moves the focus to one that is there afterwards. */
export function changeThenFocus(change: () => void, target: () => Element | null | undefined): void {
  flushSync(change);
  const element = target();
  if (!(element instanceof HTMLElement)) return;
  for (let fold = element.closest('details'); fold; fold = fold.parentElement?.closest('details') ?? null) {
    fold.open = true;
  }
  element.focus();
}

export const firstField = (scope: Element | null | undefined): Element | null | undefined =>
  scope?.querySelector('input, select, textarea');

/** The control that the first error message stands beside. */
export function firstFaulty(scope: Element | null): Element | null | undefined {
  const beside = scope?.querySelector('p[role="alert"]')?.parentElement;
  return beside?.querySelector('summary, input, select, textarea');
}
