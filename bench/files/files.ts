// Whole files, from the disk to typed rows.
import fs from "node:fs";
import path from "node:path";
import { quantile } from "../measure.js";
import { askProcess, markdownTable } from "../report.js";
import { compileLineParsers } from "./line-parsers.js";
import type { Question, Reading } from "./read-process.js";
import { READERS } from "./readers.js";
import { generateTable, tableOf, type Table } from "./table.js";

/** A small file is read again and again, until this much has been read. */
const MIN_BYTES = 15e6;
const MAX_PASSES = 500;
const HEADER = ["File", "Reader", "MB per second", "Its time over ours", "Peak MB after a quarter", "At the end"];

/** With no files, it reads one of 100 MB that it generates. */
export async function filesTable(files: string[]): Promise<string> {
  // From here the compiled code finds inline-parse.
  const folder = fs.mkdtempSync(path.join(import.meta.dirname, "run-"));
  try {
    const tables = files.length > 0 ? files.map((file) => tableOf(file)) : [generateTable(folder)];
    const rows: string[][] = [];
    for (const table of tables) rows.push(...(await compare(table, folder)));
    return markdownTable(HEADER, rows);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

async function compare(table: Table, folder: string): Promise<string[][]> {
  compileLineParsers(table, folder);
  const { size } = fs.statSync(table.file);
  const passes = Math.min(MAX_PASSES, Math.ceil(MIN_BYTES / size));
  const rows: string[][] = [];
  let ours: Reading | undefined;
  for (const reader of Object.keys(READERS)) {
    const question: Question = { reader, table, folder, passes };
    const reading = await askProcess<Reading>("files/read-process.js", question);
    const { milliseconds, checksum, peaks } = reading;
    ours ??= reading;
    rows.push([
      path.basename(table.file),
      reader,
      (size / 1000 / milliseconds).toFixed(0),
      checksum === ours.checksum ? (milliseconds / ours.milliseconds).toFixed(1) : "disagrees",
      ...[0.25, 1].map((share) => (quantile(peaks, share) / 1e6).toFixed(0)),
    ]);
  }
  return rows;
}
