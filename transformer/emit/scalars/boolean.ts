import { FALSE_WORDS, TRUE_WORDS } from "../../../runtime/scalars/boolean.js";
import type { Scalar } from "../../describe/description.js";
import { defineParser, type Context } from "../context.js";
import { emitWords, type Word } from "./words.js";

/** The short words get a function of their own, which keeps this one small enough for the engine to inline. */
export function emitBoolean(context: Context, type: Scalar): string {
  const { scope } = context;
  const short = (texts: readonly string[], value: boolean): Word[] =>
    texts.filter((text) => text !== String(value)).map((text) => ({ text, value, inAnyCase: true }));
  const words = emitWords([...short(TRUE_WORDS, true), ...short(FALSE_WORDS, false)]);
  const rest = scope.define("scanBoolean", "input", `${words}\nreturn ${scope.helper("$boolean")}(input);`);
  return defineParser(context, type, `${emitTrueOrFalse()}\nreturn ${rest}(input) ?? fallback;`);
}

/** A branch between the two words would be mispredicted on mixed input, so the length picks each letter by arithmetic. */
function emitTrueOrFalse(): string {
  const letters = [0, 1, 2, 3].map((index) => {
    const step = "false".charCodeAt(index) - "true".charCodeAt(index);
    return `(input.charCodeAt(${index}) | 32) === ${"true".charCodeAt(index)} ${step < 0 ? "-" : "+"} ${Math.abs(step)} * extra`;
  });
  return `if (typeof input === "string" && (input.length | 1) === 5) {
    // "true" or, with one extra letter, "false". Both end in "e".
    const extra = input.length - 4;
    if (${letters.join(" && ")} && (input.charCodeAt(3 + extra) | 32) === 101) return [true, false][extra];
  }`;
}
