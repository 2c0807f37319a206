// `Record<string, T>` and index signatures: each key that no declared field has taken is an optional field.
import { optionsInside, valueAt } from "../structures/fields.js";
import { MAX_LIST_LENGTH } from "../structures/items.js";
import { keyedOf, type Keyed } from "../structures/keyed.js";
import type { Part } from "../structures/parts.js";
import type { RecordShape } from "../structures/shape.js";
import { isMissing } from "../scalars/text.js";
import { addUnder, Branch } from "./branch.js";
import { fieldNamed, isStructure, membersOf, placeIn, type Layout } from "./layout.js";
import { valuesAlongPaths } from "./paths.js";
import { stepAfter, stepOf, type Step } from "./steps.js";

/** How many separators a name may hold before a path. It keeps a key of nothing but separators linear. */
const MAX_SEPARATORS = 32;

export function entriesOf({ fields, rest }: RecordShape<unknown>, { input, options: outer }: Part): Part[] | undefined {
  try {
    const keyed = keyedOf(input);
    const others = keyed && rest && undeclaredIn(keyed, { fields, rest }, outer?.keys === "loose");
    if (!others || others.has("__proto__") || others.size > MAX_LIST_LENGTH) return undefined;
    const options = optionsInside(input, outer);
    const values = valuesAlongPaths(keyed, fields, outer);
    return [
      ...fields.map(([key, shape, isOptional], index) => ({ shape, input: values[index], options, key, isOptional })),
      ...Array.from(others, ([key, value]) => ({ shape: rest, input: value, options, key, isOptional: true })),
    ];
  } catch {
    return undefined;
  }
}

function undeclaredIn(
  keyed: Keyed,
  { fields, rest }: Required<Pick<Layout, "fields" | "rest">>,
  isLoose: boolean,
): Map<string, unknown> | undefined {
  const entries = new Map<string, unknown>();
  for (const key of new Set(keyed.keys())) {
    if (typeof key !== "string") return undefined;
    const isDeclared = fields.some(([name, layout]) => isStructure(layout) && stepAfter(key, name, isLoose));
    if (isDeclared || fieldNamed(fields, key, isLoose)) continue;
    const value = valueAt(keyed, key);
    const head = keyed instanceof Branch ? keyed.stepAt(key).head : undefined;
    // `limits[]` names no key.
    if (head === "") return undefined;
    const end = head?.length ?? endOfName(key, value, rest, isLoose);
    addUnder(entries, key.slice(0, end), stepOf(key.slice(end), isLoose), value);
  }
  return entries;
}

/** A name may hold dots, so it ends early only where the rest leads into the value's type, and a record ends every path. */
function endOfName(key: string, value: unknown, layout: Layout, isLoose: boolean): number {
  const isRecord = typeof value === "object" && !Array.isArray(value) && !isMissing(value) && keyedOf(value);
  if (isRecord || !isStructure(layout)) return key.length;
  let tries = 0;
  for (const { index } of key.matchAll(isLoose ? /[.[]|[\s_-]+/g : /[.[]/g)) {
    if (++tries > MAX_SEPARATORS) break;
    const step = index > 0 && stepOf(key.slice(index), isLoose);
    if (step && leadsInto(layout, step, isLoose)) return index;
  }
  return key.length;
}

/** The end of `10.0.0.1` is no index, so a list is entered only by brackets. */
function leadsInto(layout: Layout, step: Step, isLoose: boolean): boolean {
  const members = membersOf(layout).filter(({ kind }) => kind === "record" || step.head !== undefined);
  return placeIn({ members }, step, isLoose) !== undefined;
}
