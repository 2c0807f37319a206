import type { Options } from "../options.js";
import { Branch } from "../paths/branch.js";
import { looseStartOf } from "../paths/steps.js";
import { valueAt } from "../structures/fields.js";
import { keyedOf } from "../structures/keyed.js";

/** The keys that start with the prefix, without it. An input that has no keys is given back. */
export function withoutPrefix(input: unknown, prefix: string, { keys }: Options): unknown {
  const keyed = keyedOf(input);
  if (!keyed) return input;
  const branch = new Branch();
  for (const key of keyed.keys()) {
    if (typeof key !== "string") continue;
    const path = key.startsWith(prefix) ? key.slice(prefix.length) : keys === "loose" && afterLoose(key, prefix);
    if (path) branch.add({ path }, valueAt(keyed, key));
  }
  return branch;
}

function afterLoose(key: string, prefix: string): string | undefined {
  const [start] = looseStartOf(prefix).exec(key) ?? [];
  if (start === undefined) return undefined;
  const rest = key.slice(start.length);
  if (!/[\s_-]$/.test(prefix)) return rest;
  return /^[\s_-]/.test(rest) ? rest.replace(/^[\s_-]+/, "") : undefined;
}
