import type { UnitKind } from '../../engine/power.ts';
import type { Advice } from '../advice.ts';
import type { Boiler } from './input.ts';
import type { WhatIfQuestion } from './question.ts';
import { leadingCase, weigh, withQuote, type Weighed, type Weighing } from './weigh.ts';

type Cases = readonly [
  question: Omit<WhatIfQuestion, 'unit' | 'boiler'>,
  units: readonly (UnitKind | undefined)[],
  boilers: readonly (Boiler | undefined)[],
];

function leastOf(today: Advice, [question, units, boilers]: Cases): Weighed {
  const all: Weighing[] = [];
  for (const unit of units)
    for (const boiler of boilers) {
      const weighed = weigh(today, { ...question, unit, boiler });
      if (weighed.lack) return weighed;
      all.push(weighed.weighing);
    }
  // A unit that the home's figures cannot fit is assumed only if none fits.
  const fitting = all.filter(({ cell }) => !cell?.misfit);
  const possible = fitting.length > 0 ? fitting : all;
  const [least] = possible.toSorted((a, b) => leadingCase(a).saving.cmp(leadingCase(b).saving));
  if (!least?.cell) return least ? { weighing: least } : { lack: { kind: 'no-unit' } };
  const { kind, boiler, boilerAssumed } = least.cell;
  const otherMaker = all.find(({ cell }) => cell?.kind !== kind && cell?.boiler === boiler);
  const otherBoiler = all.find(({ cell }) => cell?.kind === kind && cell.boiler !== boiler);
  const cell = { ...least.cell, boilerAssumed: boilerAssumed || Boolean(otherBoiler) };
  return { weighing: { ...least, cell, otherMaker, otherBoiler } };
}

/** Weighing is slow, and typing a quote need not repeat it. */
const last = new WeakMap<Advice, { key: string; weighed: Weighed }>();

/** Of the units and boilers that the home may have, weighs the pair that saves it least. */
export function weighCautiously(today: Advice, ...[{ price, upkeep, ...question }, ...rest]: Cases): Weighed {
  const cases: Cases = [question, ...rest];
  const [key, kept] = [JSON.stringify(cases), last.get(today)];
  const weighed = kept?.key === key ? kept.weighed : leastOf(today, cases);
  last.set(today, { key, weighed });
  return weighed.lack ? weighed : { weighing: withQuote(weighed.weighing, { price, upkeep }) };
}
