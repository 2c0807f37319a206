// Records: which input each field gets, and how their results make the record's.
import { isMissing } from "../scalars/text.js";
import { copy, defineField, ownField } from "./copy.js";
import { exactValueAt, keyedOf, type Keyed } from "./keyed.js";
import { looseKeysOf } from "./reader.js";
import type { Field, Shape } from "./shape.js";
import { INVALID, partOf, prepare, resultOf, type Part } from "./walk.js";

export interface RecordShape extends Shape {
  fields: Field[];
  /** Only a record that holds a list or another record has this. It fills such a field from key paths. */
  paths?(field: Part, name: string, keyed: Keyed, siblings: Field[], layout?: Shape): void;
  /** Only a dictionary has this. It finds the keys that no declared field has taken. */
  entries?(record: Part<RecordShape>, keyed: Keyed): Part[] | undefined;
  /** A field is a `WithDefault`, or a required record that holds one. */
  holdsDefault?: boolean;
}

/** The input of a record that no key fills, and that is read all the same. */
export const NO_KEYS: Keyed = /* @__PURE__ */ new Map<string, unknown>();

export function recordShape(shape: RecordShape): RecordShape {
  return { kind: "record", read: readRecord, parts: fieldsOf, copy, ...shape };
}

function readRecord(record: Part<RecordShape>): object | undefined {
  const { shape, report } = record;
  const hasStandIn = standInOf(record) !== undefined;
  const isFilledIn = hasStandIn || (shape.holdsDefault && isRequired(record));
  let fields = fieldsOf(record);
  if (!fields && isFilledIn && ((hasStandIn && !report) || isMissing(record.input))) {
    // A source's rules are about what a record lacks, so they do not hold where the whole input is none.
    if (record.key === undefined) record.walk.source = undefined;
    fields = fieldsOf({ ...record, input: NO_KEYS });
  }
  let result: Record<string, unknown> | undefined = fields && {};
  for (const field of fields ?? []) {
    const value = resultOf(field);
    if (value === INVALID) {
      if (!report) return undefined;
      result = undefined;
    }
    if (!result || (value === undefined && field.isOptional)) continue;
    // The parts of a record have text as their keys.
    const key = field.key as string;
    if (key in result) defineField(result, key, value);
    else result[key] = value;
  }
  return result;
}

export function isRequired({ shape, isOptional }: Part): boolean {
  return !isOptional && !shape.absent;
}

/** A template or default stands in field by field, but not for a dictionary. */
function standInOf({ shape, standIn }: Part): object | undefined {
  return typeof standIn === "object" && standIn && !shape.rest ? standIn : undefined;
}

function fieldsOf(record: Part<RecordShape>): Part[] | undefined {
  const standIn = standInOf(record);
  const fields = boundFieldsOf(record);
  for (const field of fields ?? []) {
    field.standIn = standIn && ownField(standIn, field.key as string);
    field.hasTemplate = standIn && !record.report;
    prepare(field);
  }
  return fields;
}

/** The fields with their inputs as they were given, before any rule of a source. */
export function boundFieldsOf(record: Part<RecordShape>): Part[] | undefined {
  const { input, walk } = record;
  try {
    const keyed = keyedOf(typeof input === "string" ? walk.source?.open?.(record, input) : input);
    return keyed && (walk.reader.bind ?? bind)(record, keyed);
  } catch {
    return undefined;
  }
}

/**
 * Decides which key fills which field. A getter or a proxy may make it throw. `layoutOf` says where the paths into a
 * field may lead, if not where its shape does.
 */
export function bind(record: Part<RecordShape>, keyed: Keyed, layoutOf?: (field: Part) => Shape): Part[] | undefined {
  const { shape } = record;
  const { fields } = shape;
  const values = looseKeysOf(record)?.valuesOf(keyed, fields);
  // An array pattern would go through an iterator.
  const parts = fields.map(({ 0: key, 1: own, 2: isOptional }, index) => {
    const field = partOf(record, key, own, values ? values[index] : exactValueAt(keyed, key), isOptional);
    if (own.depth) shape.paths?.(field, key, keyed, fields, layoutOf?.(field));
    return field;
  });
  if (!shape.entries) return parts;
  const entries = shape.entries(record, keyed);
  return entries && parts.concat(entries);
}

/** A source's rule: a required record that no key fills is read as an empty one. */
export function enterRecord(part: Part): void {
  const { shape, key, input } = part;
  if (typeof key === "string" && shape.fields && !shape.rest && isRequired(part) && isMissing(input)) {
    part.input = NO_KEYS;
  }
}
