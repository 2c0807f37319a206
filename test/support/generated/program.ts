// Programs that hold every call for each generated type.
import { PRELUDE } from "../compile.js";
import { DECLARATIONS } from "./scalars.js";

const HEAD = `/// <reference lib="esnext.temporal" />\n${PRELUDE}${DECLARATIONS}\nexport const calls: Record<number, unknown> = {};\n`;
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
      "asField: (input: unknown, options: any) => tryTo<{ held: T }>(input, options)",
    ];
    return `{ type T = ${text}; calls[${index}] = { ${calls.join(", ")} }; }`;
  });
  return HEAD + lines.join("\n");
}

/** Every call for each type, with these options written out as a literal. */
export function programWith(texts: string[], given: object | undefined) {
  const options = JSON.stringify(given) ?? "";
  const lines = texts.map((text, index) => {
    const calls = [
      `to: (input: unknown, fallback: any) => to<T>(input, fallback, ${options})`,
      `tryTo: (input: unknown) => tryTo<T>(input, ${options})`,
      `canParse: (input: unknown) => canParse<T>(input, ${options})`,
      `toOrThrow: (input: unknown) => toOrThrow<T>(input, ${options})`,
      `orDefault: (input: unknown, value: any) => toOrThrow<T>(input, { default: value, ${options.slice(1, -1)} })`,
      `validate: (input: unknown) => schema<T>(${options})["~standard"].validate(input)`,
      `asField: (input: unknown) => tryTo<{ held: T }>(input, ${options})`,
    ];
    return `{ type T = ${text}; calls[${index}] = { ${calls.join(", ")} }; }`;
  });
  return HEAD + lines.join("\n");
}

/** The calls of `programWith`, made of those of `programOf`, which get their options as `any`. */
export function bound(calls, options) {
  return {
    to: (input, fallback) => calls.to(input, fallback, options),
    tryTo: (input) => calls.tryTo(input, options),
    canParse: (input) => calls.canParse(input, options),
    toOrThrow: (input) => calls.toOrThrow(input, options),
    orDefault: (input, value) => calls.toOrThrow(input, { ...options, default: value }),
    validate: (input) => calls.schema(options)["~standard"].validate(input),
    asField: (input) => calls.asField(input, options),
  };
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
