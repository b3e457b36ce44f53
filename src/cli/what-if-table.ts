import { notesOf } from '../api/fuel-cell-response.ts';
import type { Flow } from '../advice/what-if/flows.ts';
import { partsOf, rounded } from '../advice/what-if/rounded.ts';
import type { WhatIfAnswer } from '../api/fuel-cell.ts';
import { sum, ZERO, type Decimal } from '../engine/decimal.ts';
import { disclaimer } from '../i18n/advice/basis.ts';
import { present } from '../i18n/text.ts';
import { whatIfAssumptions } from '../i18n/what-if/assumptions.ts';
import { whatIfBasis } from '../i18n/what-if/basis.ts';
import { splitName } from '../i18n/what-if/names.ts';
import { verdictLines } from '../i18n/what-if/verdict.ts';
import { figure } from '../i18n/format.ts';
import { aligned, paragraphs } from './layout.ts';

const guides = (label: string, ...values: Decimal[]): string[] => [
  label,
  ...values.map((value) => `~${figure(value)}`),
];

/** The answer of `what-if` and of `fuel-cell`, as text. */
export function whatIfTable(answer: WhatIfAnswer): string {
  const { months, doubts, cell, powerPrice, kerosene } = answer;
  const shown = rounded(answer);
  const [before, after] = answer.changes ? ['before', 'after'] : ['without', 'with'];
  const columns = present<[string, Exclude<keyof Flow, 'kwhOther'>]>([
    [`m3 ${before}`, 'gasBefore'],
    [`m3 ${after}`, 'gasAfter'],
    powerPrice && [cell ? `kWh ${before}` : 'kWh replaced', 'kwhBefore'],
    cell && [`kWh ${after}`, 'kwhAfter'],
    kerosene && ['L replaced', 'litres'],
  ]);
  const told = [...verdictLines(answer), ...notesOf(answer), ...whatIfAssumptions(answer)];
  return paragraphs([
    doubts.map(({ en }) => `Check this first: ${en}`),
    told.map(({ en }) => en),
    aligned([
      ['Month', ...columns.map(([heading]) => heading)],
      ...months.map((month) => [month.month, ...columns.map(([, name]) => figure(month[name]))]),
      ['Year', ...columns.map(([, name]) => figure(sum(months.map((month) => month[name]))))],
    ]),
    aligned(
      present([
        ['Yen a year', before, after],
        guides('Gas', shown.gasCostBefore, shown.gasCostAfter),
        powerPrice && guides('Electricity', shown.powerCostBefore, shown.powerCostAfter),
        kerosene && guides('Kerosene', shown.keroseneCost, ZERO),
        (powerPrice ?? kerosene) &&
          guides(powerPrice && kerosene ? 'All' : 'Both', shown.totalBefore, shown.totalAfter),
      ]),
    ),
    aligned([
      ...partsOf(answer).map((part) => guides(splitName(part, answer).en, shown.split[part])),
      guides('Saving', shown.saving),
    ]),
    present([
      cell && `Unit: ${cell.unit.name.en}.`,
      ...[...whatIfBasis(answer), disclaimer()].map(({ en }) => en),
    ]),
  ]);
}
