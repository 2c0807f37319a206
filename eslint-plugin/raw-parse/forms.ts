// The built-in conversions that the rule knows, called forms, and what replaces each.
import { parseInteger, parseNumber } from "../../runtime/index.js";
import type { Node } from "../syntax.js";
import type { Kind } from "../typing.js";

export const FORMS = ["parseInt", "parseFloat", "Number", "+", "BigInt", "Boolean", "new Date", "Date.parse"] as const;
export type Form = (typeof FORMS)[number];

/** Other ways to write a form. Allowing a form allows them too. */
export const SPELLINGS = ["Number.parseInt", "Number.parseFloat", "new Number"] as const;
export type Spelling = Form | (typeof SPELLINGS)[number];

/** One place where text may be parsed by a built-in. */
export interface RawParse {
  form: Form;
  spelling: Spelling;
  /** The call, the `+` expression, or the function where it is passed as a callback. */
  node: Node;
  /** The expression that stands for the built-in. */
  callee: Node | undefined;
  /** Absent for a callback. */
  argument: Node | undefined;
  /** What the input may be. */
  kinds: Kind[];
}

interface Replacement {
  type: string;
  /** The function that needs no type argument and no build step. */
  plain: string;
  /** The kind of a default that `to` can take as its fallback. */
  kind?: Kind;
  /** What the built-in gives for junk, so that the checks after it keep working. `BigInt` throws. */
  onInvalid?: string;
  /** The inputs other than text for which the safe call gives the same result as the built-in. */
  alsoReads: Kind[];
}

const NUMBER: Replacement = {
  type: "number",
  plain: "parseNumber",
  kind: "number",
  onInvalid: "NaN",
  alsoReads: ["number"],
};
export const REPLACEMENTS: Record<Form, Replacement> = {
  parseInt: { ...NUMBER, type: "Int", plain: "parseInteger" },
  parseFloat: NUMBER,
  Number: NUMBER,
  "+": NUMBER,
  BigInt: { type: "bigint", plain: "parseBigInt", kind: "bigint", alsoReads: ["number", "bigint"] },
  Boolean: { type: "boolean", plain: "parseBoolean", kind: "boolean", onInvalid: "false", alsoReads: ["boolean"] },
  "new Date": { type: "Date", plain: "parseDate", onInvalid: "new Date(NaN)", alsoReads: ["other"] },
  "Date.parse": { type: "Date", plain: "parseDate", onInvalid: "NaN", alsoReads: [] },
};

/** Reads a default that is written as text, such as the "80" in `Number(port ?? "80")`, as the safe call would. */
export function plainParserOf(form: Form): (text: unknown) => number | undefined {
  return form === "parseInt" ? parseInteger : parseNumber;
}
