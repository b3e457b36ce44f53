import type { TaxBasis } from '../../engine/tariff.ts';
import type { PriceKind } from '../conversion.ts';
import type { BandDraft } from '../documents.ts';
import { takeColumns, type PriceColumn, type SheetProblem } from '../price-sheet.ts';
import { edgeSteps, plainest } from '../sheet-parts.ts';
import { readPage } from './page.ts';

export interface PrintedTable {
  readonly title: string;
  readonly months?: readonly number[];
  readonly tax?: TaxBasis;
  readonly kind?: PriceKind;
  readonly bands: readonly BandDraft[];
}

const UNSTATED = { tax: '', kind: '' } as const;

/** A page's tables, for a reader who cannot be asked. Where the page would ask which column is meant, each gives a table. */
export function tablesOfPage(text: string): { tables: PrintedTable[]; problems: SheetProblem[] } {
  const plans = readPage(text, false);
  const tables = plans.flatMap(({ name, area, title, parts }, place) =>
    parts.flatMap(({ sheet, months }) => {
      if (!sheet) return [];
      const units = plainest(sheet.unit, UNSTATED);
      return units.flatMap((unit) => {
        const pair = (basic: PriceColumn): BandDraft[][] => {
          const taken = takeColumns(sheet, basic, unit, UNSTATED);
          return typeof taken === 'string' ? [] : [taken.bands];
        };
        const pairs = plainest(sheet.basic, UNSTATED).flatMap(pair);
        const meeting = pairs.filter((bands) => edgeSteps(bands).length === 0);
        const words = [area, name ?? title, units.length > 1 && unit.heading].filter(Boolean).join(' ');
        return (meeting.length > 0 ? meeting : pairs).map((bands) => ({
          title: words || `Table ${place + 1}`,
          months,
          tax: unit.tax,
          kind: unit.kind,
          bands,
        }));
      });
    }),
  );
  const problems = plans.flatMap(({ parts }) => parts.flatMap(({ problem }) => problem ?? []));
  return { tables, problems: tables.length + problems.length > 0 ? problems : [{ code: 'no-table' }] };
}
