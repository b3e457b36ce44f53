import { expect, test } from 'vitest';
import { mergeVisits } from '../../src/storage/visit-merge.ts';
import { newVisit } from '../../src/storage/visit.ts';
import { sample } from './support.ts';

/** As an earlier release saved it, with no list of ancestors. */
const first = sample('visit-v1.json');
const edited = (visit, note, savedAt = visit.savedAt + 1) => newVisit({ ...visit, note }, savedAt, visit);
const merge = (here, incoming) =>
  mergeVisits(
    here,
    here.map(({ id }) => id),
    incoming,
  );
const NOTHING = { added: [], updated: [], forked: [], setAside: [], known: 0 };

test('a later save replaces the earlier, even if its device’s clock was behind', () => {
  const third = edited(edited(first, 'second'), 'third', 0);
  expect(merge([first], [third])).toEqual({ ...NOTHING, updated: [third] });
});

test('an earlier backup, or the same one again, changes nothing', () => {
  const second = edited(first, 'second');
  expect(merge([second], [first])).toEqual({ ...NOTHING, known: 1 });
  expect(merge([second], [second])).toEqual({ ...NOTHING, known: 1 });
});

test('a visit that both devices changed is kept twice, and the other device’s next save updates its own', () => {
  const [here, there] = [edited(first, 'here'), edited(first, 'there')];
  const { forked, ...rest } = merge([here], [there]);
  expect({ ...rest, forked: forked.map(({ note }) => note) }).toEqual({ ...NOTHING, forked: ['there'] });
  expect(forked[0].id).not.toBe(here.id);

  const again = edited(there, 'there again');
  expect(merge([here, ...forked], [there])).toEqual({ ...NOTHING, known: 1 });
  expect(merge([here, ...forked], [again])).toEqual({
    ...NOTHING,
    updated: [{ ...again, id: forked[0].id }],
  });
});

test('where the order cannot be told, the later by the clock stands and the other can be brought back', () => {
  const later = { ...first, revision: 'other', note: 'later', savedAt: first.savedAt + 1 };
  expect(merge([first], [later])).toEqual({ ...NOTHING, updated: [later], setAside: [first] });
  expect(merge([later], [first])).toEqual({ ...NOTHING, known: 1, setAside: [first] });
});

test('an import never takes the id of a damaged record', () => {
  expect(mergeVisits([], [first.id], [first]).added[0].id).not.toBe(first.id);
});
