import Papa from 'papaparse';

type Cell = string | number;

// A negative number is no formula. Anything else that starts like one is made text, full-width forms too.
const FORMULA = /^(?!-\d+(?:\.\d+)?$)\s*[=+\-@＝＋－＠]|^[\t\r\n]/;

/** Rows to add to a CSV that `toCsv` began. */
export const csvLines = (rows: readonly (readonly Cell[])[]): string =>
  `${Papa.unparse(rows as Cell[][], { newline: '\r\n', escapeFormulae: FORMULA })}\r\n`;

/** CSV that Japanese Excel opens correctly: UTF-8 with a byte-order mark, and CRLF. */
export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return `\ufeff${csvLines(rows)}`;
}

/** Such as 1-2-3, 2026/4 or R8.1.2: a month among parts that could each be a day or a year. */
function likeADate(text: string): boolean {
  if (!/^[MTSHR]?\d{1,4}([/.-]\d{1,4}){1,2}$/i.test(text)) return false;
  const parts = text.replace(/^\D/, '').split(/\D/).map(Number);
  return (
    parts.every((part) => part < 100 || part >= 1900) &&
    parts.slice(0, 2).some((part) => part >= 1 && part <= 12)
  );
}

/** As typed, unless a spreadsheet would drop its zeros, shorten it, or take it for a date or a time. */
export function ledgerNumber(typed: string): string {
  const text = typed.normalize('NFKC');
  const altered = /^(0\d+|\d{12,}|\d*\.\d*|\d+e[+-]?\d+|\d+(:\d+)+)$/i.test(text) || likeADate(text);
  return altered ? `No. ${typed}` : typed;
}
