// What the text of a file alone says about calls. Each test errs toward "yes", and the checker has the last word.
import type { Compiler } from "../compiler/compiler.js";
import { cachedPerCompiler } from "../compiler/types.js";
import { wrapperNamesOf } from "./wrapper-names.js";

export const CALL_NAMES = ["to", "tryTo", "toOrThrow", "canParse", "parser", "schema", "register", "reified"] as const;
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

export function namesCall(text: string): boolean {
  return USED.test(text);
}

export function mayHoldCall(compiler: Compiler, text: string): boolean {
  return namesCall(text) || hasHiddenCalls(compiler);
}

/** Whether a call may stand in a file that names none: one that was renamed, or that of a wrapper. */
export function hasHiddenCalls(compiler: Compiler): boolean {
  return otherNamesOf(compiler, compiler).size + wrapperNamesOf(compiler, compiler).size > 0;
}

/** The names by which a call could go in a file that never mentions its own. A name may be renamed again. */
export const otherNamesOf = cachedPerCompiler((compiler: Compiler): Set<string> => {
  const texts = compiler.fileNames().flatMap((name) => {
    const text = compiler.textOf(name);
    return !name.includes("/node_modules/") || text.includes("inline-parse") ? [text] : [];
  });
  const names = new Set<string>();
  let latest: readonly string[] = CALL_NAMES;
  while (latest.length > 0) {
    const found = new Set(renamingsIn(texts, latest));
    // Any module may have a default export, so what is imported as one is known by its symbol instead.
    latest = [...found].filter((name) => !names.has(name) && name !== "default");
    for (const name of found) names.add(name);
  }
  return names;
});

let ownPatterns: RegExp[] | undefined;

/** The new names that the texts give to these names. */
export function renamingsIn(texts: string[], names: readonly string[] = CALL_NAMES): string[] {
  const patterns = names === CALL_NAMES ? (ownPatterns ??= renamingsOf(names)) : renamingsOf(names);
  const matches = texts.flatMap((text) => patterns.flatMap((pattern) => [...text.matchAll(pattern)]));
  return matches.map(([, name]) => name ?? "default");
}

/** Each pattern captures the new name, or nothing for a default export. */
function renamingsOf(names: readonly string[]): RegExp[] {
  const old = String.raw`(?<![\w$])(?:${names.join("|").replaceAll("$", "\\$")})(?![\w$])["'\x60]?\]?`;
  const gap = String.raw`(?:\s|/\*[^*]*\*/)*`;
  const name = String.raw`([\w$\u0080-\uffff]+)`;
  const path = String.raw`[\w$.()[\]"'\x60/@-]{0,200}?`;
  return [
    // export { to as convert }
    String.raw`${old}${gap}as${gap}["']?${name}["']?\s*[,}/]`,
    // const { to: convert } = library
    String.raw`${old}${gap}:${gap}${name}(?=[^;]{0,1000}?\}\s*(?:=[^>]|:))`,
    // declare const convert: typeof library.to, which is the declaration of the above and may list several names
    String.raw`:(?=\s*typeof\s${path}${old})(?<=\bdeclare\s+(?:const|let|var)\s(?:[^;\n]*,)?\s*${name}:)`,
    String.raw`\bimport\s+${name}\s*=\s*${path}${old}`,
    String.raw`\bexport(?:\s+default\s|\s*=)\s*${path}${old}`,
  ].map((source) => new RegExp(source, "g"));
}
