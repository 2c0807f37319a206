// How a record's fast path gets the unparsed value of each field, in the variables `input0`, `input1` and so on. A nested
// record that paths fill is handed on as an object of its own.
import { presentOf, type Field, type RecordType } from "../../describe/description.js";
import { remembered } from "../../describe/remembered.js";
import type { Context } from "../context.js";
import { isLoose, knownOf, type Position } from "./fast-path.js";
import { emitReader } from "../shapes/reader.js";
import { emitShape, emitShared, isFlat } from "../shapes/shape.js";
import { isInherited, literal, member, pascalCase, propertyKey } from "../source.js";

/** Past this width no engine optimises the direct reading, and its one long condition overflows the compiler's stack. */
const MAX_FIELDS = 200;

/** Whether each field has one exact key, which is known now. */
export function hasExactKeys(context: Context, type: RecordType): boolean {
  return isLoose(context) === false && exactKeysOf(context, type) !== undefined;
}

function exactKeysOf(context: Context, { fields }: RecordType): string[] | undefined {
  const { prefix, fields: renamings = [] } = knownOf(context);
  if (prefix || renamings.some(({ key, fields }) => fields || (key && key.length !== 1))) return undefined;
  const keys = fields.map(({ key }) => renamings.find(({ field }) => field === key)?.key?.[0] ?? key);
  return new Set(keys).size === keys.length ? keys : undefined;
}

