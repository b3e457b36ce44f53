export function VisitNotices(): null {
  return null;
}
