// `Trimmed`, and the checks of `Length`, `Email`, `UrlText` and `Pattern`, which emitted code combines.
import { parseString } from "./string.js";
import { MAX_TEXT_LENGTH } from "./text.js";
import { parseUrl } from "./url.js";

export const MAX_EMAIL_LENGTH = 254;
const MAX_LABEL_LENGTH = 63;
/** HTML's grammar, but for the length of a domain's labels. Without that bound it never backtracks on valid text. */
const EMAIL = /^[\w!#$%&'*+./=?^`{|}~-]+@[a-z\d]+(?:(?:\.|-+)[a-z\d]+)*$/i;
const LONG_LABEL = /[.@][^.@]{64}[^@]*$/;

export function parseTrimmed(input: unknown): string | undefined {
  return (typeof input === "string" ? input : parseString(input))?.trim() || undefined;
}

/** `Trimmed` within the limit that holds for every text that a grammar reads. */
export function parseShortText(input: unknown): string | undefined {
  return typeof input === "string" && input.length > MAX_TEXT_LENGTH ? undefined : parseTrimmed(input);
}

/** Counts code points. Each is one or two code units, so most texts are decided by `length` alone. */
export function hasLength(text: string, min: number, max = Infinity): boolean {
  if (text.length < min || text.length > 2 * max) return false;
  if (text.length >= 2 * min && text.length <= max) return true;
  let count = 0;
  for (let index = 0; index < text.length; index += (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1) count++;
  return count >= min && count <= max;
}

export function isEmail(text: string): boolean {
  return (
    text.length <= MAX_EMAIL_LENGTH && EMAIL.test(text) && (text.length <= MAX_LABEL_LENGTH || !LONG_LABEL.test(text))
  );
}

/** `schemes` are in lower case. With none, any will do. */
export function isUrl(text: string, schemes?: readonly string[]): boolean {
  const url = parseUrl(text);
  return url !== undefined && (!schemes || schemes.includes(url.protocol.slice(0, -1)));
}

/** An emitted function that gives the source of a `Pattern`. It keeps the compiled expression, since it is hoisted. */
interface PatternSource {
  (): string;
  compiled?: RegExp;
}

export function matchesPattern(text: string, source: PatternSource): boolean {
  return (source.compiled ??= new RegExp(`^(?:${source()})$`, "u")).test(text);
}
