/** Keeps one result for each object, so that a part which many types share is worked on once. */
export function remembered<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, { result: Result }>();
  return (key) => {
    const entry = results.get(key) ?? { result: compute(key) };
    results.set(key, entry);
    return entry.result;
  };
}
