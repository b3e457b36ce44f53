import { useEffect, useRef, useSyncExternalStore, type RefObject } from 'react';
import { isLink, leadsToWhatIf } from '../../storage/link/fragment.ts';

/** Every screen's address in the fragment. A plan's own is `plans` and its identifier. */
export const ROUTES = {
  start: '/',
  /** It shows the same step as `start`. */
  suppliers: '/suppliers',
  slip: '/slip',
  months: '/slip/months',
  paste: '/slip/paste',
  size: '/slip/size',
  amount: '/slip/amount',
  home: '/home',
  result: '/result',
  sample: '/sample',
  send: '/send',
  print: '/print',
  plans: '/plans/',
  table: '/table',
  check: '/check',
  safety: '/safety',
  sources: '/sources',
  assumptions: '/assumptions',
  calculator: '/calculator',
  whatIf: '/what-if',
  fuelCell: '/fuel-cell',
  correct: '/tariffs',
  addPlan: '/tariffs/plan',
  addSupplier: '/tariffs/supplier',
  staff: '/staff',
  visits: '/visits',
  save: '/save',
  prospects: '/prospects',
  outcomes: '/outcomes',
} as const;

/** The board stands at these addresses, and at any that is unknown. The last two open one of its tabs. */
const BOARD: readonly string[] = [ROUTES.result, ROUTES.table, ROUTES.safety];

export const isBoard = (route: string): boolean =>
  BOARD.includes(route) || !(route.startsWith(ROUTES.plans) || Object.values<string>(ROUTES).includes(route));

/** The sales office's screens. They take the whole width. */
export const isOffice = (route: string): boolean => route === ROUTES.prospects || route === ROUTES.outcomes;

const listeners = new Set<() => void>();
/** The user has moved, and the new screen has yet to take the focus: on this element, or else on its title. */
let arrival: { readonly id?: string; readonly back?: boolean } | undefined;
/** How far the board was scrolled when the user left it, and the words of the link that they left by. */
let boardPlace: { readonly top: number; readonly link?: string } | undefined;

const linkSaying = (words?: string): HTMLElement | undefined =>
  [...document.querySelectorAll<HTMLElement>('main a')].find(({ textContent }) => textContent === words);

/** A link that was sent stands for the answer. A dialog is a query after its screen's address. */
const address = (): string =>
  isLink(location.hash) ? ROUTES.result : location.hash.slice(1) || ROUTES.start;
const screenOf = (whole: string): string => whole.split('?')[0] ?? whole;

/** One handler tells everyone at once. Otherwise the screen that is left would see the move first, and take the focus. */
function onHashChange({ oldURL }: HashChangeEvent): void {
  if (screenOf(new URL(oldURL).hash) !== screenOf(location.hash)) arrival ??= { back: true };
  for (const listener of listeners) listener();
}

function subscribeToAddress(listener: () => void): () => void {
  listeners.add(listener);
  addEventListener('hashchange', onHashChange);
  return () => listeners.delete(listener);
}

const OWN = 'own';

/** Marks this entry of the history, and those that `go` adds after it, as the user's own and not a link's. */
export function markOwn(): void {
  if (!isOwn()) history.replaceState(OWN, '');
}

export const isOwn = (): boolean => history.state === OWN;

export const useAddress = (): string => useSyncExternalStore(subscribeToAddress, address);
export const useRoute = (): string => screenOf(useAddress());

interface Move {
  readonly replace?: boolean;
  /** The id of the element that takes the focus there. */
  readonly focus?: string;
  /** The user is going back, and expects the place that they left. */
  readonly back?: boolean;
  /** The words of the link that was pressed. */
  readonly link?: string;
}

export function go(to: string, { replace = false, focus, back, link }: Move = {}): void {
  const same = to === address() && !isLink(location.hash);
  const moves = screenOf(to) !== screenOf(address()) || !to.includes('?');
  if (moves && isBoard(screenOf(address())) && !isBoard(screenOf(to))) boardPlace = { top: scrollY, link };
  // Whoever starts again gets a board that they have not seen.
  if (to === ROUTES.start) boardPlace = undefined;
  history[replace || same ? 'replaceState' : 'pushState'](
    isLink(location.hash) ? null : history.state,
    '',
    `#${to}`,
  );
  if (moves) {
    arrival = { id: focus, back };
    scrollTo(0, 0);
  }
  for (const listener of listeners) listener();
}

/** For a screen's title, so that a keyboard and a screen reader start from there. Back returns to the place on the board. */
export function useArrival(active: boolean = true): RefObject<HTMLHeadingElement | null> {
  const title = useRef<HTMLHeadingElement>(null);
  const route = useRoute();
  useEffect(() => {
    if (!active || !arrival) return;
    const field = document.getElementById(arrival.id ?? '');
    const place = arrival.back && isBoard(route) ? boardPlace : undefined;
    arrival = undefined;
    if (isBoard(route)) boardPlace = undefined;
    (field ?? linkSaying(place?.link) ?? title.current)?.focus({ preventScroll: !field });
    if (place) scrollTo(0, place.top);
  }, [active, route]);
  return title;
}

/** A month's field at `ROUTES.months`, for a link to focus. */
export const monthFieldId = (calendarMonth: number): string => `usage-${calendarMonth}`;

/** The address of sending or printing, when it is the what-if screen that is sent or printed. */
export const aboutWhatIf = (route: string): string => `${route}?what-if`;

function isAboutWhatIf(): boolean {
  const { hash } = location;
  return hash.startsWith(`#${ROUTES.whatIf}`) || /\?(what-if|fuel-cell)$/.test(hash) || leadsToWhatIf(hash);
}

/** Whether what is shown, sent and printed is the what-if question, and not the plain comparison. */
export const useAboutWhatIf = (): boolean => useSyncExternalStore(subscribeToAddress, isAboutWhatIf);

export const useHash = (): string => useSyncExternalStore(subscribeToAddress, () => location.hash);
