// The fields of a record under `source`, `prefix` and `fields`.
import { cached } from "../cache.js";
import type { FieldOptions, Options } from "../options.js";
import { Branch } from "../paths/branch.js";
import { valuesAlongPaths } from "../paths/paths.js";
import { ownField } from "../structures/copy.js";
import { optionsInside } from "../structures/fields.js";
import { keyedOf } from "../structures/keyed.js";
import { NO_FIELDS, plainPartsOf, type Part } from "../structures/parts.js";
import { isMissing, tagOf } from "../scalars/text.js";
import { withoutPrefix } from "./prefix.js";
import { settingsOf, type Settings } from "./settings.js";
import type { Source } from "./source.js";

/** Loose matches are remembered on a list of keys, so each name keeps its list. */
const keyListOf = /* @__PURE__ */ cached(200, (name: string): string[] => [name]);

export function configuredFieldsOf(record: Part, source: Source | undefined): Part[] | undefined {
  const inside = enter(record);
  const parts = inside && plainPartsOf(inside);
  for (const part of parts ?? []) {
    const settings = settingsAt(record, String(part.key));
    if (settings) applySettings(part, settings);
    if (source) finish(part, record, source);
  }
  return parts;
}

/** The record as its fields see it: its keys have lost the prefix, and its options `prefix` and `fields`. */
export function enter(record: Part): Part | undefined {
  const { shape, input, options } = record;
  if (!options?.fields && !options?.prefix) return record;
  if (typeof input !== "object" || input === null) return undefined;
  const { prefix } = options;
  try {
    const inner = settingsOf(optionsInside(input, options) ?? options);
    inner.fields = inner.prefix = undefined;
    // `Headers` gives its keys in lower case, whatever was sent.
    if (prefix && tagOf(input) === "Headers") inner.keys = "loose";
    const keyed = input instanceof Branch || input === NO_FIELDS ? undefined : keyedOf(input);
    if (keyed) inner["~within"] = inner["~within"] ? [keyed, ...inner["~within"]] : [keyed];
    return { shape, input: prefix ? withoutPrefix(input, prefix, inner) : input, options: inner };
  } catch {
    return undefined;
  }
}

export function settingsAt({ options }: Part, key: string): FieldOptions | undefined {
  // The types allow nothing else under a field's name.
  return options?.fields && (ownField(options.fields, key) as FieldOptions | undefined);
}

export function applySettings(part: Part, settings: FieldOptions): void {
  const { options = {} } = part;
  const { key, locale = options.locale, timeZone = options.timeZone, separator = options.separator, fields } = settings;
  const own = (part.options = settingsOf(options));
  own.locale = locale;
  own.timeZone = timeZone;
  own.separator = separator;
  own.fields = fields;
  if (key !== undefined) {
    const names = namesOf(key);
    const found = names.map((name) => lookUp(name, part, options));
    const index = found.findIndex((value) => !isMissing(value));
    part.input = index < 0 ? found.find((value) => value !== undefined) : found[index];
    part.label = () => names[index] ?? names.join(" or ");
  }
  // Its fields may all stand elsewhere, under keys of their own.
  if (isMissing(part.input) && hasGivenKey(part, settings.fields, options)) part.input = new Branch();
}

function namesOf(key: string | readonly string[]): readonly string[] {
  return typeof key === "object" && key ? key : [key];
}

function lookUp(name: string, { shape, isOptional }: Pick<Part, "shape" | "isOptional">, options: Settings): unknown {
  for (const keyed of options["~within"] ?? []) {
    const value = valuesAlongPaths(keyed, [[name, shape, isOptional ?? false]], options, keyListOf(name))[0];
    if (value !== undefined) return value;
  }
  return undefined;
}

function hasGivenKey({ shape }: Pick<Part, "shape">, fields: Options["fields"], options: Settings): boolean {
  if (!fields) return false;
  if (shape.kind === "union") return shape.members.some((member) => hasGivenKey({ shape: member }, fields, options));
  return (shape.kind === "record" ? shape.fields : []).some(([name, field, isOptional]) => {
    const { key = [], fields: nested } = (ownField(fields, name) ?? {}) as FieldOptions;
    const part = { shape: field, isOptional };
    return namesOf(key).some((one) => !isMissing(lookUp(one, part, options))) || hasGivenKey(part, nested, options);
  });
}

/** Applies the source's rules to one field. */
export function finish(part: Part, record: Part, source: Source): void {
  const { nameOf } = source;
  if (nameOf) part.label ??= () => labelOf(part, record, nameOf);
  if (record.input === NO_FIELDS) return;
  source.prepare(part, record);
  const { shape, input, isOptional } = part;
  const isRequiredRecord = shape.kind === "record" && !shape.rest && !shape.absent && !isOptional;
  if (!source.entersAbsentRecords || !isRequiredRecord || !isMissing(input)) return;
  part.isEntered = true;
  part.input = new Branch();
}

function labelOf(field: Part, { label, input, options }: Part, nameOf: (key: string) => string): string {
  const key = String(field.key);
  if (!label) return `${options?.prefix ?? ""}${nameOf(key)}`;
  // A record that one variable holds as JSON has no variables inside.
  return input instanceof Branch || input === NO_FIELDS ? `${label()}_${nameOf(key)}` : `${label()}.${key}`;
}
