// Why a number was refused. No text here may hold an example value, which could be the input.
import { splitNumeral } from "../scalars/decimal.js";
import { invalid, NO_DIGITS, OUT_OF_RANGE, TEXT_BEFORE_DIGITS, type Cause } from "./cause.js";

const SET_LOCALE = "Set the locale option";
const COMMA_BEFORE_THREE = /^[+-]?[1-9]\d{0,2},\d{3}$/;
const POINT_BEFORE_THREE = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;
const DECIMAL_COMMA = /^[+-]?(?:\d+,\d*|,\d+)(?:e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}([\p{Zs}',.\u2019])\d{3}(?:\1\d{3})*(?:(?!\1)([,.])\d*)?$/u;
const GROUPED_IN_LAKHS = /^[+-]?[1-9]\d?(,)(?:\d\d,)+\d{3}(?:(\.)\d*)?$/;
const OTHER_DIGIT = /(?!\d)\p{Nd}/gu;
const DIRECTION_MARK = /[\u061c\u200e\u200f]/g;

/** These two are most of what outsiders send, and have no sign, mark or locale to explain, so they are answered first. */
const PLAIN_WORDS = /^[\x20-\x2f\x3a-\x7e]*$/;
const DIGITS_THEN_LETTERS = /^\d+[a-z]+$/i;

export function causeOfNumber(text: string): Cause {
  if (PLAIN_WORDS.test(text)) return invalid(NO_DIGITS);
  return isNumeral(text) ? OUT_OF_RANGE : causeOfMalformed(text, false);
}

export function causeOfInteger(text: string, isPointDecimal: boolean): Cause {
  if (PLAIN_WORDS.test(text)) return invalid(NO_DIGITS);
  if (/^[+-]?\d+$/.test(text)) return OUT_OF_RANGE;
  if (!isNumeral(text)) return causeOfMalformed(text, true);
  if (/e/i.test(text)) return invalid("it has an exponent, and may have lost digits. Get them all from its source");
  if (!isPointDecimal && POINT_BEFORE_THREE.test(text)) {
    return invalid("it has a fraction, or grouping with a point. For grouping, set the locale option");
  }
  return invalid(
    /\.0*$/.test(text)
      ? "it has a decimal mark and a fraction of zero. Remove them, or read it as a number"
      : "it has a fraction",
  );
}

/** A look at its characters spares most text the splitting. */
function isNumeral(text: string): boolean {
  return /^[\s\d+.e\u2212-]+$/i.test(text) && splitNumeral(text) !== undefined;
}

/** For what no locale would mend. */
export function causeOfUnit(text: string): Cause | undefined {
  const remedy = "To read it, register a parser for a custom type";
  if (!/\p{Nd}/u.test(text)) return undefined;
  if (/[%\u066a\u2030\uff05]/.test(text)) return invalid(`it has a percent sign. ${remedy}`);
  if (/\p{Sc}|^[A-Z]{3}\s|\s[A-Z]{3}$/u.test(text)) return invalid(`it has a currency sign or code. ${remedy}`);
  return /^\(.*\)$/.test(text)
    ? invalid("it is in brackets. If it is negative, write it with a minus sign")
    : undefined;
}

function causeOfMalformed(text: string, isInteger: boolean): Cause {
  if (DIGITS_THEN_LETTERS.test(text)) return invalid(reasonOfMalformed(text));
  const ofUnit = causeOfUnit(text);
  if (ofUnit) return ofUnit;
  const local = localSpellingOf(text);
  if (!local) return invalid(reasonOfMalformed(text));
  if (isInteger && local.hasFraction) return invalid(`it has ${local.marks}, and an integer has no fraction`);
  return invalid(`it has ${local.marks}. ${SET_LOCALE}${COMMA_BEFORE_THREE.test(text) ? " to say which" : ""}`);
}

/** What in the text needs a locale, if there is one that reads it. */
export function localSpellingOf(text: string): { marks: string; hasFraction: boolean } | undefined {
  if (COMMA_BEFORE_THREE.test(text)) return { marks: "a decimal comma or grouping", hasFraction: false };
  if (DECIMAL_COMMA.test(text)) return { marks: "a decimal comma", hasFraction: true };
  const [grouped, , decimalMark] = GROUPED.exec(text) ?? GROUPED_IN_LAKHS.exec(text) ?? [];
  if (grouped)
    return { marks: `grouping${decimalMark === "," ? " and a decimal comma" : ""}`, hasFraction: !!decimalMark };

  if (!/[^\x20-\x7e]/.test(text)) return undefined;
  const latin = inLatinScript(text);
  const mixesDigits = /\d/.test(text) && text.search(OTHER_DIGIT) >= 0;
  if (latin === text || mixesDigits) return undefined;
  const spelling = splitNumeral(latin) ? { hasFraction: latin.includes(".") } : localSpellingOf(latin);
  return spelling && { marks: "digits or marks of another script", hasFraction: spelling.hasFraction };
}

/** Keeps the form of a number, and not its value. */
function inLatinScript(text: string): string {
  return text
    .replace(DIRECTION_MARK, "")
    .replace(OTHER_DIGIT, "1")
    .replace(/\u066b/g, ".")
    .replace(/\u066c/g, ",");
}

/** What follows the digits may be a sign, a unit or a factor, so the advice is never to drop it. */
function reasonOfMalformed(text: string): string {
  if (/^[+-]?0[box]/i.test(text)) return "it is not in base ten";
  if (/^\d[\d,.]*\s?[+-]$/.test(text)) return "its sign follows the digits. Write the sign in front";
  if (/^[+-]?\d+(?:[\s',._]\d+)+$/.test(text)) return "it has marks between its digits that no locale puts there";
  if (!/^[+-]?\.?\d/.test(text)) return /\p{Nd}/u.test(text) ? TEXT_BEFORE_DIGITS : NO_DIGITS;
  return "other text follows the digits. If that is a unit, convert the value to the unit that is expected";
}