/** Statements that set `isBound`, and otherwise run `giveUp`. There are none for a record that only the walker can bind. */
export function emitBinding(
  context: Context,
  type: RecordType,
  position: Position,
  giveUp: string,
): string | undefined {
  const isOuter = position !== "field";
  const loose = isOuter && isLoose(context);
  const keys = isOuter ? exactKeysOf(context, type) : type.fields.map(({ key }) => key);
  const exact = loose === true ? undefined : keys;
  const isLooseNow = (): string =>
    knownOf(context).source
      ? `${context.scope.helper("$isLoose")}(options, ${emitReader(context)})`
      : '(options?.keys === "loose")';
  const ifExact = loose === undefined ? ` && !${isLooseNow()}` : "";
  const planned = loose !== false || !keys ? emitPlanned(context, type) : "";
  const mayThrow = [
    exact ? emitDirect(context, type, exact, ifExact) : "",
    exact && isOuter && !isFlat(type) ? emitQuery(context, type, exact, ifExact) : "",
    planned && loose === undefined ? `if (${isLooseNow()}) {\n${planned}\n}` : planned,
  ].join("\n");
  const general = exact && isOuter && isFlat(type) ? emitGeneral(context, exact, ifExact) : "";
  if (!mayThrow.trim() && !general) return undefined;
  return `let ${[...type.fields.map((_field, index) => `input${index}`), "isBound = false"].join(", ")};
    ${mayThrow.trim() && `// A getter or a proxy may throw.\ntry {\n${mayThrow}\n} catch {}`}
    ${general}
    ${giveUp && `if (!isBound) ${giveUp}`}`;
}

function isDirect(keys: string[]): boolean {
  return keys.length <= MAX_FIELDS && !keys.some(isInherited);
}

/** An object of no class is read directly, as long as it can inherit none of the keys. */
function emitDirect({ scope }: Context, type: RecordType, keys: string[], condition: string): string {
  if (!isDirect(keys)) return "";
  const lacksKeys = (holder: string): string => `!(${keys.map((key) => `${literal(key)} in ${holder}`).join(" || ")})`;
  return `if (typeof input === "object" && input !== null${condition}) {
    const base = Object.prototype, above = Object.getPrototypeOf(input);
    if (above === base ? ${lacksKeys("base")} : !above || (!Object.getPrototypeOf(above) && ${lacksKeys("above")})) {
      ${keys.map((key, index) => `input${index} = ${member("input", key)};`).join("\n")}
      isBound = ${isFlat(type) ? "true" : `!${scope.helper("$hasPathKeys")}(input)`};
    }
  }`;
}

/** Every other input that has keys. */
function emitGeneral({ scope }: Context, keys: string[], condition: string): string {
  return `const values = !isBound${condition} && ${scope.helper("$exactValues")}(input, ${listOf(keys)});
    if (values) {
      ${keys.map((_key, index) => `input${index} = values[${index}];`).join("\n")}
      isBound = true;
    }`;
}

/** A query in the usual spellings, `ids[]`, `filter[min]` and `filter.min`, with no place spelt in two ways. */
function emitQuery(context: Context, type: RecordType, names: string[], condition: string): string {
  const { scope } = context;
  const hasPlainNames = (record: RecordType): boolean =>
    record.fields.every((field) => /^[^.[\]]+$/.test(field.key) && nestedOf(field).every(hasPlainNames));
  if (!isNestable(type) || !hasPlainNames(type) || names.some((name) => /[.[]/.test(name))) return "";
  const keys: string[] = [];
  const conditions: string[] = [];
  const valueAt = (key: string): string => `values[${keys.push(key) - 1}]`;
  const inputs = type.fields.map((field, index) => {
    const name = names[index] ?? field.key;
    const own = valueAt(name);
    if (nestedOf(field).length > 0) conditions.push(`${own} === undefined`);
    return emitNested(context, field, [], conditions, false, (path) => {
      if (path.length > 0) {
        const [first, second] = [`${name}[${path.join("][")}]`, [name, ...path].join(".")].map(valueAt);
        conditions.push(`(${first} === undefined || ${second} === undefined)`);
        return `(${first} ?? ${second})`;
      }
      if (presentOf(field.type).kind !== "sequence") return own;
      const listed = valueAt(`${name}[]`);
      conditions.push(
        `(${listed} === undefined || (${own} === undefined && !${scope.helper("$isMissing")}(${listed})))`,
      );
      return `typeof ${listed} === "string" ? [${listed}] : ${listed} ?? ${own}`;
    });
  });
  return `const values = !isBound${condition} && ${scope.helper("$pathValues")}(input, ${listOf(keys)}, options);
    if (${["values", ...conditions].join(" && ")}) {
      ${inputs.map((input, index) => `input${index} = ${input};`).join("\n")}
      isBound = true;
    }`;
}

/** The runtime says which key fills which field. A load that always meets one key is faster than its shared one. */
function emitPlanned(context: Context, type: RecordType): string {
  const { scope } = context;
  if (!isNestable(type)) return "";
  const known = knownOf(context);
  // The comment keeps apart the plans of calls that differ only in their options.
  const body = `// For the options ${literal(JSON.stringify(known))}
    return { shape: ${emitShape(context, type)}, reader: ${emitReader(context)} };`;
  const plan = emitShared(context, `keysOf${pascalCase(type.name)}`, body);
  const loads: string[] = [];
  const conditions: string[] = [];
  const inputs = type.fields.map((field) =>
    emitNested(context, field, [], conditions, known.fields !== undefined, () => {
      const index = loads.length;
      loads.push(`const leaf${index} = keys[${index}] === undefined ? undefined : input[keys[${index}]];`);
      return `leaf${index}`;
    }),
  );
  return `const keys = ${scope.helper("$plannedKeys")}(${plan}, input, options);
    if (keys) {
      ${loads.join("\n")}
      ${inputs.map((input, index) => `input${index} = ${input};`).join("\n")}
      isBound = ${conditions.join(" && ") || "true"};
    }`;
}

/**
 * An expression for a field's input, from those that `leafAt` gives for the fields that are no records. Blanks alone do
 * not create a record that is optional or whose fields are renamed, so there `conditions` asks for plain text.
 */
function emitNested(
  context: Context,
  field: Field,
  path: string[],
  conditions: string[],
  needsText: boolean,
  leafAt: (path: string[]) => string,
): string {
  const [record] = nestedOf(field);
  if (!record) {
    const leaf = leafAt(path);
    const isPlain = (): string => `${context.scope.helper("$isPlainText")}(${leaf})`;
    if (needsText && path.length > 0) conditions.push(`(${leaf} === undefined || ${isPlain()})`);
    return leaf;
  }
  const leaves: string[] = [];
  const mayBeAbsent = needsText || field.isOptional || field.type.kind === "nullable";
  const noting = (inner: string[]): string => leaves[leaves.push(leafAt(inner)) - 1] ?? "";
  const entries = record.fields.map(
    (inner) =>
      `${propertyKey(inner.key)}: ${emitNested(context, inner, [...path, inner.key], conditions, mayBeAbsent, noting)}`,
  );
  return `(${leaves.map((leaf) => `${leaf} === undefined`).join(" && ")} ? undefined : { ${entries.join(", ")} })`;
}

/** The record that a field holds, if it is one and no dictionary. */
function nestedOf({ type }: Field): RecordType[] {
  const present = presentOf(type);
  return present.kind === "record" && !present.rest ? [present] : [];
}

/** Whether its nested records can be written out, and read directly. */
function isNestable(type: RecordType): boolean {
  return leafCountOf(type) <= MAX_FIELDS;
}

const leafCountOf = remembered((type: RecordType): number => {
  const countOf = (field: Field): number => {
    const [record] = nestedOf(field);
    return !record ? 1 : isDirect(record.fields.map(({ key }) => key)) ? leafCountOf(record) : Infinity;
  };
  return type.fields.reduce((sum, field) => sum + countOf(field), 0);
});

function listOf(keys: string[]): string {
  return `[${keys.map(literal).join(", ")}]`;
}
