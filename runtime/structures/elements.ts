// Which values are the elements of a list or tuple. It adds to the plain ones of items.ts.
import type { Options } from "../options.js";
import { isMissing, tagOf } from "../scalars/text.js";
import { further } from "../unions/further.js";
import { MAX_LIST_LENGTH, readItems } from "./items.js";
import { readJson } from "./json.js";

/**
 * The unparsed elements, in a new array, or `undefined` where the input holds none or too many.
 *
 * `blanks` has a letter for each length from 1, and the last stands for all greater ones. It tells whether a blank last
 * piece is an element: `y`, `n`, or `t` for only in a table. Up to `positions`, an index is a place and not only an order.
 */
export function readElements(input: unknown, options?: Options, blanks = "n", positions = 0): unknown[] | undefined {
  if (typeof input !== "string") return readItems(input) ?? elementsOfObject(input, positions);
  const json = options?.separator === undefined && readJson(input, "[");
  if (json) return further(readItems(json));
  const items = readItems(input, options);
  if (items?.[items.length - 1] !== "") return items;
  const keeps = blanks[Math.min(items.length, blanks.length) - 1];
  return keeps === "y" || (keeps === "t" && options?.source === "table") ? items : further(items.slice(0, -1));
}

/** A `Set` as an array. Anything else is given back. */
export function unpackSet(input: unknown): unknown {
  try {
    // Only a true Set has the slot that this method reads.
    return tagOf(input) === "Set" ? [...Set.prototype.values.call(input as Set<unknown>)] : input;
  } catch {
    return input;
  }
}

function elementsOfObject(input: unknown, positions: number): unknown[] | undefined {
  try {
    const tag = tagOf(input);
    if (tag === "File" || tag === "Blob") return isMissing(input) ? undefined : [input];
    if (tag === "Object") return further(byIndex(input as Indexed, positions));
    // Only a branch of key paths has this method.
    const elements = tag === "Map" ? (input as Branch)["~elements"]?.() : undefined;
    return elements && (Array.isArray(elements) ? readItems(elements) : byIndex(elements, positions));
  } catch {
    return undefined;
  }
}

type Indexed = Record<string, unknown>;

interface Branch {
  "~elements"?: () => unknown[] | Indexed | undefined;
}

function byIndex(record: Indexed, positions: number): unknown[] | undefined {
  const keys = Object.keys(record);
  if (!keys[0] || keys.length > MAX_LIST_LENGTH || !keys.every((key) => /^(?:0|[1-9]\d*)$/.test(key))) return undefined;
  const items: unknown[] = [];
  // Compared as text, an index may be of any size.
  for (const key of keys.sort((left, right) => left.length - right.length || (left < right ? -1 : 1))) {
    // eslint-disable-next-line inline-parse/no-raw-parse -- the pattern has checked the text
    while (items.length < Math.min(+key, positions)) items.push(undefined);
    items.push(record[key]);
  }
  return items;
}
