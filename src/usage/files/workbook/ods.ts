import { strFromU8 } from 'fflate';
import { newPut, type WrittenSheet } from './cells.ts';
import { formatOfShown, textOfNumber } from './number-formats.ts';
import { damaged, walk, type Attribute } from './xml.ts';
import { refuse } from '../refusal.ts';

interface OpenCell {
  readonly repeat: number;
  readonly day?: string;
  readonly number?: string;
  shown: string;
}

const CELLS = ['table-cell', 'covered-table-cell'];
/** Comments, pictures and charts sit inside a cell, and are not its value. */
const FOREIGN = ['annotation', 'frame', 'shapes', 'custom-shape'];

function repeatOf(attribute: Attribute, name: string): number {
  const count = attribute(name) ?? '1';
  return /^[1-9]\d{0,6}$/.test(count) ? Number(count) : damaged();
}

function textOf({ day, number, shown }: OpenCell): string {
  if (number) return textOfNumber(number, formatOfShown(shown));
  return day ?? (/^(#.+[!?]|Err:\d+)\s*$/.test(shown) ? '' : shown);
}

/** The sheets that a user sees, or nothing if the archive is no OpenDocument spreadsheet. */
export function readOds(parts: ReadonlyMap<string, Uint8Array>): WrittenSheet[] | undefined {
  const textAt = (path: string): string => strFromU8(parts.get(path) ?? new Uint8Array());
  if (!textAt('mimetype').includes('opendocument.spreadsheet')) return undefined;
  if (textAt('meta-inf/manifest.xml').includes('encryption-data'))
    refuse({ code: 'unsupported-format', format: 'old-excel' });

  const put = newPut();
  const sheets: WrittenSheet[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  let sheet: WrittenSheet | undefined;
  let cell: OpenCell | undefined;
  let [row, rows, column, foreign] = [0, 0, 0, 0];

  const open = (name: string, attribute: Attribute): void => {
    if (FOREIGN.includes(name)) foreign += 1;
    if (foreign > 0) return;
    if (name === 'style') style = attribute('name');
    else if (name === 'table-properties' && attribute('display') === 'false') hiddenStyles.add(style);
    else if (name === 'table') {
      sheet = hiddenStyles.has(attribute('style-name'))
        ? undefined
        : { name: attribute('name') ?? '', rows: [] };
      if (sheet) sheets.push(sheet);
      [row, rows] = [0, 0];
    } else if (name === 'table-row')
      [row, rows, column] = [row + rows, repeatOf(attribute, 'number-rows-repeated'), 0];
    else if (CELLS.includes(name)) {
      const repeat = repeatOf(attribute, 'number-columns-repeated');
      cell = { repeat, day: attribute('date-value'), number: attribute('value'), shown: '' };
    } else if (cell && (name === 'p' || name === 's')) cell.shown += ' ';
  };
  const close = (name: string): void => {
    if (FOREIGN.includes(name)) foreign -= 1;
    if (foreign > 0 || !cell || !CELLS.includes(name)) return;
    const text = textOf(cell).trim();
    for (let at = 0; sheet && text && at < rows * cell.repeat; at += 1)
      put(sheet, row + Math.floor(at / cell.repeat), column + (at % cell.repeat), text);
    column += cell.repeat;
    cell = undefined;
  };
  const text = (more: string): void => {
    if (cell && foreign === 0) cell.shown += more;
  };
  walk(parts.get('content.xml'), { open, text, close });
  return sheets;
}
