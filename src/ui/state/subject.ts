import { useSyncExternalStore } from 'react';
import { leadsToFuelCell } from '../../storage/link/screen.ts';
import { ROUTES, subscribeToAddress } from './route.ts';

const QUERY = '?fuel-cell';

/** The address of sending or printing, when it is the fuel-cell screen that is sent or printed. */
export const aboutFuelCell = (route: string): string => route + QUERY;

function isAboutFuelCell(): boolean {
  const { hash } = location;
  return hash.startsWith(`#${ROUTES.fuelCell}`) || hash.endsWith(QUERY) || leadsToFuelCell(hash);
}

/** Whether what is shown, sent and printed is the fuel-cell question, and not the plain comparison. */
export const useAboutFuelCell = (): boolean => useSyncExternalStore(subscribeToAddress, isAboutFuelCell);
