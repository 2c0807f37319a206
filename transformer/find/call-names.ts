// The package's calls, and how a declaration or a text is known to be about one.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { cachedPerCompiler } from "../compiler/types.js";

export const CALL_NAMES = [
  "to",
  "tryTo",
  "toOrThrow",
  "canParse",
  "parser",
  "schema",
  "readTable",
  "streamTable",
  "toQuery",
  "register",
  "reified",
] as const;
export type CallName = (typeof CALL_NAMES)[number];

/** The calls whose first argument is the input. Its type may cause a warning, but the cache counts on it changing no code. */
export const CALLS_WITH_INPUT: readonly CallName[] = ["to", "tryTo", "toOrThrow", "canParse"];

/** Marks the declarations of the calls and of `Reified`. `tsc` does not parse this JSDoc, so it is read as text. */
export const TAG = "* @inlineParse";
export const QUOTES_PACKAGE = /["'`]inline-parse["'`]/;

const NAME = `(?:${CALL_NAMES.join("|")})`;
const CALLED = new RegExp(String.raw`\b${NAME}\s*[<(]`);
const RENAMED = new RegExp(
  String.raw`\b${NAME}\s+as\s+[\w$"']+\s*[,}/]|\b(?:export\s+default|export\s*=|import\s+[\w$]+\s*=)\s*(?:[\w$]+\.)*${NAME}\b`,
);

export const callNameOf = cachedPerCompiler((compiler: Compiler, symbol: ts.Symbol): CallName | undefined => {
  const name = CALL_NAMES.find((candidate) => candidate === symbol.name);
  return name && compiler.declarationsOf(symbol)[0]?.getFullText().includes(TAG) ? name : undefined;
});

/** A guess, for text that no compiler can read, such as a template in Pug. */
export function callsByOwnName(text: string): boolean {
  return CALLED.test(text);
}

/** A guess, for a file that no program holds. */
export function importsCall(text: string): boolean {
  return /["']inline-parse["']/.test(text) && (CALLED.test(text) || RENAMED.test(text));
}
