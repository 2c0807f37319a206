import { isEmptyFile } from "./file.js";

export const MAX_TEXT_LENGTH = 10_000;

/** The text of a string, number, bigint or boolean. Anything else gives `""`, and none of its methods is called. */
export function textOf(input: unknown): string {
  const type = typeof input;
  return type === "string" || type === "number" || type === "bigint" || type === "boolean" ? String(input) : "";
}

/** Whether the input is a `number` whose digits may no longer be those that were sent, as an id of 18 digits. */
export function hasLostDigits(input: unknown): boolean {
  return Number.isInteger(input) && !Number.isSafeInteger(input);
}

/** What a scalar parser reads. Text over the limit gives `""`, which no trimmed grammar accepts. */
export function trimmedTextOf(input: unknown): string {
  const text = textOf(input);
  return text.length > MAX_TEXT_LENGTH ? "" : text.trim();
}

/** Trimmed text with each U+2212 minus sign made a hyphen. */
export function numeralOf(input: unknown): string {
  return trimmedTextOf(input).replace(/\u2212/g, "-");
}

/** Asked only after a parser has refused the input, so the types that accept blank text need no exception here. */
export function isMissing(input: unknown): boolean {
  if (typeof input === "string") return input.trim() === "";
  return input === undefined || input === null || isEmptyFile(input);
}

/** `unknown` takes whatever is not missing, as it is. A symbol stands for a key that is unreadable or ambiguous. */
export function parseUnknown(input: unknown): unknown {
  return isMissing(input) || typeof input === "symbol" ? undefined : input;
}

/** The tag is the same in every realm and for most polyfills, as `instanceof` is not. A getter may make it throw. */
export function tagOf(input: unknown): string {
  return Object.prototype.toString.call(input).slice(8, -1);
}
