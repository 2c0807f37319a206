import { MAX_TEXT_LENGTH, numeralOf } from "../scalars/text.js";
import type { RegionalOptions } from "./intl.js";
import { symbolsOf, type Symbols } from "./symbols.js";

/** Direction marks may stand around the sign and at the end. Between digits they would change what a reader sees. */
const PADDING = /[\s\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/;
const LEAD = /^[\s\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]*(?:([+\u2212-])[\u061c\u200e\u200f]*)?/;
const SPACE = /\p{Zs}/u;
const APOSTROPHE = /['`\u00b4\u02bc\u2018\u2019\u2032]/;

/**
 * Digits that no locale may read, and that no number would spell the same: `1.50` in JSON text. Its tag keeps it from
 * being a record. A subclass of `String` would slow every string method in the process.
 */
export class PlainNumeral {
  declare readonly digits: string;

  constructor(digits: string) {
    this.digits = digits;
    Object.defineProperty(this, Symbol.toStringTag, { value: "Numeral" });
  }
}

/**
 * Turns text in the options' locale into an input for the parsers that know no locale: `""` where it is no number there,
 * else plain text or an equal number. A fraction becomes a number only for a parser that `roundsToDouble` anyway.
 */
export function plainNumeral(input: unknown, options: RegionalOptions | undefined, roundsToDouble?: boolean): unknown {
  const locale = options?.locale;
  if (typeof input !== "string") return digitsOf(input);
  if (locale === undefined || locale === null) return input;
  const symbols = symbolsOf(locale);
  return scanShort(input, symbols, roundsToDouble) ?? respell(input, symbols);
}

function digitsOf(input: unknown): unknown {
  try {
    return input instanceof PlainNumeral ? input.digits : input;
  } catch {
    return input;
  }
}

/** The fast path. Up to 15 digits and their power of ten are exact as doubles, so the one division rounds correctly. */
function scanShort(text: string, symbols: Symbols, takesFraction: boolean | undefined): number | undefined {
  if (text.length === 0 || text.length > 15) return undefined;
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  let digits = 0;
  let groupStart = start;
  let index = start;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48);
    else if (code === symbols.decimal) break;
    else if (code === symbols.group && endsGroup(symbols, index - groupStart, groupStart === start))
      groupStart = index + 1;
    else return undefined;
  }
  if (index === start) return undefined;
  if (groupStart > start && (index - groupStart !== symbols.lastGroupSize || text.charCodeAt(start) === 48))
    return undefined;
  if (index < text.length && !takesFraction) return undefined;
  let scale = 1;
  for (index++; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 48 || code > 57) return undefined;
    digits = digits * 10 + (code - 48);
    scale *= 10;
  }
  return start ? -(digits / scale) : digits / scale;
}

function endsGroup({ groupSize }: Symbols, size: number, isFirst: boolean): boolean {
  return isFirst ? size > 0 && size <= groupSize : size === groupSize;
}

/** Checks the marks and the grouping. The rest of the grammar is left to the plain parser. */
export function respell(text: string, symbols: Symbols): string {
  if (text.length > MAX_TEXT_LENGTH) return "";
  const [lead = "", sign = ""] = LEAD.exec(text) ?? [];
  let end = text.length;
  while (PADDING.test(text.charAt(end - 1))) end--;
  let whole = "";
  let rest = "";
  let groupStart = 0;
  let hasAsciiDigits: boolean | undefined;
  for (const character of text.slice(lead.length, end)) {
    const code = character.codePointAt(0) ?? 0;
    const isAscii = code >= 48 && code <= 57;
    const digit = isAscii ? code - 48 : symbols.digits.get(code);
    if (digit !== undefined) {
      if ((hasAsciiDigits ??= isAscii) !== isAscii) return "";
      if (rest) rest += digit;
      else whole += digit;
    } else if (code === symbols.decimal) rest += ".";
    else if (code === 69 || code === 101 || (rest && "+-\u2212".includes(character))) rest += character;
    else if (rest || !isGroupMark(character, symbols)) return "";
    else if (endsGroup(symbols, whole.length - groupStart, groupStart === 0)) groupStart = whole.length;
    else return "";
  }
  // Nobody groups leading zeros, so `0.123` in de-DE is a fraction from elsewhere.
  if (groupStart > 0 && (whole.length - groupStart !== symbols.lastGroupSize || whole.startsWith("0"))) return "";
  return sign + whole + rest;
}

function isGroupMark(character: string, { group }: Symbols): boolean {
  const own = String.fromCharCode(group);
  return character === own || [SPACE, APOSTROPHE].some((kind) => kind.test(own) && kind.test(character));
}

/** Takes the locale out of each numeral of `1,5 GB`. ISO 8601 and `01:30:00` are the same everywhere. */
export function plainQuantity(input: unknown, options: RegionalOptions | undefined): unknown {
  if (typeof input !== "string" || !options?.locale) return plainNumeral(input, options);
  const text = numeralOf(input);
  if (/^[+-]?p|:/i.test(text)) return text;
  let fits = true;
  const plain = text.replace(/[.,]?\p{Nd}(?:\P{L}*\p{Nd})?/gu, (numeral) => {
    const respelled = numeralOf(plainNumeral(numeral, options));
    fits &&= respelled !== "";
    return respelled;
  });
  return fits ? plain : undefined;
}
