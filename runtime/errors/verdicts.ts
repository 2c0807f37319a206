import type { ThrowOptions } from "../options.js";
import type { Schema } from "../types.js";
import { examine } from "./examine.js";
import { ParseError } from "./parse-error.js";
import { Report } from "./report.js";
import { wholeOf } from "../structures/parts.js";
import type { Shape } from "../structures/shape.js";

const MAX_ISSUES = 100;

function judge(
  shape: Shape,
  input: unknown,
  options: ThrowOptions<unknown> | undefined,
): [value: unknown, report: Report] {
  const report = new Report(MAX_ISSUES);
  const path = options?.name === undefined ? [] : [options.name];
  return [examine(wholeOf(shape, input, options), { report, path, fallback: options?.default }), report];
}

export function valueOrThrow(shape: Shape, input: unknown, options?: ThrowOptions<unknown>): unknown {
  const [value, { issues, count }] = judge(shape, input, options);
  if (count > 0) throw new ParseError(issues, count - issues.length);
  return value;
}

/** `checkSetUp` throws where a parser that the type needs is not registered, or an option is not valid. */
export function schemaOf(shape: Shape, options?: ThrowOptions<unknown>, checkSetUp?: () => void): Schema<unknown> {
  return {
    "~standard": {
      version: 1,
      vendor: "inline-parse",
      validate(input) {
        checkSetUp?.();
        const [value, { issues, count }] = judge(shape, input, options);
        return count > 0 ? { issues } : { value };
      },
    },
  };
}
