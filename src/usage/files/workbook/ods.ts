import { strFromU8 } from 'fflate';
import { HiddenColumns, type Put, type WrittenSheet } from './cells.ts';
import { formatOfShown, textOfNumber } from './number-formats.ts';
import { damaged, walk, type Attribute, type Parts } from './xml.ts';
import { MAX_COLUMNS } from '../limits.ts';
import { refuse } from '../refusal.ts';
import { joined } from '../unzip.ts';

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

const isHidden = (attribute: Attribute): boolean => (attribute('visibility') ?? 'visible') !== 'visible';

function textOf({ day, number, shown }: OpenCell): string {
  if (number) return textOfNumber(number, formatOfShown(shown));
  return day ?? (/^(#.+[!?]|Err:\d+)\s*$/.test(shown) ? '' : shown);
}

/** The sheets that a user sees, or nothing if the archive is no OpenDocument spreadsheet. */
export function readOds(parts: Parts, put: Put): WrittenSheet[] | undefined {
  const textAt = (path: string): string => strFromU8(joined([...(parts.get(path) ?? [])]));
  if (!textAt('mimetype').includes('opendocument.spreadsheet')) return undefined;
  if (textAt('meta-inf/manifest.xml').includes('encryption-data'))
    refuse({ code: 'unsupported-format', format: 'old-excel' });

  const filled: [column: number, text: string][] = [];
  const sheets: WrittenSheet[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  let sheet: WrittenSheet | undefined;
  let cell: OpenCell | undefined;
  let [row, rows, column, foreign] = [0, 0, 0, 0];
  let [hidden, rowHidden] = [new HiddenColumns(), false];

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
      [row, rows, column, hidden] = [0, 0, 0, new HiddenColumns()];
    } else if (name === 'table-column') {
      const count = repeatOf(attribute, 'number-columns-repeated');
      if (isHidden(attribute)) hidden.hide(column, count);
      column += count;
    } else if (name === 'table-row') {
      [row, rows, column] = [row + rows, repeatOf(attribute, 'number-rows-repeated'), 0];
      rowHidden = isHidden(attribute);
    } else if (CELLS.includes(name)) {
      const repeat = repeatOf(attribute, 'number-columns-repeated');
      cell = { repeat, day: attribute('date-value'), number: attribute('value'), shown: '' };
    } else if (cell && (name === 'p' || name === 's')) cell.shown += ' ';
  };
  const close = (name: string): void => {
    if (FOREIGN.includes(name)) foreign -= 1;
    if (foreign === 0 && name === 'table-row') {
      for (let down = row; sheet && filled.length > 0 && down < row + rows; down += 1)
        for (const [across, text] of filled) put(sheet, down, across, text);
      filled.length = 0;
    }
    if (foreign > 0 || !cell || !CELLS.includes(name)) return;
    const text = textOf(cell).trim();
    if (sheet && text && rowHidden) sheet.hides = true;
    for (let across = column; sheet && text && !rowHidden && across < column + cell.repeat; across += 1) {
      if (hidden.has(across)) sheet.hides = true;
      else if (filled.push([across, text]) > MAX_COLUMNS) refuse({ code: 'too-many-cells' });
    }
    column += cell.repeat;
    cell = undefined;
  };
  const text = (more: string): void => {
    if (cell && foreign === 0) cell.shown += more;
  };
  walk(parts.get('content.xml'), { open, text, close });
  return sheets;
}
