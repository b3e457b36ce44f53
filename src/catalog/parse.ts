import Papa from 'papaparse';
import { isScalar, LineCounter, parseAllDocuments, visit, type Document, type Node } from 'yaml';
import type { Fault, Flaw } from './fault.ts';
import type { TariffFile } from './files.ts';

/** A tariff file as text, with its path in the tariff folder. */
export interface TariffText {
  readonly path: string;
  readonly text: string;
}

const MOST_CHARACTERS = 500_000;
const MOST_ALIASES = 1000;

/** YAML starts another document at a `---` line, which would leave the rest of the file unread. */
class SecondDocument extends Error {
  readonly line: number;

  constructor(line: number) {
    super();
    this.line = line;
  }
}

/**
 * Finds a document's first fault in one pass. The parser's own ways take minutes on a long file: it compares each key with
 * all before it, searches the file for each alias, and quotes the line of every error.
 */
function firstFaultIn(document: Document): { message: string; offset: number } | undefined {
  const [error] = document.errors;
  if (error) return { message: error.message, offset: error.pos[0] };
  let fault: ReturnType<typeof firstFaultIn>;
  let aliases = 0;
  const stop = (message: string, { range }: Node): symbol => {
    fault = { message, offset: range?.[0] ?? 0 };
    return visit.BREAK;
  };
  visit(document, {
    Alias: (_, alias) => {
      aliases += 1;
      return aliases > MOST_ALIASES ? stop(`More than ${MOST_ALIASES} aliases`, alias) : undefined;
    },
    Map: (_, { items }) => {
      const seen = new Set<unknown>();
      for (const key of items.map((pair) => pair.key).filter(isScalar)) {
        if (seen.has(key.value)) return stop('Map keys must be unique', key);
        seen.add(key.value);
      }
      return undefined;
    },
  });
  return fault;
}

function parseYaml(text: string): unknown {
  const lineCounter = new LineCounter();
  const [document, ...rest] = parseAllDocuments(text.replace(/(?<=[:,])\u3000/g, ' '), {
    schema: 'failsafe',
    logLevel: 'error',
    uniqueKeys: false,
    prettyErrors: false,
    lineCounter,
  });
  if (!document) return null;
  const second = rest.find(({ contents }) => contents && contents.range[1] > contents.range[0]);
  if (second) throw new SecondDocument(lineCounter.linePos(second.range[0]).line);
  const fault = firstFaultIn(document);
  if (fault) {
    const { line, col } = lineCounter.linePos(fault.offset);
    throw new Error(`${fault.message} at line ${line}, column ${col}`);
  }
  // Through JSON, so that aliases become copies and a circular one is refused.
  return JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: MOST_ALIASES })));
}

function parseCsv(text: string): unknown {
  const { data, errors } = Papa.parse<Record<string, string>>(text.replace(/\r\n?/g, '\n').trim(), {
    header: true,
    delimitersToGuess: [',', '\t', ';'],
    skipEmptyLines: 'greedy',
    transformHeader: (header) => header.trim().toLowerCase(),
    transform: (cell) => cell.trim(),
  });
  const [error] = errors.filter(({ type }) => type !== 'Delimiter');
  if (error) throw new Error(`${error.message} at line ${(error.row ?? 0) + 2}`);
  return data.map((row) => Object.fromEntries(Object.entries(row).filter(([, cell]) => cell !== '')));
}

/** The line of a full-width space that probably broke the YAML, whose own message then points elsewhere. */
function wideSpaceIn(text: string): number | undefined {
  if (!text.includes('\u3000')) return undefined;
  const lines = text.split('\n');
  const indent = lines.findIndex((line) => /^[ -]*\u3000/.test(line));
  if (indent >= 0) return indent + 1;
  try {
    parseYaml(text.replaceAll('\u3000', ' '));
  } catch {
    return undefined;
  }
  return lines.findIndex((line) => /["'\]}]\s*\u3000|\u3000\s*["'[\]{}#*&]/.test(line)) + 1 || undefined;
}

/** The files that could be parsed, and the faults of those that could not. */
export interface ParsedFiles {
  readonly files: TariffFile[];
  readonly faults: Fault[];
}

export function parseFiles(texts: readonly TariffText[]): ParsedFiles {
  const faults: Fault[] = [];
  const files = texts.flatMap(({ path, text }): TariffFile[] => {
    if (text.length > MOST_CHARACTERS) {
      faults.push({ code: 'too-long', limit: MOST_CHARACTERS, path, field: [] });
      return [];
    }
    try {
      return [{ path, data: path.endsWith('.csv') ? parseCsv(text) : parseYaml(text) }];
    } catch (error) {
      const [detail = ''] = (error instanceof Error ? error.message : String(error)).split(/:?\n/);
      const flaw: Flaw =
        error instanceof SecondDocument
          ? { code: 'two-documents', line: error.line }
          : { code: 'syntax', detail, wideSpaceAt: path.endsWith('.csv') ? undefined : wideSpaceIn(text) };
      faults.push({ ...flaw, path, field: [] });
      return [];
    }
  });
  return { files, faults };
}
