import { canonical, newId } from './records.ts';
import type { Visit } from './visit.ts';

/** What importing a backup does to the device's visits. */
export interface Merge {
  readonly added: Visit[];
  /** Each is a later save, and takes the place of the visit with its id. */
  readonly updated: Visit[];
  /** Both devices changed each of these, so it is added beside the device's own. */
  readonly forked: Visit[];
  /** Each gave way to a save that is later only by the clock. It is kept under that visit's id, to be brought back. */
  readonly setAside: Visit[];
  /** How many were here already, or in a later form. */
  known: number;
}

const contentOf = (visit: Visit): string =>
  canonical({ ...visit, id: undefined, revision: undefined, ancestors: undefined });

/** `takenIds` includes those of records that cannot be read, which must not be written over. */
export function mergeVisits(
  here: readonly Visit[],
  takenIds: readonly unknown[],
  incoming: readonly Visit[],
): Merge {
  const taken = new Set(takenIds);
  const contents = new Set(here.map(contentOf));
  const superseded = new Set(here.flatMap(({ ancestors = [] }) => ancestors));
  const byId = new Map(here.map((visit) => [visit.id, visit]));
  // A visit that was once added beside another has a new id here, so its later saves are found by revision.
  const byRevision = new Map(here.map((visit) => [visit.revision, visit]));
  const merge: Merge = { added: [], updated: [], forked: [], setAside: [], known: 0 };

  const add = (visit: Visit, to: Visit[]): void => {
    const id = taken.has(visit.id) ? newId() : visit.id;
    taken.add(id);
    to.push({ ...visit, id });
  };
  const replace = (old: Visit, visit: Visit): void => {
    // No second visit of the same file may replace it again.
    byId.delete(old.id);
    byRevision.delete(old.revision);
    merge.updated.push({ ...visit, id: old.id });
  };

  for (const visit of incoming) {
    const { ancestors = [] } = visit;
    const earlier = ancestors.flatMap((revision) => byRevision.get(revision) ?? []).at(-1);
    const namesake = byId.get(visit.id);
    if (contents.has(contentOf(visit)) || superseded.has(visit.revision)) merge.known += 1;
    else if (earlier) replace(earlier, visit);
    else if (!namesake) add(visit, merge.added);
    else if (ancestors.some((revision) => namesake.ancestors?.includes(revision))) add(visit, merge.forked);
    else if (visit.savedAt > namesake.savedAt) {
      replace(namesake, visit);
      merge.setAside.push(namesake);
    } else {
      merge.known += 1;
      merge.setAside.push(visit);
    }
  }
  return merge;
}
