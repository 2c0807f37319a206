import type { ThrowOptions } from "../options.js";
import type { Schema } from "../types.js";
import { examine } from "./examine.js";
import { ParseError, type Issue } from "./parse-error.js";
import { Report } from "./report.js";
import { wholeOf } from "../structures/parts.js";
import type { Shape } from "../structures/shape.js";

const MAX_ISSUES = 100;

type Verdict = { value: unknown } | { issues: Issue[] };

/** `isRefused` says that the shape's parser has just refused the input, and need not be asked again. */
function judge(
  report: Report,
  shape: Shape,
  input: unknown,
  options?: ThrowOptions<unknown>,
  isRefused?: boolean,
): unknown {
  const path = options?.name === undefined ? [] : [options.name];
  return examine(wholeOf(shape, input, options), { report, path, fallback: options?.default }, isRefused);
}

export function valueOrThrow(
  shape: Shape,
  input: unknown,
  options?: ThrowOptions<unknown>,
  isRefused?: boolean,
): unknown {
  const report = new Report(MAX_ISSUES);
  const value = judge(report, shape, input, options, isRefused);
  if (report.count > 0) throw new ParseError(report.issues, report.count - report.issues.length);
  return value;
}

export function verdictOf(shape: Shape, input: unknown, options?: ThrowOptions<unknown>, isRefused?: boolean): Verdict {
  const report = new Report(MAX_ISSUES);
  const value = judge(report, shape, input, options, isRefused);
  return report.count > 0 ? { issues: report.issues } : { value };
}

export function standardOf(validate: (input: unknown) => Verdict): Schema<unknown> {
  return { "~standard": { version: 1, vendor: "inline-parse", validate } };
}
