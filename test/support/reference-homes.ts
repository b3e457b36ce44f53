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
    region,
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

/** Three public simulators' shares of the year for a Tokyo home, in percent. docs/usage-model.md has the source. */
export const SHAPES = [
  [12.4, 14.1, 12.8, 11.5, 9.5, 7.1, 5.4, 4.3, 3.8, 4.4, 6.1, 8.5],
  [12.1, 12.3, 11.5, 10.6, 8.7, 6.4, 5.8, 4.6, 4.9, 6.3, 7.6, 9.2],
  [11.5, 11.7, 10.7, 9.2, 7.7, 6.4, 6.0, 4.7, 5.4, 7.0, 9.1, 10.6],
];

/** With FIGURES=1, prints a figure that the docs quote. */
export function quote(name, figures) {
  if (process.env.FIGURES)
    console.log(
      name,
      JSON.stringify(figures, (_, value) => (typeof value === 'number' ? Number(value.toFixed(2)) : value)),
    );
  return figures;
}
