export function HandOverButtons(): null {
  return null;
}
