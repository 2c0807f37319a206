// What the text of a file alone says about calls. Each test errs toward "yes", and the checker has the last word.
import type { Compiler } from "../compiler/compiler.js";
import { cachedPerCompiler } from "../compiler/types.js";

export const CALL_NAMES = ["to", "tryTo", "toOrThrow", "canParse", "parser", "schema", "register"] as const;
export type CallName = (typeof CALL_NAMES)[number];

const NAME = `(?:${CALL_NAMES.join("|")})`;
/** In prose, another word follows. */
const USED = new RegExp(String.raw`\b${NAME}\b(?![ \t]+(?!as\b|satisfies\b)\w)`);
const CALLED = new RegExp(String.raw`\b${NAME}\s*[<(]`);
const RENAMED = new RegExp(
  String.raw`\b${NAME}\s+as\s+[\w$"']+\s*[,}/]|\b(?:export\s+default|export\s*=|import\s+[\w$]+\s*=)\s*(?:[\w$]+\.)*${NAME}\b`,
);

export function callsByOwnName(text: string): boolean {
  return CALLED.test(text);
}

/** For a file that no program holds. */
export function importsCall(text: string): boolean {
  return /["']inline-parse["']/.test(text) && (CALLED.test(text) || RENAMED.test(text));
}

export function mayHoldCall(compiler: Compiler, text: string): boolean {
  return USED.test(text) || hasRenames(compiler, compiler);
}

/** Whether a call could go by a name that is not its own in some file that never mentions its own. */
const hasRenames = cachedPerCompiler((compiler: Compiler): boolean => {
  return compiler.fileNames().some((name) => {
    const text = compiler.textOf(name);
    return (!name.includes("/node_modules/") || text.includes("inline-parse")) && RENAMED.test(text);
  });
});
