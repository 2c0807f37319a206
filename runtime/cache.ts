/** Keeps the last `limit` results, since keys such as a request's locale come from outside and have no end. */
export function cached<Key, Value>(limit: number, compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  let lastKey: Key | undefined;
  let lastValue: Value | undefined;
  return (key) => {
    if (key === lastKey && lastValue !== undefined) return lastValue;
    let value = values.get(key);
    if (value === undefined) {
      value = compute(key);
      // A Map gives its oldest key first, and a full one has a key.
      if (values.size >= limit) values.delete(values.keys().next().value as Key);
      values.set(key, value);
    }
    lastKey = key;
    return (lastValue = value);
  };
}
