import Papa from 'papaparse';

/** Splits at a delimiter, keeping quoted cells whole, also when a space stands before the quote. */
export function parseDelimited(text: string, delimiter: string): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text.replaceAll(`${delimiter} "`, `${delimiter}"`), {
    delimiter,
    newline: '\n',
  });
}
