/** Opens whatever hides a field on this screen, and puts the focus on it. */
export function reveal(id: string): void {
  const target = document.getElementById(id);
  const details = target?.closest('details');
  if (details) details.open = true;
  target?.focus();
}
