// The scalar helpers that earlier releases emit. Their unions and lists learn through shared counters what a parser did.
import type { RegionalOptions } from "../locale/intl.js";
import { parseLocalDate, respellRareLocalDate } from "../locale/local-date.js";
import { parseZonedDate } from "../locale/zone.js";
import { noteGrowth } from "../read/growth.js";
import { parseCommonDate } from "../scalars/date/date.js";
import { respellRareDate } from "../scalars/date/spellings.js";
import { parseDecimal, splitNumeral } from "../scalars/decimal.js";
import { counters, further } from "./counters.js";

/**
 * 0.1.0 and 0.2.0 emit the same call, and only the unions of 0.2.0 put a rare spelling last. Refusing those spellings
 * here would take them from every `Date` that 0.2.0 compiled, so a union that 0.1.0 compiled reads them at once.
 */
export function parseDateNotingRare(input: unknown): Date | undefined {
  return parseCommonDate(input) ?? further(parseCommonDate(respellRareDate(input)));
}

export function parseZonedDateNotingRare(input: unknown, options?: RegionalOptions): Date | undefined {
  return parseZonedDate(input, options) ?? further(parseZonedDate(respellRareDate(input), options));
}

export function parseLocalDateNotingRare(input: unknown, options?: RegionalOptions): Date | undefined {
  return parseLocalDate(input, options) ?? further(parseLocalDate(respellRareLocalDate(input, options), options));
}

/** An exponent makes a short text into a long value, which counts toward the limit of the list that holds it. */
export function parseDecimalNotingGrowth(input: unknown): string | undefined {
  const decimal = parseDecimal(input);
  // Without an exponent the value is at most one character longer than its text.
  if (decimal && typeof input === "string" && decimal.length > input.length + 1) {
    noteGrowth(counters, Math.abs(splitNumeral(input)?.exponent ?? 0), input);
  }
  return decimal;
}
