export const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 5 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 50 * MEGABYTE;
export const MAX_ROWS = 50_000;
export const MAX_COLUMNS = 1000;
/** This limits rows times columns, empty cells included, since one far cell makes a small file a huge table. */
export const MAX_CELLS = 1_000_000;
/** This leaves room for a year of e-mails in one paste. */
export const MAX_SLIP_CHARACTERS = 50_000;
export const MAX_SLIP_VALUES = 1000;
/** A longer period is two bills or more, and would overstate its month. */
export const MAX_PERIOD_DAYS = 50;
