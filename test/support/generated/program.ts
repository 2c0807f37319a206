// One program that holds every call for each generated type.
import { PRELUDE } from "../compile.js";
import { DECLARATIONS } from "./scalars.js";

const HEAD = `${PRELUDE}${DECLARATIONS}\nexport const calls: Record<number, unknown> = {};\n`;
const FIRST_LINE = HEAD.split("\n").length;

/** Each type has one line, by which its build errors are known. */
export function programOf(texts: string[]) {
  const lines = texts.map((text, index) => {
    const calls = [
      "plain: (input: unknown) => tryTo<T>(input)",
      "to: (input: unknown, fallback: any, options: any) => to<T>(input, fallback, options)",
      "tryTo: (input: unknown, options: any) => tryTo<T>(input, options)",
      "canParse: (input: unknown, options: any) => canParse<T>(input, options)",
      "toOrThrow: (input: unknown, options: any) => toOrThrow<T>(input, options)",
      "schema: (options: any) => schema<T>(options)",
    ];
    return `{ type T = ${text}; calls[${index}] = { ${calls.join(", ")} }; }`;
  });
  return HEAD + lines.join("\n");
}

export const indexOfLine = (line: number) => line - FIRST_LINE;

/** What a call of `toOrThrow` comes to, in the form of a Standard Schema's result. */
export function outcomeOf(action) {
  try {
    return { value: action() };
  } catch (error) {
    if (error.name !== "ParseError") throw error;
    return { issues: error.issues };
  }
}
