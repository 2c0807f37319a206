// The fields of a record under `source`, `prefix` and `fields`.
import type { FieldOptions, Options } from "../options.js";
import { Branch } from "../paths/branch.js";
import { valuesAlongPaths } from "../paths/paths.js";
import { ownField } from "../structures/copy.js";
import { optionsInside } from "../structures/fields.js";
import { keyedOf } from "../structures/keyed.js";
import { NO_FIELDS, plainPartsOf, type Part } from "../structures/parts.js";
import { isMissing, tagOf } from "../text.js";
import { withoutPrefix } from "./prefix.js";
import { settingsOf, type Settings } from "./settings.js";
import type { Source } from "./source.js";

export function configuredFieldsOf(record: Part, source: Source | undefined): Part[] | undefined {
  const { input, options } = record;
  if (!options?.fields && !options?.prefix) return finish(plainPartsOf(record), record, source);
  const { fields = {}, prefix } = options;
  let inner: Settings;
  let own: unknown;
  try {
    if (typeof input !== "object" || input === null) return undefined;
    inner = settingsOf(optionsInside(input, options) ?? options);
    inner.fields = inner.prefix = undefined;
    // `Headers` gives its keys in lower case, whatever was sent.
    if (prefix && tagOf(input) === "Headers") inner.keys = "loose";
    const keyed = input instanceof Branch || input === NO_FIELDS ? undefined : keyedOf(input);
    if (keyed) inner["~within"] = [keyed, ...(inner["~within"] ?? [])];
    own = prefix ? withoutPrefix(input, prefix, inner) : input;
  } catch {
    return undefined;
  }
  const parts = plainPartsOf({ ...record, input: own, options: inner });
  for (const part of parts ?? []) {
    // The types allow nothing else under a field's name.
    const settings = ownField(fields, String(part.key)) as FieldOptions | undefined;
    if (settings) applySettings(part, settings, inner);
  }
  return finish(parts, record, source);
}

function applySettings(part: Part, settings: FieldOptions, options: Settings): void {
  const { key, locale = options.locale, timeZone = options.timeZone, separator = options.separator, fields } = settings;
  part.options = Object.assign(settingsOf(options), { locale, timeZone, separator, fields });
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
  return Array.isArray(key) ? key : [key as string];
}

function lookUp(name: string, { shape, isOptional }: Pick<Part, "shape" | "isOptional">, options: Settings): unknown {
  for (const keyed of options["~within"] ?? []) {
    const [value] = valuesAlongPaths(keyed, [[name, shape, isOptional ?? false]], options);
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

function finish(parts: Part[] | undefined, record: Part, source: Source | undefined): Part[] | undefined {
  if (!source || !parts) return parts;
  const { nameOf } = source;
  for (const part of parts) {
    if (nameOf) part.label ??= () => labelOf(part, record, nameOf);
    if (record.input === NO_FIELDS) continue;
    source.prepare(part, record);
    const { shape, input, isOptional } = part;
    const isRequiredRecord = shape.kind === "record" && !shape.rest && !shape.absent && !isOptional;
    part.isEntered = source.entersAbsentRecords === true && isRequiredRecord && isMissing(input);
    if (part.isEntered) part.input = new Branch();
  }
  return parts;
}

function labelOf(field: Part, { label, input, options }: Part, nameOf: (key: string) => string): string {
  const key = String(field.key);
  if (!label) return `${options?.prefix ?? ""}${nameOf(key)}`;
  // A record that one variable holds as JSON has no variables inside.
  return input instanceof Branch || input === NO_FIELDS ? `${label()}_${nameOf(key)}` : `${label()}.${key}`;
}
