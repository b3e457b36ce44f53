export const TODAY = '2026-12-21';

export const LAST_REAL_MONTH = '2026-04';
/** These repeat that month's prices, so that the newest are recent enough to hold to the yen. November on is unknown. */
const HELD_MONTHS = ['2026-05', '2026-06', '2026-07', '2026-08', '2026-09', '2026-10'];

function pinnedFuel(rows) {
  const real = rows.filter((row) => row.reading_month <= LAST_REAL_MONTH);
  return [...real, ...HELD_MONTHS.map((month) => ({ ...real.at(-1), reading_month: month }))];
}

/** The tariffs as known on that day, so that neither a monthly update nor a new edition changes an expected amount. */
export function pinned(files) {
  return files
    .filter(({ data }) => !(data.effective > TODAY))
    .map(({ path, data }) => ({ path, data: path === 'national/fuel-prices.csv' ? pinnedFuel(data) : data }));
}
