/** The parts of the page that another part can send the user to. */
export const PLACES = {
  supplier: 'supplier',
  contract: 'contract',
  usage: 'usage',
  result: 'result',
  safety: 'safety',
  tariffs: 'tariffs',
  assumptions: 'assumptions',
} as const;

/** Opens whatever hides the element, scrolls to it, and puts the focus on its first control. */
export function reveal(id: string): void {
  const target = document.getElementById(id);
  if (!target) return;
  for (
    let details = target.closest('details');
    details;
    details = details.parentElement?.closest('details') ?? null
  ) {
    details.open = true;
  }
  const focusable = 'summary, input, select, [tabindex]';
  const control = target.matches(focusable) ? target : target.querySelector(focusable);
  if (control instanceof HTMLElement) control.focus({ preventScroll: true });
  target.scrollIntoView({ block: target.matches('input, select, p') ? 'center' : 'start' });
}
