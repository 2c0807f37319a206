import { numeralOf } from "../text.js";
import { exactSum, type Term } from "./exact.js";

/** Each unit's names and its nanoseconds, the largest first. */
const UNITS: [RegExp, number][] = [
  [/^(?:w|wks?|weeks?)$/i, 604_800e9],
  [/^(?:d|days?)$/i, 86_400e9],
  [/^(?:h|hrs?|hours?)$/i, 3600e9],
  [/^(?:m|mins?|minutes?)$/i, 60e9],
  [/^(?:s|secs?|seconds?)$/i, 1e9],
  [/^(?:ms|msecs?|millis|milliseconds?)$/i, 1e6],
  // With the flag `i`, a capital mu, which looks like `M`, would match too.
  [/^(?:[u\u00b5\u03bc]s|microseconds?)$/, 1e3],
  [/^(?:ns|nanoseconds?)$/i, 1],
];
const ISO = /^p(?=.)(?:([\d.]+)w)?(?:([\d.]+)d)?(?:t(?=.)(?:([\d.]+)h)?(?:([\d.]+)m)?(?:([\d.]+)s)?)?$/i;
const CLOCK = /^(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)$/;
const NUMERAL = /^(?:\d+(?:\.\d+)?|\.\d+)$/;
/** `1m.5s` is more likely a slip than 60.5 seconds. No unit ends in `p` or `t`, which lead the parts of ISO 8601. */
export const MARK_AFTER_UNIT = /[^\d\s.pt]\s*\./i;

const ZERO_YEARS_AND_MONTHS = /^([+-]?p)(?:0+y(?:0+m)?|0+m)/i;
/** `1 day 03:00:00`. Postgres gives the days and the time a sign each, so a signed one is not read. */
const POSTGRES = /^(\d+) days? (\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)$/i;
/** `1.03:00:00` */
const DOT_NET = /^([+-]?\d+)\.([01]\d|2[0-3]):([0-5]\d):([0-5]\d(?:\.\d+)?)$/;

/** Milliseconds. The parts are added exactly and rounded once, so `1.1s` is 1100. */
export function parseDuration(input: unknown): number | undefined {
  if (typeof input === "number") return Number.isFinite(input) ? input : undefined;
  const text = numeralOf(input);
  const terms = termsOfDuration(text);
  if (!terms) return undefined;
  const { scaled, scale } = exactSum(terms);
  if (scaled > BigInt(Number.MAX_SAFE_INTEGER) * 10n ** BigInt(scale + 6)) return undefined;
  // eslint-disable-next-line inline-parse/no-raw-parse -- the text is made here
  const size = Number(`${scaled}e-${scale + 6}`);
  return text[0] === "-" ? 0 - size : size;
}

/** The common spelling of a duration that has a rare one, and `undefined` for any other input. */
export function respellRareDuration(input: unknown): string | undefined {
  const text = numeralOf(input);
  const common = /^[+-]?p/i.test(text)
    ? text
        .replace(/(\d),/g, "$1.")
        .replace(ZERO_YEARS_AND_MONTHS, (whole, lead: string) => (whole === text ? "0" : lead))
    : text.replace(POSTGRES, "$1d$2h$3m$4s").replace(DOT_NET, "$1d$2h$3m$4s");
  return common === text ? undefined : common;
}

/** The parts in nanoseconds, without the sign, which stands for them all. */
export function termsOfDuration(signed: string): Term[] | undefined {
  const text = signed.replace(/^[+-]/, "");
  if (text === "0") return [[text, 1]];
  if (MARK_AFTER_UNIT.test(text)) return undefined;
  const clock = CLOCK.exec(text);
  const numerals = clock ? [undefined, undefined, ...clock.slice(1)] : (ISO.exec(text)?.slice(1) ?? byUnit(text));
  const terms = UNITS.flatMap(([, unit], place): Term[] => {
    const numeral = numerals[place];
    return numeral === undefined ? [] : [[numeral, unit]];
  });
  return terms.length > 0 && terms.every(([numeral]) => NUMERAL.test(numeral)) ? terms : undefined;
}

/** The numerals of `1h 30m`, each at the place of its unit. There are none unless the units descend. */
function byUnit(text: string): (string | undefined)[] {
  const part = /([\d.]+)\s*([a-zA-Z\u00b5\u03bc]+)\s*/y;
  const numerals: (string | undefined)[] = [];
  while (part.lastIndex < text.length) {
    const [, numeral, name = ""] = part.exec(text) ?? [];
    // To many tools `M` is a month.
    const place = name === "M" ? -1 : UNITS.findIndex(([names]) => names.test(name));
    if (place < numerals.length) return [];
    numerals[place] = numeral;
  }
  return numerals;
}
