import * as z from 'zod/mini';
import { GENERATORS, HOUSINGS } from '../engine/household.ts';
import { cited, decimal, listOf, sentence, words } from './fields.ts';

const either = z.optional(words(10));
const watts = z.optional(decimal('output'));

const condition = z.discriminatedUnion('kind', [
  cited({ kind: z.literal('housing'), oneOf: listOf(z.enum(HOUSINGS), 1, HOUSINGS.length), either }),
  cited({ kind: z.literal('generator'), oneOf: listOf(z.enum(GENERATORS), 1, GENERATORS.length), either }),
  cited({ kind: z.literal('output'), atLeast: watts, atMost: watts, under: watts, either }),
  cited({
    kind: z.literal('meter'),
    atMost: decimal('meter'),
    onlyFor: z.optional(z.enum(HOUSINGS)),
    either,
  }),
  cited({ kind: z.literal('heating'), where: z.enum(['room', 'bathroom', 'anywhere']), either }),
  cited({ kind: z.literal('condensing-heater'), atMost: z.optional(decimal('heaterSize')), either }),
  cited({ kind: z.literal('stated'), text: sentence, phrase: z.optional(sentence), either }),
]);

export const conditions = z._default(listOf(condition, 0, 12), []);
