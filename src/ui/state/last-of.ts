/** Keeps the last result for every component that asks. It stands in for a provider, whose code the first step would load. */
export function lastOf<Value>(): (keys: readonly unknown[], work: () => Value) => Value {
  let last: { keys: readonly unknown[]; value: Value } | undefined;
  return (keys, work) => {
    if (!last?.keys.every((key, at) => key === keys[at])) last = { keys, value: work() };
    return last.value;
  };
}
