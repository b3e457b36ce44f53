/** Without a new history entry, so that Back does not bring the link up again. */
export function dropFragment(): void {
  history.replaceState(history.state, '', location.pathname + location.search);
}
