import Papa from 'papaparse';

type Cell = string | number;

// A negative number is no formula. Anything else that starts like one is made text, full-width forms too.
const FORMULA = /^(?!-\d+(?:\.\d+)?$)\s*[=+\-@＝＋－＠]|^[\t\r\n]/;

/** CSV that Japanese Excel opens correctly: UTF-8 with a byte-order mark, and CRLF. */
export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return `\ufeff${Papa.unparse(rows as Cell[][], { newline: '\r\n', escapeFormulae: FORMULA })}\r\n`;
}
