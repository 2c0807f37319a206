// Finds the delimiter, the header and the first row.
import { ParseError } from "../errors/parse-error.js";
import { membersOf } from "../read/shape.js";
import type { Part } from "../read/walk.js";
import { leavesOf } from "./binding.js";
import { errorAt, MAX_ROW_LENGTH } from "./problems.js";
import { cellsOf, codesOf, scannerOf, scanRow, type Scanner } from "./scanner.js";

const DELIMITERS = [",", ";", "\t", "|"];
const MAX_HEADER_LINE = 50;
/** A byte-order mark, and the line by which Excel is told the delimiter. */
const PREAMBLE = /^\ufeff?(?:("?)sep=([^"\r\n\x7f-\uffff])\1(?:\r\n?|\n|$))?/i;

export interface Header {
  /** It stands before the first row. */
  scanner: Scanner;
  /** Trimmed. A tuple's table may have none. */
  names: string[];
  line: number;
}

export interface HeaderOptions {
  delimiter?: string | undefined;
  header?: boolean | undefined;
}

export function hasNamedColumns({ shape }: Part): boolean {
  return membersOf(shape).some(({ fields }) => fields);
}

/** Whether every named column fills something, as in a dictionary. */
export function takesAnyColumn({ shape }: Part): boolean {
  return membersOf(shape).some(({ fields, rest }) => fields && rest);
}

/** `text` is the start of the file. `undefined` means that more of it could change the answer. */
export function findHeader(whole: Part, text: string, isLast: boolean, options: HeaderOptions): Header | undefined {
  const [preamble = "", , declared] = PREAMBLE.exec(text) ?? [];
  const codes = codesOf(text);
  const scannerAt = (delimiter: string): Scanner =>
    scannerOf(text, codes, delimiter.charCodeAt(0), preamble.length, declared ? 2 : 1);
  const fixed = options.delimiter ?? declared;
  if (hasNamedColumns(whole)) return bestHeaderOf(whole, (fixed ? [fixed] : DELIMITERS).map(scannerAt), isLast);

  const scanner = scannerAt(fixed ?? ",");
  while (scanRow(scanner, isLast)) {
    // Only after a whole row is the preamble known.
    if (!options.header) return { scanner: scannerAt(fixed ?? ","), names: [], line: 0 };
    const names = namesOf(scanner);
    if (names.some(Boolean)) return { scanner, names, line: scanner.line };
  }
  return isLast ? { scanner, names: [], line: 0 } : undefined;
}

function namesOf(scanner: Scanner): string[] {
  return cellsOf(scanner).map((cell) => cell.trim());
}

/** There is a scanner for each delimiter. They take turns, line by line, so that the search ends at a full match. */
function bestHeaderOf(whole: Part, scanners: Scanner[], isLast: boolean): Header | undefined {
  const isOpen = takesAnyColumn(whole);
  let best: Header | undefined;
  let mostMatches = isOpen ? -1 : 0;
  let lastLine = MAX_HEADER_LINE;
  let isEmpty = true;
  let failure: ParseError | undefined;
  while (scanners.length > 0) {
    const scanner = scanners.reduce((first, other) => (other.nextLine < first.nextLine ? other : first));
    if (scanner.nextLine > lastLine || scanner.next > MAX_ROW_LENGTH) break;
    let hasRow = false;
    try {
      hasRow = scanRow(scanner, isLast);
      if (!hasRow && !isLast) return undefined;
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      // Another delimiter may find no quote there.
      failure ??= error;
    }
    if (!hasRow) scanners.splice(scanners.indexOf(scanner), 1);
    const names = hasRow ? namesOf(scanner) : [];
    if (!names.some(Boolean)) continue;
    isEmpty = false;
    if (scanner.hasTextAfterQuote) continue;

    const { text, codes, delimiter, next, nextLine, line } = scanner;
    const leaves = leavesOf(whole, names);
    const matches = leaves.filter(({ input }) => input !== undefined).length;
    // A dictionary's keys are not known, so it takes the delimiter that finds most of them.
    const isWider = isOpen && matches === mostMatches && line === best?.line && names.length > best.names.length;
    if (matches <= mostMatches && !isWider) continue;
    best = { scanner: scannerOf(text, codes, delimiter, next, nextLine), names, line };
    mostMatches = matches;
    if (matches === leaves.length) lastLine = isOpen ? line : 0;
  }
  if (best) return best;
  const wanted = leavesOf(whole, []).map(({ name, key }) => name ?? key);
  const unmatched =
    `none of the first ${MAX_HEADER_LINE} lines has a column named ${wanted.join(" or ")}. ` +
    "Check the header, and the options delimiter and fields";
  throw failure ?? (isEmpty ? errorAt(1, "the table is empty, and has no header") : errorAt(1, unmatched, "missing"));
}
