// Why a number was refused. No text here may hold an example value, which could be the input.
import { splitNumeral } from "../decimal.js";
import { invalid, OUT_OF_RANGE, UNSPECIFIC, type Cause } from "./cause.js";

const SET_LOCALE = "Set the locale option";
const COMMA_BEFORE_THREE = /^[+-]?[1-9]\d{0,2},\d{3}$/;
const POINT_BEFORE_THREE = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;
const DECIMAL_COMMA = /^[+-]?\d*,\d+(?:e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?\d{1,3}([\s',.\u2019])\d{2,3}(?:\1\d{2,3})*(?:([,.])\d*)?$/;

export function causeOfNumber(text: string): Cause {
  return splitNumeral(text) ? OUT_OF_RANGE : causeOfMalformed(text);
}

export function causeOfInteger(text: string, isPointDecimal: boolean): Cause {
  if (/^[+-]?\d+$/.test(text)) return OUT_OF_RANGE;
  if (!splitNumeral(text)) return causeOfMalformed(text);
  if (/e/i.test(text)) return invalid("it has an exponent. Write all the digits");
  if (!isPointDecimal && POINT_BEFORE_THREE.test(text)) {
    return invalid("it has a fraction, or grouping with a point. For grouping, set the locale option");
  }
  return invalid(
    /\.0*$/.test(text)
      ? "it has a decimal mark and a fraction of zero. Remove them, or read it as a number"
      : "it has a fraction",
  );
}

/** For what no locale would mend. */
export function causeOfUnit(text: string): Cause | undefined {
  const remedy = "Remove it, or register a parser for a custom type";
  if (!/\p{Nd}/u.test(text)) return undefined;
  if (/[%\u066a\u2030\uff05]/.test(text)) return invalid(`it has a percent sign. ${remedy}`);
  if (/\p{Sc}|^[A-Z]{3}\s|\s[A-Z]{3}$/u.test(text)) return invalid(`it has a currency sign or code. ${remedy}`);
  return /^\(.*\)$/.test(text) ? invalid("it is in brackets. Write a negative number with a minus sign") : undefined;
}

function causeOfMalformed(text: string): Cause {
  return causeOfUnit(text) ?? invalid(reasonOfMalformed(text));
}

function reasonOfMalformed(text: string): string {
  if (COMMA_BEFORE_THREE.test(text)) return `it has a decimal comma or grouping. ${SET_LOCALE} to say which`;
  if (DECIMAL_COMMA.test(text)) return `it has a decimal comma. ${SET_LOCALE}`;
  const [grouped, , decimalMark] = GROUPED.exec(text) ?? [];
  if (grouped) return `it has grouping${decimalMark === "," ? " and a decimal comma" : ""}. ${SET_LOCALE}`;
  if (/(?!\d)\p{Nd}|^[\u061c\u200e\u200f]/u.test(text))
    return `it has digits or marks of another script. ${SET_LOCALE}`;
  if (/^[+-]?0[box]/i.test(text)) return "it is not in base ten";
  return /^[+-]?\.?\d/.test(text) ? "other text follows the digits. Remove it" : UNSPECIFIC;
}
