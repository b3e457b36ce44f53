import { cpus } from 'node:os';
import type { Figure } from './report.ts';
import { runCold, type ColdRun } from './rivals.ts';

// Each part is imported when it is run, so that a cold run starts with nothing loaded.
const PARTS: Record<string, () => Promise<Figure[]>> = {
  pricing: async () => (await import('./pricing.ts')).pricingFigures(),
  compare: async () => (await import('./compare.ts')).compareFigures(),
  prospects: async () => (await import('./prospects.ts')).prospectFigures(),
  page: async () => (await import('./page.ts')).pageFigures(),
  office: async () => (await import('./office.ts')).officeFigures(),
  visits: async () => (await import('./visits.ts')).visitFigures(),
  stream: async () => (await import('./stream.ts')).streamFigures(),
};

async function report(chosen: readonly string[]): Promise<void> {
  const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new Error(`No part "${unknown}". There are: ${Object.keys(PARTS).join(', ')}.`);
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
}

const args = process.argv.slice(2);
// Not awaited: a part's chunk may import from this one, and would wait for it for ever.
void (args[0] === '--cold'
  ? runCold(JSON.parse(args[1] ?? '') as ColdRun).then((result) => console.log(JSON.stringify(result)))
  : report(args));
