import { DAY_ZERO } from '../dates.ts';
import { HiddenColumns, type Put, type WrittenSheet } from './cells.ts';
import { builtInFormat, formatOfCode, textOfNumber, type NumberFormat } from './number-formats.ts';
import { damaged, walk, type Attribute, type Part, type Parts, type Visitor } from './xml.ts';

interface Link {
  readonly id: string;
  /** The last word of the relationship's type, which strict and transitional files share. */
  readonly kind: string;
  readonly path: string;
}

/** What every sheet of a workbook draws on. */
interface Shared {
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
  readonly put: Put;
}

const GENERAL: NumberFormat = { shows: 'number' };

function linksOf(parts: Parts, path: string): Link[] {
  const links: Link[] = [];
  const part = parts.get(path.replace(/[^/]*$/, '_rels/$&.rels'));
  if (!part) return links;
  walk(part, {
    open: (name, attribute) => {
      if (name !== 'Relationship') return;
      const target = attribute('Target') ?? '';
      const whole = target.startsWith('/') ? target.slice(1) : path.replace(/[^/]*$/, '') + target;
      links.push({
        id: attribute('Id') ?? '',
        kind: attribute('Type')?.split('/').at(-1) ?? '',
        path: whole.replace(/[^/]+\/\.\.\/|(?<![^/])\.\//g, '').toLowerCase(),
      });
    },
  });
  return links;
}

/** Gathers the text of each `element`, without the kana that Japanese Excel stores as its pronunciation. */
function gathering(element: string, done: (text: string) => void, open?: Visitor['open']): Visitor {
  let [text, wanted, phonetic] = ['', false, false];
  return {
    open: (name, attribute) => {
      if (name === element) text = '';
      phonetic ||= name === 'rPh';
      wanted = !phonetic && (name === 't' || name === 'v');
      open?.(name, attribute);
    },
    text: (more) => {
      if (wanted) text += more;
    },
    close: (name) => {
      wanted = false;
      phonetic &&= name !== 'rPh';
      if (name === element) done(text.includes('_') ? text.replace(/_x000[9ad]_/gi, ' ') : text);
    },
  };
}

function stringsIn(part: Part | undefined): string[] {
  const strings: string[] = [];
  const visitor = gathering('si', (text) => strings.push(text));
  if (part) walk(part, visitor);
  return strings;
}

/** Lists the number formats, indexed by a cell's style number. */
function formatsIn(part: Part | undefined): NumberFormat[] {
  const own = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  let list = '';
  const open = (name: string, attribute: Attribute): void => {
    const id = Number(attribute('numFmtId') ?? 0);
    if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) list = name;
    if (name === 'numFmt' && list === 'numFmts') own.set(id, formatOfCode(attribute('formatCode') ?? ''));
    if (name === 'xf' && list === 'cellXfs') formats.push(own.get(id) ?? builtInFormat(id));
  };
  if (part) walk(part, { open });
  return formats;
}

/** A row or a column is hidden by a flag, or by being dragged shut. */
const isHidden = (attribute: Attribute, size: 'ht' | 'width'): boolean =>
  /^(1|true)$/.test(attribute('hidden') ?? '') || /^0(\.0*)?$/.test(attribute(size) ?? '');

/** Turns a column's letters into its number, where A is 0. */
function columnOf(letters: string): number {
  let count = 0;
  for (let at = 0; at < letters.length; at += 1) count = count * 26 + letters.charCodeAt(at) - 64;
  return count - 1;
}

function fill(sheet: WrittenSheet, part: Part | undefined, { strings, formats, put }: Shared): void {
  let [row, column] = [-1, -1];
  let cell = { type: 'n', format: GENERAL, formula: false };
  let rowHidden = false;
  const hidden = new HiddenColumns();

  // A row or a cell without an address follows the one before.
  const open = (name: string, attribute: Attribute): void => {
    cell.formula ||= name === 'f';
    if (name === 'col' && isHidden(attribute, 'width')) {
      const first = Number(attribute('min')) - 1;
      hidden.hide(first, Number(attribute('max')) - first);
    }
    if (name !== 'row' && name !== 'c') return;
    const [, letters, line] = /^([A-Z]{1,3})?([1-9]\d{0,6})?$/.exec(attribute('r') ?? '') ?? damaged();
    row = line ? Number(line) - 1 : row + Number(name === 'row');
    if (name === 'row') [column, rowHidden] = [-1, isHidden(attribute, 'ht')];
    else {
      column = letters ? columnOf(letters) : column + 1;
      cell = {
        type: attribute('t') ?? 'n',
        format: formats[Number(attribute('s') ?? 0)] ?? GENERAL,
        formula: false,
      };
    }
  };
  const done = (stored: string): void => {
    const { type, format, formula } = cell;
    if (rowHidden || hidden.has(column)) sheet.hides ||= stored !== '';
    else if (stored === '') sheet.uncalculated ||= formula && type === 'n';
    else if (type === 's') put(sheet, row, column, strings[Number(stored)] ?? damaged());
    else if (type === 'n') put(sheet, row, column, textOfNumber(stored.trim(), format, sheet.dayZero));
    else if (type === 'b') put(sheet, row, column, stored === '0' ? 'FALSE' : 'TRUE', true);
    else if (type !== 'e') put(sheet, row, column, stored);
  };
  walk(part, gathering('c', done, open));
}

/** The worksheets that a user sees, or nothing if the archive is no xlsx. Hidden sheets and charts stay unopened. */
export function readXlsx(parts: Parts, put: Put): WrittenSheet[] | undefined {
  const path = linksOf(parts, '').find(({ kind }) => kind === 'officeDocument')?.path ?? 'xl/workbook.xml';
  if (!parts.has(path) || !/workbook[^/]*\.xml$/.test(path)) return undefined;

  const links = linksOf(parts, path);
  const tabs: { name: string; link: Link }[] = [];
  let dayZero: string = DAY_ZERO[1900];
  walk(parts.get(path), {
    open: (name, attribute) => {
      if (name === 'workbookPr' && /^(1|true)$/.test(attribute('date1904') ?? '')) dayZero = DAY_ZERO[1904];
      if (name !== 'sheet' || /hidden/i.test(attribute('state') ?? '')) return;
      const link = links.find(({ id }) => id === attribute('id')) ?? damaged();
      if (link.kind === 'worksheet' && !tabs.some((tab) => tab.link.path === link.path))
        tabs.push({ name: attribute('name') ?? '', link });
    },
  });

  const partOf = (wanted: string): Part | undefined =>
    parts.get(links.find(({ kind }) => kind === wanted)?.path ?? `xl/${wanted.toLowerCase()}.xml`);
  const shared = {
    strings: stringsIn(partOf('sharedStrings')),
    formats: formatsIn(partOf('styles')),
    put,
  };
  return tabs.map(({ name, link }) => {
    const sheet: WrittenSheet = { name, rows: [], dayZero };
    fill(sheet, parts.get(link.path), shared);
    return sheet;
  });
}
