// Loose keys match ignoring case, `_`, `-`, spaces and a byte-order mark.
import { cached } from "../cache.js";
import { agreed, exactValueAt, valueAt, type Keyed } from "./keyed.js";
import type { LooseKeys } from "./reader.js";
import type { Field } from "./shape.js";

export const LOOSE_KEYS: LooseKeys = { valuesOf, fieldNamed, startOf };

/** An exact key wins, and fills no other field. Loose matches must agree. */
function valuesOf(keyed: Keyed, fields: Field[]): unknown[] {
  const byFold = fieldsByFold(fields);
  const matches = new Map<Field, string[]>();
  for (const key of keyed.keys()) {
    if (typeof key !== "string") continue;
    const alike = byFold.get(fold(key)) ?? [];
    const exact = alike.filter(([name]) => name === key);
    for (const field of exact.length > 0 ? exact : alike) {
      const keys = matches.get(field) ?? [];
      matches.set(field, keys);
      keys.push(key);
    }
  }
  return fields.map((field) => {
    const [name] = field;
    const keys = matches.get(field);
    // An object may have a key that it does not list, and `Headers` lists an exact key in lower case.
    if (!keys || (keyed.ignoresCase && keyed.has(name))) return exactValueAt(keyed, name);
    return keys.includes(name) ? valueAt(keyed, name) : keys.map((key) => valueAt(keyed, key)).reduce(agreed);
  });
}

function fieldNamed(fields: Field[], key: string): Field | undefined {
  return fieldsByFold(fields).get(fold(key))?.[0];
}

function fieldsByFold(fields: Field[] & { "~byFold"?: Map<string, Field[]> }): Map<string, Field[]> {
  return (fields["~byFold"] ??= fields.reduce((byFold, field) => {
    const folded = fold(field[0]);
    return byFold.set(folded, [...(byFold.get(folded) ?? []), field]);
  }, new Map<string, Field[]>()));
}

function startOf(key: string, name: string): string | undefined {
  return patternOf(name).exec(key)?.[0];
}

/** Each run of separators ends at a letter, so time is linear. */
const patternOf = /* @__PURE__ */ cached(2000, (name: string): RegExp => {
  const letters = Array.from(fold(name), (letter) => `[\\s_-]*${letter.replace(/[$()*+.?[\\\]^{|}]/, "\\$&")}`);
  return new RegExp(`^${letters.join("")}`, "i");
});

function fold(key: string): string {
  return key.replace(/[\s_-]/g, "").toLowerCase();
}
