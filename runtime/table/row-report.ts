// The issues of one row, with the line and the column of each.
import type { Issue } from "../errors/parse-error.js";
import { Report } from "../errors/report.js";
import type { Part } from "../read/walk.js";
import { placeAt } from "./binding.js";
import { cellAt, rowTextOf, type Scanner } from "./scanner.js";

/** An issue, and the text of its cell, or else of its row. */
export type Found = [issue: Issue, text: string];

/** Of the columns that fill one list, only so many are searched for a refused cell, which keeps time linear. */
const MAX_SEARCHED = 1000;

export class RowReport extends Report {
  declare private readonly parts: Part[];

  constructor(limit: number) {
    super(undefined, limit);
    this.parts = [];
  }

  override add(part: Part): void {
    super.add(part);
    this.parts.push(part);
  }

  /** A tuple's table has no `columnsAt`. */
  locate(scanner: Scanner, names: string[], columnsAt: Map<string, number[]> | undefined): Found[] {
    const { line } = scanner;
    return this.issues.map((issue, position): Found => {
      const { path, message } = issue;
      // Each issue was made from the part at its position.
      const part = this.parts[position] as Part;
      const [index, depth] = columnsAt ? columnOf(part, scanner, path, columnsAt) : [path[0], 1];
      const place = this.placeOf(part, path);
      let lead = `Line ${line}`;
      issue.line = line;
      if (typeof index === "number") {
        issue.column = columnsAt ? (names[index] ?? "") : index + 1;
        lead += `, column ${columnsAt ? `"${issue.column}"` : issue.column}`;
      }
      issue.message = path.length > depth ? `${lead}, ${message}` : lead + message.slice(place.length);
      return [issue, typeof index === "number" ? (cellAt(scanner, index) ?? "") : rowTextOf(scanner)];
    });
  }
}

/** The column that holds a place, and how many steps of the place's path its name stands for. */
function columnOf(
  { input }: Part,
  scanner: Scanner,
  path: Issue["path"],
  columnsAt: Map<string, number[]>,
): [index: number | undefined, depth: number] {
  for (let depth = path.length; depth > 0; depth--) {
    const columns = columnsAt.get(placeAt(path.slice(0, depth)));
    if (columns?.length === 1) return [columns[0], depth];
    const index = columns?.slice(0, MAX_SEARCHED).find((column) => cellAt(scanner, column) === input);
    if (index !== undefined) return [index, depth];
  }
  return [undefined, 0];
}
