export function SaveVisitButton(): null {
  return null;
}
