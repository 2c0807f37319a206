import { splitNumeral, type Numeral } from "./decimal.js";
import { readNumber } from "./number.js";

/**
 * Rounding to a double and then to a single goes wrong only when the double lands exactly halfway between two
 * singles. Then the text itself decides, in exact arithmetic.
 */
export function parseFloat32(input: unknown): number | undefined {
  const double = readNumber(input);
  if (double === undefined || Math.abs(double) >= 2 ** 128) return undefined;
  const magnitude = Math.abs(double);
  // 2^128 stands in for infinity as the single above the largest one.
  const nearest = Math.min(Math.fround(magnitude), 2 ** 128);
  const opposite = nearest + 2 * (magnitude - nearest);
  const isHalfway = opposite !== nearest && Math.fround(opposite) === opposite;
  const numeral = isHalfway ? splitNumeral(input) : undefined;
  const leansAway = numeral !== undefined && compareExactly(numeral, magnitude) === Math.sign(opposite - nearest);
  const single = leansAway ? opposite : nearest;
  return single < 2 ** 128 ? Math.sign(double) * single : undefined;
}

/** The sign of `|numeral| - halfway`. Every point halfway between two singles is a multiple of 2^-150. */
function compareExactly({ digits, scale, exponent }: Numeral, halfway: number): number {
  const power = exponent - scale;
  // eslint-disable-next-line inline-parse/no-raw-parse -- a numeral holds only digits
  const left = (BigInt(digits) << 150n) * 10n ** BigInt(Math.max(power, 0));
  const right = BigInt(halfway * 2 ** 150) * 10n ** BigInt(Math.max(-power, 0));
  return left === right ? 0 : left > right ? 1 : -1;
}
