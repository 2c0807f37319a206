// The options `prefix` and `fields`.
import type { FieldOptions, Options } from "../options.js";
import { isMissing } from "../scalars/text.js";
import { ownField } from "./copy.js";
import { valueAt, type Keyed } from "./keyed.js";
import { fillFromPaths } from "./paths.js";
import { looseKeysOf, type LooseKeys } from "./reader.js";
import { bind, type RecordShape } from "./record.js";
import { membersOf, type Field, type Shape } from "./shape.js";
import { Branch } from "./steps.js";
import { isIgnored, partOf, type Part } from "./walk.js";

/** A record in which a `key` is looked for. Every row of a list asks the records around it, so they keep their answers. */
interface Scope extends Part {
  keyed?: Keyed;
  answers?: Map<FieldOptions, Map<string, Part>>;
}

/** Emitted code hands over the classes that are declared inside a function with the options. */
type AllOptions = Options & { classes?: unknown };

/** `bind` for a call that may have these options. */
export function bindWithOptions(outer: Part<RecordShape>, keyed: Keyed): Part[] | undefined {
  if (!outer.options?.fields && !outer.options?.prefix) return bind(outer, keyed);
  const { prefix, fields: settings } = outer.options;
  const options = optionsOf({}, outer.options);
  // `Headers` gives its keys in lower case, whatever was sent.
  if (prefix && keyed.ignoresCase) options.keys = "loose";
  const record = { keyed, ...outer, options, prefix };
  const fields = bind(record, prefix ? withoutPrefix(keyed, prefix, looseKeysOf(record)) : keyed, (field) => {
    const own = settingsOf(field, settings);
    // Its own `missing` says which of its paths are blank.
    if (own) field.options = optionsOf(own, options);
    return withNames(field.shape, own?.fields);
  });
  for (const field of fields ?? []) {
    const own = settingsOf(field, settings);
    if (!own) continue;
    field.options = optionsOf(own, options);
    if (own.key !== undefined) rename(field, own);
    // Its fields may all stand elsewhere, under keys of their own.
    if (!isGiven(field) && hasGivenName(field, own.fields)) field.input = new Branch();
  }
  return fields;
}

export function settingsOf({ key }: Pick<Part, "key">, settings: Options["fields"]): FieldOptions | undefined {
  // The types allow nothing else under a field's name.
  return settings && (ownField(settings, String(key)) as FieldOptions | undefined);
}

/** It is written out, since adding to a spread object takes microseconds on Node 20. */
function optionsOf(own: FieldOptions, outer: AllOptions): AllOptions {
  const {
    locale = outer.locale,
    timeZone = outer.timeZone,
    separator = outer.separator,
    missing = outer.missing,
  } = own;
  const { keys, source, classes } = outer;
  return { locale, timeZone, separator, missing, fields: own.fields, keys, source, classes };
}

/** The keys that start with the prefix, without it. */
function withoutPrefix(keyed: Keyed, prefix: string, loose: LooseKeys | undefined): Branch {
  const separators = /[\s_-]*$/.exec(prefix)?.[0].length ?? 0;
  const branch = new Branch();
  for (const key of keyed.keys()) {
    if (typeof key !== "string") continue;
    const start = key.startsWith(prefix) ? prefix : loose?.startOf(key, prefix);
    if (start === undefined) continue;
    const rest = key.slice(start.length);
    // A loose start ends at a letter. The prefix's last separators must follow it, in any spelling.
    const path = start === prefix || !separators ? rest : rest.replace(/^[\s_-]+/, "");
    const hasSeparators = start === prefix || rest.length - path.length >= separators;
    if (path && hasSeparators) branch.add({ path }, valueAt(keyed, key));
  }
  return branch;
}

/** A shape in which paths also lead to the names that `settings` gives its fields, as `DB_USER` does to `USER`. */
function withNames(shape: Shape, settings: Options["fields"]): Shape {
  if (!settings) return shape;
  if (shape.members) return { ...shape, members: shape.members.map((member) => withNames(member, settings)) };
  const fields = shape.fields?.flatMap(([key, field]) => {
    const own = settingsOf({ key }, settings);
    return [key, ...namesOf(own)].map((name): Field => [name, withNames(field, own?.fields)]);
  });
  return fields ? { ...shape, fields } : shape;
}

export function namesOf({ key = [] }: FieldOptions = {}): readonly string[] {
  return typeof key === "object" && key ? key : [key];
}

/** Reads the field from the first of its names that is given. */
function rename(field: Part, own: FieldOptions): void {
  const names = namesOf(own);
  const found = names.map((name) => lookUp(name, field, own));
  const index = found.findIndex(isGiven);
  const { input, reconcile } = found[index] ?? found.find((part) => part.input !== undefined) ?? {};
  field.input = input;
  field.reconcile = reconcile;
  field.name = names[index] ?? names.join(" or ");
}

function isGiven(field: Part): boolean {
  return !isMissing(field.input) && !isIgnored(field);
}

/** The field with what a name holds in its own record, or else in the nearest one around it. */
function lookUp(name: string, field: Part, own: FieldOptions): Part {
  const { shape, isOptional = false } = field;
  for (let scope: Scope | undefined = field.holder; scope; scope = scope.holder) {
    if (!scope.keyed) continue;
    const answers = (scope.answers ??= new Map<FieldOptions, Map<string, Part>>()).get(own) ?? new Map<string, Part>();
    let answer = answers.get(name);
    if (answer?.shape !== shape) {
      const alone: RecordShape = { fields: [[name, shape, isOptional]], paths: fillFromPaths };
      [answer = field] = bind({ ...scope, shape: alone }, scope.keyed, () => withNames(shape, own.fields)) ?? [];
      scope.answers.set(own, answers.set(name, answer));
    }
    if (answer.input !== undefined) return { ...field, input: answer.input, reconcile: answer.reconcile };
  }
  return { ...field, input: undefined };
}

function hasGivenName(record: Part, settings: Options["fields"]): boolean {
  const fields = settings ? membersOf(record.shape).flatMap(({ fields = [] }) => fields) : [];
  return fields.some(([key, shape, isOptional]) => {
    const field = partOf(record, key, shape, undefined, isOptional);
    const own = settingsOf(field, settings);
    if (!own) return false;
    field.options = optionsOf(own, record.options ?? {});
    const found = namesOf(own).map((name) => lookUp(name, field, own));
    // A table's `N/A` is a cell of the record, as it is under a path.
    const isTable = field.options.source === "table";
    return found.some((one) => (isTable ? !isMissing(one.input) : isGiven(one))) || hasGivenName(field, own.fields);
  });
}

/** Whether the option `missing` lists a text. */
export function isListedAsMissing(input: unknown, options: Options | undefined): boolean {
  return typeof input === "string" && options?.missing?.includes(input.trim()) === true;
}
