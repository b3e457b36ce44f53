import { Decimal } from '../src/engine/decimal.ts';

/**
 * JavaScript that makes this value again, as a module's default export. JSON would lose its decimals, and would copy an
 * object that is reached in two ways, such as a plan's latest edition. `decimalModule` is the path that exports `Decimal`.
 */
export function moduleOf(root: unknown, decimalModule: string): string {
  const names = new Map<object, string>();
  const lines = [`import { Decimal } from ${JSON.stringify(decimalModule)};`];

  function literalOf(value: object): string {
    if (value instanceof Decimal) return `new Decimal("${value}")`;
    if (Array.isArray(value)) return `[${value.map(expressionOf).join()}]`;
    if (Object.getPrototypeOf(value) !== Object.prototype)
      throw new Error('Only plain data can be written out.');
    return `{${Object.entries(value)
      .map(([key, each]) => `${JSON.stringify(key)}:${expressionOf(each)}`)
      .join()}}`;
  }

  function expressionOf(value: unknown): string {
    if (typeof value === 'function') throw new Error('Only plain data can be written out.');
    if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined';
    if (!names.has(value)) {
      const literal = literalOf(value);
      names.set(value, `v${names.size}`);
      lines.push(`const ${names.get(value)} = ${literal};`);
    }
    return String(names.get(value));
  }

  const name = expressionOf(root);
  return [...lines, `export default ${name};`].join('\n');
}
