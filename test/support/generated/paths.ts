/** The same input with all that is nested in it under key paths, or `undefined` where there is none or paths cannot spell it. */
export function flattened(input, spell: (path: string, key: string) => string) {
  if (input?.constructor !== Object) return undefined;
  const flat = {};
  const isHolder = (value) => Array.isArray(value) || value?.constructor === Object;
  const place = (path, value) => {
    if (!isHolder(value)) {
      flat[path] = value;
      // A blank under a path does not create an optional field.
      return String(value ?? "").trim() !== "";
    }
    const entries = Object.entries(value);
    return entries.length > 0 && entries.every(([key, inner]) => place(spell(path, key), inner));
  };
  const isSpelt = Object.entries(input).every(([key, value]) => place(key, value));
  return isSpelt && Object.values(input).some(isHolder) ? flat : undefined;
}
