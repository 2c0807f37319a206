/**
 * Copies the lists and records of a template or a default, `depth` levels down. Below that lie only scalars and custom
 * values, which keep their identity.
 */
export function copy(value: unknown, depth: number): unknown {
  if (depth < 1 || typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((element) => copy(element, depth - 1));
  if (value instanceof Set) return new Set(Array.from(value, (element) => copy(element, depth - 1)));
  const prototype: unknown = Object.getPrototypeOf(value);
  // An instance of a class has two prototypes above it, and a record of any realm has at most one.
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, copy(field, depth - 1)]));
}

/** Reads a template's field whose name every object inherits, such as `constructor`. */
export function ownField(record: object, key: string): unknown {
  // Any string may index an object.
  const isInherited = key in Object.prototype && !Object.prototype.hasOwnProperty.call(record, key);
  return isInherited ? undefined : (record as Record<string, unknown>)[key];
}

/** Sets a field where an assignment could call an inherited setter, as that of `__proto__`. */
export function defineField(record: object, key: string, value: unknown): void {
  Object.defineProperty(record, key, { value, writable: true, enumerable: true, configurable: true });
}

export function setField(record: Record<string, unknown>, key: string, value: unknown): void {
  if (key in record) defineField(record, key, value);
  else record[key] = value;
}
