import { readFileSync } from 'node:fs';
import { decimals, supplier } from './catalog.ts';

const rows = readFileSync(new URL('../advice/samples/reference-homes.csv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((row) => row.split(','));

/** Twelve simulated homes, each with five systems. Lists are by calendar month, January first. */
export const REFERENCE_HOMES = Array.from({ length: rows.length / 12 }, (_, at) => {
  const year = rows.slice(at * 12, at * 12 + 12);
  const [region, people, heating, system] = year[0];
  const [temperatures, gas, kwh] = [5, 6, 7].map((column) => year.map((row) => Number(row[column])));
  return {
    name: `${region} ${people} ${heating}`,
    people: Number(people),
    heating,
    system,
    temperatures,
    gas,
    kwh,
  };
});

export const withSystem = ({ name }, system) =>
  REFERENCE_HOMES.find((each) => each.name === name && each.system === system);

/** A supplier in the home's climate. */
export const supplierAt = (id, { temperatures }) => ({
  ...supplier(id),
  climate: { temperatures: decimals(temperatures) },
});

export const total = (values) => values.reduce((all, value) => all + Number(value), 0);

/** The mean and the worst size of some relative errors, in percent. */
export function missOf(errors) {
  const sizes = errors.map((error) => 100 * Math.abs(error));
  return { mean: total(sizes) / sizes.length, worst: Math.max(...sizes) };
}
