import Papa from 'papaparse';
import { MONTH_NAME } from '../dates.ts';
import { checkSize, isDated, isNumber, toCell, widthOf, type Row, type Sheet } from '../grid.ts';
import { isKnownHeading } from '../headings.ts';
import { halfWidth } from '../plain.ts';

/** If two delimiters fit equally well, the earlier wins. Spaces come last, since they also stand inside cells. */
const DELIMITERS = ['\t', ';', ',', '、', '，', '；', '|', ' '];
const SAMPLE_LINES = 60;
const SAMPLE_WIDTH = 2000;
/**
 * A row whose month and number come cleanly apart scores this much, to outweigh the numbers that spaces find in a memo.
 */
const CLEAN_ROW = 10;

/** Spaces that stand inside one value, and what takes their place. */
const JOINS: readonly (readonly [RegExp, string])[] = [
  [/(?<=\d) (?=[年月日円(]|m\^?3|m\?|立方|立米|kwh|yen)|(?<=令和|平成|¥) (?=[\d元])| (?=\()/gi, ''],
  [/(?<=[\d元]年度?) (?=\d\d?月)|(?<=\d月) (?=\d\d?日)|(?<=\d\/\d\d?) (?=\d\d?:\d\d)/g, '\u00a0'],
  [
    /(?<=\d-\d\d) (?=\d\d?:\d\d)|(?<=\b(?:gas|billing|reading|meter|electricity|water)) (?=[a-z])/gi,
    '\u00a0',
  ],
  [new RegExp(String.raw`(?<=\b${MONTH_NAME}) (?=20\d\d\b)`, 'gi'), '\u00a0'],
  [/ ?[~〜] ?|(?<=\d日|\d\/\d\d?|-\d\d-\d\d) (?:[-–—―−]|to) (?=\d+[-/年月])/g, '~'],
  [/(?<=\d月分?)\(([\d.,]+m3)\)|(?<=\d月分?】)/g, ' $1'],
  // 1月96 has no separator at all.
  [/(?<=\d月分?)(?=[¥\d][\d,.]*(?![\d,.]*[日月]))/g, ' '],
];
const SPACED_SEPARATOR = /(?:[ ;=]|(?<![\u00a0T+]\d\d?(?::\d\d)?):|(?<!\d),|,(?!\d)|、|,(?=\d+月))+/;

/** A separator inside brackets belongs to the remark. It hides in the private use area while a line is cut. */
const BRACKETED = /[(（[][^()（）[\t"]{1,40}[)）\]]/g;
const SEPARATORS = [' ', ',', '、', '，', ':', ';', '='];
const PRIVATE = 0xf8f0;
const shielded = (line: string): string =>
  line.replace(BRACKETED, (remark) =>
    remark.replace(/[ ,、，:;=]/g, (mark) => String.fromCharCode(PRIVATE + SEPARATORS.indexOf(mark))),
  );
const restored = (cell: string): string =>
  cell.replace(/[\uf8f0-\uf8f6]/g, (mark) => SEPARATORS[mark.charCodeAt(0) - PRIVATE] ?? mark);

function splitAtSpaces(line: string): string[] {
  const single = halfWidth(line).replace(/\s+/g, ' ').trim();
  const joined = JOINS.reduce((text, [pattern, glue]) => text.replace(pattern, glue), single);
  const cells = shielded(joined)
    .replace(/^[-・•*] (?=\d+[年月])|^[・•]|。$/g, '')
    .split(SPACED_SEPARATOR);
  return cells.filter(Boolean).map((cell) => restored(cell).replace(/^"(.*)"$/, '$1'));
}

/** Splits at a delimiter, keeping quoted cells whole, also when a space stands before the quote. */
const parseDelimited = (text: string, delimiter: string): Papa.ParseResult<string[]> =>
  Papa.parse<string[]>(text.replaceAll(`${delimiter} "`, `${delimiter}"`), { delimiter, newline: '\n' });

function splitAt(delimiter: string, lines: readonly string[]): string[][] {
  if (delimiter === ' ') return lines.map(splitAtSpaces);
  const whole = lines.map(shielded);
  const { data, errors } = parseDelimited(whole.join('\n'), delimiter);
  // A stray quote would swallow every line after it.
  const records =
    errors.length === 0 ? data : whole.map((line) => parseDelimited(line, delimiter).data[0] ?? []);
  return records.map((record) => record.map(restored));
}

/** How many months, numbers and headings a delimiter brings out. */
function scoreOf(delimiter: string, lines: readonly string[]): number {
  let score = 0;
  for (const texts of splitAt(delimiter, lines)) {
    const row = texts.map((text) => toCell(text, 0));
    const values = row.filter((cell) => isDated(cell) || isNumber(cell)).length;
    const headings = row.filter((cell) => isKnownHeading(cell.plain)).length;
    const grouped = lines.length > 1 ? /^\d{1,3}[,，]\d{3}$/ : /^\d[,，]\d{3}$/;
    if (grouped.test(halfWidth(texts.join(delimiter)))) score += 1;
    else if (delimiter === ' ') score += values;
    else
      score +=
        values +
        (headings > 1 && values === 0 ? headings : 0) +
        (row.some(isDated) && row.some(isNumber) ? CLEAN_ROW : 0);
  }
  return score;
}

function delimiterOf(lines: readonly string[]): string {
  const sample = lines
    .filter((line) => line.trim() !== '')
    .slice(0, SAMPLE_LINES)
    .map((line) => line.slice(0, SAMPLE_WIDTH));
  const scores = DELIMITERS.map((delimiter) => scoreOf(delimiter, sample));
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ' ';
}

/** Quotes ¥15,200 and 15,200円 where a comma-separated line left them bare. */
function quoteYen(lines: readonly string[]): readonly string[] {
  const inYen = lines.filter((line) => /\d円/.test(line));
  // In "1月,0,759円" the comma does separate, and then other months show a fourth digit.
  const grouped = inYen.every((line) => /(^|,)[1-9]\d{0,2},\d{3}円/.test(line));
  const pattern = grouped
    ? /(?<=^|,)(?:[¥￥\\]\d\d?,\d{3}|[1-9]\d?,\d{3}円)(?=,|$)/g
    : /(?<=^|,)[¥￥\\]\d\d?,\d{3}(?=,|$)/g;
  return lines.map((line) => (line.includes('"') ? line : line.replace(pattern, '"$&"')));
}

/** A line typed by hand below a pasted table may have another separator than the rest. */
function toRow(texts: readonly string[], line: number): Row {
  const row = texts.map((text) => toCell(text, line));
  const [only] = row;
  if (row.length > 1 || only?.kind !== 'text') return row;
  const again = splitAtSpaces(only.text.slice(0, SAMPLE_WIDTH).replace(/(?<=[-/]\d\d?),/, ' '));
  const cells = again.slice(0, 4).map((text) => toCell(text, line));
  return cells[0]?.kind === 'date' && cells.some(isNumber) && again.length <= 4 ? cells : row;
}

/** Cuts text into cells, each with the line of the file that it is on. */
export function splitLines(written: readonly string[]): Sheet {
  const lines = written.map((line) =>
    /^(```|"?sep=."?$|\|[ :]*---[-|: ]*$)/.test(line) ? '' : line.replace(/^\|(.*)\|\s*$/, '$1'),
  );
  // A web page's cell may have last year's figure on a second line.
  for (const [at, line] of lines.entries()) {
    if (/^[(（][^\t]*[)）]\t/.test(line) && lines[at - 1]?.includes('\t'))
      lines.splice(at - 1, 2, `${lines[at - 1]}${line}`, '');
  }
  lines.length = lines.findLastIndex((line) => line !== '') + 1;
  checkSize(lines.length, 1);

  const delimiter = delimiterOf(lines);
  const records = splitAt(delimiter, delimiter === ',' ? quoteYen(lines) : lines);
  checkSize(records.length, widthOf(records));

  let line = 1;
  const rows = records.map((record) => {
    const row = toRow(record, line);
    line += record.join('').split('\n').length;
    return row;
  });
  return { name: '', rows, spaced: delimiter === ' ' };
}
