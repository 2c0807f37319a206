import { sharedClass } from "../shared-class.js";

export interface Issue {
  /** Keys and indexes, led by `options.name` if it was given. */
  path: (string | number)[];
  code: "missing" | "invalid" | "range";
  /** Names the place, the type and the cause. It never repeats the input, which may be a secret. */
  message: string;
  /** With the code `"range"`: the bounds that `Between` or `Length` gave. One beyond 2^53 is a `bigint`. */
  min?: number | bigint;
  max?: number | bigint;
  /** In a table: the line on which the row starts, from 1. */
  line?: number;
  /** For a table's cell: the header's text or, for a tuple, the column's number from 1. */
  column?: string | number;
}

/** What `toOrThrow` throws. */
export interface ParseError extends Error {
  /** The first 100 problems. */
  readonly issues: Issue[];
  /** How many more there are. */
  readonly omitted: number;
}

export const ParseError: new (issues: Issue[], omitted?: number) => ParseError = /* @__PURE__ */ sharedClass(
  "ParseError",
  class ParseError extends Error {
    declare readonly issues: Issue[];
    declare readonly omitted: number;

    constructor(issues: Issue[], omitted = 0) {
      const lines = [...issues.map((issue) => issue.message), ...(omitted > 0 ? [`And ${omitted} more.`] : [])];
      super(lines.length > 1 ? [`${issues.length + omitted} problems:`, ...lines].join("\n- ") : lines[0]);
      this.issues = issues;
      this.omitted = omitted;
    }
  },
);
