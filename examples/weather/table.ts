// The file: its encoding, delimiter and header. What a cell means is left to the caller.
import fs from "node:fs";
import { parse, type Options } from "csv-parse/sync";
import { decode } from "../decode.js";

export interface Row {
  line: number;
  cells: Record<string, string | undefined>;
}

interface Line {
  number: number;
  values: string[];
}

const DELIMITERS = [",", ";", "\t", "|"];
const LINES_ABOVE_HEADER = 50;
const TOTALS = /^(?:(?:grand )?totals?|sum):?$/i;
/** A Markdown fence, or a line drawn across a table. */
const DECORATION = /^\s*(?:```|~~~)|^(?=.*(?:---|===))[\s|+:,;=-]+$/;
/** The option `source` reads these in numbers, but dates and words have them too. None is a delimiter. */
const FULL_WIDTH = /[\uff0d-\uff1a\uff41-\uff5a]+/gi;

/** The rows between the header and any row of totals, each with the cells of `columns`. */
export function readTable(file: string, columns: string[]): Row[] {
  if (!fs.existsSync(file)) throw new Error("there is no such file");
  const text = decode(fs.readFileSync(file))
    .replace(FULL_WIDTH, (wide) => wide.normalize("NFKC"))
    .split(/\r\n?|\n/)
    .map((line) => (DECORATION.test(line) ? "" : line))
    .join("\n");
  const { delimiter, header } = findHeader(text, columns);
  const positions = columns.map((column) => positionOf(column, header));
  const width = header.values.length;
  return linesOf(text, { delimiter })
    .filter(({ number }) => number > header.number)
    .filter(({ values }) => values.join() !== header.values.join())
    .filter(({ values }, index, all) => index < all.length - 1 || !TOTALS.test(values.find(Boolean) ?? ""))
    .map(({ number, values }) => {
      if (values.slice(width).some((value) => value.trim() !== "")) {
        throw new Error(`line ${number} has more cells than the header. Quote a cell that holds "${delimiter}"`);
      }
      return {
        line: number,
        cells: Object.fromEntries(columns.map((name, index) => [name, values[positions[index]]])),
      };
    });
}

/** The first line that names the most columns, under any delimiter. A title may stand above it. */
function findHeader(text: string, columns: string[]): { delimiter: string; header: Line } {
  const candidates = DELIMITERS.flatMap((delimiter) =>
    linesOf(text, { delimiter, to: LINES_ABOVE_HEADER, skip_records_with_error: true }).map((header) => {
      const names = header.values.map(fold);
      return { delimiter, header, absent: columns.filter((column) => !names.includes(fold(column))) };
    }),
  );
  const [best] = candidates.sort((left, right) => left.absent.length - right.absent.length);
  if (!best) throw new Error("it is empty");
  if (best.absent.length > 0) throw new Error(`it has no column named ${best.absent.join(", ")}`);
  return best;
}

function positionOf(column: string, { values }: Line): number {
  const names = values.map(fold);
  const position = names.indexOf(fold(column));
  if (names.lastIndexOf(fold(column)) !== position) throw new Error(`it has two columns named ${column}`);
  return position;
}

function linesOf(text: string, options: Pick<Options, "delimiter" | "to" | "skip_records_with_error">): Line[] {
  const lines: Line[] = [];
  parse(text, {
    ...options,
    trim: true,
    relax_column_count: true,
    relax_quotes: true,
    skip_records_with_empty_values: true,
    on_record: (values, { lines: number }) => (lines.push({ number, values }), values),
  });
  return lines;
}

function fold(name: string): string {
  return name.replace(/[\s_-]/g, "").toLowerCase();
}
