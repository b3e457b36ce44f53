import { EQUIPMENT, type Equipment } from '../advice/equipment.ts';
import { APPLIANCE_KINDS, APPLIANCES, type Fact } from '../engine/household.ts';
import type { ConditionDraft, SourceDraft } from './documents.ts';

/** How a form stores a ticked tile. */
export const needOf = ({ fact, answers: [answer] }: Equipment): string => `${fact}:${answer}`;

function conditionOn(fact: Fact, oneOf: string[]): object | undefined {
  if (fact === 'generator') return { kind: 'generator', oneOf };
  if (fact === 'roomHeating') return { kind: 'heating', where: 'room' };
  if (fact === 'bathDryer') return { kind: 'heating', where: 'bathroom' };
  if (fact === 'condensingHeater') return { kind: 'condensing-heater' };
  const kind = APPLIANCE_KINDS.find((each) => APPLIANCES[each].fact === fact);
  return kind && (APPLIANCES[kind].types.length > 0 ? { kind, oneOf } : { kind });
}

/** A plan needs every kind of equipment that is ticked. Of two tiles for one kind, such as two generators, either will do. */
export function conditionsFor(needs: readonly string[], source: SourceDraft): ConditionDraft[] {
  const ticked = EQUIPMENT.filter((tile) => needs.includes(needOf(tile)));
  return [...new Set(ticked.map(({ fact }) => fact))].flatMap((fact) => {
    const condition = conditionOn(
      fact,
      ticked.flatMap((tile) => (tile.fact === fact ? tile.answers : [])),
    );
    // The edition's schema checks these before they are stored.
    return condition ? [{ ...condition, source } as ConditionDraft] : [];
  });
}
