/** `original`, with some members replaced. ESLint freezes its objects, and their methods need the real `this`. */
export function overlay<T extends object>(original: T, replaced: Record<PropertyKey, unknown>): T {
  const get = (_: object, key: PropertyKey): unknown => {
    if (Object.hasOwn(replaced, key)) return replaced[key];
    const member: unknown = Reflect.get(original, key);
    return typeof member === "function" ? member.bind(original) : member;
  };
  // The proxy has every member of `T`, from `replaced` or from `original`.
  return new Proxy({}, { get }) as T;
}
