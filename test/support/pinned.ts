export const TODAY = '2026-12-21';

/** The tariffs as known on that day, so that neither a monthly update nor a new edition changes an expected amount. */
export function pinned(files) {
  return files
    .filter(({ data }) => !(data.effective > TODAY))
    .map(({ path, data }) => ({
      path,
      data: path === 'national/fuel-prices.csv' ? data.filter((row) => row.reading_month <= '2026-04') : data,
    }));
}
