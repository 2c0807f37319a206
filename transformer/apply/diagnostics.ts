import path from "node:path";
import type ts from "typescript";
import type { BuildError, Plan } from "../plan.js";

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
  return errors.map((error) => `${formatLine(locationOf(error), category, error.message)}\n`).join("");
}

/** Plain data, so that it can be stored with a file's code. */
export interface Warning {
  location: Location;
  message: string;
  isOnlyForBrowser: boolean;
}

export function warningsOf({ warnings, browserWarnings }: Pick<Plan, "warnings" | "browserWarnings">): Warning[] {
  return [...warnings, ...browserWarnings].map((warning) => ({
    location: locationOf(warning),
    message: warning.message,
    isOnlyForBrowser: browserWarnings.includes(warning),
  }));
}

/** A line for each warning that holds in this build. */
export function formatWarnings(warnings: Warning[] = [], isForBrowser = false): string[] {
  return warnings
    .filter(({ isOnlyForBrowser }) => isForBrowser || !isOnlyForBrowser)
    .map(({ location, message }) => formatLine(location, "warning", message));
}

function formatLine({ file, line, column }: Location, category: string, message: string): string {
  return `${path.relative("", file)}(${line},${column + 1}): ${category} TS${ERROR_CODE}: ${message}`;
}
