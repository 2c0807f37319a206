// What JSON Schema says of a single value. These keywords are the same for every target.
import type { Placeholder } from "../../../runtime/scalars/template.js";
import { MAX_EMAIL_LENGTH } from "../../../runtime/scalars/checked-text.js";
import type { Literal } from "../../compiler/compiler.js";
import { depthOf, isScalar, partsOfDescription } from "../../describe/description.js";
import type { Choice, Class, Custom, Description, Flags, Scalar, TextCheck } from "../../describe/description.js";
import { SCALARS, type Keywords } from "../../describe/scalars.js";
import { parseNumber } from "../../../runtime/scalars/number.js";
import { literal } from "../source.js";

export type Side = "input" | "output";

/** `Uppercase` and its kin are described as any text. */
const PLACEHOLDERS: Partial<Record<Placeholder, string>> = { number: "[0-9+.eE-]+", bigint: "-?[0-9]+" };

export function keywordsOf(type: Scalar | Flags | Choice | Custom | Class, side: Side): Keywords {
  switch (type.kind) {
    case "choice":
      return choiceOf(type);
    case "flags":
      return { type: side === "input" ? "string" : "integer" };
    case "class":
      return side === "input" ? { type: "string" } : {};
    case "custom":
      if (side === "input") return { type: "string" };
      return type.check ? keywordsOf(type.check, side) : { type: type.primitive };
    default:
      return type.text ? textOf(type, side) : scalarOf(type, side);
  }
}

/** Whether `JSON.stringify` throws for its values, or writes them as `{}`. */
export function isBeyondJson(type: Description): boolean {
  if (type.kind === "choice") return type.options.some(({ value }) => typeof value === "bigint");
  if (type.kind === "custom") return type.primitive === "bigint";
  return type.kind === "sequence" ? type.isSet === true : isScalar(type) && SCALARS[type.kind].written === false;
}

/** Whether a value, as JSON writes it, fits the schema of the input. */
export function readsItsJson(type: Description): boolean {
  return partsOfDescription(type).every((part) => {
    if (isBeyondJson(part) || ["class", "custom", "flags"].includes(part.kind)) return false;
    return !isScalar(part) || keywordsOf(part, "input").type === keywordsOf(part, "output").type;
  });
}

/** The source of a `WithDefault`'s literal, as the input's schema would have it sent. */
export function sentLiteralOf(type: Description, written: Literal): string | undefined {
  if (depthOf(type) > 0) return undefined;
  if (type.kind === "union" || type.kind === "choice") return literal(jsonOf(written));
  // A number is milliseconds, but its text needs a unit.
  if (type.kind === "duration" && typeof written === "number") return literal(`${written}ms`);
  if (!isScalar(type) || SCALARS[type.kind].sent.type === "string") return literal(String(written));
  const value = parseNumber(written);
  return value !== undefined && Math.abs(value) <= Number.MAX_SAFE_INTEGER ? literal(value) : undefined;
}

function scalarOf({ kind, range }: Scalar, side: Side): Keywords {
  const { sent, written } = SCALARS[kind];
  const keywords = (side === "output" && written) || sent;
  if (!range || (keywords.type !== "integer" && keywords.type !== "number")) return keywords;
  const boundOf = (bound: number | bigint): number | undefined => {
    const value = jsonOf(bound);
    // A rounded bound of a bigint would be wrong.
    if (typeof value !== "number" || !Number.isFinite(value)) return undefined;
    return kind === "float32" && side === "output" ? Math.fround(value) : value;
  };
  return { ...keywords, minimum: boundOf(range.min), maximum: boundOf(range.max) };
}

/** A validator's `email` and `uri` refuse some of what HTML and `URL` accept, so only the input has those formats. */
function textOf({ text, length }: Scalar, side: Side): Keywords {
  const { base, checks = [], admitsEmpty } = text ?? {};
  const inner = base ? scalarOf(base, side) : SCALARS.text.sent;
  const has = (kind: TextCheck["kind"]): boolean => checks.some((check) => check.kind === kind);
  const format = has("email") ? "email" : has("url") ? "uri" : undefined;
  const [pattern, ...others] = checks.flatMap((check) => patternOf(check, side) ?? []);
  const longest = Math.min(
    length?.max ?? Infinity,
    inner.maxLength ?? Infinity,
    has("email") ? MAX_EMAIL_LENGTH : Infinity,
  );
  return {
    ...inner,
    ...(side === "input" && format && { format }),
    minLength: length?.min || (admitsEmpty || checks.length > 0 ? undefined : 1),
    maxLength: longest < Infinity ? longest : undefined,
    ...(pattern && { pattern }),
    ...(others.length > 0 && { allOf: others.map((other) => ({ pattern: other })) }),
  };
}

function patternOf(check: TextCheck, side: Side): string | undefined {
  const escaped = (text: string): string => text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&");
  switch (check.kind) {
    case "pattern":
      return `^(?:${check.source})$`;
    case "template": {
      const gaps = check.placeholders.map((placeholder) => PLACEHOLDERS[placeholder] ?? String.raw`[\s\S]*`);
      return `^${check.texts.map((fixed, index) => escaped(fixed) + (gaps[index] ?? "")).join("")}$`;
    }
    case "url":
      // A result keeps the letter case in which its scheme was written.
      return side === "input" && check.schemes ? `^(?:${check.schemes.map(escaped).join("|")}):` : undefined;
    case "email":
      return undefined;
  }
}

/** Each list of values stands beside its type, which OpenAPI 3.0 and generators of clients need. */
function choiceOf({ options }: Choice): Keywords {
  const values = options.map(({ value }) => jsonOf(value));
  const anyOf = ["string", "number", "boolean"].flatMap((type) => {
    const own = [...new Set(values.filter((value) => typeof value === type))];
    return own.length > 0 ? { type: own.every(Number.isInteger) ? "integer" : type, enum: own } : [];
  });
  return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? { not: {} });
}

/** A bigint becomes a number where that is exact, and else its digits. */
function jsonOf(value: Literal): string | number | boolean {
  if (typeof value !== "bigint") return value;
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}
