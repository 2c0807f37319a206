/**
 * Copies the lists and records of a template or a default, `depth` levels down. Below that lie only scalars and custom
 * values, which keep their identity.
 */
export function copy(value: unknown, depth = 0): unknown {
  if (depth < 1 || typeof value !== "object" || value === null) return value;
  const inner = (element: unknown): unknown => copy(element, depth - 1);
  if (Array.isArray(value)) return value.map(inner);
  if (value instanceof Set) return new Set([...value].map(inner));
  const prototype: unknown = Object.getPrototypeOf(value);
  // An instance of a class has two prototypes above it, and a record of any realm has at most one.
  if (prototype && Object.getPrototypeOf(prototype)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, inner(field)]));
}

/** Reads a field of a template, but not one that every object inherits, such as `constructor`. */
export function ownField(record: object, key: string): unknown {
  // Any string may index an object.
  return key in Object.prototype && !hasOwn(record, key) ? undefined : (record as Record<string, unknown>)[key];
}

/** Sets a field where an assignment could call an inherited setter, as that of `__proto__`. */
export function defineField(record: object, key: string, value: unknown): void {
  Object.defineProperty(record, key, { value, writable: true, enumerable: true, configurable: true });
}

export function hasOwn(record: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(record, key);
}
