export function VisitButtons(): null {
  return null;
}
