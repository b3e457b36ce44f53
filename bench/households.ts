/** A home with a fuel cell, January first. */
const SHAPE = [96, 104, 88, 67, 49, 38, 33, 29, 31, 40, 58, 81];

/** Numbers from 0 up to 1, the same ones on every run. */
export function newRandom(seed: number = 1): () => number {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Years in whole m³, from a tenth of that home's usage to three times it, with each month up to a fifth off. */
export function newHouseholds(): () => number[] {
  const random = newRandom();
  return () => {
    const size = 0.1 + 2.9 * random() ** 2;
    return SHAPE.map((usage) => Math.round(usage * size * (0.8 + 0.4 * random())));
  };
}
