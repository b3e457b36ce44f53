import { namesLpGas } from './headings.ts';
import { oneSpelling } from './plain.ts';
import { MAX_SLIP_CHARACTERS } from './limits.ts';
import type { ReadOptions, ReadOutcome, ReadProblem } from './outcome.ts';
import { attemptRead, refuse } from './refusal.ts';
import { latestOf } from './slip/latest.ts';
import { shapeOf } from './slip/shape.ts';
import { readSlips } from './slip/slip.ts';
import { tokensOf } from './slip/tokens.ts';
import { readSheets } from './table/sheets.ts';
import { splitLines } from './table/split.ts';

const NO_TABLE: readonly ReadProblem['code'][] = ['no-months', 'no-values'];
/** Lines that label their own figures need not line up in columns. */
const NO_COLUMNS: readonly ReadProblem['code'][] = [
  'uneven-row',
  'not-a-month',
  'no-gas-column',
  'bad-number',
];

const linesOf = (text: string): string[] =>
  text
    .replace(/^\ufeff/, '')
    .replace(/\*\*([^*\n]{1,40})\*\*/g, '$1')
    .split(/\r\r\n|\r\n|[\n\r\u0085\u2028\u2029]/);

/** Reads text as what it is: a table, slips, or a slip with a table of past months. */
function readByShape(text: string, options: ReadOptions): ReadOutcome {
  const lines = linesOf(text);
  const asTable = (some: readonly string[]): ReadOutcome =>
    attemptRead(() => readSheets([splitLines(some)], options));
  const tokens = tokensOf(linesOf(text.slice(0, MAX_SLIP_CHARACTERS)));
  const asSlips = (): ReadOutcome =>
    attemptRead(() =>
      text.length > MAX_SLIP_CHARACTERS
        ? refuse({ code: 'slip-too-long' })
        : readSlips(tokens, options.firstMonth),
    );

  const shape = shapeOf(tokens);
  if (shape.kind === 'slip') return asSlips();
  if (shape.kind === 'both' && text.length <= MAX_SLIP_CHARACTERS) {
    const inTable = (line: number): boolean => line >= shape.first && line <= shape.last;
    const slip = attemptRead(() => readSlips(tokens.filter(({ line }) => !inTable(line))));
    if (slip.kind === 'read' && !slip.notes.some(({ code }) => code === 'slip-month-assumed')) {
      const past = asTable(lines.map((line, at) => (inTable(at + 1) ? line : '')));
      if (past.kind !== 'read') return { ...slip, notes: [...slip.notes, { code: 'slip-table-skipped' }] };
      const notes = [...slip.notes, ...past.notes.filter(({ code }) => code !== 'amounts-only')];
      return {
        ...slip,
        readings: latestOf(slip.readings, past.readings, { blanks: new Set(), notes }),
        notes,
      };
    }
  }

  const table = asTable(lines);
  const code = table.kind === 'refused' ? table.problem.code : undefined;
  const labelled = shape.kind === 'both' || shape.labelled;
  if (!code || !(NO_TABLE.includes(code) || (labelled && NO_COLUMNS.includes(code)))) return table;
  const slips = asSlips();
  const dated = slips.kind === 'read' && !slips.notes.some((note) => note.code === 'slip-month-assumed');
  return dated && (NO_TABLE.includes(code) || slips.readings.length > 1) ? slips : table;
}

/** A remark anywhere may say that the gas is LP: 我が家はプロパンです. A mere mention of it earns a note. */
export function readText(text: string, options: ReadOptions): ReadOutcome {
  const outcome = readByShape(text, options);
  const words = oneSpelling(text.slice(0, MAX_SLIP_CHARACTERS));
  if (outcome.kind !== 'read' || !namesLpGas(words.replace(/[□☐] ?都市/, ''))) return outcome;
  return /[□☐] ?都市.*[■☑✓] ?(lp|プロパン)|[■☑✓] ?(lp|プロパン).*[□☐] ?都市|(lpg|lp ?ガス|プロパン(ガス)?)\)?(です|でした|なので|を使|を利用)/.test(
    words,
  )
    ? { kind: 'refused', problem: { code: 'lp-gas' } }
    : { ...outcome, notes: [...outcome.notes, { code: 'mentions-lp' }] };
}
