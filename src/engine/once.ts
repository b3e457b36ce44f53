/** This many results cover all of a supplier's plans and conditions, and are too few to weigh on memory. */
const MOST_KEPT = 64;

/** Remembers what `make` gave for each of the last few objects. Neither an object nor its value may change afterwards. */
export function once<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  let made = new Map<Key, Value>();
  return (key) => {
    let value = made.get(key);
    if (value === undefined) {
      if (made.size >= MOST_KEPT) made = new Map();
      made.set(key, (value = make(key)));
    }
    return value;
  };
}
