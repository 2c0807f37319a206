import { hasLostDigits, numeralOf } from "./text.js";

const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const MAX_EXPONENT = 1000;

/** The number `digits * 10^(exponent - scale)`. */
export interface Numeral {
  negative: boolean;
  digits: string;
  scale: number;
  exponent: number;
}

export function splitNumeral(input: unknown): Numeral | undefined {
  const match = NUMERAL.exec(numeralOf(input));
  if (!match) return undefined;
  const [, sign, whole = "", fraction = "", exponent = "0"] = match;
  // eslint-disable-next-line inline-parse/no-raw-parse -- the pattern has checked the exponent
  return { negative: sign === "-", digits: whole + fraction, scale: fraction.length, exponent: +exponent };
}

export function parseDecimal(input: unknown): string | undefined {
  const numeral = splitNumeral(input);
  if (!numeral || hasLostDigits(input) || Math.abs(numeral.exponent) > MAX_EXPONENT) return undefined;
  const places = numeral.scale - numeral.exponent;
  const significant = numeral.digits.replace(/^0+/, "");
  const sign = numeral.negative && significant ? "-" : "";
  if (places <= 0) return significant ? sign + significant + "0".repeat(-places) : "0";
  const padded = significant.padStart(places + 1, "0");
  return `${sign}${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

/** The sign of `left - right`, exactly. Both are results of `parseDecimal`. */
export function compareDecimals(left: string, right: string): number {
  const placesOf = (decimal: string): number => decimal.split(".")[1]?.length ?? 0;
  const places = Math.max(placesOf(left), placesOf(right));
  // eslint-disable-next-line inline-parse/no-raw-parse -- without its point a Decimal is a sign and digits
  const scaled = (decimal: string): bigint => BigInt(decimal.replace(".", "") + "0".repeat(places - placesOf(decimal)));
  return Math.sign(Number(scaled(left) - scaled(right)));
}
