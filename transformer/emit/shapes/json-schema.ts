// The JSON Schema of a `schema`, as code that builds it when it is asked for. Names and `required` of the input depend
// on the options, so the runtime works those out from the call's shapes, at a `place` that the code hands down.
import type { Literal } from "../../compiler/compiler.js";
import { isScalar, partsOfDescription, presentOf } from "../../describe/description.js";
import type { Description, Member, RecordType, Sequence, Union } from "../../describe/description.js";
import { mayHave, once, type Context } from "../context.js";
import { literal, pascalCase, propertyKey } from "../source.js";
import { isBeyondJson, keywordsOf, readsItsJson, sentLiteralOf, type Side } from "./json-keywords.js";
import { emitReader } from "./reader.js";
import { emitShape, objectOf, type Facts } from "./shape.js";

/** What JSON cannot hold of these kinds, whose own names would not say so. */
const UNWRITABLE: Partial<Record<Description["kind"], string>> = {
  sequence: "Set",
  choice: "bigint",
  custom: "bigint",
};

/**
 * Gives an expression for `standard`, which is a Standard Schema, with its JSON Schema. `isJudgedInPlace` says that the
 * type is a flat record with its declared names and no defaults, whose call holds no walker for records.
 */
export function emitWithJsonSchema(context: Context, standard: string, isJudgedInPlace: boolean): string {
  const { scope, site } = context;
  const { type } = site;
  const present = presentOf(type);
  const input =
    isJudgedInPlace && present.kind === "record"
      ? withNull(context, type, emitFlatFields(context, present))
      : emitSchema(context, type, "input", emitWholePlace(context));
  const unwritable = partsOfDescription(type).find(isBeyondJson);
  const output = unwritable
    ? `${scope.helper("$refuseOutput")}(${literal(UNWRITABLE[unwritable.kind] ?? unwritable.name)})`
    : emitSchema(context, type, "output", "");
  return `${scope.helper("$withJsonSchema")}(${standard}, options, (target) => (${input}), (target) => (${output}))`;
}

function emitWholePlace(context: Context): string {
  const standIn = mayHave(context, "default") ? ["options?.default"] : [];
  const values = [emitShape(context, context.site.type), "undefined", "options", emitReader(context), ...standIn];
  return `${context.scope.helper("$whole")}(${values.join(", ")})`;
}

/** `more` are the keywords that the place adds. */
function emitSchema(
  context: Context,
  type: Description,
  side: Side,
  place: string,
  more: Facts = {},
  isElement = false,
): string {
  const schema = withNull(context, type, emitPresent(context, presentOf(type), side, place), isElement);
  return withKeywords(schema, { ...more, default: side === "input" && emitDefault(context, type) });
}

/** Where a list holds `undefined`, JSON writes `null`. */
function withNull({ scope }: Context, type: Description, schema: string, isElement = false): string {
  const hasNull = type.kind === "nullable" && (type.absent === "null" || isElement);
  return hasNull ? `${scope.helper("$orNull")}(target, ${schema})` : schema;
}

