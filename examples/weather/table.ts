import fs from "node:fs";
import { parse } from "csv-parse/sync";

export interface Row {
  line: number;
  cells: Record<string, string | undefined>;
}

export function readTable(file: string, columns: string[]): Row[] {
  if (!fs.existsSync(file)) throw new Error("there is no such file");
  let header: string[] = [];
  const rows = parse<Row, Row["cells"]>(fs.readFileSync(file), {
    bom: true,
    skip_empty_lines: true,
    columns: (names: string[]) => (header = names),
    on_record: (cells, { lines }) => ({ line: lines, cells }),
  });
  const absent = columns.filter((column) => !header.includes(column));
  if (absent.length > 0) throw new Error(`it has no column named ${absent.join(", ")}`);
  return rows;
}
