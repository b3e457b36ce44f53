import * as z from 'zod/mini';
import { APPLIANCE_KINDS, APPLIANCES, GENERATORS, HOUSINGS } from '../engine/household.ts';
import { cited, decimal, flag, listOf, sentence, words } from './fields.ts';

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
  cited({ kind: z.literal('stated'), text: sentence, unread: z.optional(flag), either }),
  ...APPLIANCE_KINDS.map((kind) =>
    cited({
      kind: z.literal(kind),
      oneOf: z.optional(listOf(z.enum(APPLIANCES[kind].types), 1, 12)),
      either,
    }),
  ),
]);

/** Plans that were pasted before `unread` existed are stored with this text in its place. It must never change. */
const ONCE_UNREAD = 'お申し込みの条件';

const marked = z.pipe(
  condition,
  z.transform((given) =>
    given.kind === 'stated' && given.text.ja === ONCE_UNREAD ? { ...given, unread: true } : given,
  ),
);

export const conditions = z._default(listOf(marked, 0, 12), []);
