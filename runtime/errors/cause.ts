import type { Issue } from "./parse-error.js";

export interface Cause {
  code: Issue["code"];
  /** A clause that follows "but", and then perhaps the remedy as a sentence. */
  reason: string;
}

export const invalid = (reason: string): Cause => ({ code: "invalid", reason });
export const UNSPECIFIC = "it is something else";
export const NO_DIGITS = "it has no digits";
export const OUT_OF_RANGE: Cause = { code: "range", reason: "it is out of range" };
