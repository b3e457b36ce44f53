import built from 'virtual:catalog';
import files from 'virtual:tariffs';
import { expect, test } from 'vitest';
import { loadCatalog } from '../../src/catalog/load.ts';

test('the catalog that the build writes out is the one that the files give', () => {
  expect(built).toStrictEqual(loadCatalog(files).catalog);
  for (const plan of built.suppliers.flatMap(({ plans }) => plans))
    expect(plan.latest).toBe(plan.editions.at(-1));
});
