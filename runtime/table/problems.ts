// What can be wrong with a row or a file as a whole.
import { ParseError, type Issue } from "../errors/parse-error.js";

/** In bytes before a line is decoded, and in UTF-16 code units after that. */
export const MAX_ROW_LENGTH = 16_000_000;
export const MAX_CELLS = 100_000;
/** One text for both limits, since which is met first depends on how a stream is cut. */
export const TOO_LARGE = "the row has over 16 MB or 100,000 cells. Look for a quote that is never closed";

export function issueAt(
  line: number,
  reason: string,
  code: Issue["code"] = "invalid",
  path: Issue["path"] = [],
): Issue {
  return { path, code, message: `Line ${line}: ${reason}.`, line };
}

/** For a problem after which no further row can be read. */
export function errorAt(line: number, reason: string, code?: Issue["code"]): ParseError {
  return new ParseError([issueAt(line, reason, code)]);
}
