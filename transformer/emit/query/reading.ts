// The fast path of `source: "query"`. It follows `prepare` and `open` of the runtime's source, so that a flat record needs
// no walker.
import { depthOf, presentOf, type Description, type Field, type RecordType } from "../../describe/description.js";
import { attempt, includesNull, type Context } from "../context.js";
import { hasEmptyText } from "../shapes/shape.js";

export function readsQuery({ site }: Context): boolean {
  return site.known?.source === "query";
}

/** Whether `emitQueryField` can read it. The walker has rules of its own for the rest. */
export function isQueryValue(type: Description): boolean {
  const present = presentOf(type);
  return depthOf(type) === 0 && type.default === undefined && !["file", "blob", "unknown"].includes(present.kind);
}

/** Whether the fast path can read JSON text too. Only the walker keeps a locale away from its numbers. */
export function readsJsonAlone(context: Context, { fields }: RecordType): boolean {
  return !context.mayHaveLocale && fields.every(({ type }) => isQueryValue(type));
}

/** Statements that turn the text of the whole input into something with keys. With `readsJson` they set `isJson`. */
export function emitOpening({ scope, site }: Context, readsJson: boolean): string {
  const params = `${scope.helper("$queryParams")}(input)`;
  const opened = site.type.kind === "nullable" ? `${scope.helper("$isBlank")}(input) ? input : ${params}` : params;
  if (!readsJson) return `input = ${opened};`;
  return `const isJson = ${scope.helper("$startsAsJsonObject")}(input);
    input = isJson ? ${scope.helper("$jsonObject")}(input) : ${opened};`;
}

/** What a field with no value of its own comes to. */
export interface Otherwise {
  /** The template's value. Without one, the record is all or nothing. */
  standIn: string | undefined;
  /** The template may turn out to be `null` or `undefined`. */
  mayLackTemplate: boolean;
}

/** Statements that read a field into the variable `value`, or give up on the whole. */
export function emitQueryField(
  context: Context,
  { type, isOptional }: Field,
  [input, value]: [string, string],
  { standIn, mayLackTemplate }: Otherwise,
  mayBeJson: boolean,
): string {
  const { scope } = context;
  const isBlank = (): string => `${scope.helper("$isBlank")}(${input})`;
  const isText = hasEmptyText(presentOf(type));
  const isNull = includesNull(type);
  const mayBeAbsent = isOptional || type.kind === "nullable";
  let parsed = attempt(context, type, input);
  if (isText && mayBeJson) parsed = `${input} === "" ? "" : ${parsed}`;
  if (isText) parsed = `${mayBeJson ? "!isJson && " : ""}${isBlank()} ? ${isNull ? "null" : '""'} : ${parsed}`;

  const branches: [condition: string, statement: string][] = [];
  const clearing = mayBeAbsent
    ? [!isText && isBlank(), mayBeJson && `isJson && ${input} === null`].filter(Boolean)
    : [];
  if (clearing.length > 0) branches.push([clearing.join(" || "), `${value} = ${isNull ? "null" : "undefined"};`]);
  if (mayLackTemplate) branches.push(["template", `${value} = ${standIn};`]);
  const takesStandIn = standIn !== undefined && !mayLackTemplate;
  if (mayBeAbsent && !takesStandIn) {
    const missing = isNull && !isOptional ? "null" : "undefined";
    branches.push([`${scope.helper("$isMissing")}(${input})`, `${value} = ${missing};`]);
  }
  const last = takesStandIn ? `${value} = ${standIn};` : `return ${standIn ? "template" : "fallback"};`;
  // An optional field that is missing is left out, unless it was given as `null`.
  const orGivenNull = isOptional && isNull ? `if (${value} === undefined && ${input} === null) ${value} = null;` : "";
  return `let ${value} = ${parsed};
    if (${value} === undefined) {
      ${[...branches.map(([condition, statement]) => `if (${condition}) ${statement}`), last].join("\nelse ")}
      ${orGivenNull}
    }`;
}
