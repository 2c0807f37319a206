import { parseInteger, parseNumber } from "../../runtime/index.js";
import type { Form } from "../raw-parse/forms.js";
import type { Kind } from "../typing.js";

interface Target {
  type: string;
  /** The function that needs no type argument and no build step. */
  plain: string;
  /** The kind of a default that `to` can take as its fallback. */
  kind?: Kind;
  /** What the built-in gives for junk, so that the checks after it keep working. `BigInt` throws. */
  failure?: string;
  /** What the safe call reads as the built-in does, besides text. */
  alsoReads: Kind[];
}

const NUMBER: Target = { type: "number", plain: "parseNumber", kind: "number", failure: "NaN", alsoReads: ["number"] };
export const TARGETS: Record<Form, Target> = {
  parseInt: { ...NUMBER, type: "Int", plain: "parseInteger" },
  parseFloat: NUMBER,
  Number: NUMBER,
  "+": NUMBER,
  BigInt: { type: "bigint", plain: "parseBigInt", kind: "bigint", alsoReads: ["number", "bigint"] },
  Boolean: { type: "boolean", plain: "parseBoolean", kind: "boolean", failure: "false", alsoReads: ["boolean"] },
  "new Date": { type: "Date", plain: "parseDate", failure: "new Date(NaN)", alsoReads: ["other"] },
  "Date.parse": { type: "Date", plain: "parseDate", failure: "NaN", alsoReads: [] },
};

/** What the safe call makes of a default that is written as text. */
export function readerOf(form: Form): (text: unknown) => number | undefined {
  return form === "parseInt" ? parseInteger : parseNumber;
}
