// The parts of a JSON Schema that depend on its target or on the call's options. Emitted code holds the rest.
import type { SchemaOptions } from "../options.js";
import { namesOf, settingsOf } from "../read/field-options.js";
import { NO_KEYS } from "../read/record.js";
import type { Shape } from "../read/shape.js";
import { INVALID, partOf, resultOf, trialOf, type Part } from "../read/walk.js";
import { Report } from "./report.js";
import { labelOf } from "./source-words.js";

/** The keywords that are read or changed here. One that is `undefined` is left out in the end. */
interface JsonSchema {
  type?: string | string[] | undefined;
  enum?: unknown[] | undefined;
  anyOf?: JsonSchema[];
  default?: unknown;
  properties?: Record<string, JsonSchema>;
  required?: string[] | undefined;
  [keyword: string]: unknown;
}

type Describe = (target: string) => JsonSchema;
/** Gives the schema of each field, in order. */
type DescribeFields = (fields: Part[]) => JsonSchema[];
type Property = [name: string, schema: JsonSchema, isRequired: boolean];

export function withJsonSchema(
  schema: { "~standard": { jsonSchema?: object } },
  options: SchemaOptions<unknown> | undefined,
  input: Describe,
  output: Describe,
): object {
  const converterOf =
    (describe: Describe) =>
    ({ target }: { target: string }): unknown => {
      const targets = ["draft-2020-12", "draft-07", "openapi-3.0"];
      if (!targets.includes(target)) throw new Error(`inline-parse: the target is not one of ${targets.join(", ")}.`);
      // This also writes a default as JSON does.
      return JSON.parse(JSON.stringify(describe(target)));
    };
  if (options?.jsonSchema !== false)
    schema["~standard"].jsonSchema = { input: converterOf(input), output: converterOf(output) };
  return schema;
}

export function refuseOutput(name: string): never {
  throw new Error(`inline-parse: JSON cannot hold a ${name}, so the output has no JSON Schema.`);
}

/** OpenAPI 3.0 has no type for `null`, and knows `nullable` only beside another type. */
export function orNull(target: string, schema: JsonSchema): JsonSchema {
  const { type, anyOf } = schema;
  const isOpenApi = target === "openapi-3.0";
  const onlyNull = isOpenApi ? { type: "string", nullable: true, enum: [null] } : { type: "null" };
  if (anyOf) return { anyOf: [...anyOf, onlyNull] };
  // With no type, it allows either nothing or everything.
  if (typeof type !== "string") return schema.not ? onlyNull : schema;
  const widened = isOpenApi ? { nullable: true } : { type: [type, "null"] };
  return { ...schema, ...widened, enum: schema.enum && [...schema.enum, null] };
}

/** A tuple of one length. OpenAPI 3.0 cannot tell its positions apart. */
export function tupleSchema(target: string, items: JsonSchema[]): JsonSchema {
  const positions =
    target === "draft-2020-12" ? { prefixItems: items } : { items: target === "draft-07" ? items : { anyOf: items } };
  return { type: "array", ...positions, minItems: items.length, maxItems: items.length };
}

/** The place of an element, of a dictionary's value or of a union's member. No `default` reaches into these. */
export function placeIn(holder: Part, shape: Shape): Part {
  if (holder.shape.members && !holder.holder) return trialOf(holder, shape);
  const place = partOf(holder, 0, shape, undefined);
  // These two options end at the dictionary.
  if (holder.shape.fields) place.options = { ...holder.options, prefix: undefined, fields: undefined };
  return place;
}

export function recordSchema(record: Part, describe: DescribeFields): JsonSchema {
  return objectSchema(propertiesOf(unsentFieldsOf(record), describe));
}

/** `recordSchema` for a call that may have `prefix`, `fields` or the source "env". */
export function renamedRecordSchema(record: Part, describe: DescribeFields): JsonSchema {
  const { prefix = "", fields: settings, source, keys } = record.options ?? {};
  const holdsVariables = source === "env" && keys !== "exact" && isFlattened(record);
  const fields = unsentFieldsOf(record);
  const keysOf = (field: Part): readonly string[] => namesOf(settingsOf(field, settings));
  for (const field of fields) field.name = keysOf(field)[0];
  const renamed = propertiesOf(fields, describe).flatMap(([key, schema, isRequired], index): Property[] => {
    // There is one property for each field.
    const field = fields[index] as Part;
    if (holdsVariables && isFlattened(field)) {
      const { properties = {}, required = [] } = schema;
      return Object.entries(properties).map(([name, inner]) => [name, inner, isRequired && required.includes(name)]);
    }
    const [first = (holdsVariables && labelOf(field)) || prefix + key, ...others] = keysOf(field);
    // Any one of several names will do.
    return [first, ...others].map((name) => [name, schema, isRequired && others.length === 0]);
  });
  return objectSchema(renamed);
}

/** Whether an environment has a variable for each of its fields. Any other value is one variable, as JSON text. */
function isFlattened({ holder, key, shape }: Part): boolean {
  return !holder || (typeof key === "string" && !!shape.fields && !shape.rest && isFlattened(holder));
}

/** The fields of a record that has no keys, after the rules of the call's source and with their `default`. */
function unsentFieldsOf(record: Part): Part[] {
  return record.shape.parts?.({ ...record, input: NO_KEYS, report: new Report("", 0) }) ?? [];
}

/** A field must be sent if the walker refuses its absence. */
function propertiesOf(fields: Part[], describe: DescribeFields): Property[] {
  return describe(fields).map((schema, index) => {
    // There is one schema for each field, and a field's key is text.
    const field = fields[index] as Part;
    // These come before the value of a `WithDefault`.
    if (field.settled || field.standIn !== undefined) delete schema.default;
    return [field.key as string, schema, resultOf(field) === INVALID];
  });
}

export function objectSchema(properties: Property[]): JsonSchema {
  const required = new Set(properties.flatMap(([name, , isRequired]) => (isRequired ? name : [])));
  return {
    type: "object",
    // Only the name and the schema of each are read.
    properties: Object.fromEntries(properties) as Record<string, JsonSchema>,
    // OpenAPI 3.0 allows no empty list here.
    required: required.size > 0 ? [...required] : undefined,
  };
}
