import { MEGABYTE } from '../../../../usage/files/limits.ts';

/** The page ranks this many. The command takes more. */
export const MOST_CUSTOMERS = 100_000;
/** That many customers fit in this, even with a long row for each month. */
export const LARGEST_FILE = 300 * MEGABYTE;
/** The list shows this many customers at a time. */
export const PAGE_SIZE = 50;
