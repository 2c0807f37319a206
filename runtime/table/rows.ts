// Makes a value of each row. Emitted code reads the common cells, and the walker the others, or the row as a whole.
import type { Options } from "../options.js";
import { ownField } from "../read/copy.js";
import type { ListShape } from "../read/list.js";
import { membersOf } from "../read/shape.js";
import { partOf, prepare, resultOf, valueOf, wholeOf, type Part } from "../read/walk.js";
import { SPACE } from "../scalars/ascii.js";
import { bindHeader, placeAt } from "./binding.js";
import { hasNamedColumns, takesAnyColumn, type Header } from "./header.js";
import { issueAt, MAX_CELLS } from "./problems.js";
import { RowReport, type Found } from "./row-report.js";
import { cellAt, cellsOf, NOT_ASCII, rowTextOf, slotOf, type Scanner } from "./scanner.js";

/** A field or a tuple's element, and where its cells stand. Emitted code reads `slot` and `options`. */
export interface Column {
  /** -1 where the file lacks it. */
  index: number;
  slot: number;
  options: Options | undefined;
  part: Part;
  /** The last cell that the walker accepted, which is most often the column's way to write a missing value. */
  known: { text: string | undefined; value: unknown } | undefined;
  /** What the readers of local cells have learnt of the column's locale. */
  decimalMark: number | undefined;
  dayOrders: (number | undefined)[];
}

/** What a call does with its rows. */
export interface RowRules {
  /** The type of a row, with the options of its cells. */
  whole: Part;
  /** The code that was emitted for the type, if it has any. */
  readCells: ((rows: Rows) => unknown) | undefined;
  template: object | undefined;
  /** Whether a cell's issue matters even though the template stands in. */
  tellsOfEach: boolean;
  /** Takes the issues of one row. `omitted` more were only counted. */
  refuse(found: Found[], omitted: number): void;
  /** How many more issues are worth their messages. */
  room(): number;
}

/** The rows under one header. Emitted code reads `scanner`, `columns` and `isRefused`. */
export interface Rows {
  scanner: Scanner;
  columns: Column[];
  /** A cell of this row was refused, and nothing stands in for it. */
  isRefused: boolean;
  rules: RowRules;
  read: (rows: Rows) => unknown;
  report: RowReport | undefined;
  names: string[];
  /** Only a record's table has this. */
  columnsAt: Map<string, number[]> | undefined;
  /** How many cells a row may have. */
  width: number;
  /** The same with blank cells at its end. The first row sets it. */
  paddedWidth: number | undefined;
}

export function rowsOf(rules: RowRules, { scanner, names, line }: Header): Rows {
  const { whole, readCells } = rules;
  const binding = hasNamedColumns(whole) ? bindHeader(whole, names, line, takesAnyColumn(whole)) : undefined;
  const { columnsAt, leaves, isDirect = true } = binding ?? {};
  // A type with no named columns holds only lists and tuples.
  const lists = binding ? [] : (membersOf(whole.shape) as ListShape[]);
  const elements = lists.flatMap(({ leading, required }) =>
    leading.map((shape, index) => partOf(whole, index, shape, undefined, index >= required)),
  );
  const columns = (leaves ?? elements).map((part, position): Column => {
    const index = columnsAt ? (columnsAt.get(placeAt([part.key ?? ""]))?.[0] ?? -1) : position;
    const { options } = part;
    return { index, slot: slotOf(index), options, part, known: undefined, decimalMark: undefined, dayOrders: [] };
  });
  const width = binding ? names.length : Math.max(...lists.map((list) => (list.rest ? Infinity : list.leading.length)));
  // A short row's bounds are written too.
  scanner.bounds = new Int32Array(slotOf(Math.min(Math.max(names.length, columns.length, 1), MAX_CELLS)));
  const used = columnsAt && [...new Set([...columnsAt.values()].flat())].sort((left, right) => left - right);
  const read = (isDirect && readCells) || ((rows: Rows): unknown => readWhole(rows, used));
  return {
    scanner,
    columns,
    isRefused: false,
    rules,
    read,
    report: undefined,
    names,
    columnsAt,
    width,
    paddedWidth: undefined,
  };
}

