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

/** Statements that read a field into the variable `value`. Without a `standIn` from a template, they give up on the whole. */
export function emitQueryField(
  context: Context,
  { type, isOptional }: Field,
  [input, value]: [string, string],
  standIn: string | undefined,
  mayBeJson: boolean,
): string {
  const { scope } = context;
  const isBlank = (): string => `${scope.helper("$isBlank")}(${input})`;
  const isText = hasEmptyText(presentOf(type));
  const isNull = includesNull(type);
  let parsed = attempt(context, type, input);
  if (isText && mayBeJson) parsed = `${input} === "" ? "" : ${parsed}`;
  if (isText) parsed = `${mayBeJson ? "!isJson && " : ""}${isBlank()} ? ${isNull ? "null" : '""'} : ${parsed}`;
  const start = `let ${value} = ${parsed};\nif (${value} === undefined)`;
  if (!isOptional && type.kind !== "nullable")
    return `${start} ${standIn ? `${value} = ${standIn}` : "return fallback"};`;

  const clearing = [!isText && isBlank(), mayBeJson && `isJson && ${input} === null`].filter(Boolean);
  const isCleared = clearing.join(" || ") || "false";
  const otherwise = standIn
    ? `${value} = ${standIn};`
    : `if (!${scope.helper("$isMissing")}(${input})) return fallback;`;
  if (!isNull) return `${start} {\nif (!(${isCleared})) ${otherwise}\n}`;
  // An optional field that is missing is left out, unless it was given as `null`.
  const ifGivenNull = `if (${value} === undefined && ${input} === null) ${value} = null;`;
  const ifMissing = isOptional ? ifGivenNull : standIn ? "" : `${value} = null;`;
  return `${start} {\nif (${isCleared}) ${value} = null;\nelse ${otherwise}\n${ifMissing}\n}`;
}