function sourceOf(json: unknown): string {
  if (Array.isArray(json)) return `[${json.map(sourceOf).join(", ")}]`;
  // JSON has no other kind of value.
  if (typeof json !== "object" || !json) return literal(json as Literal);
  return `{ ${Object.entries(json)
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${sourceOf(value)}`))
    .join(", ")} }`;
}

function withKeywords(schema: string, keywords: Facts): string {
  const added = objectOf(keywords);
  return added === objectOf({}) ? schema : `{ ...${schema}, ${added.slice(2)}`;
}

function emitPresent(context: Context, type: Member | Union, side: Side, place: string): string {
  if (type.kind !== "record" && type.kind !== "sequence" && type.kind !== "union") {
    return sourceOf(keywordsOf(type, side));
  }
  const hasPlace = side === "input" && partsOfDescription(type).some(({ kind }) => kind === "record");
  // As a function, a type that many fields share is written once.
  const name = once(context, type, `JSON Schema of the ${side}`, () => {
    const hint = `${side}Of${pascalCase(type.name)}`;
    return context.scope.define(
      hint,
      hasPlace ? "target, place" : "target",
      `return ${emitHolder(context, type, side)};`,
    );
  });
  return `${name}(target${hasPlace ? `, ${place}` : ""})`;
}

function emitHolder(context: Context, type: RecordType | Sequence | Union, side: Side): string {
  const inner = (part: Description): string => {
    const place = `${context.scope.helper("$placeIn")}(place, ${emitShape(context, part)})`;
    return emitSchema(context, part, side, place, {}, type.kind === "sequence" && side === "output");
  };
  if (type.kind === "union") return anyOf(type.members.map(inner));
  if (type.kind === "sequence") return emitSequence(context, type, inner);
  const additionalProperties = type.rest && inner(type.rest);
  return side === "input"
    ? withKeywords(emitSentFields(context, type), { additionalProperties })
    : emitWrittenFields(context, type, additionalProperties ?? "false");
}

function anyOf(schemas: string[]): string {
  const distinct = [...new Set(schemas)];
  return distinct.length > 1 ? `{ anyOf: [${distinct.join(", ")}] }` : (distinct[0] ?? "{}");
}

/** A tuple whose length can vary is described as a list, since a strict validator takes positions only with one length. */
function emitSequence({ scope }: Context, type: Sequence, inner: (part: Description) => string): string {
  const { leading, required, rest, trailing, length } = type;
  const items = [...leading, ...(rest ? [rest] : []), ...trailing].map(inner);
  if (!rest && required > 0 && required === leading.length) {
    return `${scope.helper("$tupleSchema")}(target, [${items.join(", ")}])`;
  }
  return objectOf({
    type: '"array"',
    items: anyOf(items),
    minItems: (length?.min ?? required + trailing.length) || undefined,
    maxItems: rest ? length?.max : leading.length,
    uniqueItems: type.isSet && "true",
  });
}

function emitSentFields(context: Context, { fields }: RecordType): string {
  const isRenamed = mayHave(context, "prefix", "fields") || context.site.sources.includes("env");
  const schemas = fields.map(({ type, description }, index) =>
    emitSchema(context, type, "input", `fields[${index}]`, { description: description && literal(description) }),
  );
  const helper = context.scope.helper(isRenamed ? "$renamedRecordSchema" : "$recordSchema");
  return `${helper}(place, (fields) => [${schemas.join(", ")}])`;
}

function emitFlatFields(context: Context, { fields }: RecordType): string {
  const { scope } = context;
  const properties = fields.map(({ key, type, isOptional, description }) => {
    const schema = emitSchema(context, type, "input", "", { description: description && literal(description) });
    const unsent = `${scope.helper("$readField")}(${emitShape(context, type)}, undefined, options, ${emitReader(context)})`;
    return `[${literal(key)}, ${schema}, ${isOptional ? "false" : `${unsent} === ${scope.helper("$invalid")}`}]`;
  });
  return `${scope.helper("$objectSchema")}([${properties.join(", ")}])`;
}

function emitWrittenFields(context: Context, { fields }: RecordType, additionalProperties: string): string {
  const properties = fields.map(({ key, type, description }) => {
    const schema = emitSchema(context, type, "output", "", { description: description && literal(description) });
    return `${propertyKey(key)}: ${schema}`;
  });
  const required = fields.filter(
    ({ type, isOptional }) => !isOptional && !(type.kind === "nullable" && type.absent === "undefined"),
  );
  return objectOf({
    type: '"object"',
    properties: `{ ${properties.join(", ")} }`,
    required: required.length > 0 && `[${required.map(({ key }) => literal(key)).join(", ")}]`,
    additionalProperties,
  });
}

/** The value of a `WithDefault` in a spelling that fits the input's schema. Few types have none. */
function emitDefault(context: Context, type: Description): string | undefined {
  if (type.default === undefined) return undefined;
  const present = presentOf(type);
  const valueOf = (defaulted: Description): string => `${emitShape(context, defaulted)}.initial()`;
  if (readsItsJson(present)) return valueOf(type);
  if (present.kind !== "sequence") return sentLiteralOf(present, type.default);
  if (type.default === "[]") return "[]";
  const { rest, leading, trailing } = present;
  if (!rest || leading.length + trailing.length > 0) return undefined;
  if (readsItsJson(rest)) return `[...${valueOf(type)}]`;
  const isText =
    (isScalar(rest) || rest.kind === "custom" || rest.kind === "class") && keywordsOf(rest, "input").type === "string";
  return isText
    ? valueOf({ ...present, isSet: undefined, rest: { kind: "string", name: "string" }, default: type.default })
    : undefined;
}
