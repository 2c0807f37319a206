// What the two ts-patch entries share.
import type ts from "typescript";

/** What ts-patch hands to a plugin. A program transformer gets only `ts`. */
export interface Extras {
  ts: typeof ts;
  addDiagnostic?: (diagnostic: ts.Diagnostic) => unknown;
  library?: string;
}

export const PROGRAM_ENTRY = '{ "transform": "inline-parse/program", "transformProgram": true }';

/** Marks a program that `inline-parse/program` has seen. The two entries may come from different copies of this package. */
export const KEEPS_FRESH = Symbol.for("inline-parse.keepsFresh");
