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
