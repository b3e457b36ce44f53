import type { Equipment } from '../advice/equipment.ts';
import { APPLIANCE_KINDS, APPLIANCES } from '../engine/household.ts';
import { nameOf, type ConditionDraft, type SourceDraft } from './documents.ts';

// The equipment tiles are a plain way to see and set a plan's conditions.

/** Who may take a plan: only some homes, any home, or the user does not know. */
export type Audience = 'some' | 'anyone' | 'unknown';

const UNREAD = { ja: 'お申し込みの条件', en: 'Meets the plan’s own conditions' };

/** A price table does not say who may take the plan, so this condition keeps that an open question. */
export const unreadConditions = (source: SourceDraft): ConditionDraft => ({
  kind: 'stated',
  text: UNREAD,
  unread: 'true',
  source,
});

/** Earlier releases stored that condition with its words alone. */
export const isRead = (condition: ConditionDraft): boolean =>
  condition.kind !== 'stated' || !(condition.unread || nameOf(condition.text) === UNREAD.ja);

interface Need {
  readonly kind: string;
  readonly where?: string;
  readonly oneOf?: readonly string[];
}

/** The condition that a home must have this equipment. */
function needOf({ fact, answers }: Equipment): Need {
  if (fact === 'generator') return { kind: 'generator', oneOf: answers };
  if (fact === 'roomHeating') return { kind: 'heating', where: 'room' };
  if (fact === 'bathDryer') return { kind: 'heating', where: 'bathroom' };
  const kind = APPLIANCE_KINDS.find((each) => APPLIANCES[each].fact === fact);
  if (!kind) return { kind: 'condensing-heater' };
  return APPLIANCES[kind].types.length > 0 ? { kind, oneOf: answers } : { kind };
}

const isAbout = ({ kind, where }: Need, tile: Equipment): boolean =>
  kind === needOf(tile).kind && where === needOf(tile).where;

export const needs = (conditions: readonly Need[], tile: Equipment): boolean =>
  conditions.some((each) => isAbout(each, tile) && (each.oneOf?.includes(tile.answers[0]) ?? true));

/** A plan needs every kind of equipment that is ticked. Of two tiles for one kind, such as two generators, either will do. */
export function withTile(
  conditions: readonly ConditionDraft[],
  tile: Equipment,
  source: SourceDraft,
): ConditionDraft[] {
  const need = needOf(tile);
  const ticked = needs(conditions, tile);
  const old: Need | undefined = conditions.find((each) => isAbout(each, tile));
  const kept = (old?.oneOf ?? []).filter((each) => !tile.answers.includes(each));
  const oneOf = need.oneOf && (ticked ? kept : [...kept, ...need.oneOf]);
  const others = conditions.filter((each) => !isAbout(each, tile));
  // The edition's schema checks the condition before it is stored.
  return ticked && !oneOf?.length ? others : [{ ...need, oneOf, source } as ConditionDraft, ...others];
}
