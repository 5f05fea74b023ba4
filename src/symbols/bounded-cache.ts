/** A cache of at most `limit` values, which drops the oldest first. `make` runs only for a key that is not held. */
export function boundedCache<Value>(limit: number): (key: string, make: () => Value) => Value {
  const values = new Map<string, Value>();
  // A new iterator would step over every deleted entry again, while this one stays at the oldest key.
  const oldest = values.keys();
  return (key, make) => {
    let value = values.get(key);
    if (value === undefined) {
      if (values.size >= limit) values.delete(oldest.next().value ?? '');
      value = make();
      values.set(key, value);
    }
    return value;
  };
}
