// The quoted cells of one line of a table, for a list or a tuple.
import { MAX_LIST_LENGTH } from "../items.js";
import type { ListShape } from "../list.js";
import { rarely, type Part } from "../walk.js";

/** A line in which a cell starts with a quote is cut by RFC 4180. One that starts with a bracket may be JSON. */
export function cellsOfLine(
  list: Part<ListShape>,
  standard: (list: Part<ListShape>) => unknown[] | undefined,
): unknown[] | undefined {
  const { input, options, shape } = list;
  if (typeof input !== "string" || !input.includes('"')) return standard(list);
  const { separator = /^\s*\[/.test(input) ? null : (shape.separatorOf?.(options) ?? ",") } = options ?? {};
  if (!separator || separator.includes('"')) return standard(list);
  const line = separator === " " ? input.trim() : input;
  const ending = separator === " " ? "\\s+" : separator.replace(/\W/g, "\\$&");
  const opening = new RegExp(`(?:(?!${ending})\\s)*"`, "y");
  const cellEnd = new RegExp(`${ending}|$`, "g");
  const cells: string[] = [];
  let hasQuotedCell = false;
  for (let start = 0; cells.length < MAX_LIST_LENGTH; start = cellEnd.lastIndex) {
    opening.lastIndex = start;
    const isQuoted = opening.test(line);
    let closing = isQuoted ? line.indexOf('"', opening.lastIndex) : start - 1;
    while (isQuoted && closing >= 0 && line[closing + 1] === '"') closing = line.indexOf('"', closing + 2);
    cellEnd.lastIndex = closing + 1;
    const end = cellEnd.exec(line);
    const bare = line.slice(closing + 1, end?.index).trim();
    if (isQuoted && (closing < 0 || bare)) return undefined;
    hasQuotedCell ||= isQuoted;
    cells.push(isQuoted ? line.slice(opening.lastIndex, closing).replaceAll('""', '"') : bare);
    if (end?.[0]) continue;
    if (!hasQuotedCell) return standard(list);
    // One separator at the end is ignored, unless the element there can be missing.
    return isQuoted || bare || shape.takesBlank(list, cells.length) ? cells : rarely(list, cells.slice(0, -1));
  }
  return undefined;
}
