import * as z from 'zod/mini';
import type { Fault, Flaw, Place } from './fault.ts';

type Issue = z.core.$ZodIssue;
type Found = Flaw & Pick<Place, 'field'>;

const shown = (value: unknown): string => (typeof value === 'string' ? value : (JSON.stringify(value) ?? ''));
const isMismatch = (issue: Issue): boolean =>
  issue.path.length === 0 && (issue.code === 'invalid_type' || issue.code === 'invalid_value');

function flawsOf(issue: Issue, parent: Place['field']): Found[] {
  const field = [...parent, ...issue.path.map((key) => (typeof key === 'number' ? key : String(key)))];
  const at = (flaw: Flaw): Found[] => [{ ...flaw, field }];
  if (issue.code === 'custom') return at(issue.params as Flaw);
  if (issue.input === undefined) return at({ code: field.at(-1) === 'source' ? 'no-source' : 'missing' });

  switch (issue.code) {
    case 'unrecognized_keys':
      // YAML reads `{ basic: 3,571.68 }` as a charge of 3 and a field named 571.68.
      return issue.keys.map((key) => ({
        code: /^\d{3}(\.\d+)?$/.test(key) ? 'comma-in-figure' : 'unknown-field',
        field: [...field, key],
      }));
    case 'invalid_key':
      return at({ code: 'unknown-field' });
    case 'invalid_value':
      return at({ code: 'not-one-of', given: shown(issue.input), allowed: issue.values.map(String) });
    case 'too_big':
      return at({ code: 'too-long', limit: Number(issue.maximum) });
    case 'too_small':
      return at(issue.minimum === 1 ? { code: 'empty' } : { code: 'too-few', least: Number(issue.minimum) });
    case 'invalid_union': {
      if ('options' in issue && issue.options && issue.discriminator) {
        const given = shown((issue.input as Record<string, unknown>)[issue.discriminator]);
        return at({ code: 'not-one-of', given, allowed: issue.options.map(String) });
      }
      // Of the forms that a field may take, report on the one that the writer evidently meant.
      const meant = issue.errors.find((issues) => !issues.some(isMismatch)) ?? issue.errors.at(-1) ?? [];
      return meant.flatMap((inner) => flawsOf({ input: undefined, ...inner }, field));
    }
    default:
      return at({
        code: 'wrong-shape',
        expected: issue.code === 'invalid_type' ? issue.expected : issue.code,
      });
  }
}

/** The file's value, or nothing, in which case its faults are added to `faults`. */
export function validate<Value>(
  schema: z.ZodMiniType<Value>,
  path: string,
  data: unknown,
  faults: Fault[],
): Value | undefined {
  const result = z.safeParse(schema, data, { reportInput: true });
  for (const issue of result.error?.issues ?? []) {
    for (const found of flawsOf(issue, [])) faults.push({ ...found, path });
  }
  return result.data;
}
