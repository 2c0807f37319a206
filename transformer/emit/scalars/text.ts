// A text type is read as plain text, and then passes each of its checks. Its cause is that of the first one that fails.
import type { Length, Scalar, TextCheck } from "../../describe/description.js";
import { defineParser, type Context } from "../context.js";
import { emitRead } from "./read.js";
import { literal, pascalCase } from "../source.js";

/** Two expressions of the variable `value`. They are made on demand, so that a parser alone brings in no cause. */
interface Step {
  test: () => string;
  cause: () => string;
}

export function emitText(context: Context, type: Scalar): string {
  const tests = stepsOf(context, type).map(({ test }) => test());
  const read = emitRead(context, type);
  if (tests.length === 0) return defineParser(context, type, `return ${read} ?? fallback;`);
  const body = `const value = ${read};\nreturn value !== undefined && ${tests.join(" && ")} ? value : fallback;`;
  return defineParser(context, type, body);
}

/** A function that explains a refused input. `unread` is the one for an input that gives no text to check. */
export function emitTextCause(context: Context, type: Scalar, unread: string): string {
  const steps = stepsOf(context, type);
  if (steps.length === 0) return unread;
  const causes = steps.map(({ test, cause }, index) =>
    index < steps.length - 1 ? `if (!${test()}) return ${cause()};` : `return ${cause()};`,
  );
  const body = `const value = ${emitRead(context, type)};
    if (value === undefined) return (${unread})(text, input, options);
    ${causes.join("\n")}`;
  return context.scope.define(`causeOf${pascalCase(type.name)}`, "text, input, options", body);
}

/** The length comes first, since it bounds the time that a pattern can take. */
function stepsOf(context: Context, { length, text }: Scalar): Step[] {
  return [...(length ? [lengthStep(context, length)] : []), ...(text?.checks ?? []).map((one) => stepOf(context, one))];
}

function lengthStep({ scope }: Context, { min, max }: Length): Step {
  return {
    test: () => `${scope.helper("$hasLength")}(value, ${min}${max === undefined ? "" : `, ${max}`})`,
    cause: () => `${scope.helper("$lengthCause")}(value, ${min})`,
  };
}

function stepOf({ scope }: Context, check: TextCheck): Step {
  const list = (texts: string[]): string => `[${texts.map(literal).join(", ")}]`;
  const mismatch = (): string => `${scope.helper("$mismatchCause")}()`;
  switch (check.kind) {
    case "email":
      return { test: () => `${scope.helper("$isEmail")}(value)`, cause: () => `${scope.helper("$emailCause")}(value)` };
    case "url":
      return {
        test: () => `${scope.helper("$isUrl")}(value${check.schemes ? `, ${list(check.schemes)}` : ""})`,
        cause: () => `${scope.helper("$urlTextCause")}(value)`,
      };
    case "pattern": {
      const source = scope.define("pattern", "", `return ${literal(check.source)};`);
      return { test: () => `${scope.helper("$matchesPattern")}(value, ${source})`, cause: mismatch };
    }
    case "template": {
      const parts = `${list(check.texts)}, ${list(check.placeholders)}`;
      return { test: () => `${scope.helper("$matchesTemplate")}(value, ${parts})`, cause: mismatch };
    }
  }
}
