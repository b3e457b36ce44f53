import { expect, test } from 'vitest';
import { answerProspects } from '../../src/api/prospects.ts';
import { TODAY } from '../support/catalog.ts';
import { bands, catalogWith, edition, table } from '../support/tariffs.ts';
import { HEADINGS, YEAR } from './support.ts';

// The plans differ only in their basic charge, so a year's saving is twelve times that difference.
const plan = (id, basic, seller) =>
  edition(id, {
    prices: table(bands([undefined, basic, '150'])),
    ...(seller && { seller: { name: seller } }),
  });
const catalog = catalogWith(
  plan('general', '1000'),
  plan('own', '800'),
  plan('dear-rival', '900', 'Dear'),
  plan('cheap-rival', '500', 'Cheap'),
);
const file = `customer,plan,${HEADINGS}\n${['general', 'dear-rival', 'cheap-rival'].map((id) => `on ${id},${id},${YEAR}`).join('\n')}`;

async function advice(options) {
  const { customers } = await answerProspects({ supplier: 'test', file, ...options }, catalog, TODAY);
  return customers.map(({ customer, status, plan: advised, saving }) => [customer, status, advised, saving]);
}

test('a supplier’s list advises no rival’s plan, and wins a customer back only with a saving', async () => {
  expect(await advice({})).toEqual([
    ['on general', 'switch', 'test/own', '2400'],
    ['on dear-rival', 'switch', 'test/own', '1200'],
    ['on cheap-rival', 'stay', 'test/cheap-rival', null],
  ]);
});

test('unless it asks for them', async () => {
  expect((await advice({ withSellers: true }))[0]).toEqual([
    'on general',
    'switch',
    'test/cheap-rival',
    '6000',
  ]);
});
