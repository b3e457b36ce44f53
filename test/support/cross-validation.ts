/** The constants near `start` with the least loss, by compass search in steps of each one's own size. */
function fit(start, loss) {
  let [best, least] = [start, loss(start)];
  for (let step = 0.2; step > 0.002;) {
    const before = least;
    for (const name of Object.keys(start))
      for (const move of [step, -step]) {
        const tried = { ...best, [name]: best[name] + move * (start[name] || 1) };
        const found = loss(tried);
        if (found < least) [best, least] = [tried, found];
      }
    if (before - least < 1e-6 * before) step /= 2;
  }
  return best;
}

export const rootMeanSquare = (errors) =>
  Math.sqrt(errors.reduce((all, error) => all + error ** 2, 0) / errors.length);

/** Each group of homes in turn is left out of the fit, and judged with the constants fitted to the others. */
export function heldOut(homes, group, { start, loss, judge }) {
  return [...new Set(homes.map((home) => home[group]))].flatMap((left) => {
    const seen = homes.filter((home) => home[group] !== left);
    return judge(
      fit(start, (constants) => loss(constants, seen)),
      homes.filter((home) => home[group] === left),
      seen,
    );
  });
}
