// Tells emitted code which key fills which field, so that it can load the values itself. The answer is that of `bind`,
// asked once for each list of keys, with a marker in place of each value.
import type { Options } from "../options.js";
import { hasOwn } from "./copy.js";
import { eachPair, isFormData, pairsOf, repeated, type Keyed } from "./keyed.js";
import { isSameList, isShortList } from "./loose.js";
import type { Reader } from "./reader.js";
import { bind, type RecordShape } from "./record.js";
import { Branch } from "./steps.js";
import { wholeOf, type Part } from "./walk.js";

/** What one call in the source remembers. It changes no result. */
export interface KeyPlan {
  shape: RecordShape;
  reader: Reader;
  given?: string[];
  /** The key of each field, with a nested record's fields in its place. */
  keys?: (string | undefined)[] | undefined;
  /** The keys that would count if the object had them without listing them. */
  unlisted?: string[];
}

/** `undefined` means that the walker must decide. The options that bear on keys must be the same in each call. */
export function plannedKeysOf(plan: KeyPlan, input: unknown, options: Options | undefined): KeyPlan["keys"] {
  if (!isOrdinary(input)) return undefined;
  const given = Object.keys(input);
  if (!isSameList(given, plan.given)) {
    if (!isShortList(given)) return undefined;
    const whole = wholeOf(plan.shape, undefined, options, plan.reader);
    const { keys, unlisted } = probe(given, whole);
    // Where a field has a second name among the keys, the values decide between the two.
    const others =
      plan.reader.bind && keys
        ? probe(
            given.filter((key) => !keys.includes(key)),
            whole,
          ).keys
        : [];
    Object.assign(plan, { given, unlisted, keys: others?.every((key) => key === undefined) ? keys : undefined });
  }
  return plan.unlisted?.[0] !== undefined && plan.unlisted.some((key) => hasOwn(input, key)) ? undefined : plan.keys;
}

function isOrdinary(input: unknown): input is object {
  if (typeof input !== "object" || input === null) return false;
  // The first test is the faster one.
  if (Object.getPrototypeOf(input) === Object.prototype) return true;
  return Object.prototype.toString.call(input) === "[object Object]" && !pairsOf(input);
}

function probe(given: string[], whole: Part): Pick<KeyPlan, "keys" | "unlisted"> {
  // As an object, a marker fills a record's own key. As a repeated key, it is compared with the paths beside it.
  const markers = new Map(given.map((key) => [key, [key, key]]));
  const unlisted: string[] = [];
  const keyed: Keyed = {
    keys: () => given,
    has: (key) => markers.has(key) || !unlisted.push(key),
    get: (key) => markers.get(key),
  };
  const leaves = leavesOf(whole, keyed);
  const isPlain = leaves.every(({ input, reconcile }) => !reconcile && (input === undefined || Array.isArray(input)));
  // Each array is a marker.
  const keys = leaves.map(({ input }) => (input as string[] | undefined)?.[0]);
  return { unlisted, keys: isPlain ? keys : undefined };
}

function leavesOf(record: Part, keyed: Keyed): Part[] {
  // Only a part with fields comes here.
  const fields = (record.walk.reader.bind ?? bind)(record as Part<RecordShape>, keyed) ?? [];
  return fields.flatMap((field) => {
    const { shape, input = new Branch() } = field;
    if (!shape.fields || shape.rest) return field;
    // A record that its own key fills has no plain leaves.
    return input instanceof Branch ? leavesOf(field, input) : { ...field, input: null };
  });
}

/**
 * `exactValuesOf` for a query whose `keys` spell paths. It gives `undefined` for a path that is not among them.
 * A `FormData` has its own rule for lists, which only the walker and the source "form" know.
 */
export function pathValuesOf(input: unknown, keys: readonly string[], options?: Options): unknown[] | undefined {
  const pairs = pairsOf(input);
  if (!pairs || (options?.source !== "form" && isFormData(pairs))) return undefined;
  const values = new Array<unknown>(keys.length);
  let hasOtherPath = false;
  eachPair(pairs, (value, key) => {
    const index = keys.indexOf(key);
    if (index >= 0) values[index] = repeated(values[index], value);
    else hasOtherPath ||= mayBePath(key);
  });
  return hasOtherPath ? undefined : values;
}

/** Whether a plain object may hold a path. If not, emitted code can read it directly. */
export function hasPathKeys(input: object): boolean {
  for (const key in input) if (mayBePath(key)) return true;
  return false;
}

function mayBePath(key: string): boolean {
  return key.includes("[") || key.includes(".");
}

/** Neither blank nor quoted: both quotes come before `(`, and white space before it or from U+00A0 on. */
export function isPlainText(input: unknown): boolean {
  const first = typeof input === "string" && input !== "" ? input.charCodeAt(0) : 0;
  return first >= 0x28 && (first < 0xa0 || String.fromCharCode(first).trim() !== "");
}
