// A shown graphic may have labels, a leader and a position that were worked out for it. A copy of the graphic holds the
// very same objects, so the write path can tell them from what a person has set.

const storedValues = new WeakMap<object, object | null | undefined>();

/** What the stored record has in place of a derived value. Any other value is given back. */
export const storedValue = <Value extends object | null | undefined>(
  value: Value,
): Value | null | undefined =>
  value && storedValues.has(value) ? (storedValues.get(value) as Value) : value;

/** Freezes a value, and notes that it is shown in place of `own`. */
export function derivedValue<Value extends object>(value: Value, own: Value | null | undefined): Value {
  storedValues.set(value, storedValue(own));
  return Object.freeze(value);
}
