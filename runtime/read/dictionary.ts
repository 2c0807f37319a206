// `Record<string, T>` and index signatures: each key that no declared field has taken is an optional field.
import { isMissing } from "../scalars/text.js";
import { MAX_LIST_LENGTH } from "./items.js";
import { keyedOf, valueAt, type Keyed } from "./keyed.js";
import { looseKeysOf, type LooseKeys } from "./reader.js";
import type { RecordShape } from "./record.js";
import { membersOf, type Shape } from "./shape.js";
import { addUnder, Branch, fieldNamed, MAX_PATHS, placeIn, stepAfter, stepOf } from "./steps.js";
import { partOf, type Part } from "./walk.js";

/** How many separators a name may hold before a path. It keeps a key of nothing but separators linear. */
const MAX_SEPARATORS = 32;

export function entriesOf(record: Part<RecordShape>, keyed: Keyed): Part[] | undefined {
  const { fields, rest = {} } = record.shape;
  const loose = looseKeysOf(record);
  const entries = new Map<string, unknown>();
  // A query writes a dictionary as JSON where a key would be taken for a path.
  const takesPaths = !record.isJson || record.options?.source !== "query";
  let paths = 0;
  for (const key of new Set(keyed.keys())) {
    if (typeof key !== "string") return undefined;
    const isDeclared = takesPaths && fields.some(([name, { depth }]) => depth && stepAfter(key, name, loose));
    if (isDeclared || fieldNamed(fields, key, loose)) continue;
    const value = valueAt(keyed, key);
    const head = keyed instanceof Branch ? keyed.heads?.get(key) : undefined;
    const end = head?.length ?? (takesPaths ? endOfName(key, value, rest, loose) : key.length);
    const step = stepOf(key.slice(end), loose !== undefined);
    // `limits[]` names no key.
    if (head === "" || (step && ++paths > MAX_PATHS)) return undefined;
    addUnder(entries, key.slice(0, end), step, value);
  }
  if (entries.has("__proto__") || entries.size > MAX_LIST_LENGTH) return undefined;
  return Array.from(entries, ([key, value]) => partOf(record, key, rest, value, true));
}

/** A name may hold dots, so it ends early only where the rest leads into the value's type, and a record ends every path. */
function endOfName(key: string, value: unknown, shape: Shape, loose: LooseKeys | undefined): number {
  if (!shape.depth || (typeof value === "object" && !isMissing(value) && keyedOf(value))) return key.length;
  let tries = 0;
  for (const { index } of key.matchAll(loose ? /[.[]|[\s_-]+/g : /[.[]/g)) {
    if (++tries > MAX_SEPARATORS) break;
    const step = index > 0 && stepOf(key.slice(index), loose !== undefined);
    if (!step) continue;
    // The end of `10.0.0.1` is no index, so a list is entered only by brackets.
    const members = membersOf(shape).filter(({ fields }) => fields || step.head !== undefined);
    if (placeIn({ members }, step, loose) !== undefined) return index;
  }
  return key.length;
}
