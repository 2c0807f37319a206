import { hasLength, isEmail, isUrl, matchesPattern } from "../../runtime/scalars/checked-text.js";
import { parseIsoDate } from "../../runtime/scalars/date/iso-date.js";
import { matchesTemplate } from "../../runtime/scalars/template.js";
import { parseChar } from "../../runtime/scalars/string.js";
import { compareDecimals, parseDecimal } from "../../runtime/scalars/decimal.js";
import { parseUuid } from "../../runtime/scalars/uuid.js";
import type { Flags, Scalar, TextCheck, TextRules } from "./description.js";

/** Whether a literal is a value of the branded type, as `300` is none of `UInt8`. */
export function admits(type: Scalar | Flags, value: string | number | bigint): boolean {
  if (type.kind === "flags") {
    if (typeof value !== "number" || !Number.isSafeInteger(value)) return false;
    const masks = type.members.options.map((option) => bitsOf(option.value));
    return (bitsOf(value) & ~masks.reduce((all, mask) => all | mask, 0n)) === 0n;
  }
  const { kind, range } = type;
  if (typeof value !== "string") {
    if (kind === "integer" && !Number.isSafeInteger(value)) return false;
    if (kind === "byteSize" && !(Number.isSafeInteger(value) && value >= 0)) return false;
    if (kind === "float32" && typeof value === "number" && Math.fround(value) !== value) return false;
    return !range || (value >= range.min && value <= range.max);
  }
  if (type.text) return admitsText(type, type.text, value);
  if (kind === "isoDate") return parseIsoDate(value) === value;
  if (kind === "uuid") return parseUuid(value) === value;
  if (kind === "char") return parseChar(value) === value;
  if (kind !== "decimal") return true;
  return parseDecimal(value) === value && (!range || (order(value, range.min) >= 0 && order(value, range.max) <= 0));
}

function admitsText({ length }: Scalar, { base, isTrimmed, admitsEmpty, checks }: TextRules, value: string): boolean {
  if ((isTrimmed && value !== value.trim()) || (value === "" && !admitsEmpty) || (base && !admits(base, value)))
    return false;
  return (!length || hasLength(value, length.min, length.max)) && checks.every((check) => passes(check, value));
}

function passes(check: TextCheck, value: string): boolean {
  switch (check.kind) {
    case "email":
      return isEmail(value);
    case "url":
      return isUrl(value, check.schemes);
    case "pattern":
      return matchesPattern(value, () => check.source);
    case "template":
      return matchesTemplate(value, check.texts, check.placeholders);
  }
}

function bitsOf(integer: unknown): bigint {
  return typeof integer === "number" ? BigInt(integer) : 0n;
}

function order(decimal: string, bound: number | bigint): number {
  const text = parseDecimal(String(bound));
  // Only an infinite bound is no decimal.
  if (text === undefined) return bound > 0 ? -1 : 1;
  return compareDecimals(decimal, text);
}
