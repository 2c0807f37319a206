import { numeralOf } from "../text.js";
import { exactSum } from "./exact.js";

const SIZE = /^\+?(\d+(?:\.\d+)?|\.\d+)\s*(?:([kmgtpe])(b|ib?)|b|bytes?)?$/i;

/** `Mb` is megabits. In `mb` the case says nothing, and bytes are meant. */
export const BITS = /[A-Z][iI]?b$/;

export function parseByteSize(input: unknown): number | undefined {
  const bytes = wholeBytesOf(numeralOf(input));
  return bytes !== undefined && bytes <= Number.MAX_SAFE_INTEGER ? Number(bytes) : undefined;
}

export function isSpelledAsSize(text: string): boolean {
  return SIZE.test(text);
}

export function wholeBytesOf(text: string): bigint | undefined {
  const [, numeral, prefix = "", suffix = ""] = SIZE.exec(text) ?? [];
  // `12.000` may be twelve thousand.
  if (!numeral || BITS.test(text) || (!prefix && numeral.includes("."))) return undefined;
  const power = prefix ? "kmgtpe".indexOf(prefix.toLowerCase()) + 1 : 0;
  const base = /^i/i.test(suffix) ? 1024n : 1000n;
  const { scaled, scale } = exactSum([[numeral, base ** BigInt(power)]]);
  const divisor = 10n ** BigInt(scale);
  return scaled % divisor === 0n ? scaled / divisor : undefined;
}
