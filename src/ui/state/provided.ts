/** A context's value, which is missing only if a component is rendered outside its provider. */
export function provided<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('A provider is missing.');
  return value;
}
