import path from "node:path";
import type ts from "typescript";
import type { BuildError } from "../plan.js";

/** Outside the range of TypeScript's own codes. */
export const ERROR_CODE = 970001;

export function diagnosticOf(typescript: typeof ts, { node, message }: BuildError): ts.DiagnosticWithLocation {
  return {
    category: typescript.DiagnosticCategory.Error,
    code: ERROR_CODE,
    file: node.getSourceFile(),
    start: node.getStart(),
    length: node.getWidth(),
    messageText: message,
  };
}

/** For a fault in the project's set-up, which belongs to no file. */
export function setUpDiagnosticOf(typescript: typeof ts, message: string): ts.Diagnostic {
  const nowhere = { file: undefined, start: undefined, length: undefined };
  return { ...nowhere, category: typescript.DiagnosticCategory.Error, code: ERROR_CODE, messageText: message };
}

export interface Location {
  file: string;
  /** From 1. */
  line: number;
  /** From 0. */
  column: number;
}

export function locationOf({ node, location }: BuildError): Location {
  if (location) return location;
  const file = node.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
  return { file: file.fileName, line: line + 1, column: character };
}

/** Not as diagnostics, since even a warning among those makes `tsc` fail. */
export function printWarnings(warnings: BuildError[]): void {
  if (warnings.length > 0) console.warn(formatErrors(warnings, "warning").trimEnd());
}

/** In the format of `tsc`, for the hosts that do not hand diagnostics to it. */
export function formatErrors(errors: BuildError[], category: "error" | "warning" = "error"): string {
  const lines = errors.map((error) => {
    const { file, line, column } = locationOf(error);
    return `${path.relative("", file)}(${line},${column + 1}): ${category} TS${ERROR_CODE}: ${error.message}\n`;
  });
  return lines.join("");
}
