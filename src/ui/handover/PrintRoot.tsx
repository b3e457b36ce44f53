export function PrintRoot(): null {
  return null;
}
