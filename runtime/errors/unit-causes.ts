// Why a duration, a size, a Unix time or a file was refused. Only a program that reads one holds its code.
// No text here may hold an example value, and no advice may lead to a value that was not meant.
import { plainQuantity } from "../locale/numeral.js";
import type { Options } from "../options.js";
import { numeralOf } from "../scalars/text.js";
import { BITS, isSpelledAsSize, wholeBytesOf } from "../scalars/units/byte-size.js";
import { MARK_AFTER_UNIT, respellRareDuration, termsOfDuration } from "../scalars/units/duration.js";
import { parseUnixMillis, UNIX_TIME } from "../scalars/units/unix-time.js";
import { invalid, NO_DIGITS, OUT_OF_RANGE, type Cause } from "./cause.js";

const COMMA = "it has a comma. Write a decimal mark as a point and no grouping, or set the locale option";

export function causeOfAnyDuration(text: string, input?: unknown): Cause {
  return causeOfDuration(respellRareDuration(text) ?? text, input);
}

/** For a parser that reads only the common spellings. */
export function causeOfDuration(text: string, input?: unknown): Cause {
  if (termsOfDuration(text) || Number.isFinite(input)) return OUT_OF_RANGE;
  if (/^[+-]?[\d.]+$/.test(text)) return invalid("it has no unit. Add the one that is meant: ms, s, m, h, d or w");
  if (/^[+-]?\d+:\d\d(?:\.\d+)?$/.test(text)) {
    return invalid("it could be hours and minutes, or minutes and seconds. Write each number with its unit");
  }
  if (/^[+-]?p[^t]*[my]|\d\s*(?:mos?|months?|y|yrs?|years?)(?![a-z])/i.test(text)) {
    return invalid("months and years have no fixed length. Write it in days");
  }
  if (/^[^Pp]*\d\s*M(?![A-Za-z])/.test(text)) {
    return invalid("M could be minutes or months. Write min for minutes, and months as days");
  }
  if (/\d,\d/.test(text)) return invalid(COMMA);
  if (!/\d/.test(text)) return invalid(NO_DIGITS);
  if (MARK_AFTER_UNIT.test(text))
    return invalid("a decimal mark follows a unit. Write a digit before it, or remove it");
  return invalid("it is not numbers with units. Use w, d, h, m, s and ms, each once and the largest first");
}

export function causeOfByteSize(text: string): Cause {
  if (wholeBytesOf(text) !== undefined) return OUT_OF_RANGE;
  if (/^-[\d.]/.test(text)) return { code: "range", reason: "it is negative" };
  if (/\d\s*[kmgtpe]?i?bits?$/i.test(text) || (BITS.test(text) && isSpelledAsSize(text))) {
    return invalid("its unit means bits. Convert it to bytes, or write a capital B if it is bytes already");
  }
  if (/\d\s*[kmgtpe]$/i.test(text)) {
    return invalid("its unit could be decimal or binary. End it with B for decimal, or iB for binary");
  }
  if (isSpelledAsSize(text)) return invalid("it has part of a byte. Write a whole number of bytes, with no point");
  if (/\d,\d/.test(text)) return invalid(COMMA);
  if (!/\d/.test(text)) return invalid(NO_DIGITS);
  return invalid("it is not one number with a unit. Use B, kB, MB, GB, TB, or KiB, MiB, GiB, TiB");
}

export function causeOfLocalQuantity(
  causeOf: (text: string, input: unknown) => Cause,
  input: unknown,
  options: Options | undefined,
): Cause {
  const plain = plainQuantity(input, options);
  if (plain !== undefined) return causeOf(numeralOf(plain), input);
  return invalid(`its decimal mark, grouping or digits are not those of ${options?.locale}. Check the locale option`);
}

export function causeOfUnixSeconds(text: string): Cause {
  if (!parseUnixMillis(text)) return causeOfUnixTime(text);
  return { code: "range", reason: "it is outside the years 0 to 9999. If it counts milliseconds, use UnixMillis" };
}

export function causeOfUnixMillis(text: string): Cause {
  if (!UNIX_TIME.exec(text)?.[2]) return causeOfUnixTime(text);
  return invalid("it has a fraction. If it counts seconds, use UnixSeconds");
}

function causeOfUnixTime(text: string): Cause {
  if (UNIX_TIME.test(text)) return { code: "range", reason: "it is outside the years 0 to 9999" };
  return invalid(
    /\d[-/:]\d/.test(text) ? "it is no count. To read a written date, use Date" : "it is no count in plain digits",
  );
}

export function causeOfFile(): Cause {
  return invalid("it is text. Send the file itself, in a form whose enctype is multipart/form-data");
}