/** The value of the row that was just scanned, or `undefined` for one that is skipped or bad. */
export function readRow(rows: Rows): unknown {
  const { scanner, rules } = rows;
  if (scanner.hasTextAfterQuote) {
    return refuseRow(rows, "a cell has text after its closing quote. Inside a quoted cell, write each quote twice");
  }
  if (isSkipped(rows)) return undefined;
  if (scanner.count !== rows.width && !fitRow(rows)) {
    const most = `${rows.columnsAt ? "the header" : "the type"}, which has ${rows.width}`;
    return refuseRow(rows, `the row has more cells than ${most}. Quote a cell that holds the delimiter`);
  }
  rows.paddedWidth ??= 0;
  const value = rows.read(rows);
  const { report } = rows;
  if (!report?.count) return value;
  rows.report = undefined;
  rows.isRefused = false;
  rules.refuse(report.locate(scanner, rows.names, rows.columnsAt), report.count - report.issues.length);
  return rules.template && value;
}

function refuseRow(rows: Rows, reason: string): undefined {
  const { scanner, rules } = rows;
  rows.paddedWidth ??= 0;
  rules.refuse([[issueAt(scanner.line, reason), rowTextOf(scanner)]], 0);
}

/** Whether the row is blank, or repeats the header. Its first character nearly always says no. */
function isSkipped({ scanner, names }: Rows): boolean {
  const { codes, bounds, count } = scanner;
  const start = bounds[slotOf(0)] ?? 0;
  const first = start === bounds[slotOf(0) + 1] ? 0 : (codes[start] ?? 0);
  if (first > SPACE && first < NOT_ASCII && (names.length === 0 || first !== names[0]?.charCodeAt(0))) return false;
  let isBlank = true;
  let isHeader = names.length > 0;
  for (let index = 0; isHeader ? index < Math.max(count, names.length) : isBlank && index < count; index++) {
    // Where two files were joined, a byte-order mark may hide the quote of the first name.
    const cell = (cellAt(scanner, index) ?? "").replace(/^\ufeff"(.*)"$/, "$1").trim();
    isBlank &&= cell === "";
    isHeader &&= cell === (names[index] ?? "");
    if (isBlank && index >= count) break;
  }
  return isBlank || isHeader;
}

/** Empties the cells that a short row lacks, and tells whether a long row has only padding. */
function fitRow(rows: Rows): boolean {
  const { scanner, width } = rows;
  const { count, bounds } = scanner;
  if (count > width) {
    for (let index = width; index < count; index++) if (cellAt(scanner, index)?.trim()) return false;
    // A blank cell alone may be the last column, moved on by a comma in a price.
    return count <= (rows.paddedWidth ??= count);
  }
  for (const { index, slot } of rows.columns) if (index >= count) bounds[slot] = bounds[slot + 1] = 0;
  return true;
}

function reportOf(rows: Rows): RowReport | undefined {
  const { rules } = rows;
  return rules.template && !rules.tellsOfEach ? undefined : (rows.report ??= new RowReport(rules.room()));
}

/** A cell that emitted code has not accepted. */
export function readCell(rows: Rows, column: Column): unknown {
  const text = cellAt(rows.scanner, column.index);
  const { known } = column;
  if (known && known.text === text) return known.value;
  const { template, whole } = rows.rules;
  const { key = "", shape, isOptional } = column.part;
  const read = (report?: RowReport, standIn?: unknown): unknown => {
    const holder = wholeOf(whole.shape, undefined, column.options, whole.walk.reader, undefined, report);
    const part = partOf(holder, key, shape, text, isOptional);
    part.standIn = standIn;
    part.hasTemplate = !report;
    return resultOf(prepare(part));
  };
  const report = reportOf(rows);
  const reported = report?.count;
  let value = report && read(report);
  if (template) value = read(undefined, ownField(template, String(key)));
  if (report?.count !== reported) rows.isRefused ||= !template;
  // Each row gets objects of its own.
  else if (typeof value !== "object" || value === null) column.known = { text, value };
  return value;
}

/** `used` are a record's columns, in the order of the file. */
function readWhole(rows: Rows, used: number[] | undefined): unknown {
  const { whole, template } = rows.rules;
  const { shape, options, walk } = whole;
  const input = used ? keyedCellsOf(rows, used) : listedCellsOf(rows, shape);
  const report = reportOf(rows);
  const value = report && resultOf(prepare(wholeOf(shape, input, options, walk.reader, undefined, report)));
  return template ? valueOf(prepare(wholeOf(shape, input, options, walk.reader, template))) : value;
}

function keyedCellsOf({ scanner, names }: Rows, used: number[]): Map<unknown, unknown> {
  const cells = new Map<unknown, unknown>();
  for (const index of used) {
    if (index >= scanner.count) break;
    cells.set(names[index], cellAt(scanner, index));
  }
  return cells;
}

function listedCellsOf({ scanner, width }: Rows, { required = 0, trailing = [] }: Partial<ListShape>): unknown[] {
  const cells = cellsOf(scanner);
  cells.length = Math.max(Math.min(cells.length, width), required + trailing.length);
  return cells;
}
