import { CALL_NAMES } from "./call-names.js";

const NAMES = CALL_NAMES.join("|");
const ANY_CALL = new RegExp(String.raw`\b(?:${NAMES})(?:[<(]|\s+as\s)`, "g");
const BRACKETS = String.raw`\((?:[^()]|\([^()]*\))*\)`;
const LITERAL = String.raw`true|false|[+-]?\.?\d(?:[\w.]|(?<=\d[eE])[+-])*`;
const PLAIN_CALL = new RegExp(
  String.raw`\bto\((?!\s*\.\.\.)(?:[^(),]|${BRACKETS})+,\s*(?:${LITERAL})\s*(?:,\s*)?\)`,
  "g",
);

/**
 * Whether each call in a text has no type argument or options, and a number, boolean or bigint literal as its fallback.
 * It errs toward "no". `callCount` is the number of calls, where a checker has found them.
 */
export function isRightUncompiled(text: string, callCount?: number): boolean {
  const plain = text.match(PLAIN_CALL)?.length ?? 0;
  return plain === text.match(ANY_CALL)?.length && plain >= (callCount ?? 0);
}
