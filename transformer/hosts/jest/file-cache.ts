/** ts-jest keeps the first view that it is given, so every view answers for the latest file. */
let latest: { file: string; text: string } | undefined;

/** ts-jest takes the text of a file that is new to it from Jest's cache of files, and not from its argument. */
export function fileCacheWith(cache: Map<string, string>, file: string, text: string): Map<string, string> {
  latest = { file, text };
  const get = (name: string): string | undefined => (name === latest?.file ? latest.text : cache.get(name));
  return new Proxy(cache, {
    get(target, key): unknown {
      const value: unknown = key === "get" ? get : Reflect.get(target, key);
      return typeof value === "function" ? value.bind(target) : value;
    },
  });
}
