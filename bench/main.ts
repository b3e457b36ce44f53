import { cpus } from 'node:os';
import { pageFigures } from './page.ts';
import { pricingFigures } from './pricing.ts';
import type { Figure } from './report.ts';
import { streamFigures } from './stream.ts';
import { visitFigures } from './visits.ts';

const PARTS: Record<string, () => Figure[] | Promise<Figure[]>> = {
  pricing: pricingFigures,
  page: pageFigures,
  visits: visitFigures,
  stream: streamFigures,
};

const chosen = process.argv.slice(2);
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
for (const [name, measure] of Object.entries(PARTS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  console.log(`\n${name}`);
  for (const { what, value, goal } of await measure()) {
    const verdict = goal ? `${goal.met ? 'meets' : 'MISSES'} ${goal.text}` : '';
    console.log(`  ${what.padEnd(58)}${value.padStart(12)}  ${verdict}`);
    if (goal && !goal.met) process.exitCode = 1;
  }
}
