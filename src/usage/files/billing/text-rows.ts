import Papa from 'papaparse';
import { FileRefusal, MAX_LINE_CHARACTERS, type Row } from './outcome.ts';

/** If two delimiters fit equally well, the earlier in this list wins. */
const DELIMITERS = ['\t', ',', ';', '|', '，'];
/** The delimiter is told from so many lines, and a quoted cell may run over as many. */
const LOOKAHEAD = 40;
const LINE_END = /\r\r\n|\r\n|\n|\r/;

/** The delimiter that most lines have equally often. Commas inside figures and addresses come and go. */
function delimiterOf(lines: readonly string[]): string {
  const bare = lines.slice(0, LOOKAHEAD).map((line) => line.replace(/"[^"]*"/g, ''));
  const scores = DELIMITERS.map((delimiter) => {
    const counts = bare.map((line) => line.split(delimiter).length - 1);
    return Math.max(
      0,
      ...counts.map((count) => Math.sqrt(count) * counts.filter((each) => each === count).length),
    );
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ',';
}

/** Cuts delimited text into rows as it arrives. A stray quote spoils no line but its own. */
export class TextRows {
  readonly #take: (row: Row) => void;
  /** The lines that are not yet cut, the number of the first of them, and the start of the line after them. */
  #lines: string[] = [];
  #line = 1;
  #unfinished = '';
  #delimiter = '';
  #parser: Papa.Parser | undefined;
  #width = 0;

  constructor(take: (row: Row) => void) {
    this.#take = take;
  }

  write(text: string): void {
    const all = this.#unfinished + text;
    // A carriage return at the end may be half of a line's end.
    const held = all.endsWith('\r\r') ? 2 : Number(all.endsWith('\r'));
    const lines = all.slice(0, all.length - held).split(LINE_END);
    this.#unfinished = (lines.pop() ?? '') + '\r'.repeat(held);
    this.#lines = this.#lines.concat(lines);
    if (this.#unfinished.length > MAX_LINE_CHARACTERS)
      throw new FileRefusal({ code: 'long-line', line: this.#line + this.#lines.length });
    this.#cut(this.#lines.length - LOOKAHEAD);
  }

  end(): void {
    this.#lines.push(this.#unfinished.replace(/\p{Cc}(?<!\t)$/u, ''));
    this.#cut(this.#lines.length);
  }

  #cut(count: number): void {
    if (count <= 0) return;
    this.#delimiter ||= delimiterOf(this.#lines);
    let at = 0;
    while (at < count) {
      const [cells, lines] = this.#recordAt(at);
      if (cells.some((cell) => cell.trim() !== '')) {
        this.#width = cells.length;
        this.#take({ cells, line: this.#line + at });
      }
      at += lines;
    }
    this.#lines = this.#lines.slice(at);
    this.#line += at;
  }

  #parse(text: string): Papa.ParseResult<string[]> {
    const delimiter = this.#delimiter;
    this.#parser ??= new Papa.Parser({ delimiter, newline: '\n' });
    return this.#parser.parse(text.replaceAll(`${delimiter} "`, `${delimiter}"`), 0, false);
  }

  /** The cells of the row that starts on this line, and how many lines it takes. */
  #recordAt(at: number): [cells: string[], lines: number] {
    const split = (line: string): string[] => line.split(this.#delimiter);
    const first = this.#lines[at] ?? '';
    if (!first.includes('"')) return [split(first), 1];

    const isWholeRow = (line: string): boolean => this.#width > 2 && split(line).length >= this.#width;
    let text = first;
    for (let lines = 1; lines <= LOOKAHEAD; lines += 1) {
      const { data, errors } = this.#parse(text);
      if (errors.length === 0 && data.length === 1 && data[0]) return [data[0], lines];
      const next = this.#lines[at + lines];
      const open = errors.every(({ code }) => code === 'MissingQuotes');
      if (!open || next === undefined || (isWholeRow(first) && isWholeRow(next))) break;
      text += `\n${next}`;
    }
    return [split(first).map((cell) => cell.replace(/^"(.*)"$/, '$1')), 1];
  }
}
