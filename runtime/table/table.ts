// One reading of a table, which is fed piece by piece. `readTable` and `streamTable` share it, and so agree.
import { ParseError, type Issue } from "../errors/parse-error.js";
import type { Explainer } from "../errors/report.js";
import { reworded } from "../errors/wording.js";
import type { Options, TableOptions } from "../options.js";
import type { Shape } from "../read/shape.js";
import { wholeOf } from "../read/walk.js";
import { SetupError } from "../setup-error.js";
import { decode, decoderOf } from "./decoder.js";
import { findHeader, hasNamedColumns } from "./header.js";
import { errorAt, MAX_ROW_LENGTH } from "./problems.js";
import { readRow, rowsOf, type RowRules, type Rows } from "./rows.js";
import { load, scanRow } from "./scanner.js";

const MAX_ISSUES = 100;
/** An unfinished row of up to this length is scanned again with each piece, so that no row is held back. */
const SHORT_ROW = 4096;

/** What emitted code knows of a row's type. */
export interface Layout {
  shape: Shape;
  reader: Explainer;
  readCells?: RowRules["readCells"];
}

export interface Table {
  /** The values of the rows so far. The caller may take them, and leave a new array. */
  values: unknown[];
  push(piece: string | Uint8Array): void;
  end(): void;
}

/** Emitted code hands over the classes that are declared inside a function with the options. */
export type AllOptions = TableOptions & { classes?: unknown };

/** A stream throws at its first bad row, and otherwise they are gathered until the end. */
export function openTable({ shape, reader, readCells }: Layout, options: AllOptions, isStream: boolean): Table {
  const { locale, timeZone, separator, fields, missing, classes, onIssue } = options;
  const ofCells = { source: "table", locale, timeZone, separator, fields, missing, classes } as Options;
  const whole = wholeOf(shape, undefined, ofCells, reader);
  checkOptions(options, shape, hasNamedColumns(whole));
  const decoder = decoderOf(options.encoding);
  const issues: Issue[] = [];
  let omitted = 0;
  const rules: RowRules = {
    whole,
    readCells,
    template: (options.template as object | null | undefined) ?? undefined,
    tellsOfEach: !!onIssue,
    room: () => (onIssue ? Infinity : MAX_ISSUES - issues.length),
    refuse(found, more) {
      for (const [issue, text] of found) {
        reworded({ issues: [issue] }, options);
        if (onIssue) onIssue(issue, text);
        else if (issues.length < MAX_ISSUES) issues.push(issue);
        else omitted++;
      }
      omitted += more;
      if (isStream && !onIssue) throw new ParseError(issues, omitted);
    },
  };

  let rows: Rows | undefined;
  /** The text that no row has taken yet, and the length at which it is worth another scan. */
  let pending = "";
  let nextTry = 0;

  function readPending(isLast: boolean): void {
    if (rows) load(rows.scanner, pending);
    else {
      const header = findHeader(whole, pending, isLast, options);
      if (header) header.scanner.copiesCells = isStream;
      rows = header && rowsOf(rules, header);
    }
    if (rows) {
      readRows(rows, isLast, table.values);
      pending = pending.slice(rows.scanner.next);
    }
    // Waiting until a long row has grown by a share of its length keeps time linear.
    const { length } = pending;
    nextTry = length < SHORT_ROW ? 0 : length + Math.min(length, MAX_ROW_LENGTH / 4);
  }

  function take(piece: string | Uint8Array, isLast: boolean): void {
    // Text ends the bytes before it.
    const isText = typeof piece === "string";
    const decoded = decode(decoder, isText ? new Uint8Array(0) : piece, isText);
    const { problem } = decoder;
    const text = isText && !problem ? decoded + piece : decoded;
    pending += text;
    if (problem || isLast || (text && pending.length >= nextTry)) readPending(isLast && !problem);
    if (problem) throw errorAt((rows?.scanner.nextLine ?? 1) + (pending.match(/\r\n?|\n/g)?.length ?? 0), problem);
  }

  /** A problem that ends the reading comes after the bad rows before it. */
  function takeOrThrow(piece: string | Uint8Array, isLast: boolean): void {
    try {
      take(piece, isLast);
    } catch (error) {
      if (isStream || issues.length === 0 || !(error instanceof ParseError)) throw error;
      const earlier = issues.slice(0, MAX_ISSUES - 1);
      throw new ParseError([...earlier, ...error.issues], omitted + issues.length - earlier.length);
    }
    if (isLast && issues.length > 0) throw new ParseError(issues, omitted);
  }

  const table: Table = { values: [], push: (piece) => takeOrThrow(piece, false), end: () => takeOrThrow("", true) };
  return table;
}

function readRows(rows: Rows, isLast: boolean, values: unknown[]): void {
  while (scanRow(rows.scanner, isLast)) {
    const value = readRow(rows);
    if (value !== undefined) values.push(value);
  }
}

function checkOptions(options: AllOptions, shape: Shape, isRecord: boolean): void {
  const { delimiter, header } = options;
  const mistake =
    (delimiter !== undefined &&
      !/^[^"\r\n\x7f-\uffff]$/.test(delimiter) &&
      "the delimiter must be one ASCII character, and no quote or line end") ||
    (header === false && isRecord && "a record needs a header. Read a table that has none as a tuple") ||
    (!!options.template &&
      (shape.rest || shape.members) &&
      "a template needs a record or tuple whose cells are all declared");
  if (mistake) throw new SetupError(`inline-parse: ${mistake}.`);
}
