// The spellings of lists and records: repeated keys and brackets, and JSON where those would be misread.
import { splitAt } from "../read/items.js";
import { readJson } from "../read/json.js";
import { isGroup, type Entry, type Field, type Group, type Pair, type Place } from "./write.js";
import type { Settings, Tree, Write } from "./write.js";

/** White space alone is read as a blank, and a URL cannot hold half of a surrogate pair. */
const NEEDS_JSON = /^\s+$|[\ud800-\udfff]/u;
/** Brackets have no escape, and qs takes digits for the index of a list. It also drops a key that objects inherit. */
const UNSAFE_KEY = /^\d*$|[[\]\ud800-\udfff]/u;

/** What the transformer knows of a list and of its place. */
export interface ListFacts {
  /** Its text is split at commas. */
  splits?: boolean;
  /** A blank value is read as the empty list. */
  isClearedByBlank?: boolean;
  /** A blank element is read as `null` or `undefined`, and not as `""`. */
  losesEmptyText?: boolean;
  /** A blank element is read as `undefined`, and not as `null`. */
  losesNull?: boolean;
  /** Another member of its union could take a single text. */
  isInUnion?: boolean;
  /** Another member would take JSON text too. */
  isBesideText?: boolean;
  /** Another member is a record that needs no key, and so takes any path. */
  isBesideRecord?: boolean;
}

export interface RecordGroup extends Group {
  entries: Entry[];
}

export function recordOf(entries: Entry[], defaults?: unknown, isBesideText?: boolean): RecordGroup | undefined {
  if (defaults && entries.length === 0) return undefined;
  const json = (isCanonical?: boolean): string =>
    `{${joined(
      entries.map(([name, tree]) => `${JSON.stringify(name)}:${jsonOf(tree, isCanonical)}`),
      isCanonical,
    )}}`;
  const pairs = (key: string, { isLastResort }: Place): Pair[] | undefined => {
    const isSafe = entries.length > 0 && !entries.some(([name]) => UNSAFE_KEY.test(name) || name in Object.prototype);
    const inBrackets = isSafe ? pairsOfAll(entries, (name) => `${key}[${name}]`, {}) : undefined;
    return inBrackets ?? (isBesideText && !isLastResort ? undefined : [[key, json()]]);
  };
  return { entries, json, pairs, isPartial: !!defaults };
}

/** For a record in which one name can be a path into another field, as `a.b` is beside `a`. */
export function withoutPaths(record: RecordGroup | undefined, holders: string[]): Group | undefined {
  const isAmbiguous = record?.entries.some(([name]) => holders.some((holder) => name.startsWith(`${holder}.`)));
  return record && isAmbiguous ? { ...record, pairs: (key) => [[key, record.json()]] } : record;
}

/** The declared fields of a dictionary, and then its other keys. */
export function withEntries(fields: Field[], dictionary: object, write: Write): Field[] {
  const others = Object.keys(dictionary).filter((key) => !fields.some(([declared]) => declared === key));
  return [...fields, ...others.map((key): Field => [key, write])];
}

export function listOf(
  list: Iterable<unknown>,
  settings: Settings,
  writerAt: (index: number, length: number) => Write,
  facts: ListFacts,
): Group {
  const { separator } = settings;
  const values = [...list];
  const trees = values.map((value, index, { length }) =>
    value === undefined || value === null ? null : (writerAt(index, length)(value, settings) ?? null),
  );
  const json = (isCanonical?: boolean): string =>
    `[${joined(
      trees.map((tree, index) =>
        isCanonical && values[index] === undefined ? "undefined" : jsonOf(tree, isCanonical),
      ),
      isCanonical && !Array.isArray(list),
    )}]`;
  const pairs = (key: string, place: Place): Pair[] | undefined => {
    // With a separator, no text is read as JSON.
    if (separator !== undefined || facts.isBesideText) return pairsOfList(key, trees, separator, facts, place);
    const needsBrackets = trees.length === 1 || trees.some(isGroup);
    const isAmbiguous = (facts.isBesideRecord && needsBrackets) || (facts.losesNull && values.includes(null));
    const short = !isAmbiguous && pairsOfList(key, trees, separator, facts, { ...place, isLastResort: false });
    return short || [[key, json()]];
  };
  return { json, pairs };
}

function pairsOfList(
  key: string,
  trees: Tree[],
  separator: Settings["separator"],
  facts: ListFacts,
  { isElement, isLastResort }: Place,
): Pair[] | undefined {
  const [first, second] = trees;
  if (first === undefined) return isLastResort || (facts.isClearedByBlank && !isElement) ? [[key, ""]] : undefined;
  const isMisread = (!first && second === undefined) || (facts.losesEmptyText && trees.includes(""));
  if (isMisread && !isLastResort) return undefined;
  const isNested = trees.some(isGroup);
  // With no group among them, each is text or `null`.
  const text = !isNested && !facts.isInUnion && asOneText(trees as (string | null)[], separator, facts);
  if (text) return pairsOf(key, text, { isLastResort });
  const keyAt = (index: string): string => (isNested ? `${key}[${index}]` : second === undefined ? `${key}[]` : key);
  return pairsOfAll(Object.entries(trees), keyAt, { isElement: true, isLastResort });
}

/** The one text that is read as these elements, if there is one. Several are joined only by a separator that is given. */
function asOneText(texts: (string | null)[], separator: Settings["separator"], { splits }: ListFacts): string | false {
  const text = texts.join(separator ?? "");
  if (typeof separator === "string") {
    const pieces = splitAt(text, separator);
    return pieces.length === texts.length && pieces.every((piece, at) => piece && piece.trim() === texts[at]) && text;
  }
  if (texts.length > 1) return false;
  if (separator === null) return text === text.trim() && text;
  return !(splits ? /^[\s"[{]|,|\s$/.test(text) : readJson(text, "[")) && text;
}

function pairsOfAll(entries: Entry[], keyOf: (name: string) => string, place: Place): Pair[] | undefined {
  const all = entries.map(([name, tree]) => pairsOf(keyOf(name), tree, place));
  return all.every((pairs) => pairs !== undefined) ? all.flat() : undefined;
}

function pairsOf(key: string, tree: Tree, place: Place): Pair[] | undefined {
  if (isGroup(tree)) return tree.pairs(key, place);
  return tree && !place.isLastResort && NEEDS_JSON.test(tree) ? undefined : [[key, tree ?? ""]];
}

function jsonOf(tree: Tree, isCanonical?: boolean): string {
  return isGroup(tree) ? tree.json(isCanonical) : JSON.stringify(tree);
}

function joined(texts: string[], isCanonical: boolean | undefined): string {
  return (isCanonical ? texts.sort() : texts).join();
}

/** Of the members of a union that a value fits, the one that leaves out the least of it. */
export function fullestOf(groups: (Group | false)[]): Group | undefined {
  const fitting = groups.filter((group) => group !== false);
  return fitting.sort((left, right) => right.json().length - left.json().length)[0];
}
