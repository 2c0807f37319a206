// Results on disk, under node_modules/.cache. Nothing depends on them: what cannot be read or written is worked out again.
import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { toolchainIdOf } from "../find-toolchain.js";
import { foldersAbove } from "../paths.js";
import { stampOf } from "./stamps.js";

export function hashOf(...parts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("base64url").slice(0, 32);
}

/** Each subject has one entry, which a newer one replaces, so edits do not make the cache grow. */
export class Store {
  readonly #folder: string | undefined;
  readonly #tools: string;

  /** `file` is any file of the project. */
  constructor(file: string) {
    const modules = [...foldersAbove(file)].map((folder) => path.join(folder, "node_modules")).find(fs.existsSync);
    this.#folder = modules && path.join(modules, ".cache", "inline-parse");
    this.#tools = hashOf(ownBuild(), toolchainIdOf(file));
  }

  /** Gives what `write` was given for the subject, by the same builds of this package and of TypeScript. */
  read<Value>(subject: string): Value | undefined {
    try {
      const [seal, json = ""] = fs.readFileSync(this.#pathOf(subject), "utf8").split("\n");
      // The seal shows that this very code wrote all of the text.
      return seal === hashOf(this.#tools, subject, json) ? (JSON.parse(json) as Value) : undefined;
    } catch {
      return undefined;
    }
  }

  write(subject: string, value: object): void {
    const json = JSON.stringify(value);
    try {
      const target = this.#pathOf(subject);
      const draft = `${target}.${randomUUID()}`;
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.writeFileSync(draft, `${hashOf(this.#tools, subject, json)}\n${json}`);
      // Another process sees the old entry or the new one, never a part.
      fs.renameSync(draft, target);
    } catch {
      // The folder may be read-only or absent.
    }
  }

  #pathOf(subject: string): string {
    if (!this.#folder) throw new Error("There is no node_modules to hold a cache.");
    return path.join(this.#folder, hashOf(subject));
  }
}

/** A version does not tell two installs from git apart. This file lies one folder below `dist` in both builds. */
function ownBuild(): string {
  const dist = path.resolve(fileURLToPath(import.meta.url), "../..");
  return `${stampOf(dist)} ${stampOf(path.join(dist, "../package.json"))}`;
}

const stores = new Map<string, Store>();

/** The result of a function that depends on nothing but `inputs` and the compiler. `job` tells apart those of one file. */
export function stored<Value extends object>(
  file: string,
  job: string,
  inputs: unknown[],
  compute: () => Value,
): Value {
  const store = stores.get(path.dirname(file)) ?? new Store(file);
  stores.set(path.dirname(file), store);
  const subject = `${job} ${file}`;
  const key = hashOf(inputs);
  const known = store.read<{ key: string; value: Value }>(subject);
  if (known?.key === key) return known.value;
  const value = compute();
  store.write(subject, { key, value });
  return value;
}
