// Fills a record's lists and nested records from key paths, where their own keys do not.
import type { Options } from "../options.js";
import { keysOf, optionsInside, readExactFields, valueAt, valuesOf } from "../structures/fields.js";
import { eachPair, keyedOf, pairsOf, type Keyed, type Pairs } from "../structures/keyed.js";
import { isMissing } from "../scalars/text.js";
import { Branch } from "./branch.js";
import { fieldNamed, isStructure, membersOf, placeIn, type Layout, type LayoutField } from "./layout.js";
import { stepAfter } from "./steps.js";

/** `readFields` for a record that holds a list or another record. */
export function readPaths(input: unknown, { fields = [] }: Layout, options?: Options): unknown[] | undefined {
  try {
    const pairs = options?.keys === "loose" ? undefined : pairsOf(input);
    if (pairs && !hasPathPairs(pairs)) return readExactFields(input, keysOf(fields), options);
    const keyed = keyedOf(input);
    return keyed && [...valuesAlongPaths(keyed, fields, options), optionsInside(input, options)];
  } catch {
    return undefined;
  }
}

export function valuesAlongPaths(
  keyed: Keyed,
  fields: LayoutField[],
  options: Options | undefined,
  keys: readonly string[] = keysOf(fields),
): unknown[] {
  const values = valuesOf(keyed, keys, options);
  let given: unknown[] | undefined;
  return fields.map((field, index) => {
    const own = values[index];
    if (!isStructure(field[1]) || isFilled(field[1], own, options)) return own;
    const branch = branchOf(keyed, (given ??= [...keyed.keys()]), field, fields, options?.keys === "loose");
    return branch && !isPlaceholder(branch, field, options) ? branch : own;
  });
}

/** Whether a plain object may hold a path. If not, its parser can read it directly. */
export function hasPathKeys(input: object): boolean {
  for (const key in input) if (mayBePath(key)) return true;
  return false;
}

function hasPathPairs(pairs: Pairs): boolean {
  let found = false;
  eachPair(pairs, (_value, key) => (found ||= mayBePath(key)));
  return found;
}

function mayBePath(key: string): boolean {
  return key.includes("[") || key.includes(".");
}

function isFilled(layout: Layout, own: unknown, options: Options | undefined): boolean {
  if (isMissing(own)) return false;
  if (typeof own === "object" || membersOf(layout).some(({ kind }) => kind !== "record")) return true;
  return options?.source === "env" && typeof own === "string" && /^[\s"']*\{/.test(own);
}

function branchOf(
  keyed: Keyed,
  given: unknown[],
  [name, layout]: LayoutField,
  fields: LayoutField[],
  isLoose: boolean,
): Branch | undefined {
  let branch: Branch | undefined;
  for (const key of given) {
    if (typeof key !== "string") continue;
    const step = stepAfter(key, name, isLoose);
    const path = step && placeIn(layout, step, isLoose);
    if (!step || path === undefined || fieldNamed(fields, key, isLoose)) continue;
    (branch ??= new Branch()).add(path === step.path ? step : { path }, valueAt(keyed, key));
  }
  return branch;
}

/** Blanks alone, as `SMTP_HOST=` in a file of examples, do not call an optional field into being. In a form they clear. */
function isPlaceholder(branch: Branch, [, layout, isOptional]: LayoutField, options: Options | undefined): boolean {
  if (options?.source === "form" || (!isOptional && !layout.absent)) return false;
  return !(layout.kind === "sequence" && layout.rest?.absent) && [...branch.values()].every(isMissing);
}
