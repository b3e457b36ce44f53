import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = new URL('../cases/', import.meta.url);

export function casesIn(prefix) {
  return readdirSync(FOLDER)
    .filter((name) => name.startsWith(prefix) && name.endsWith('.jsonl'))
    .flatMap((name) => readFileSync(new URL(name, FOLDER), 'utf8').trim().split('\n'))
    .map((line) => JSON.parse(line));
}
