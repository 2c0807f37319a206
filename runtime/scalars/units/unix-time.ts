import { isValidDate } from "../date/date.js";
import { numeralOf } from "../text.js";

/** The first millisecond of the year 0, and the last of 9999. */
const EARLIEST = -62_167_219_200_000;
const LATEST = 253_402_300_799_999;

export const UNIX_TIME = /^([+-]?\d+)(?:\.(\d+))?$/;

/** A fraction is cut to the millisecond in which the instant lies, as that of a written date is. */
export function parseUnixSeconds(input: unknown): Date | undefined {
  if (isValidDate(input)) return input;
  const [, whole, fraction = ""] = UNIX_TIME.exec(numeralOf(input)) ?? [];
  if (!whole) return undefined;
  const isEarlier = whole[0] === "-" && /[1-9]/.test(fraction.slice(3));
  return dateAt(whole + fraction.padEnd(3, "0").slice(0, 3), isEarlier ? 1 : 0);
}

export function parseUnixMillis(input: unknown): Date | undefined {
  if (isValidDate(input)) return input;
  const [, whole, fraction] = UNIX_TIME.exec(numeralOf(input)) ?? [];
  return whole && !fraction ? dateAt(whole, 0) : undefined;
}

function dateAt(digits: string, less: number): Date | undefined {
  // eslint-disable-next-line inline-parse/no-raw-parse -- checked digits, and every integer in range is exact
  const time = Number(digits) - less;
  return time >= EARLIEST && time <= LATEST ? new Date(time) : undefined;
}
