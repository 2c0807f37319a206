import type { Compiler } from "../compiler/compiler.js";
import { LOST_SURROGATE } from "../compiler/lone-surrogates.js";
import { cachedPerCompiler } from "../compiler/types.js";
import { Refusal } from "../describe/refusal.js";

/** Refuses code in which a lone surrogate of a key or an enum has turned into other characters. */
export function checkTextIsKept(compiler: Compiler, emitted: readonly string[]): void {
  if (!emitted.some((source) => source.includes(LOST_SURROGATE)) || isTextExact(compiler, compiler)) return;
  throw new Refusal(
    "the type has a lone surrogate, such as \\ud800, that this version of TypeScript does not report",
    "Take it out of the key or the enum, or compile with TypeScript 6",
  );
}

const isTextExact = cachedPerCompiler((compiler: Compiler): boolean => {
  const texts = compiler.fileNames().map((name) => compiler.textOf(name));
  const hasLone = (text: string): boolean =>
    /\\u\{?d[89a-f][\da-f]{2}/i.test(text.replace(/\\ud[89ab]..\\ud[c-f]../gi, ""));
  // Only the API that crosses a process loses text.
  return compiler.prefetch === undefined || !texts.some(hasLone);
});
