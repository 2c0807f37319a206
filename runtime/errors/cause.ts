import type { Options } from "../options.js";
import type { Shape } from "../read/shape.js";
import type { Part } from "../read/walk.js";
import type { Issue } from "./parse-error.js";

export interface Cause {
  code: Issue["code"];
  /** A clause that follows "but", and then perhaps the remedy as a sentence. */
  reason: string;
  /** The bounds that were missed, where they are not the part's own. */
  bounds?: Shape["bounds"] | undefined;
}

/** What only the shapes of `toOrThrow` and `schema` have. */
export interface Explained extends Shape {
  /** As in "expected an integer from 1 to 500". */
  expected?: string;
  /** Explains a list, record or union that was refused as a whole. */
  explain?(part: Part): Cause;
  /** Explains a scalar's trimmed text. */
  cause?: (text: string, input: unknown, options: Options | undefined) => Cause;
  /** Explains a trimmed text under a locale. */
  localCause?: (kind: string, text: string, locale: string) => Cause;
  /** Only a class has this. */
  isInstance?(value: unknown, options: Options | undefined): boolean;
}

export const invalid = (reason: string): Cause => ({ code: "invalid", reason });
export const TEXT_BEFORE_DIGITS = "other text stands before its digits";
export const NO_DIGITS = "it has no digits";
export const OUT_OF_RANGE: Cause = { code: "range", reason: "it is out of range" };
