// Puts what `readTable` gives beside the text of each row.
import type { Issue } from "../../runtime/index.js";
import type { Job } from "../messages.js";

export type ReadRows = (text: string, onIssue: (issue: Issue) => void) => unknown[];

export interface TableRow {
  /** Where it starts, from 1. */
  line: number;
  text: string;
  /** `undefined` for a row that was left out. */
  value: unknown;
  issues: Issue[];
  /** What hand-written code would get from `split`. */
  cells: string[] | Record<string, string | undefined>;
}

/** Finding the rows takes quadratic time. */
const MAX_LINES = 100;

/** Throws what `readTable` throws for the file as a whole. `lastLine` is given where later rows are not listed. */
export function tableRowsOf(
  read: ReadRows,
  text: string,
  job: Job,
): { rows: TableRow[]; lastLine: number | undefined } {
  const allIssues: Issue[] = [];
  const values = read(text, (issue) => allIssues.push(issue));
  const lines = text.replace(/[\r\n]+$/, "").split(/\r\n?|\n/);
  const ends = rowEndsOf(read, lines.slice(0, MAX_LINES));
  const found = ends.flatMap((end, index) => {
    const before = ends[index - 1] ?? { line: 0, count: 0 };
    const line = before.line + 1;
    const value = end.count > before.count ? values[before.count] : undefined;
    const issues = allIssues.filter((issue) => issue.line === line);
    if (value === undefined && issues.length === 0) return [];
    const text = lines.slice(before.line, end.line).join("\n");
    return [{ line, text, value, issues }];
  });
  const above = lines.slice(0, (found[0]?.line ?? 1) - 1);
  const header = job.isRecord ? above.findLast((line) => /[^\s,;|]/.test(line)) : undefined;
  const rows = found.map((row) => ({ ...row, cells: splitRow(row.text, header, job.options.delimiter) }));
  return { rows, lastLine: lines.length > MAX_LINES ? (ends.at(-1)?.line ?? MAX_LINES) : undefined };
}

/**
 * The lines at which a row ends, each with the number of values so far. A good row does not tell its line, so the file
 * is read up to each line in turn. That needs no second copy of the rules for headers, quotes and skipped rows.
 */
function rowEndsOf(read: ReadRows, lines: string[]): { line: number; count: number }[] {
  const ends = [];
  let count = Infinity;
  for (let line = lines.length; line > 0; line--) {
    try {
      // A title may pass for the header until the real one is read. The values below it must not count.
      count = Math.min(count, read(lines.slice(0, line).join("\n"), () => undefined).length);
      ends.unshift({ line, count });
    } catch {
      // The text ends inside a quoted cell, or above the header.
    }
  }
  return ends;
}

/** Hand-written code knows its delimiter. */
function splitRow(text: string, header: string | undefined, given: unknown): TableRow["cells"] {
  const delimiter = String(given ?? /[,;\t|]/.exec(header ?? "")?.[0] ?? ",");
  const cells = text.split(delimiter);
  if (header === undefined) return cells;
  return Object.fromEntries(header.split(delimiter).map((name, index) => [name, cells[index]]));
}
