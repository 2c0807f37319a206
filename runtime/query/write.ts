// Writing has two steps. Emitted code turns a value into a tree of texts, and each list or record of that tree then
// takes the shortest spelling that `source: "query"` reads back.
import type { FieldOptions, Options } from "../options.js";
import { ownField } from "../read/copy.js";

/** `null` stands for both `null` and `undefined`. */
export type Tree = string | null | Group;
export type Pair = [key: string, text: string];
export type Entry = [name: string, tree: Tree];

/** A list or a record. */
export interface Group {
  /** With `isCanonical`, the text serves to compare values: sets and keys are sorted, and `undefined` is not `null`. */
  json(isCanonical?: boolean): string;
  /** `undefined` means that every spelling would be misread, so the group around it must be written as JSON. */
  pairs(key: string, place: Place): Pair[] | undefined;
  /** It holds only the fields that differ from their defaults. */
  isPartial?: boolean;
}

export interface Place {
  isElement?: boolean;
  /** Nothing around it can be written as JSON, so it takes the closest spelling even if that is misread. */
  isLastResort?: boolean | undefined;
}

export type Settings = Pick<Options, "prefix" | "separator" | "fields">;

/** It gives `undefined` for a record that equals its defaults. The value is never `null` or `undefined`. */
export type Write = (value: unknown, settings: Settings, defaults?: unknown) => Tree | undefined;

/** A `WithDefault` must be cleared when it has no value, or reading would give it one. */
export type Field = [key: string, write: Write, hasDefault?: boolean];

/** The fields that differ from their defaults, under the names by which they are read. */
export function entriesOf(fields: Field[], record: object, settings: Settings = {}, defaults?: object | null): Entry[] {
  const entries: Entry[] = [];
  for (const [key, write, hasDefault] of fields) {
    const value = ownField(record, key);
    const standIn = defaults ? ownField(defaults, key) : undefined;
    // The types allow nothing else under a field's name.
    const own = (settings.fields && (ownField(settings.fields, key) as FieldOptions | undefined)) ?? {};
    const { key: names, separator = settings.separator, fields } = own;
    let tree: Tree | undefined = null;
    if (value !== undefined && value !== null) {
      tree = write(value, { separator, fields }, standIn);
      const isComparable = standIn !== null && typeof standIn === typeof value;
      if (isComparable && isSame(tree, write(standIn, { separator, fields }))) continue;
    } else if (value === standIn && (value === null || !hasDefault)) continue;
    const name = (typeof names === "object" ? names[0] : names) ?? (settings.prefix ?? "") + key;
    if (tree !== undefined) entries.push([name, tree]);
  }
  return entries;
}

function isSame(tree: Tree | undefined, other: Tree | undefined): boolean {
  return isGroup(tree) && isGroup(other) ? !tree.isPartial && tree.json(true) === other.json(true) : tree === other;
}

export function isGroup(tree: Tree | undefined): tree is Group {
  return typeof tree === "object" && tree !== null;
}

export function queryOf(entries: Entry[]): URLSearchParams {
  const query = new URLSearchParams();
  for (const [name, tree] of entries) {
    if (!isGroup(tree)) query.append(name, tree ?? "");
    else for (const [key, text] of tree.pairs(name, { isLastResort: true }) ?? []) query.append(key, text);
  }
  return query;
}
