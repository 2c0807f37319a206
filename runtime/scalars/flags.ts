import { readInteger } from "./integer.js";
import { trimmedTextOf } from "./text.js";

/** `declared` is every member of the enum, ORed. `member` reads one name. */
export function parseFlags(
  input: unknown,
  member: (text: string) => number | undefined,
  declared: number,
): number | undefined {
  let flags = 0;
  for (const piece of trimmedTextOf(input).split(/[,|]/)) {
    const bits = readInteger(piece) ?? member(piece);
    if (bits === undefined || unite(bits, declared) !== declared) return undefined;
    // A negative member, such as `1 << 31`, has its sign bit extended without end. Only 32 of those bits are declared.
    if (declared < 0 && (bits | 0) !== bits) return undefined;
    flags = unite(flags, bits);
  }
  return flags;
}

/** Bitwise OR that keeps the bits above the 32nd. */
export function unite(left: number, right: number): number {
  return (left | 0) === left && (right | 0) === right ? left | right : Number(BigInt(left) | BigInt(right));
}
