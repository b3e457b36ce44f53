export function LinkNotice(): null {
  return null;
}
