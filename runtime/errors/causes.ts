// Why a scalar was refused. No text here may hold an example value, which could be the input.
import { isCalendarDay } from "../date/calendar.js";
import { readDay } from "../date/day.js";
import { splitNumeral } from "../decimal.js";
import { AMBIGUOUS, UNREADABLE } from "../structures/fields.js";
import { MAX_TEXT_LENGTH, numeralOf, textOf } from "../text.js";
import type { Issue } from "./parse-error.js";
import type { ScalarShape } from "./shape.js";

export interface Cause {
  code: Issue["code"];
  /** A clause that follows "but", and then perhaps the remedy as a sentence. */
  reason: string;
}

export const invalid = (reason: string): Cause => ({ code: "invalid", reason });
export const UNSPECIFIC = "it is something else";
const OUT_OF_RANGE: Cause = { code: "range", reason: "it is out of range" };

/** For an input that is not even text. */
export function causeOfKind(input: unknown): Cause | undefined {
  if (input === AMBIGUOUS) return invalid("two keys match it. Remove one of them");
  if (input === UNREADABLE) return invalid("reading it threw an error");
  if (textOf(input)) return undefined;
  if (typeof input !== "object") return invalid(`it is a ${typeof input}`);
  return invalid(lengthOf(input) === undefined ? "it is an object of another kind" : "it is a list or a repeated key");
}

export function lengthOf(input: unknown): number | undefined {
  try {
    return Array.isArray(input) ? input.length : undefined;
  } catch {
    return undefined;
  }
}

export function causeOfScalar({ kind }: ScalarShape, input: unknown): Cause {
  const ofKind = causeOfKind(input);
  if (ofKind) return ofKind;
  if (kind === "class" || kind === "custom") return invalid("its parser refused it");
  if (textOf(input).length > MAX_TEXT_LENGTH) return invalid(`it is over ${MAX_TEXT_LENGTH} characters long`);
  const text = numeralOf(input);
  switch (kind) {
    case "integer":
    case "bigint":
      return causeOfInteger(text);
    case "number":
    case "float32":
    case "decimal":
      return splitNumeral(text) ? OUT_OF_RANGE : causeOfNumeral(text);
    case "date":
      return causeOfDate(text.toLowerCase());
    case "char":
      return invalid("it has several code points");
    case "uuid":
      return invalid(
        /^[\da-f]{32}$/i.test(text.replace(/[-{}()]/g, ""))
          ? "a dash or bracket is misplaced"
          : "it does not have 32 hex digits",
      );
    case "url":
      return invalid(
        /^[a-z][a-z\d+.-]*:/i.test(text) ? "it is malformed" : "it has no scheme. Start it with one, such as https:",
      );
    default:
      return invalid("it is none of these");
  }
}

function causeOfInteger(text: string): Cause {
  if (/^[+-]?\d+$/.test(text)) return OUT_OF_RANGE;
  if (!splitNumeral(text)) return causeOfNumeral(text);
  return invalid(/e/i.test(text) ? "it has an exponent. Write all the digits" : "it has a fraction");
}

function causeOfNumeral(text: string): Cause {
  if (/^[+-]?0[box]/i.test(text)) return invalid("it is not in base ten");
  return invalid(/^[+-]?\.?\d/.test(text) ? "other text follows the digits. Remove it" : UNSPECIFIC);
}

function causeOfDate(text: string): Cause {
  const written = readDay(text);
  if (!written) return invalid("it is in no known form. Write it as YYYY-MM-DD");
  if (!isCalendarDay(written.year, written.month, written.day)) return invalid("there is no such day");
  return invalid(`its ${written.weekday === undefined ? "" : "weekday, "}time or zone is not valid`);
}
