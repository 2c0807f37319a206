// Two caches of Jest's that ask no transformer for a key, and would each keep a call's old or uncompiled code.
import fs from "node:fs";

type Follow = (dependencies: string[]) => void;

const followers = new WeakMap<object, Follow>();

/**
 * Under `--watch --runInBand`, Jest keeps a file's output in memory until that file or the JSON of the config changes,
 * and asks for no cache key. The transformer's options are part of that JSON, so they are made to count the edits to
 * the files that types came from.
 */
export function followDependencies(options: object): Follow {
  const known = followers.get(options);
  if (known) return known;
  const stamps = new Map<string, string>();
  let edits = 0;

  function toJSON(): object {
    if ([...stamps].some(([name, stamp]) => stampOf(name) !== stamp)) {
      edits++;
      stamps.clear();
    }
    return edits === 0 ? { ...options } : { ...options, edits };
  }
  const follow: Follow = (dependencies) => {
    for (const name of dependencies) if (!stamps.has(name)) stamps.set(name, stampOf(name));
  };
  Reflect.defineProperty(options, "toJSON", { value: toJSON, configurable: true });
  followers.set(options, follow);
  return follow;
}

function stampOf(name: string): string {
  const stats = fs.statSync(name, { throwIfNoEntry: false });
  return `${stats?.ctimeMs} ${stats?.size}`;
}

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
