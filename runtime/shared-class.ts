/** Makes `instanceof` accept instances made by any copy of the package, such as its ESM and its CommonJS build. */
export function sharedClass<Class extends abstract new (...values: never[]) => Error>(
  name: string,
  type: Class,
): Class {
  const mark = Symbol.for(`inline-parse.${name}`);
  Object.defineProperties(type.prototype, {
    name: { value: name, writable: true, configurable: true },
    [mark]: { value: true },
  });
  // A bundler may rename the class, and Node prints this name for an uncaught error.
  Object.defineProperty(type, "name", { value: name });
  return Object.defineProperty(type, Symbol.hasInstance, {
    value(this: Class, value: unknown): boolean {
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === "object" && value !== null && mark in value;
    },
  });
}
